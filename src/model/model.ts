import { FormtieError } from './errors/formtie-error.js';
import { MemberIndex } from './members.js';
import type { Choice, Kind } from './options.js';
import { ANYTHING, unionsOf, valuesOf, type SchemaNode } from './schema-node.js';
import { choicesOf, hintedKind, typesOf } from './shape.js';
import { NONE, type Class } from './values/data.js';
import type { Key } from './values/path.js';
import { remember } from './values/remember.js';

declare const valueType: unique symbol;

/**
 * One description of a type, whether it came from a class, a schema or a sample. `describe()` gives
 * one, and anything that takes a model takes it.
 */
export class Model<T = unknown> {
  /** Carries `T` for the compiler; never set. */
  declare readonly [valueType]?: T;

  /** @internal The nodes that must all hold. */
  readonly roots: readonly SchemaNode[];
  /** @internal The roots with all that they include, the more specific last. */
  readonly nodes: readonly SchemaNode[];
  /** @internal The nodes merged: for presentation, the most specific wins. */
  readonly options: SchemaNode;
  /** @internal The kinds allowed besides null; undefined when the model doesn't say. */
  readonly types: readonly Kind[] | undefined;
  /** @internal The one kind of the value, be it chosen from a list or not. */
  readonly type: Kind;
  /** @internal What the widget is chosen by. */
  readonly kind: Kind;
  /** @internal */
  readonly choices: readonly Choice[] | undefined;
  /** @internal */
  readonly nullable: boolean;
  /** @internal Whether it has branches, conditions or a choice of types. */
  readonly branches: boolean;

  #keys: readonly string[] | undefined;
  /** The models of those. */
  #children: Map<Key, Model> | undefined;
  #members: MemberIndex | undefined;

  /** @internal The same nodes always give the same instance, so a recursive type is a finite graph. */
  static of(...nodes: readonly SchemaNode[]): Model {
    return Model.ofAll(nodes);
  }

  /** @internal Like `of`, for a list of any length. */
  static ofAll(nodes: readonly SchemaNode[]): Model {
    const roots = nodes.length > 1 ? [...new Set(nodes)] : nodes;
    if (roots.length === 1) return remember(OF_ONE, roots[0]!, () => new Model(roots));
    let entry = KNOWN;
    for (const node of roots) {
      const longer = (entry.longer ??= new WeakMap());
      entry = longer.get(node) ?? longer.set(node, {}).get(node)!;
    }
    return (entry.model ??= new Model(roots));
  }

  /** @internal */
  constructor(roots: readonly SchemaNode[]) {
    const nodes = new Set<SchemaNode>();
    let offersNull = false;
    let refusesNull = false;
    const include = (node: SchemaNode, orNull: boolean): void => {
      if (nodes.has(node)) return;
      if (node.link) include(node.link(), orNull);
      for (const member of node.allOf ?? NONE) include(member, orNull);
      for (const branches of unionsOf(node)) {
        const others = branches.filter((branch) => Model.of(branch).type !== 'null');
        const hasNull = others.length < branches.length;
        offersNull ||= hasNull || others.some((branch) => Model.of(branch).nullable);
        // "X or null" is just X.
        if (others.length === 1) include({ allOf: others, settles: branches }, orNull || hasNull);
      }
      const values = valuesOf(node);
      const allowsNull = [node.nullable, node.type?.includes('null'), values?.includes(null)];
      offersNull ||= allowsNull.includes(true);
      refusesNull ||= !orNull && allowsNull.includes(false);
      nodes.add(node);
    };
    for (const root of roots) include(root, false);

    this.roots = roots;
    this.nodes = nodes.size === roots.length ? roots : [...nodes];
    this.options =
      nodes.size === 1 ? roots[0]! : this.nodes.reduce((all, node) => Object.assign(all, node), {});
    this.nullable = offersNull && !refusesNull;
    this.choices = choicesOf(this.nodes, this.options, Model.of);
    this.types = typesOf(this.nodes, this.choices);
    if (!this.types) this.type = hintedKind(this.options);
    else if (this.types.length > 1) this.type = 'any';
    else this.type = this.types[0] ?? (this.nullable ? 'null' : 'never');
    this.kind = widgetKind(this);
    this.branches = hasBranches(this);
  }

  /** @internal */
  get class(): Class | undefined {
    return this.options.class;
  }

  /** @internal This model with one more node. */
  with(node: SchemaNode): Model {
    return this.roots.includes(node) ? this : Model.ofAll([...this.roots, node]);
  }

