import { instantiate, subclassBy, unknownSubclass } from '../../model/classes/make-instance.js';
import { familyOf } from '../../model/classes/subclasses.js';
import { classOf, isObject, type Class, type Data } from '../../model/values/data.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import type { Definition } from '../defining/definition.js';
import type { Plan, Step } from './plan.js';
import { preview } from './steps.js';

/** How a plan's targets get their class: from a function, by a tag, or as it is declared. */
export function creatorOf(
  type: Class | undefined,
  { construct, provide }: Definition,
  steps: readonly Step[],
): Pick<Plan, 'create' | 'refuses'> {
  if (provide) return { create: (source) => provide(source) as Data };
  if (construct) {
    const create: Plan['create'] = (source, index) => {
      const target = construct(source, index);
      if (isObject(target)) return target;
      const message = `construct gave ${String(target)}. Return the new object.`;
      throw new FormtieError('bad-target', message);
    };
    // Only an instance of a subclass shows that the function has a choice to make.
    const refuses: Plan['refuses'] = (source, index, current) =>
      classOf(current) !== type && !(current instanceof create(source, index).constructor);
    return { create, refuses: type && refuses };
  }
  if (!type || !familyOf(type)) return { create: () => instantiate(type) };
  const named = (source: Data, index: number): Class | undefined =>
    subclassBy(type, (key) => preview(steps, key, source, index));
  return {
    create(source, index) {
      const subclass = named(source, index);
      if (!subclass) throw unknownSubclass(type);
      return instantiate(subclass);
    },
    refuses: (source, index, current) => !(current instanceof (named(source, index) ?? type)),
  };
}
