import { isSealed } from '../../model/classes/guarded-state.js';
import { revision, scalarFor } from '../../model/classes/registered-types.js';
import { subclassBy } from '../../model/classes/subclasses.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { Model } from '../../model/model.js';
import type { Naming } from '../../model/options.js';
import { readClass } from '../../model/readers/read-class.js';
import type { SchemaNode } from '../../model/schema-node.js';
import { isOfKind } from '../../model/shape.js';
import { isContainer, type Class, type Data } from '../../model/values/data.js';
import { findKey, flattening, spellingOf, writerOf } from '../defining/naming.js';
import { converters } from '../defining/pair-table.js';
import { admits, branchesOf, childOf, isDictionary, membersOf } from '../planning/members.js';
import { isCollectionType, isUntyped, primitiveOf, unionsOf } from '../planning/types.js';

export type Namings = Naming | readonly Naming[];

/** A member of an object: its `key` in the value, and the `name` that JSON writes it with. */
export interface Member {
  readonly key: string;
  readonly name: string;
  readonly shape: Shape;
  readonly isGetter: boolean;
  /** Whether an ordinary read and assignment will do, as they won't for `constructor`. */
  readonly isPlain: boolean;
}

const NO_NAMING: Namings = [];
const shapes = new WeakMap<Namings, WeakMap<Model, Shape>>();
const choices = new WeakMap<SchemaNode, SchemaNode>();

/** The same model and naming give the same shape, until a type or a converter is registered. */
export function shapeFor(model: Model, naming: Namings = NO_NAMING): Shape {
  let known = shapes.get(naming);
  if (!known) {
    // It also refuses what is no naming.
    spellingOf(naming);
    if ([naming].flat().includes(flattening)) {
      const message = 'fromJson and toJson keep the nesting. For flattening, use mapping().';
      throw new FormtieError('bad-mapping', message);
    }
    shapes.set(naming, (known = new WeakMap()));
  }
  let shape = known.get(model);
  if (shape?.revision !== revision.current) known.set(model, (shape = new Shape(model, naming)));
  return shape;
}

/** A model as JSON spells it. */
export class Shape {
  readonly revision = revision.current;
  readonly model: Model;
  /** The `typeof` of the JSON values that need no conversion. */
  readonly passes: string | undefined;
  readonly class: Class | undefined;
  /** Whether an object of JSON is read member by member here, rather than converted or refused. */
  readonly takesObjects: boolean;
  readonly takesLists: boolean;
  readonly #naming: Namings;
  readonly #unions: readonly (readonly SchemaNode[])[];
  readonly #items: Shape[] = [];
  #places: number | undefined;
  #members: readonly Member[] | undefined;
  #hasEntries: boolean | undefined;

  constructor(model: Model, naming: Namings) {
    const type = primitiveOf(model);
    this.model = model;
    this.passes = type && !model.choices && !converters.find(type, type) ? model.type : undefined;
    const own = (this.class = model.class);
    const isSingle = own && (!isContainer(own.prototype) || scalarFor(own) || isSealed(model));
    const isConverted = own && converters.find(Object, own);
    this.takesObjects = (isUntyped(model) || model.type === 'object') && !isSingle && !isConverted;
    this.takesLists = isUntyped(model) || isCollectionType(model);
    this.#naming = naming;
    this.#unions = unionsOf(model);
  }

  get members(): readonly Member[] {
    // The members of a subclass are left to the shape for that class.
    const { model } = this;
    if (this.#members) return this.#members;
    const keys = new Map<string, string>();
    return (this.#members = (model.class ? model.keys : membersOf(model)).map((key) => {
      const [name, shape] = [writerOf(this.#naming)(key), this.child(key)];
      if (keys.has(name)) {
        throw new FormtieError(
          'bad-mapping',
          `The naming spells ${keys.get(name)} and ${key} alike.`,
        );
      }
      keys.set(name, key);
      const isGetter = Boolean(shape.model.options.computed);
      const isPlain = !isGetter && !(key in Object.prototype || name in Object.prototype);
      return { key, name, shape, isGetter, isPlain };
    }));
  }

  /** Another model with this naming. */
  like(model: Model): Shape {
    return shapeFor(model, this.#naming);
  }

  child(key: string): Shape {
    return this.like(childOf(this.model, key));
  }

  item(index: number): Shape {
    const at = Math.min(index, (this.#places ??= this.model.slots));
    return (this.#items[at] ??= this.like(this.model.child(at)));
  }

  /** This shape, with all that a subclass adds. */
  narrowedTo(type: Class): Shape {
    return type === this.model.class ? this : this.like(this.model.with(readClass(type)));
  }

  /** The keys that are data, as a dictionary's are. They are not renamed. */
  entriesIn(object: Data, isJson: boolean): string[] {
    if (this.#hasEntries === false) return [];
    const { model, members } = this;
    const isFree = !model.open && (!members.length || branchesOf(model).some(isDictionary));
    if (!(this.#hasEntries = model.open || isFree)) return [];
    const taken = members.map((member) => (isJson ? this.nameIn(object, member) : member.key));
    return Object.keys(object).filter(
      (key) => !taken.includes(key) && (isFree || admits(model, key)),
    );
  }

  /** How an object of JSON spells a member, if it has it. */
  nameIn(json: Data, { key, name }: Pick<Member, 'key' | 'name'>): string | undefined {
    if (Object.hasOwn(json, name)) return name;
    const others = Object.keys(json).filter((one) => this.members.every((m) => m.name !== one));
    return others.length ? findKey(others, key, spellingOf(this.#naming)) : undefined;
  }

  /** The shape of the subclass or the branch that a value, or its JSON, is of. */
  branchFor(value: unknown, isJson: boolean): Shape | undefined {
    if (!this.#unions.length) return this;
    const tagAt = (key: string): unknown => {
      const object = Object(value) as Data;
      const name = isJson ? this.nameIn(object, { key, name: writerOf(this.#naming)(key) }) : key;
      return name && object[name];
    };
    if (this.model.class) {
      const type = subclassBy(this.model.class, tagAt);
      return type && this.narrowedTo(type);
    }
    const suits = (branch: Model): boolean =>
      (isUntyped(branch) ? branch.type === 'any' : isOfKind(value, branch.type)) &&
      branch.keys.every((key) => {
        const allowed = branch.child(key).choices;
        return !allowed || tagAt(key) === undefined || allowed.some((c) => c.value === tagAt(key));
      });
    for (const union of this.#unions) {
      const [branch, rival] = union.filter((node) => suits(Model.of(node)));
      if (!branch || rival) continue;
      if (!choices.has(branch)) choices.set(branch, { allOf: [branch], settles: union });
      const model = this.model.with(choices.get(branch)!);
      if (model !== this.model) return this.like(model).branchFor(value, isJson);
    }
    return this;
  }
}
