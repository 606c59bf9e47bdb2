import { declaredFields } from '../../model/field.js';
import type { Model } from '../../model/model.js';
import { readClass, readSamples } from '../../model/readers/read-class.js';
import { INFERRED, type SchemaNode } from '../../model/schema-node.js';
import { isOfKind } from '../../model/shape.js';
import { classOf, dataKeys, readSafely } from '../../model/values/data.js';
import { isOpening, type Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import { describeMember } from '../../state/fields/members.js';
import type { Hooks, Member } from '../../state/hooks.js';

/** What only the value can tell: the type of a sample's member, its further keys, and an instance's subclass. */
export class Inference implements Hooks {
  /** The node inferred from each value. It outlasts the value being emptied. */
  readonly #inferred = new WeakMap<Field, SchemaNode>();

  shape(field: Field, model: Model, edit: Edit, inside?: unknown): Model {
    const { base, value } = field;
    if (base.isInferred) {
      const kept = isOpening(edit) && !inside ? undefined : this.#inferred.get(field);
      const suits = kept && ((value ?? null) === null || isOfKind(value, kept.kind!));
      const found = suits ? kept : readSamples([value]);
      const node = found.kind ? found : (text ??= readSamples(['']));
      this.#inferred.set(field, node);
      model = model.with(node);
    }
    return withSubclass(model, value);
  }

  members(field: Field, before: Model | undefined): Member[] | undefined {
    const { model, container, children } = field;
    if (!model.options.sampled || model.options.only) return undefined;
    // A sample's member stays when it is emptied.
    const kept = model === before ? children.map(({ key }) => key as string) : [];
    return [...new Set([...kept, ...(container ? dataKeys(container) : [])])]
      .filter((key) => !model.declares(key))
      .filter((key) => typeof (container && readSafely(container, key)) !== 'function')
      .map((key) => ({ key, role: 'property', base: describeMember(field, key).with(INFERRED) }));
  }
}

/** The model of a value that has no field. */
export function inferredFor(model: Model, value: unknown): Model {
  return withSubclass(model.isInferred ? model.with(readSamples([value])) : model, value);
}

/** What a value that tells nothing is edited as. */
let text: SchemaNode | undefined;

/** A list of `Animal` shows each `Dog` with a dog's fields, unless a declared tag says which it is. */
function withSubclass(model: Model, value: unknown): Model {
  if (!model.class || model.options.oneOf || !(value instanceof model.class)) return model;
  const type = classOf(value as object);
  return type && type !== model.class && declaredFields(type).size
    ? model.with(readClass(type))
    : model;
}
