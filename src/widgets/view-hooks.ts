import type { Edit } from '../state/edit.js';
import type { Field } from '../state/field.js';
import type { FieldView } from './field-view.js';
import type { WidgetFactory } from './widget-factory.js';
import type { Widget } from './widget.js';

/** What all the views of one form share. */
export interface ViewContext {
  readonly widgets: WidgetFactory;
  /** The custom elements in use, whose own updates `updateComplete` waits for. */
  readonly customControls: Set<Element>;
  /** The layout's widget for a field, which goes before the factory's. */
  arranged(field: Field): Widget | undefined;
  /** Has a built-in widget imported. The fields are drawn again when it has come. */
  loadWidget(name: string): void;
}

/** @internal A feature's hooks into the views of a session's fields. */
declare module '../state/hooks.js' {
  interface Hooks {
    /** A view is up to date, and may be added to. */
    drawn?(view: FieldView): void;
    /** Draws what goes before the control of an entry or a union. */
    drawPrefix?(field: Field, edit: Edit, container: HTMLElement): void;
  }
  interface Answers {
    /** A widget to use around the one that was chosen. The same one each time. */
    enclose?(field: Field, widget: Widget): Widget | undefined;
    /** Leaves a field off the page for now. It still counts and is posted. */
    omits?(field: Field): true | undefined;
    /** What a field is called on the page, in place of its label. */
    title?(field: Field): string | undefined;
    /** Writes a description, of a field or else of a section, as more than plain text. */
    describe?(note: HTMLElement, text: string, field?: Field): true | undefined;
    /** Opens what is closed around these fields, so that they have controls after the next flush. */
    uncover?(fields: readonly Field[]): undefined;
  }
}

export function isShown(field: Field): boolean {
  return !field.options.hidden && !field.session.ask('omits', field);
}

/** What a field is called on the page. */
export function titleOf(field: Field): string {
  return field.session.ask('title', field) ?? field.label;
}

/** The part of a field's view that its widget makes. */
export interface WidgetBody {
  readonly element: HTMLElement;
  /** The one control that the label names, if there is such. */
  readonly control: HTMLElement | undefined;
  update(edit: Edit): void;
  /** The focus has left it. */
  leave(): void;
  dispose(): void;
}
