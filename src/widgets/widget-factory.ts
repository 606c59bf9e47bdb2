import { didYouMean } from '../model/errors/did-you-mean.js';
import { FormtieError } from '../model/errors/formtie-error.js';
import type { Kind } from '../model/options.js';
import { isObject, NONE, type Class } from '../model/values/data.js';
import type { Field } from '../state/field.js';
import { builtIn, builtInNames, namesOf, PendingWidget } from './built-in/index.js';
import { formatOf, hasLines, isClass, isMisfit, isOfClass } from './matching.js';
import type { ThemeClasses } from './styles/theme-classes.js';
import type {
  ControlWidget,
  LabelWidget,
  TemplateWidget,
  Widget,
  WidgetChanges,
} from './widget.js';

type Test = (field: Field) => unknown;
type Registration = { get: () => Widget; test?: Test };

/** In place of a name, for what was registered with a test. */
const PREDICATES = Symbol();
const CLASSES = Symbol();

/** `BigInt` without its call signature, which would leave a predicate's parameter untyped. */
type BigIntType = Pick<BigIntConstructor, 'asIntN'>;

/** A kind, a format, a name for the `widget` option, a class, or a test of the field. */
export type WidgetMatch = Kind | (string & {}) | Class | BigIntType | ((field: Field) => unknown);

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
  /** By the name that they were registered under, the latest first. */
  readonly #entries = new Map<string | symbol, Registration[]>();
  #label: LabelWidget | undefined;
  #theme: ThemeClasses | undefined;

  /** What this factory doesn't say, `parent` does. Without one, that is the built-in widgets. */
  constructor(parent?: WidgetFactory) {
    this.#parent = parent;
  }

  /** Has a widget edit the fields that match. Forms that are already on the page follow. */
  register<Control extends HTMLElement = HTMLElement>(
    match: WidgetMatch,
    widget: Widget<Control>,
  ): this {
    const entry = widget as Widget;
    checkRegistration(match, entry);
    if (typeof match === 'string') this.#add([match], () => entry);
    else if (isClass(match))
      this.#add(
        [CLASSES],
        () => entry,
        (field) => isOfClass(field, match),
      );
    else this.#add([PREDICATES], () => entry, match as Test);
    return this.#changed();
  }

  /**
   * Registers changed copies of built-in widgets, each under all the names of its original. They
   * keep its way with values, which is how a design system's controls take their place.
   *
   * @example
   * widgets.adapt({ text: { tag: 'my-input' }, number: { tag: 'my-input' } });
   */
  adapt(changes: WidgetChanges): this {
    for (const [name, { from = name, ...change }] of Object.entries(changes)) {
      checkBuiltIn(name);
      checkBuiltIn(from);
      this.#add(namesOf(name), adapted(from, change));
    }
    return this.#changed();
  }

  /** Says what a label becomes. It is a `<label>` unless this is called. */
  registerLabel(label: LabelWidget): this {
    if (!isObject(label))
      throw new FormtieError('bad-widget', 'Describe the label as { tag, property }.');
    this.#label = label;
    return this.#changed();
  }

  /** @internal Gives buttons, choosers and tabs a library's look. */
  theme(theme: ThemeClasses): this {
    this.#theme = theme;
    return this.#changed();
  }

  /** @internal */
  get themeClasses(): ThemeClasses | undefined {
    return this.#theme ?? this.#parent?.themeClasses;
  }

  /** @internal */
  get label(): LabelWidget | undefined {
    return this.#label ?? this.#parent?.label;
  }

  /** @internal */
  widgetFor(field: Field): Widget {
    const { model, kind } = field;
    const { widget: asked } = model.options;
    if (asked !== undefined && !this.#knows(asked)) {
      const message = `No widget is named "${asked}".${didYouMean(asked, this.#names()) || ' Register one.'}`;
      throw new FormtieError('unknown-widget', message, { path: field.path });
    }
    const computed = field.accessor === 'computed' || model.options.computed;
    if (kind === 'never') return this.#byName('label', field)!;
    // Only text can show a value of the wrong type as it is.
    if (isMisfit(field) && !(asked === 'json' && this.#byName(asked, field))) {
      const name = computed || asked === 'label' ? 'label' : hasLines(field) ? 'textarea' : 'text';
      return this.#byName(name, field)!;
    }
    const hasMembers = kind === 'object' || kind === 'array';
    const inert = kind === 'null' || kind === 'any' || (hasMembers && !field.isGroup);
    return (
      this.#byName(asked, field) ??
      this.#byName(PREDICATES, field) ??
      this.#byName(computed ? 'label' : undefined, field) ??
      this.#byName(CLASSES, field) ??
      this.#byName(inert ? 'label' : formatOf(field), field) ??
      this.#byName(kind, field) ??
      this.#byName('text', field) ??
      this.#byName('textarea', field)!
    );
  }

  /** @internal How an element that the author wrote is read, if a widget has its tag. */
  widgetWithTag(tag: string): ControlWidget | undefined {
    const named = [...this.#entries.keys()];
    const all = [PREDICATES, CLASSES, ...named].flatMap((name) => this.#entries.get(name) ?? []);
    const found = all.map(({ get }) => get() as ControlWidget).find((widget) => widget.tag === tag);
    if (!found) return this.#parent?.widgetWithTag(tag);
    // The options and the attributes that the author gave it are not to be replaced.
    return found.option ? { tag, event: found.event } : { ...found, update: undefined };
  }

  #add(names: readonly (string | symbol)[], get: () => Widget, test?: Test): void {
    for (const name of names)
      this.#entries.set(name, [{ get, test }, ...(this.#entries.get(name) ?? [])]);
  }

  #byName(name: string | symbol | undefined, field: Field): Widget | undefined {
    if (name === undefined) return undefined;
    for (const { get, test } of this.#entries.get(name) ?? NONE) {
      const widget = get();
      if ((!test || test(field)) && (widget.accepts?.(field) ?? true)) return widget;
    }
    if (this.#parent) return this.#parent.#byName(name, field);
    const widget = typeof name === 'string' ? builtIn(name) : undefined;
    return (widget?.accepts?.(field) ?? true) ? widget : undefined;
  }

  #knows(name: string): boolean {
    return (
      this.#entries.has(name) || (this.#parent ? this.#parent.#knows(name) : Boolean(builtIn(name)))
    );
  }

  #names(): string[] {
    const own = [...this.#entries.keys()].filter((name) => typeof name === 'string');
    return own.concat(this.#parent ? this.#parent.#names() : builtInNames());
  }

  #changed(): this {
    for (const listener of factoryListeners) listener();
    return this;
  }
}

