import { isSameValue } from '../../model/classes/scalars.js';
import { MAX_DEPTH, overLimit } from '../../model/errors/limits.js';
import type { Model } from '../../model/model.js';
import { isOfKind } from '../../model/shape.js';
import {
  descriptorOf,
  isContainer,
  isSetOrMap,
  NONE,
  raw,
  readSafely,
  type Data,
} from '../../model/values/data.js';
import { sameData, sameItems } from '../../model/values/equality.js';
import type { Key } from '../../model/values/path.js';
import { isOpening, readsAll, type Edit } from '../edit.js';
import type { Field } from '../field.js';
import type { Session } from '../session.js';
import { unwatch, watch } from '../watchers.js';

/** A place in the value, and what was found there when it was last read. */
export abstract class Reading {
  readonly parent: Field | undefined;
  /** The property's name or the row's index. */
  key: Key;
  /** Where the field stands: a named property, a row of a list, or a record's renamable entry. */
  role: 'property' | 'item' | 'entry';
  /** The value in the object. Change it with `set()`. */
  value: unknown;
  /** The members of a group, or the rows of a list. */
  children: readonly Field[] = NONE;
  required = false;
  /** An absent object whose members are not shown until `add()`. */
  folded = false;

  /** @internal */
  readonly session: Session;
  /** @internal As the parent describes it. */
  base!: Model;
  /** @internal With the branches and conditions that apply. */
  model!: Model;
  /** @internal The object or list whose members the children show. */
  container: Data | undefined;
  /** @internal Backed by a getter, so it may change with anything. */
  accessor: 'computed' | 'settable' | undefined;
  /** @internal */
  disposed = false;

  /** The container, or an object that is shown whole, such as one of the wrong type. */
  #watched: Data | undefined;
  /** What a `Date`, a `Set` or a `Map` held. They change without becoming another object. */
  #content: number | unknown[] | undefined;
  /** Whether the object around it was there. */
  #placed = false;
  #byKey: Map<string, Field> | undefined;

  /** @internal */
  constructor(
    session: Session,
    parent: Field | undefined,
    key: Key,
    role: Reading['role'] = 'property',
  ) {
    this.session = session;
    this.parent = parent;
    this.key = key;
    this.role = role;
  }

  /** @internal */
  abstract walk(): Field[];

  /** @internal Hears of a write to the object, just before it happens. */
  abstract willChange(key?: Key): void;

