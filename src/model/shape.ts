import type { Model } from './model.js';
import type { Choice, Kind } from './options.js';
import { unionsOf, valuesOf, type Part } from './part.js';
import { isObject } from './values/data.js';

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

/** The kinds that all the parts allow, null aside. */
export function typesOf(
  parts: readonly Part[],
  choices?: readonly Choice[],
): readonly Kind[] | undefined {
  // Most models are one part with one type.
  const lone = parts.length === 1 && !parts[0]!.kind && parts[0]!.type;
  if (lone && lone.length === 1 && lone[0] !== 'null') return lone as Kind[];
  if (parts.some((part) => part.kind === 'never')) return [];
  const stated = parts.findLast((part) => part.kind)?.kind;
  if (stated) return [stated];
  let types: string[] | undefined;
  for (const { type } of parts) {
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
export function hintedKind(part: Part): Kind {
  if (part.properties ?? part.additionalProperties ?? part.patternProperties ?? part.required) {
    return 'object';
  }
  if (part.items ?? part.prefixItems) return 'array';
  if ((part.pattern ?? part.format ?? part.minLength ?? part.maxLength) !== undefined) {
    return 'string';
  }
  return typeof (part.minimum ?? part.maximum) === 'number' ? 'number' : 'any';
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
  parts: readonly Part[],
  { options }: Part,
  modelOf: (part: Part) => Model,
): Choice[] | undefined {
  if (Array.isArray(options)) return toChoices(options);
  let choices: Choice[] | undefined;
  const narrow = (allowed: Choice[]): void => {
    const byText = new Map(allowed.map((choice) => [identify(choice.value), choice]));
    choices = choices?.flatMap((choice) => {
      const { value, label } = choice;
      const match = byText.get(identify(value));
      return match ? [{ ...choice, ...match, value, label: match.label || label }] : [];
    }) ?? [...byText.values()];
  };
  for (const part of parts) {
    const values = valuesOf(part);
    if (values) narrow(part.namedValues ?? values.map((value) => ({ value, label: '' })));
    for (const branches of unionsOf(part)) {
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

function identify(value: unknown): unknown {
  return isObject(value) || typeof value === 'string' ? JSON.stringify(value) : value;
}