/** The factory that forms use unless they are given another. */
export const widgets = /* @__PURE__ */ new WidgetFactory();

function checkRegistration(match: WidgetMatch, widget: Widget): void {
  if (!match || (typeof match !== 'string' && typeof match !== 'function')) {
    const message = `A widget is registered for a name, a class or a predicate, not for "${String(match)}".`;
    throw new FormtieError('bad-widget', message);
  }
  const { tag, create, render } = (widget ?? {}) as ControlWidget & Partial<TemplateWidget>;
  if (!(tag && typeof tag === 'string') && typeof (create ?? render) !== 'function') {
    const name = typeof match === 'function' ? match.name : String(match);
    const message = `The widget for "${name}" needs a tag, a create() or a render().`;
    throw new FormtieError('bad-widget', message);
  }
}

/** Gives a changed copy of a built-in widget, once that has been imported. */
function adapted(name: string, change: ControlWidget): () => Widget {
  let widget: Widget | undefined;
  return () => {
    const original = builtIn(name) as ControlWidget;
    if (original instanceof PendingWidget) return original;
    const attributes = { ...original.attributes, ...change.attributes };
    return (widget ??= { ...original, ...change, attributes });
  };
}

function checkBuiltIn(name: string): void {
  if (builtIn(name)) return;
  const message = `No built-in widget is named "${name}".${didYouMean(name, builtInNames())}`;
  throw new FormtieError('unknown-widget', message);
}
