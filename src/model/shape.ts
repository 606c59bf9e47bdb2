import type { DateStyle } from '../text/wall-clock.js';
import type { Model } from './model.js';
import type { Choice, Kind } from './options.js';
import { unionsOf, valuesOf, type SchemaNode } from './schema-node.js';
import { isObject } from './values/data.js';
import { fingerprint } from './values/json-copy.js';

/** The kind of a value; `any` for `undefined` and functions. */
export function kindOf(value: unknown): Kind {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (value instanceof Date) return 'date';
  if (value instanceof Blob) return 'file';
  const type = typeof value;
  return type === 'undefined' || type === 'function' || type === 'symbol' ? 'any' : type;
}

/** Whether a value is of a kind. An integer's fraction is a broken rule, not a wrong type. */
export function isOfKind(value: unknown, kind: Kind): boolean {
  return kind === 'any' || kindOf(value) === (kind === 'integer' ? 'number' : kind);
}

/** The kinds that all the nodes allow, null aside. */
export function typesOf(
  nodes: readonly SchemaNode[],
  choices?: readonly Choice[],
): readonly Kind[] | undefined {
  if (nodes.some((node) => node.kind === 'never')) return [];
  const stated = nodes.findLast((node) => node.kind)?.kind;
  if (stated) return [stated];
  let types: string[] | undefined;
  for (const { type } of nodes) {
    if (!type) continue;
    const widened = type.includes('number') ? [...type, 'integer'] : type;
    types = (types ?? widened).filter((name) => widened.includes(name));
  }
  types ??= choices?.map((choice) => kindOf(choice.value));
  const kinds = new Set(types as Kind[] | undefined);
  kinds.delete('null');
  if (kinds.has('number')) kinds.delete('integer');
  return types && [...kinds];
}

/** The kind that a schema without `type` is evidently about. */
export function hintedKind(node: SchemaNode): Kind {
  if (node.properties ?? node.additionalProperties ?? node.patternProperties ?? node.required) {
    return 'object';
  }
  if (node.items ?? node.prefixItems) return 'array';
  if ((node.pattern ?? node.format ?? node.minLength ?? node.maxLength) !== undefined) {
    return 'string';
  }
  return typeof (node.minimum ?? node.maximum) === 'number' ? 'number' : 'any';
}

/** Takes values and `{ value, label }` pairs alike. An empty label means "print the value". */
export function toChoices(options: readonly unknown[]): Choice[] {
  return options.map((option) => {
    if (!isObject(option) || !('value' in option)) return { value: option, label: '' };
    const { value, label, group, description, disabled } = option;
    const choice: Choice = { value, label: typeof label === 'string' ? label : '' };
    if (typeof group === 'string') choice.group = group;
    if (typeof description === 'string') choice.description = description;
    if (disabled === true) choice.disabled = true;
    return choice;
  });
}

/** The values to choose from: the `options`, else what `enum`, `const` and unions of them allow. */
export function choicesOf(
  nodes: readonly SchemaNode[],
  { options }: SchemaNode,
  modelOf: (node: SchemaNode) => Model,
): Choice[] | undefined {
  if (Array.isArray(options)) return toChoices(options);
  let choices: Choice[] | undefined;
  const narrow = (allowed: Choice[]): void => {
    const byText = new Map(allowed.map((choice) => [fingerprint(choice.value), choice]));
    choices = choices?.flatMap((choice) => {
      const { value, label } = choice;
      const match = byText.get(fingerprint(value));
      return match ? [{ ...choice, ...match, value, label: match.label || label }] : [];
    }) ?? [...byText.values()];
  };
  for (const node of nodes) {
    const values = valuesOf(node);
    if (values) narrow(node.namedValues ?? values.map((value) => ({ value, label: '' })));
    for (const branches of unionsOf(node)) {
      const models = branches.map((branch) => modelOf(branch));
      // Beside constants, yes and no are two more.
      const hasConstants = models.some((model) => model.choices);
      const lists = models.map(
        (model) => namedChoices(model) ?? (hasConstants ? booleanChoices(model) : undefined),
      );
      if (lists.every((list) => list !== undefined)) narrow(lists.flat());
    }
  }
  return choices;
}

function booleanChoices({ type, nullable }: Model): Choice[] | undefined {
  return type === 'boolean' ? toChoices(nullable ? [true, false, null] : [true, false]) : undefined;
}

/** A branch's choices. A lone one goes by the branch's title. */
export function namedChoices(
  { choices, type, options }: Model,
  label = options.label,
): readonly Choice[] | undefined {
  const list = type === 'null' ? [{ value: null, label: '' }] : choices;
  return label && list?.length === 1 ? [{ ...list[0]!, label }] : list;
}

/** The kinds that the built-in classes stand for. */
export const BUILT_IN = new Map<unknown, Kind | undefined>([
  [String, 'string'],
  [Number, 'number'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Date, 'date'],
  [Blob, 'file'],
  [globalThis.File, 'file'],
  [Array, 'array'],
  [Object, 'object'],
]);

const DATE_STYLES: readonly unknown[] = ['date', 'time', 'date-time'];

/** Which native date input suits a model, if any does. */
export function dateStyleOf({ type, options }: Model): DateStyle | undefined {
  if (type !== 'date' && type !== 'string') return undefined;
  const stated = DATE_STYLES.includes(options.widget) ? options.widget : options.format;
  if (DATE_STYLES.includes(stated)) return stated as DateStyle;
  if (type === 'string') return undefined;
  return options.display?.timeStyle ? 'date-time' : 'date';
}

export function isNumeric({ type }: Model): boolean {
  return type === 'number' || type === 'integer' || type === 'bigint';
}
