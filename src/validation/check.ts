import { provider } from '../model/features.js';
import { checkKeywords, hasKeywords, type Finding } from '../model/keywords.js';
import type { Model } from '../model/model.js';
import { MISNAMED, type SchemaNode } from '../model/schema-node.js';
import { isOfKind } from '../model/shape.js';
import { isContainer } from '../model/values/data.js';
import type { Key } from '../model/values/path.js';
import { remember } from '../model/values/remember.js';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    readonly validator?: Validator;
  }
}

/** Judges what `checkKeywords` can't: the keywords that hold schemas. */
export interface Validator {
  /** What those keywords of one node find in a value. */
  check(node: SchemaNode, model: Model, value: unknown): Finding[];
  /** Whether a change at a path inside the value can alter that. */
  concerns(node: SchemaNode, model: Model, path: readonly Key[]): boolean;
  /** What is left of a branch's findings, once `base` has judged the value as a whole. */
  reconsider(base: Model, branch: Model, value: unknown, findings: Finding[]): Finding[];
}

/** Whether a node has anything for the `Validator`, or branches that need one. */
function holdsSchemas(node: SchemaNode): unknown {
  const { not, contains, anyOf, oneOf, propertyNames, unevaluatedItems } = node;
  return (
    not ??
    contains ??
    anyOf ??
    oneOf ??
    propertyNames ??
    unevaluatedItems ??
    node.unevaluatedProperties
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
  const findings = checkType(model, value) ?? checkNodes(model, value);
  // A scalar that another branch accepts is valid, and null is shown in a branch that is not its own.
  const inDoubt =
    value === null || (findings.length && typeof value !== 'object' && model !== base);
  const validator = isJson && inDoubt && provider('validator');
  return validator ? validator.reconsider(base, model, value, findings) : findings;
}

/** Whether a change at one of these paths inside a value can alter what `checkValue` finds. */
export function concerns(model: Model, paths: readonly (readonly Key[])[]): boolean {
  if (model.options.options) return true;
  return nodesToCheck(model).some(
    (node) =>
      (node.uniqueItems ?? node.minProperties ?? node.maxProperties) !== undefined ||
      (holdsSchemas(node) &&
        paths.some((path) => provider('validator')?.concerns(node, model, path))),
  );
}

function checkNodes(model: Model, value: unknown): Finding[] {
  const findings: Finding[] = [];
  for (const node of nodesToCheck(model)) findings.push(...checkNode(node, model, value));
  return findings;
}

const checked = new WeakMap<Model, readonly SchemaNode[]>();

/** Of a model with many conditions, few nodes have anything to say of the value itself. */
function nodesToCheck(model: Model): readonly SchemaNode[] {
  const { nodes } = model;
  if (model.kind === 'enum' || (nodes.length === 1 && model.kind !== 'object')) return nodes;
  return remember(checked, model, () =>
    nodes.filter((node) => hasKeywords(node) || holdsSchemas(node)),
  );
}

function checkType(
  { types, type, nullable, kind, options, nodes }: Model,
  value: unknown,
): Finding[] | undefined {
  const { advisory } = options;
  if (type === 'never') {
    return [
      { code: nodes.includes(MISNAMED) ? 'propertyNames' : 'additionalProperties', advisory },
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

export function checkNode(node: SchemaNode, model: Model, value: unknown): Finding[] {
  const findings = checkKeywords(node, value, model.options.format);
  if (holdsSchemas(node) || (isContainer(value) && model.kind === 'enum'))
    findings.push(...(provider('validator')?.check(node, model, value) ?? []));
  if (!node.advisory) return findings;
  // A library spells a format out as a pattern too, which would only say the same again.
  const misformatted = findings.some(({ code }) => code === 'format');
  return findings
    .filter(({ code }) => !misformatted || code !== 'pattern')
    .map((finding) => ({ ...finding, advisory: true }));
}
