import { MAX_DEPTH } from '../model/errors/limits.js';
import type { Feature } from '../model/features.js';
import type { Model } from '../model/model.js';
import type { Part } from '../model/part.js';
import { isContainer, isObject, type Data } from '../model/values/data.js';
import { remember } from '../model/values/remember.js';
import { isSettled } from './branches/settled.js';
import { checkPart } from './check.js';
import { explain } from './explain.js';
import { copier, fits } from './fits.js';
import type { Finding } from './issue.js';
import { readsOf, touches } from './reads.js';

/** The keywords that hold schemas, which `@cfworker/json-schema` judges. */
export const validator: Feature = {
  name: 'validator',
  validator: {
    check,
    reconsider,
    concerns(part, model, path) {
      const own = ownKeywords(part, model);
      return hasLeftovers(part) || (own !== undefined && touches(readsOf(own), path));
    },
  },
};

/** Keywords that have to see a container's members whole. */
const DEEP = ['not', 'contains', 'anyOf', 'oneOf'] as const;
const OWN = [...DEEP, 'minContains', 'maxContains', 'propertyNames'] as const;

function check(part: Part, model: Model, value: unknown): Finding[] {
  const findings: Finding[] = [];
  const own = ownKeywords(part, model);
  if (own && typeof value !== 'bigint' && (!isObject(value) || isContainer(value))) {
    const depth = DEEP.some((keyword) => keyword in own) ? MAX_DEPTH : 1;
    findings.push(...explain(own, copier(value, depth)(own, model)));
  }
  if (isContainer(value) && needsWholeCheck(part, model, value))
    findings.push(...explain(part, copier(value)(part, model)));
  return findings;
}

function reconsider(base: Model, branch: Model, value: unknown, findings: Finding[]): Finding[] {
  const refusal = base.roots.find((root) =>
    root.overlay ? checkPart(root, base, value).length : !fits(root, value),
  );
  if (!refusal) return [];
  return findings.length
    ? findings
    : [{ code: 'type', variant: branch.type, advisory: refusal.advisory }];
}

const known = new WeakMap<Model, Map<Part, Part | undefined>>();

/** The part without what its members, its conditions, its chosen branches and its plain keywords stand for. */
function ownKeywords(part: Part, model: Model): Part | undefined {
  const byPart = remember(known, model, () => new Map());
  return remember(byPart, part, () => {
    let own: Data | undefined;
    for (const keyword of OWN) {
      const rule = part[keyword];
      if (rule !== undefined && !isSettled(model, rule))
        (own ??= { settles: part.settles })[keyword] = rule;
    }
    return own;
  });
}

function hasLeftovers(part: Part): boolean {
  return Boolean(part.unevaluatedProperties ?? part.unevaluatedItems);
}

/** Where no field answers for the members, or only the whole part knows which are left over. */
function needsWholeCheck(part: Part, model: Model, value: Data): boolean {
  if (model.kind === 'enum') return model.roots.includes(part) && !model.options.kind;
  if (!hasLeftovers(part)) return false;
  const { unevaluatedProperties, unevaluatedItems, ...rest } = part;
  // Until the rest fits, a member that is merely invalid would count as left over too.
  return fits(rest, value, model);
}
