import { constructorOf } from '../model/classes/instances.js';
import { FormtieError } from '../model/errors/formtie-error.js';
import type { ModelSource } from '../model/model-names.js';
import { dataKeys, type Class } from '../model/values/data.js';
import { definitionOf, functionOf } from './defining/arguments.js';
import type { Definition } from './defining/definition.js';
import type { Immutable, InstanceOf } from './defining/member-types.js';
import { converters, defaultTable, missingMapping, PairTable } from './defining/pair-table.js';
import { Mapping, type AnyMapping } from './mapping.js';
import { typeOf } from './planning/types.js';

/** Finds mappings by their types. A mapping in it uses the others for its nested members. */
export class MappingRegistry {
  readonly #mappings = new WeakMap<Definition, Mapping>();

  /** @internal */
  constructor(/** @internal */ readonly table = new PairTable()) {}

  /** Adds a mapping, under an identifier if its pair has several. The latest wins. */
  add(mapping: AnyMapping, id?: string): this {
    const definition = definitionOf(mapping);
    const { table, compiler } = mapping as Mapping;
    if (definition.to === undefined) {
      const message = 'A registry takes a mapping that has a model for its target.';
      throw new FormtieError('bad-mapping', message);
    }
    definition.home ??= this.table;
    // One that belongs to another registry gets a twin, which looks in this one.
    const isOwn = (table ?? definition.home) === this.table;
    const own = isOwn ? (mapping as Mapping) : new Mapping(definition, this.table, compiler);
    this.#mappings.set(definition, own);

    this.table.add(definition, id);
    return this;
  }

  /** Lets a function stand as the mapping for a pair, such as types that you don't control. */
  provide<Source, Target>(
    from: ModelSource<Source>,
    to: ModelSource<Target>,
    provider: (source: Immutable<NoInfer<Source>>) => NoInfer<Target>,
    id?: string,
  ): this {
    return this.add(new Mapping(provided(from, to, provider)), id);
  }

  /** The mapping for a pair, or for the source's nearest base class; `undefined` if there is none. */
  find<Source, Target>(
    from: ModelSource<Source>,
    to: ModelSource<Target>,
    id?: string,
  ): Mapping<Source, Target> | undefined {
    const definition = this.table.find(typeOf(from), typeOf(to), id);
    return definition && (this.#mappings.get(definition) as Mapping<Source, Target> | undefined);
  }

  /** Like `find`, but a missing mapping is an error that names both types. */
  get<Source, Target>(
    from: ModelSource<Source>,
    to: ModelSource<Target>,
    id?: string,
  ): Mapping<Source, Target> {
    const found = this.find(from, to, id);
    if (!found) throw missingMapping(typeOf(from), typeOf(to), id);
    return found;
  }

  /** Maps a value by the mapping from its class. Plain data goes by the schema that fits it best. */
  map<Target>(source: unknown, to: ModelSource<Target>, id?: string): Target {
    if (source == null)
      throw new FormtieError('bad-source', `The source is ${source}. Give an object.`);
    const own = constructorOf(Object(source) as object);
    const schema = !own && this.table.bestFit(dataKeys(source), typeOf(to), 0.5, id);
    const found = schema ? this.#mappings.get(schema)! : this.get(own ?? Object, to, id);
    return (found as Mapping<unknown, Target>).apply(source);
  }
}

/** The default registry. Mappings that were added to no other look here for their nested members. */
export const mappings: MappingRegistry = /* @__PURE__ */ new MappingRegistry(defaultTable);

/**
 * Says how values of one type become another, in every mapping and merge. It replaces a built-in
 * conversion. What the function throws is reported with the member's path.
 *
 * @example
 * registerConverter(Number, Date, (seconds) => new Date(seconds * 1000));
 */
export function registerConverter<
  From extends Class | BigIntConstructor,
  To extends Class | BigIntConstructor,
>(from: From, to: To, convert: (value: InstanceOf<From>) => InstanceOf<To> | null): void {
  converters.add(provided(from, to, convert));
}

function provided(from: ModelSource, to: ModelSource, provide: unknown): Definition {
  return {
    from,
    to,
    options: {},
    rules: [],
    provide: functionOf(provide as Definition['provide']),
  };
}
