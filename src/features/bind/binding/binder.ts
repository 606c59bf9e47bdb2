import { toFormtieError, type FormtieError } from '../../../model/errors/formtie-error.js';
import { toKeys, type Path } from '../../../model/values/path.js';
import { remember } from '../../../model/values/remember.js';
import { CODE } from '../../../state/edit.js';
import type { Field } from '../../../state/field.js';
import { findField } from '../../../state/fields/find-field.js';
import { nearestField } from '../../../state/issues/findings.js';
import type { Session } from '../../../state/session.js';
import type { WidgetFactory } from '../../../widgets/widget-factory.js';
import type { Binding } from './binding.js';
import { bindField, type BoundField } from './bound-field.js';

/** Whoever owns the markup. */
export interface BinderHost {
  readonly widgets: WidgetFactory;
  /** Takes the issues that the author marked no place for. */
  readonly unplaced?: HTMLElement;
  /** The bindings have their fields, and `errors` is up to date. */
  resolved(binder: Binder): void;
}

/** Keeps the author's elements on the right fields while rows and branches come and go. */
export class Binder {
  readonly bindings = new Map<Element, Binding>();
  readonly #bound = new Map<Field, BoundField>();
  /** The elements whose path the model lacks. */
  errors = new Map<Element, FormtieError>();
  /** Whether a path may lead to another field than it did. */
  stale = false;
  /** The session's version when it last loaded another value. */
  #loadedAt: number | undefined;
  /** For each group on a binding's path: whether it has got other members since. */
  #hasChanged: (() => boolean)[] = [];

  constructor(
    readonly session: Session,
    readonly host: BinderHost,
  ) {
    session.listeners.add(this.settle);
    // The issues of fields that nothing shows end up here.
    if (host.unplaced) this.boundTo(session.root);
  }

  /** Whether another value has been loaded, and nothing has changed since. */
  get isAsLoaded(): boolean {
    return this.#loadedAt === this.session.version;
  }

  invalidate(): void {
    this.stale = true;
  }

  /** Makes an element's binding, unless it has one for this path. The bindings keep the order of these calls. */
  bind(element: Element, path: Path, make: () => Binding): void {
    const earlier = this.bindings.get(element);
    const stands = earlier && String(earlier.path) === String(path);
    if (!stands) earlier?.dispose();
    this.bindings.delete(element);
    this.bindings.set(element, stands ? earlier : make());
    this.stale = true;
  }

  unbind(element: Element): void {
    this.bindings.get(element)?.dispose();
    this.bindings.delete(element);
    this.stale = true;
  }

  /** Changes the bindings, the model or the value, and only then has the new controls written to. */
  rearrange(change: () => void): void {
    const { session } = this;
    session.listeners.delete(this.settle);
    try {
      change();
    } finally {
      session.listeners.add(this.settle);
    }
    this.stale = true;
    session.flush();
    this.settle();
    session.flush();
  }

  boundTo(field: Field): BoundField {
    return remember(this.#bound, field, () => bindField(field, this));
  }

  /** Lets go of a field that nothing shows any more. The root always has a place for its issues. */
  release(field: Field): void {
    const bound = this.#bound.get(field)!;
    if (bound.element || (!field.parent && this.host.unplaced)) return;
    this.#bound.delete(field);
    bound.dispose();
  }

  /** Where a field's issues go: the nearest place that the author marked. */
  placeFor(field: Field | undefined): Element | undefined {
    return field
      ? (this.#bound.get(field)?.slot ?? this.placeFor(field.parent))
      : this.host.unplaced;
  }

  /** Finds every binding's field again, if anything calls for it. A keystroke does not. */
  readonly settle = (edit = CODE): void => {
    if (edit.by === 'load') this.#loadedAt = this.session.version;
    this.stale ||= this.#hasChanged.some((test) => test());
    if (!this.stale) return;
    const around = new Set<Field>();
    const errors = new Map<Element, FormtieError>();
    for (const [element, binding] of this.bindings) {
      let field: Field | undefined;
      try {
        field = this.#find(binding);
        binding.show(field);
      } catch (thrown) {
        const error = toFormtieError(thrown, 'bad-widget');
        const earlier = this.errors.get(element);
        errors.set(element, earlier?.message === error.message ? earlier : error);
        binding.dispose();
      }
      let outer = field ? field.parent : this.nearest(binding.path);
      for (; outer && !around.has(outer); outer = outer.parent) around.add(outer);
    }
    this.stale = false;
    this.errors = errors;
    this.#hasChanged = [...around].map((group) => {
      const { children, model } = group;
      return () => group.children !== children || group.model !== model;
    });
    for (const bound of this.#bound.values()) bound.update(edit);
    this.host.resolved(this);
  };

  /** The deepest field that there is on a path. */
  nearest(path: Path): Field {
    return nearestField(this.session.root, toKeys(path))[0];
  }

  dispose(): void {
    this.session.listeners.delete(this.settle);
    for (const element of this.bindings.keys()) this.unbind(element);
    for (const bound of this.#bound.values()) bound.dispose();
  }

  #find({ path, role }: Binding): Field | undefined {
    const { root } = this.session;
    // A value that is no object posts under this name.
    if (!root.isGroup && String(path) === 'value') return root;
    // An output can also show a part of what a getter gives, though no field stands for that.
    const nearest = role === 'output' && this.nearest(path);
    return nearest && nearest.accessor === 'computed' ? nearest : findField(root, path);
  }
}
