import { MAX_DEPTH } from '../../../model/errors/limits.js';
import type { Feature } from '../../../model/features.js';
import type { Finding } from '../../../model/keywords.js';
import type { Model } from '../../../model/model.js';
import type { SchemaNode } from '../../../model/schema-node.js';
import { isContainer, isObject, type Data } from '../../../model/values/data.js';
import { remember } from '../../../model/values/remember.js';
import { checkNode } from '../../../validation/check.js';
import { isSettled } from '../union.js';
import { explain } from './explain.js';
import { copier, fits } from './fits.js';
import { formats } from './formats.js';
import { readsOf, touches } from './reads.js';

/** The keywords that hold schemas and the less usual formats, which `@cfworker/json-schema` judges. */
export const validator: Feature = {
  name: 'validator',
  formats,
  validator: {
    check,
    reconsider,
    concerns(node, model, path) {
      const own = ownKeywords(node, model);
      return hasLeftovers(node) || (own !== undefined && touches(readsOf(own), path));
    },
  },
};

/** Keywords that have to see a container's members whole. */
const DEEP = ['not', 'contains', 'anyOf', 'oneOf'] as const;
const OWN = [...DEEP, 'minContains', 'maxContains', 'propertyNames'] as const;

function check(node: SchemaNode, model: Model, value: unknown): Finding[] {
  const findings: Finding[] = [];
  const own = ownKeywords(node, model);
  if (own && typeof value !== 'bigint' && (!isObject(value) || isContainer(value))) {
    const depth = DEEP.some((keyword) => keyword in own) ? MAX_DEPTH : 1;
    findings.push(...explain(own, copier(value, depth)(own, model)));
  }
  if (isContainer(value) && needsWholeCheck(node, model, value))
    findings.push(...explain(node, copier(value)(node, model)));
  return findings;
}

function reconsider(base: Model, branch: Model, value: unknown, findings: Finding[]): Finding[] {
  const failing = base.roots.find((root) =>
    root.overlay ? checkNode(root, base, value).length : !fits(root, value),
  );
  if (!failing) return [];
  return findings.length
    ? findings
    : [{ code: 'type', variant: branch.type, advisory: failing.advisory }];
}

const known = new WeakMap<Model, Map<SchemaNode, SchemaNode | undefined>>();

/** The node without what its members, its conditions, its chosen branches and its plain keywords stand for. */
function ownKeywords(node: SchemaNode, model: Model): SchemaNode | undefined {
  const byNode = remember(known, model, () => new Map());
  return remember(byNode, node, () => {
    let own: Data | undefined;
    for (const keyword of OWN) {
      const rule = node[keyword];
      if (rule !== undefined && !isSettled(model, rule))
        (own ??= { settles: node.settles })[keyword] = rule;
    }
    return own;
  });
}

function hasLeftovers(node: SchemaNode): boolean {
  return Boolean(node.unevaluatedProperties ?? node.unevaluatedItems);
}

/** Where no field answers for the members, or only the whole node knows which are left over. */
function needsWholeCheck(node: SchemaNode, model: Model, value: Data): boolean {
  if (model.kind === 'enum') return model.roots.includes(node) && !model.options.kind;
  if (!hasLeftovers(node)) return false;
  const { unevaluatedProperties, unevaluatedItems, ...rest } = node;
  // Until the rest fits, a member that is merely invalid would count as left over too.
  return fits(rest, value, model);
}