  /** @internal Whether only the value can tell the type. */
  get isInferred(): boolean {
    return Boolean(this.options.infer) && !this.types && this.kind !== 'enum';
  }

  /** @internal Whether its type is only what its keywords suggest, so that a value may be of another. */
  get isHinted(): boolean {
    return !this.types && !this.isInferred && this.kind !== 'enum';
  }

  /** @internal Whether some value could add to it. */
  get varies(): boolean {
    return this.isHinted || this.branches;
  }

  /** @internal The named members, in the order to show them. */
  get keys(): readonly string[] {
    if (this.#keys) return this.#keys;
    // What `describe()` adds goes last, also after the members that only the value shows.
    const nodes = this.nodes.toSorted((a, b) => Number(!b.overlay) - Number(!a.overlay));
    const named = nodes.flatMap((node) => node.listed ?? Object.keys(node.properties ?? {}));
    const keys = new Set([...named, ...this.#index.required]);
    const children = (this.#children = new Map<Key, Model>());
    for (const key of keys) children.set(key, this.child(key));
    const rank = (key: string): number => children.get(key)!.options.order ?? Infinity;
    return (this.#keys =
      this.options.only?.filter((key) => keys.has(key)) ??
      [...keys].sort((a, b) => rank(a) - rank(b) || 0));
  }

  get #index(): MemberIndex {
    return (this.#members ??= new MemberIndex(this.nodes));
  }

  /** @internal Whether the member is named, rather than covered by a pattern or not at all. */
  declares(key: string): boolean {
    return this.requires(key) || this.names(key);
  }

  /** @internal Whether a schema's `properties` lists the key. */
  names(key: string): boolean {
    return this.#index.names(key);
  }

  /** @internal Whether a schema's `required` lists the key. */
  requires(key: string): boolean {
    return this.#index.required.has(key);
  }

  /** @internal The model of a property, or of the item at an index. */
  child(key: Key): Model {
    const known = this.#children?.get(key);
    if (known) return known;
    const found = this.#index.at(key);
    const overlays = this.#index.overlaysAt(key);
    const child = Model.ofAll((found.length ? found : [ANYTHING]).concat(overlays));
    const { untyped, options } = child.options;
    if (untyped && !options && ![...overlays, found.at(-1)].some((p) => p?.link && !p.untyped)) {
      throw new FormtieError(
        'unknown-type',
        `The type of ${untyped} is unknown. Give it an initial value, or a type: @field({ type: String }).`,
      );
    }
    return child;
  }

  /** @internal Whether any node has something to say of a key that is not declared. */
  covers(key: string): boolean {
    return this.#index.at(key).length > 0;
  }

  /** @internal Whether the member is named, and not as one that must be absent. */
  shows(key: string): boolean {
    return this.declares(key) && this.child(key).kind !== 'never';
  }

  /** @internal Whether a key is shown, as a property or as a record's entry. */
  hasControl(key: string): boolean {
    const described = this.declares(key) || this.covers(key) || this.freeForm;
    return described && this.child(key).kind !== 'never';
  }

  /** @internal Whether `covers` can be true of any key. */
  get open(): boolean {
    return this.#index.open;
  }

  /** @internal Whether an object takes any key, having no word on its members at all. */
  get freeForm(): boolean {
    return !this.class && !this.open && !this.#index.hasProperties;
  }

  /** @internal How many places a tuple has. */
  get slots(): number {
    return this.#index.slots;
  }
}

function widgetKind({ type, options, choices }: Model): Kind {
  if (type === 'never' || type === 'null') return type;
  if (options.options) return type === 'array' ? type : 'enum';
  // A box to tick stays one, even where only "yes" will do.
  return choices && !(options.type && type === 'boolean') ? 'enum' : type;
}

function hasBranches({ isInferred, nodes, kind, type }: Model): boolean {
  if (isInferred) return false;
  if (nodes.some((node) => node.if ?? node.dependentSchemas)) return true;
  if (kind === 'enum') return false;
  return type === 'any' || nodes.some((node) => node.anyOf ?? node.oneOf);
}

/** Most models have one node. A table of their own saves a form a twentieth of its memory. */
const OF_ONE = new WeakMap<SchemaNode, Model>();

/** The other models that have been made, by their nodes in order. */
interface Known {
  model?: Model;
  longer?: WeakMap<SchemaNode, Known>;
}

const KNOWN: Known = {};
