import { classOf, isContainer, readSafely } from '../../model/data.js';
import { Model } from '../../model/model.js';
import { INFERRED, type Part } from '../../model/part.js';
import { toKeys } from '../../model/path.js';
import { readSamples } from '../../model/read-class.js';
import { kindOf } from '../../model/shape.js';
import { isCustom } from '../../widgets/custom-control.js';
import type { WidgetFactory } from '../../widgets/widget-factory.js';
import { declarationOf } from './control-widgets.js';
import type { Named } from './markup-value.js';

/** The controls at and below one path. */
interface Branch {
  controls: HTMLElement[];
  members: Map<string, Branch>;
}

const newBranch = (): Branch => ({ controls: [], members: new Map() });

/** The model of a form that was given none: the value's own types, and the controls' for the rest. */
export function modelOfMarkup(
  controls: readonly Named[],
  value: unknown,
  factory: WidgetFactory,
): Model {
  const root = newBranch();
  for (const { element, path } of controls) {
    let branch = root;
    for (const key of toKeys(path).map(String)) {
      if (!branch.members.has(key)) branch.members.set(key, newBranch());
      branch = branch.members.get(key)!;
    }
    branch.controls.push(element);
  }

  const describe = (branch: Branch, value: unknown): Part => {
    const { controls, members } = branch;
    const tells = Array.isArray(value) ? value.length > 0 : (value ?? null) !== null;
    const nullable = value === null || undefined;
    if (!members.size && branch !== root) {
      return tells
        ? readSamples([value])
        : { ...partOf(controls, factory), native: true, nullable };
    }
    if (tells && (!isContainer(value) || (classOf(value) && !Array.isArray(value))))
      return INFERRED;
    const isList = value
      ? Array.isArray(value)
      : members.size > 0 &&
        [...members.keys()].every((key) => /^\d+$/.test(key) && +key < members.size);
    if (isList) {
      const row = [...members.values()].reduce(joined, newBranch());
      const [sample] = (value ?? []) as unknown[];
      return { kind: 'array', items: members.size ? describe(row, sample) : INFERRED, nullable };
    }
    const sample = readSamples([value ?? {}]);
    const properties = Object.assign(
      Object.create(null) as Record<string, Part>,
      sample.properties,
    );
    for (const [key, member] of members) {
      const held = value ? readSafely(value, key) : undefined;
      if (!properties[key]?.computed) properties[key] = describe(member, held);
    }
    return { ...sample, properties, nullable };
  };
  return Model.of(describe(root, value));
}

/** The rows of a list have one model. The first row to have a control speaks for it. */
function joined(into: Branch, { controls, members }: Branch): Branch {
  if (!into.controls.length) into.controls = controls;
  for (const [key, member] of members) {
    into.members.set(key, joined(into.members.get(key) ?? newBranch(), member));
  }
  return into;
}

function partOf(controls: HTMLElement[], factory: WidgetFactory): Part {
  const control = controls.find(({ localName }) => localName !== 'output');
  if (!control) return {};
  if (isCustom(control)) {
    const declared = factory.widgetWithTag(control.localName) ?? declarationOf(control);
    const ticks = typeof Reflect.get(control, 'checked') === 'boolean';
    const held: unknown = Reflect.get(control, declared?.property ?? (ticks ? 'checked' : 'value'));
    if (held === '' && control.matches('[type=number]')) return { kind: 'number' };
    return kindOf(held ?? undefined) === 'any' ? {} : readSamples([held]);
  }
  const { type, multiple, name } = control as HTMLInputElement;
  const listOf = (items: Part): Part => ({ kind: 'array', items });
  if (type === 'checkbox') {
    return controls.length > 1 || name.endsWith('[]')
      ? listOf({ kind: 'string' })
      : { kind: 'boolean' };
  }
  if (type === 'select-multiple') return listOf({ kind: 'string' });
  if (type === 'file') return multiple ? listOf({ kind: 'file' }) : { kind: 'file' };
  if (type === 'number' || type === 'range') return { kind: 'number' };
  return type === 'date' ? { kind: 'string', format: 'date' } : { kind: 'string' };
}
