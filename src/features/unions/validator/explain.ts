import type { OutputUnit } from '@cfworker/json-schema';
import type { Finding } from '../../../model/keywords.js';
import { Model } from '../../../model/model.js';
import { NEVER, type SchemaNode } from '../../../model/schema-node.js';
import { isObject, type Data } from '../../../model/values/data.js';
import type { JsonCopy } from '../../../model/values/json-copy.js';
import { pointerSteps, type Key } from '../../../model/values/path.js';
import { errorsOf, fits } from './fits.js';
import { wordedAs } from './formats.js';

/** These only announce that a subschema failed; the errors that say why come next. */
const ANNOUNCING =
  /^(allOf|if|dependentSchemas|(prefix|unevaluated)Items|items|properties|(pattern|additional|unevaluated)Properties|propertyNames)$/;

/** Inside more unions than this, a branch's first error will do. */
const THOROUGH_LEVELS = 2;

/** Turns the validator's errors into findings, each on the invalid member. */
export function explain(node: SchemaNode, copy: JsonCopy, unionsAround = 0): Finding[] {
  const findings: Finding[] = [];
  let union: OutputUnit | undefined;
  for (const error of errorsOf(node, copy, unionsAround < THOROUGH_LEVELS)) {
    const { keyword, keywordLocation, instanceLocation } = error;
    if (union && keywordLocation.startsWith(`${union.keywordLocation}/`)) continue;
    if (ANNOUNCING.test(keyword)) continue;
    const { owner, through } = follow(node, keywordLocation);
    if (through.includes('contains')) continue;
    const { path, json } = locate(copy.json, instanceLocation);
    let found: Finding[];
    if (through.includes('propertyNames')) found = [{ code: 'propertyNames' }];
    else if (keyword === 'anyOf' || keyword === 'oneOf') {
      union = error;
      found = explainUnion(owner[keyword]!, { json, size: copy.size }, unionsAround + 1);
    } else found = describeError(keyword, owner, json as Data);
    for (const finding of found)
      findings.push({ ...finding, path: [...path, ...(finding.path ?? [])] });
  }
  return findings;
}

function describeError(keyword: string, owner: SchemaNode, json: Data): Finding[] {
  switch (keyword) {
    case 'required':
      return owner
        .required!.filter((key) => !(key in json))
        .map((key) => ({ code: keyword, path: [key] }));
    case 'type':
      return [{ code: keyword, variant: owner.type![0] }];
    case 'format':
      return [{ code: keyword, variant: wordedAs(owner.format), limit: owner.format }];
    case 'enum':
    case 'const':
      return [{ code: keyword, variant: json === (false as unknown) ? 'boolean' : undefined }];
    case 'not':
      if (owner.settles) return [{ code: 'oneOf' }];
      if (owner === NEVER) return [{ code: 'additionalProperties' }];
      return explainNot(owner.not!, json);
    default:
      return [{ code: keyword, limit: owner[keyword as keyof SchemaNode] }];
  }
}

/** Keys that may not stand together are reported on the last of them. */
function explainNot(not: SchemaNode, json: unknown): Finding[] {
  const keys = (not.anyOf ?? [not]).flatMap((node) =>
    Object.keys(node).length === 1 && fits(node, json) ? (node.required?.slice(-1) ?? []) : [],
  );
  const present = keys.filter((key) => isObject(json) && Object.hasOwn(json, key));
  if (!present.length) return [{ code: 'not' }];
  return present.map((key) => ({ code: 'additionalProperties', path: [key] }));
}

/** Reports on the one branch that comes closest, never of them all. */
function explainUnion(branches: readonly SchemaNode[], copy: JsonCopy, level: number): Finding[] {
  if (branches.every((branch) => Model.of(branch).choices)) return [{ code: 'enum' }];
  const reports = branches.map((branch) => explain(branch, copy, level));
  if (reports.some((report) => !report.length)) return [{ code: 'oneOf' }];
  const missing = reports.map((report) =>
    report.length === 1 && report[0]!.code === 'required' && report[0]!.path!.length === 1
      ? report[0]!.path![0]
      : undefined,
  );
  if (new Set(missing).size > 1 && !missing.includes(undefined))
    return [{ code: 'anyOf', limit: missing }];
  return reports.reduce((best, report) => (distanceOf(report) < distanceOf(best) ? report : best));
}

/** What an error in the value, and in a member, weighs. A wrong type or tag tells the most. */
const WEIGHTS: Record<string, number[] | undefined> = {
  type: [100, 3],
  const: [10, 10],
  enum: [10, 3],
};

/** How far a value is from a branch. */
export function distanceOf(findings: readonly Finding[]): number {
  return findings.reduce(
    (sum, { code, path = [] }) => sum + (WEIGHTS[code]?.[path.length] ?? 1),
    0,
  );
}

function stepsOf(pointer: string): string[] {
  return pointerSteps(decodeURIComponent(pointer));
}

/** The node that holds the failed keyword, and the keywords that lead to it. */
function follow(node: SchemaNode, pointer: string): { owner: SchemaNode; through: string[] } {
  const steps = stepsOf(pointer).slice(0, -1);
  const through: string[] = [];
  let owner = node as Data;
  while (steps.length) {
    const keyword = steps.shift()!;
    through.push(keyword);
    owner = owner[keyword] as Data;
    if (
      steps.length &&
      /Of$|^(prefixItems|properties|patternProperties|dependentSchemas)$/.test(keyword)
    ) {
      owner = owner[steps.shift()!] as Data;
    }
  }
  return { owner, through };
}

function locate(root: unknown, pointer: string): { path: Key[]; json: unknown } {
  let json = root;
  const path = stepsOf(pointer).map((step) => {
    const key = Array.isArray(json) ? Number(step) : step;
    json = (json as Data)[key];
    return key;
  });
  return { path, json };
}
