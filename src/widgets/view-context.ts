import type { Field } from '../state/field.js';
import type { WidgetFactory } from './widget-factory.js';
import type { Widget } from './widget.js';

/** What all the views of one form share. */
export interface ViewContext {
  readonly widgets: WidgetFactory;
  /** The custom elements in use, whose own updates `updateComplete` waits for. */
  readonly customControls: Set<Element>;
  /** The layout's widget for a field, which goes before the factory's. */
  arranged(field: Field): Widget | undefined;
  /** Has a built-in widget fetched, or with `template` what draws templates. The fields are drawn again when it has come. */
  require(widget: string): void;
}
