import type { Class } from '../model/data.js';
import { FormtieError } from '../model/formtie-error.js';
import { didYouMean } from '../model/nearest.js';
import type { Kind } from '../model/options.js';
import { BUILT_IN } from '../model/read-class.js';
import { isOfKind } from '../model/shape.js';
import { dateStyleOf, isNumeric } from '../state/field-text.js';
import { isMultiChoice } from '../state/field-wording.js';
import type { Field } from '../state/field.js';
import { postsMany } from '../state/form-entries.js';
import { registerBuiltIns } from './built-in/index.js';
import type { ControlWidget, LabelWidget, Widget } from './widget.js';

/** A kind, a format, a name for the `widget` option, a class, or a test of the field. */
export type WidgetMatch =
  Kind | (string & {}) | Class | BigIntConstructor | ((field: Field) => unknown);

/** Told of every registration, so that forms already on the page follow. */
export const factoryListeners = new Set<() => void>();

/**
 * Says which widget edits each type. A field's own `widget` wins, then a predicate, a class, a
 * format and a kind; among equals the latest does.
 *
 * @example
 * form.widgets = new WidgetFactory(widgets).register('boolean', { tag: 'wa-switch', property: 'checked' });
 */
export class WidgetFactory {
  readonly #parent: WidgetFactory | undefined;
  readonly #named = new Map<string, Widget[]>();
  readonly #predicates: [(field: Field) => unknown, Widget][] = [];
  readonly #classes: [Class, Widget][] = [];
  #label: LabelWidget | undefined;

  /** What this factory doesn't say, `parent` does. Without one, that is the built-in widgets. */
  constructor(parent?: WidgetFactory) {
    this.#parent = parent;
    if (!parent) registerBuiltIns(this);
  }

  register<Control extends HTMLElement = HTMLElement>(
    match: WidgetMatch,
    widget: Widget<Control>,
  ): this {
    const entry = widget as Widget;
    if (!('render' in entry || entry.tag || entry.create)) {
      throw new FormtieError('bad-widget', 'A widget needs a tag, a create() or a render().');
    }
    if (typeof match === 'string')
      this.#named.set(match, [entry, ...(this.#named.get(match) ?? [])]);
    else if (isClass(match)) this.#classes.unshift([match, entry]);
    else this.#predicates.unshift([match as (field: Field) => unknown, entry]);
    return this.#changed();
  }

  /** Says what a label becomes. It is a `<label>` unless this is called. */
  registerLabel(label: LabelWidget): this {
    this.#label = label;
    return this.#changed();
  }

  /** @internal */
  get label(): LabelWidget | undefined {
    return this.#label ?? this.#parent?.label;
  }

  /** @internal */
  widgetFor(field: Field): Widget {
    const { model, value, kind } = field;
    const { widget: asked } = model.options;
    const named = (name: string | undefined): Widget | undefined =>
      name === undefined ? undefined : this.#find((own) => own.#named.get(name), field);
    if (asked !== undefined && !this.#names().includes(asked)) {
      const message = `No widget is named "${asked}".${didYouMean(asked, this.#names())}`;
      throw new FormtieError('unknown-widget', message, { path: field.path });
    }
    const computed = field.accessor === 'computed' || model.options.computed;
    // Only a text box can show a value of the wrong type as it is.
    const misfit =
      (value ?? null) !== null &&
      kind !== 'enum' &&
      !isOfKind(value, kind) &&
      !(value instanceof Set);
    if (kind === 'never' || (misfit && computed)) return named('label')!;
    if (misfit) return named('string')!;
    const inert =
      kind === 'null' ||
      kind === 'any' ||
      ((kind === 'object' || kind === 'array') && !field.isGroup);
    return (
      named(asked) ??
      this.#find(
        (own) => own.#predicates.flatMap(([test, widget]) => (test(field) ? widget : [])),
        field,
      ) ??
      (computed ? named('label') : undefined) ??
      this.#find(
        (own) => own.#classes.flatMap(([type, widget]) => (isOfClass(field, type) ? widget : [])),
        field,
      ) ??
      named(inert ? 'label' : formatOf(field)) ??
      named(kind) ??
      named('string')!
    );
  }

  /** @internal How an element that the author wrote is read, if a widget has its tag. */
  widgetWithTag(tag: string): ControlWidget | undefined {
    const others = [...this.#predicates, ...this.#classes].map(([, widget]) => widget);
    const all = [...others, ...[...this.#named.values()].flat()] as ControlWidget[];
    return all.find((widget) => widget.tag === tag) ?? this.#parent?.widgetWithTag(tag);
  }

  #find(
    candidates: (own: WidgetFactory) => Widget[] | undefined,
    field: Field,
  ): Widget | undefined {
    const found = candidates(this)?.find((widget) => widget.accepts?.(field) ?? true);
    return found ?? (this.#parent && this.#parent.#find(candidates, field));
  }

  #names(): string[] {
    return [...this.#named.keys(), ...(this.#parent ? this.#parent.#names() : [])];
  }

  #changed(): this {
    for (const listener of factoryListeners) listener();
    return this;
  }
}

/** The factory that forms use unless they are given another. */
export const widgets = /* @__PURE__ */ new WidgetFactory();

/** Unlike a function's, a class's `prototype` can't be replaced. */
function isClass(match: object): match is Class {
  return Object.getOwnPropertyDescriptor(match, 'prototype')?.writable === false;
}

function isOfClass({ model, kind }: Field, type: Class): boolean {
  return model.class
    ? model.class === type || model.class.prototype instanceof type
    : BUILT_IN.get(type) === kind;
}

/** The field's `format`, or the one that its model or its value implies. */
function formatOf(field: Field): string | undefined {
  const { model, kind, value } = field;
  const { format, writeOnly } = model.options;
  if (kind === 'array')
    return isMultiChoice(field) ? 'checkboxes' : postsMany(field) ? 'file' : undefined;
  if (kind === 'date') return dateStyleOf(model);
  if (kind !== 'string') return kind !== 'enum' && isNumeric(model) ? format : undefined;
  // A one-line box would drop the line breaks.
  if (typeof value === 'string' && /[\r\n]/.test(value)) return 'textarea';
  return format ?? (writeOnly ? 'password' : undefined);
}
