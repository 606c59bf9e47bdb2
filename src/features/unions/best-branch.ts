import { Model } from '../../model/model.js';
import { expand, NEVER, type SchemaNode } from '../../model/schema-node.js';
import { isOfKind } from '../../model/shape.js';
import { isRecord } from '../../model/values/data.js';
import { within, type Branch } from './union.js';
import { distanceOf, explain } from './validator/explain.js';
import { copier } from './validator/fits.js';

interface Match {
  branch: Branch;
  distance: number;
  /** Nothing is wrong but members still to be filled in. */
  unfinished: boolean;
  /** How many of the value's keys the branch names. */
  named: number;
  rank: number;
}

/**
 * The branch that a value fits, or comes closest to. `current` wins a tie; if `loyal`, it also stays
 * as long as the value could still become one of it.
 */
export function bestBranch(
  context: Model,
  branches: readonly Branch[],
  value: unknown,
  current?: Branch,
  loyal = false,
): Branch | undefined {
  const copyFor = copier(value);
  const matches = branches.flatMap((branch): Match[] => {
    const model = within(context, branch.source);
    if (!takesKindOf(model, value)) return [];
    const findings = explain(branch.source, copyFor(branch.source, context));
    const distance = distanceOf(findings);
    const named = namedKeys(branch, value).length;
    // Validity counts most, then the keys that get a control, then being about this kind of value.
    const about = model.type === 'any' ? 0.25 : isOfKind(value, model.type) ? 0.5 : 0;
    const rank = (distance ? -distance : 1e6) + 2 * named + about;
    const unfinished = findings.every(({ code }) => code === 'required');
    return [{ branch, distance, unfinished, named, rank }];
  });
  const [best] = matches.sort((a, b) => b.rank - a.rank);
  const kept = matches.find(({ branch }) => branch === current);
  if (!kept || !best) return best?.branch;
  const stays = loyal && kept.named >= best.named && (kept.unfinished || best.distance > 0);
  return stays || kept.rank === best.rank ? current : best.branch;
}

/** Whether a model allows values of this one's kind. */
export function takesKindOf({ types, nullable }: Model, value: unknown): boolean {
  return !types || (value === null ? nullable : types.some((type) => isOfKind(value, type)));
}

/** The keys of a value that a branch has a property for. */
export function namedKeys({ source }: Branch, value: unknown): string[] {
  if (!isRecord(value)) return [];
  const named = expand([source]).flatMap(({ properties = {} }) =>
    Object.keys(properties).filter((key) => properties[key] !== NEVER),
  );
  return [...new Set([...named, ...demandedBy(source)])].filter((key) => Object.hasOwn(value, key));
}

/** The keys that a node requires, whatever its branches and conditions. */
export function demandedBy(node: SchemaNode): string[] {
  return Model.of(node).nodes.flatMap(({ required = [] }) => required);
}