  /** @internal */
  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0;
  }

  /** @internal Whether the value is an object that one of the fields around it shows already. */
  get isRepeated(): boolean {
    for (let outer = this.parent; this.#watched && outer; outer = outer.parent)
      if (outer.container === this.#watched) return true;
    return false;
  }

  /** @internal */
  member(key: Key): Field | undefined {
    if (this.model.kind === 'array') return this.children[Number(key)];
    this.#byKey ??= new Map(this.children.map((child) => [String(child.key), child]));
    return this.#byKey.get(String(key));
  }

  /** @internal What the object holds now. */
  read(): unknown {
    if (!this.parent) return this.session.value;
    const { container } = this.parent;
    return container && readSafely(container, this.key);
  }

  /** @internal Whether the object holds another value than was last read. */
  hasNewValue(edit: Edit, value = this.read()): boolean {
    if (typeof value !== 'object' && Object.is(value, this.value)) return false;
    if (this.#isCopy(value, edit)) return false;
    // Another `Date` of the same time is no change, but the field has to let go of the old one.
    return !Object.is(value, this.value) || this.#differs(value);
  }

  /** @internal Takes the value from the object, and tells whether it has changed. */
  takeValue(edit: Edit): boolean {
    const value = this.read();
    if (this.#isCopy(value, edit)) return false;
    const changed = this.#differs(value);
    this.value = value;
    if (changed) this.#content = value instanceof Date ? value.getTime() : undefined;
    return changed;
  }

  /** @internal Whether a value that has no fields inside it may look different, though it is the same one. */
  takeContent(edit: Edit): boolean {
    const watched = this.#watched;
    if (!watched) return !readsAll(edit);
    if (!isSetOrMap(watched)) return true;
    // Any method makes it stale, and a widget that calls one as it draws must not be drawn again for that.
    const [before, items] = [(this.#content ?? []) as unknown[], [...watched].flat()];
    this.#content = items;
    return readsAll(edit) || !sameItems(items, before);
  }

  /** @internal Whether the parent now says something else of it, or has come or gone. */
  isRedescribed(base: Model): boolean {
    return (
      base !== this.base ||
      this.#isRequired(base) !== this.required ||
      Boolean(this.parent?.container) !== this.#placed
    );
  }

  /** @internal Makes it a field in no value, for reading and writing a control that has no place yet. */
  standFor(model: Model, value: unknown): this {
    this.base = this.model = model;
    this.value = value;
    return this;
  }

  /** @internal Takes what the parent says of it, and tells whether that is new. */
  takeBase(base: Model): boolean {
    const redescribed = this.isRedescribed(base);
    this.base = base;
    this.required = this.#isRequired(base);
    this.#placed = Boolean(this.parent?.container);
    return redescribed;
  }

  /** @internal Takes the model that applies, and with it the object to watch. */
  takeModel(model: Model): void {
    const { value } = this;
    const { kind } = (this.model = model);
    // Where a view can't be taken out, as from #private state, writes still go to its object.
    const hasData = isContainer(value);
    this.#watch(hasData || isSetOrMap(value) ? (raw(value) as Data) : undefined);
    const holdsMembers =
      hasData &&
      (kind === 'object' || kind === 'array') &&
      this.accessor !== 'computed' &&
      isOfKind(value, kind) &&
      !this.isRepeated;
    this.container = holdsMembers ? this.#watched : undefined;
    if (holdsMembers && this.depth >= MAX_DEPTH) throw overLimit('levels in the value', MAX_DEPTH);
  }

  /** @internal Notes whether a getter is behind the property, and tells whether that is new. */
  takeAccessor(): boolean {
    const { key, accessor } = this;
    const { container } = this.parent!;
    const descriptor = container && descriptorOf(container, key);
    this.accessor = descriptor?.get && (descriptor.set ? 'settable' : 'computed');
    return this.accessor !== accessor;
  }

  /** @internal */
  takeChildren(children: readonly Field[]): void {
    this.children = children;
    this.#byKey = undefined;
  }

  /** @internal Follows its value to another index or name, which the fields inside it show too. */
  rekey(key: Key): void {
    this.key = key;
    this.parent!.#byKey = undefined;
    for (const inner of this.walk()) this.session.redraw(inner);
  }

  /** @internal */
  fold(folded: boolean): void {
    this.folded = folded;
  }

  /** @internal Starts or stops hearing of writes to the object. */
  listen(listens: boolean): void {
    if (this.#watched) (listens ? watch : unwatch)(this.#watched, this);
  }

  /** @internal */
  dispose(): void {
    this.disposed = true;
    this.container = undefined;
    this.#watch(undefined);
  }

  #watch(object: Data | undefined): void {
    if (object === this.#watched) return;
    this.listen(false);
    this.#watched = object;
    if (this.session.connected) this.listen(true);
  }

  /** A getter that hands out a new copy each time has not changed for that. */
  #isCopy(value: unknown, edit: Edit): boolean {
    if (!this.accessor || value === this.value || isOpening(edit)) return false;
    return value !== this.read() && sameData(value, this.value);
  }

  #differs(value: unknown): boolean {
    if (value instanceof Date) return !Object.is(value.getTime(), this.#content);
    return !isSameValue(value, this.value);
  }

  #isRequired({ options }: Model): boolean {
    const { role, parent, key } = this;
    return (
      options.mandatory ?? (role === 'property' && Boolean(parent?.model.requires(key as string)))
    );
  }
}
