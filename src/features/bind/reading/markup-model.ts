import { Model } from '../../../model/model.js';
import { readSamples } from '../../../model/readers/read-class.js';
import { INFERRED, type SchemaNode } from '../../../model/schema-node.js';
import { isNumeric, kindOf } from '../../../model/shape.js';
import { classOf, isContainer, readSafely, type Data } from '../../../model/values/data.js';
import { sameItems } from '../../../model/values/equality.js';
import { groupValues } from '../../../model/values/group-values.js';
import { toKeys, type Key } from '../../../model/values/path.js';
import { isCustom } from '../../../widgets/controls/custom-control.js';
import type { WidgetFactory } from '../../../widgets/widget-factory.js';
import { declarationOf } from '../binding/control-widgets.js';
import type { Named } from '../paths.js';

/** A control, with the keys of its path. */
interface NamedControl {
  element: HTMLElement;
  keys: string[];
}

const listOf = (items: SchemaNode): SchemaNode => ({ kind: 'array', items });

/**
 * The model of a form that was given none: the value's own types, and the controls' for the rest.
 * A control gives a number where one of the `expected` models has one.
 */
export function modelOfMarkup(
  controls: readonly Named[],
  value: unknown,
  factory: WidgetFactory,
  expected: readonly Model[],
): Model {
  /** The rows of a list have one model, so there may be many samples for the controls at one depth. */
  const describe = (
    placed: NamedControl[],
    depth: number,
    samples: unknown[],
    expected: readonly Model[],
  ): SchemaNode => {
    const deeper = placed.filter(({ keys }) => keys.length > depth);
    const members = groupValues(deeper.map((each) => [each.keys[depth]!, each]));
    const values = samples.filter((sample) => (sample ?? null) !== null);
    const telling = values.filter((sample) => !Array.isArray(sample) || sample.length);
    const nullable = samples.includes(null) || undefined;
    if (!members.size && depth) {
      if (telling.length) return { ...readSamples(telling), nullable };
      // The first row to have a control gives its type.
      const own = placed.filter(({ keys }) => sameItems(keys, placed[0]!.keys));
      const node = nodeOf(own, factory);
      if (values.length && node.kind !== 'array')
        return { ...listOf({ kind: 'string' }), native: true, nullable };
      const kind =
        /^(string|number)$/.test(node.kind ?? '') && !node.format && expected.find(isNumeric)?.type;
      return { ...(kind ? { kind } : node), native: true, nullable };
    }
    if (
      values.some((sample) => !isContainer(sample) || (classOf(sample) && !Array.isArray(sample)))
    )
      return INFERRED;
    const inner = (key: Key): Model[] =>
      expected
        .filter(({ kind }) => kind === (key === 0 ? 'array' : 'object'))
        .map((model) => model.child(key));
    const isList = values.length
      ? values.every(Array.isArray)
      : members.size > 0 &&
        [...members.keys()].every((key) => /^\d+$/.test(key) && +key < members.size);
    if (isList) {
      const items = members.size ? describe(deeper, depth + 1, values.flat(), inner(0)) : INFERRED;
      return { kind: 'array', items, nullable };
    }
    const sample = readSamples(values.length ? values : [{}]);
    const properties = Object.assign(
      Object.create(null) as Record<string, SchemaNode>,
      sample.properties,
    );
    for (const [key, member] of members) {
      const held = values.map((each) => readSafely(each as Data, key));
      if (!properties[key]?.computed)
        properties[key] = describe(member, depth + 1, held, inner(key));
    }
    return { ...sample, properties, nullable };
  };
  const all = controls.map(({ element, path }) => ({ element, keys: toKeys(path).map(String) }));
  return Model.of(describe(all, 0, [value], expected));
}

function nodeOf(controls: NamedControl[], factory: WidgetFactory): SchemaNode {
  const control = controls.find(({ element }) => element.localName !== 'output')?.element;
  if (!control) return {};
  if (isCustom(control)) {
    const declared = declarationOf(control, factory);
    const ticks = typeof Reflect.get(control, 'checked') === 'boolean';
    const held: unknown = Reflect.get(control, declared?.property ?? (ticks ? 'checked' : 'value'));
    if (held === '' && control.matches('[type=number]')) return { kind: 'number' };
    return kindOf(held ?? undefined) === 'any' ? {} : readSamples([held]);
  }
  const { type, multiple, name } = control as HTMLInputElement;
  const isOneOfMany = type === 'checkbox' && (controls.length > 1 || name.endsWith('[]'));
  if (isOneOfMany || type === 'select-multiple') return listOf({ kind: 'string' });
  if (type === 'checkbox') return { kind: 'boolean' };
  if (type === 'file') return multiple ? listOf({ kind: 'file' }) : { kind: 'file' };
  if (type === 'number' || type === 'range') return { kind: 'number' };
  return type === 'date' ? { kind: 'string', format: 'date' } : { kind: 'string' };
}
