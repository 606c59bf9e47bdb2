import type { Model } from '../model/model.js';
import { MISNAMED, type Part } from '../model/part.js';
import { isOfKind } from '../model/shape.js';
import { joined } from '../model/sources/steps.js';
import { isContainer } from '../model/values/data.js';
import type { Key } from '../model/values/path.js';
import { remember } from '../model/values/remember.js';
import type { Finding } from './issue.js';
import { checkKeywords, hasKeywords } from './keywords.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    readonly validator?: Validator;
  }
}

/** Judges what `checkKeywords` can't: the keywords that hold schemas. */
export interface Validator {
  /** What those keywords of one part find in a value. */
  check(part: Part, model: Model, value: unknown): Finding[];
  /** Whether a change at a path inside the value can alter that. */
  concerns(part: Part, model: Model, path: readonly Key[]): boolean;
  /** What is left of a branch's findings, once `base` has judged the value as a whole. */
  reconsider(base: Model, branch: Model, value: unknown, findings: Finding[]): Finding[];
}

/** Whether a part has anything for the `Validator`, or branches that need one. */
export function holdsSchemas(part: Part): unknown {
  const { not, contains, anyOf, oneOf, propertyNames, unevaluatedItems } = part;
  return (
    not ??
    contains ??
    anyOf ??
    oneOf ??
    propertyNames ??
    unevaluatedItems ??
    part.unevaluatedProperties
  );
}

/** Whether the choices are objects or lists, whose members no field answers for. */
export function choosesWholes({ kind, choices }: Model): boolean {
  return kind === 'enum' && (choices?.some(({ value }) => isContainer(value)) ?? true);
}

/**
 * What is wrong with a value itself. Its members answer for themselves, so that a keystroke checks
 * one field. `model` is `base` with the branches and conditions that apply.
 */
export function checkValue(model: Model, value: unknown, base = model): Finding[] {
  const { options } = model;
  if (value === '' && options.native && model.type === 'string') return [];
  // A JavaScript type is one that the validator knows nothing of.
  const isJson = !options.kind || options.kind === 'never';
  if (value === null && base.nullable && !isJson) return [];
  const findings = checkType(model, value) ?? checkParts(model, value);
  // A scalar that another branch accepts is valid, and null is shown in a branch that is not its own.
  const inDoubt =
    value === null || (findings.length && typeof value !== 'object' && model !== base);
  const validator = isJson && inDoubt && joined('validator');
  return validator ? validator.reconsider(base, model, value, findings) : findings;
}

/** Whether a change at one of these paths inside a value can alter what `checkValue` finds. */
export function concerns(model: Model, paths: readonly (readonly Key[])[]): boolean {
  if (model.options.options) return true;
  return partsToCheck(model).some(
    (part) =>
      (part.uniqueItems ?? part.minProperties ?? part.maxProperties) !== undefined ||
      (holdsSchemas(part) &&
        paths.some((path) => joined('validator')?.concerns(part, model, path))),
  );
}

function checkParts(model: Model, value: unknown): Finding[] {
  const findings: Finding[] = [];
  for (const part of partsToCheck(model)) findings.push(...checkPart(part, model, value));
  return findings;
}

const checked = new WeakMap<Model, readonly Part[]>();

/** Of a model with many conditions, few parts have anything to say of the value itself. */
function partsToCheck(model: Model): readonly Part[] {
  const { parts } = model;
  if (model.kind === 'enum' || (parts.length === 1 && model.kind !== 'object')) return parts;
  return remember(checked, model, () =>
    parts.filter((part) => hasKeywords(part) || holdsSchemas(part)),
  );
}

function checkType(
  { types, type, nullable, kind, options, parts }: Model,
  value: unknown,
): Finding[] | undefined {
  const { advisory } = options;
  if (type === 'never') {
    return [
      { code: parts.includes(MISNAMED) ? 'propertyNames' : 'additionalProperties', advisory },
    ];
  }
  let wrong: boolean;
  if (value === null) wrong = Boolean(types) && !nullable;
  else if (typeof value === 'number' && !Number.isFinite(value)) wrong = true;
  else if (value instanceof Date && Number.isNaN(value.getTime())) wrong = true;
  else if (typeof value === 'number' && (type === 'integer' || types?.includes('integer')))
    wrong = !Number.isInteger(value);
  else if (type === 'array' && value instanceof Set) return [];
  else wrong = Boolean(types) && !types!.some((allowed) => isOfKind(value, allowed));
  if (!wrong) return undefined;
  return [kind === 'enum' ? { code: 'enum', advisory } : { code: 'type', variant: type, advisory }];
}

export function checkPart(part: Part, model: Model, value: unknown): Finding[] {
  const findings = checkKeywords(part, value, model.options.format);
  if (holdsSchemas(part) || (isContainer(value) && model.kind === 'enum'))
    findings.push(...(joined('validator')?.check(part, model, value) ?? []));
  if (!part.advisory) return findings;
  // A library spells a format out as a pattern too, which would only say the same again.
  const misformatted = findings.some(({ code }) => code === 'format');
  return findings
    .filter(({ code }) => !misformatted || code !== 'pattern')
    .map((finding) => ({ ...finding, advisory: true }));
}
