import type { WidgetFactory } from './widget-factory.js';

/** What all the views of one form share. */
export interface ViewContext {
  readonly widgets: WidgetFactory;
  /** The custom elements in use, whose own updates `updateComplete` waits for. */
  readonly customControls: Set<Element>;
}
