import { Model } from '../../model/model.js';
import { nodesByKey, type SchemaNode } from '../../model/schema-node.js';
import { isOfKind } from '../../model/shape.js';
import { isRecord, readKey, readSafely } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { toJson } from '../../model/values/json-copy.js';
import { bestBranch, demandedBy, namedKeys, takesKindOf } from './best-branch.js';
import { isSettled, typeBranches, unionOf, within, type Branch, type Union } from './union.js';
import { fits } from './validator/fits.js';
import { Verdicts } from './verdicts.js';

/** One decision between branches. */
export interface Decision {
  /** The union's branches as the schema lists them, `type` for the choice of a type, `tag` where a member tells. */
  readonly about: readonly SchemaNode[] | 'type' | 'tag';
  readonly branches: readonly Branch[];
  readonly chosen: Branch | undefined;
  /** Offered in a select of its own, rather than told by a member. */
  readonly offered: boolean;
  /** Members that the value has by another branch of an `anyOf`. */
  readonly borrowed?: SchemaNode;
}

/** A model as it applies to one value. */
export interface Variant {
  readonly model: Model;
  readonly decisions: readonly Decision[];
  /** What was asked of the value. While the answers hold, a user's edit leaves the variant as it is. */
  readonly verdicts: Verdicts;
}

/** Who changed the value: decisions outlast any edit by the user, and only a tie after a load. */
export type Cause = 'user' | 'code' | 'load';

/** Fails any value, with the issue that it fits more than one branch. */
const AMBIGUOUS: SchemaNode = { not: {}, settles: [] };
const ADVISED_AMBIGUOUS: SchemaNode = { ...AMBIGUOUS, advisory: true };

/** So many unions of one value each see what those before them chose. The rest are worked out together. */
const UNIONS_IN_TURN = 20;

/** Adds to a model the branches and conditions that apply to a value, given the decisions made before. */
export function resolveVariant(
  base: Model,
  value: unknown,
  cause: Cause,
  previous: readonly Decision[] = [],
): Variant {
  const decisions: Decision[] = [];
  const verdicts = new Verdicts(value);
  const earlier = new Map(previous.toReversed().map((decision) => [decision.about, decision]));
  let built = base;
  let unions = 0;
  const added: SchemaNode[] = [];
  const add = (node: SchemaNode | undefined): void => void (node && added.push(node));
  /** Making a model takes as long as it has nodes, so conditions add theirs together. */
  const current = (): Model =>
    added.length ? (built = Model.ofAll([...built.roots, ...added.splice(0)])) : built;
  const holds = (node: SchemaNode): boolean => verdicts.on(node, built);

  function choose(about: Decision['about'], branches: readonly Branch[], lends = false): void {
    const before = earlier.get(about);
    let { chosen, borrowed } = before ?? {};
    const stands = before && (!chosen || branches.includes(chosen));
    // Emptying a field that may be null is no choice of another branch.
    const typedInto =
      cause === 'user' &&
      chosen &&
      (value === null || takesKindOf(within(built, chosen.source), value));
    if (!stands || !(value === undefined ? cause !== 'load' : typedInto)) {
      const shown = value === undefined ? base.options.default : value;
      const best =
        shown === undefined
          ? undefined
          : bestBranch(built, branches, shown, chosen, cause === 'code');
      // A branch with one possible value can't be shown unchosen: there would be no way to choose it.
      chosen = best ?? branches.find(({ source }) => !isConstant(Model.of(source)));
      borrowed = lends && best ? borrow(built, best, branches, value) : undefined;
    }
    decisions.push({ about, branches, chosen, borrowed, offered: true });
    add(chosen?.node);
    add(borrowed);
    if (chosen && isAmbiguous(chosen)) add(chosen.node.advisory ? ADVISED_AMBIGUOUS : AMBIGUOUS);
  }

  function isAmbiguous({ source, rivals }: Branch): boolean {
    if (!rivals || value === undefined || !holds(source)) return false;
    const others = rivals.toSpliced(rivals.indexOf(source), 1);
    return others.some((other) => holds(missingKeyOf(other, value) ?? other));
  }

  function followTag(about: readonly SchemaNode[], union: Union & { style: 'tagged' }): void {
    const { key, branches } = union;
    add(union.tags);
    if (!isRecord(value)) return;
    const tag = readKey(value, key);
    const same = tag === undefined ? {} : { enum: [toJson(tag).json] };
    holds({ required: [key], properties: nodesByKey([[key, same]]) });
    if (tag !== undefined) {
      const hasTag = ({ source }: Branch): boolean =>
        Model.of(source)
          .child(key)
          .choices!.some((choice) => sameData(choice.value, tag));
      const chosen = branches.find(hasTag);
      decisions.push({ about: 'tag', branches, chosen, offered: false });
      add(chosen?.source);
      return add(union.demand);
    }
    // Without its tag, a value shows the branch that its other members point to.
    const hinted = branches.filter((branch) =>
      namedKeys(branch, value).some((name) => !built.declares(name)),
    );
    const valid = holds(union.whole);
    const fitting = (): Branch[] => hinted.filter(({ source }) => !valid || fits(source, value));
    const chosen =
      cause === 'user' ? earlier.get(about)?.chosen : bestBranch(built, fitting(), value);
    decisions.push({ about, branches, chosen, offered: false });
    add(chosen?.source);
    if (!valid) add(union.demand);
  }

  function applyUnion(sources: readonly SchemaNode[] | undefined, exclusive: boolean): void {
    if (!sources) return;
    if (unions++ < UNIONS_IN_TURN) current();
    if (built.kind === 'enum' || isSettled(built, sources)) return;
    const union = unionOf(built, sources, exclusive);
    if (union.style === 'constraints') add(union.node);
    else if (union.style === 'tagged') followTag(sources, union);
    else choose(sources, union.branches, !exclusive);
  }

  function applyConditions(node: SchemaNode): void {
    if (node.if && (value !== undefined || built.type === 'object')) {
      const isAbsent = (value ?? null) === null && built.type === 'object';
      add((isAbsent ? fits(node.if, {}) : holds(node.if)) ? node.then : node.else);
    }
    if (!isRecord(value)) return;
    for (const [key, then] of Object.entries(node.dependentSchemas ?? {})) {
      if (holds({ required: [key] })) add(then);
    }
  }

  // Each node that is added may bring unions and conditions of its own.
  const done = new Set<SchemaNode>();
  for (let nodes; (nodes = current().nodes.filter((node) => !done.has(node))).length;) {
    for (const node of nodes) {
      applyUnion(node.oneOf, true);
      applyUnion(node.anyOf, false);
      applyConditions(node);
      done.add(node);
    }
  }

  const model = current();
  const unexpected = !model.types && value !== undefined && !isOfKind(value, model.type);
  const undecided = decisions.some(({ offered, chosen }) => offered && !chosen);
  const chosenBefore = cause === 'user' && !model.types && earlier.has('type');
  if (model.kind !== 'enum' && !undecided && (model.type === 'any' || unexpected || chosenBefore)) {
    choose('type', typeBranches(model));
  }
  return { model: current(), decisions, verdicts };
}

/** The demand of a branch that an object fails for want of a key. No other key can make it fit. */
function missingKeyOf(branch: SchemaNode, value: unknown): SchemaNode | undefined {
  if (!isRecord(value)) return undefined;
  const absent = demandedBy(branch).find((key) => readSafely(value, key) === undefined);
  return absent === undefined ? undefined : { required: [absent] };
}

function isConstant({ type, choices }: Model): boolean {
  return type === 'null' || choices?.length === 1;
}

function borrow(
  context: Model,
  chosen: Branch,
  branches: readonly Branch[],
  value: unknown,
): SchemaNode | undefined {
  const properties = nodesByKey();
  for (const branch of branches) {
    const keys = namedKeys(branch, value).filter(
      (key) => !context.declares(key) && !Model.of(chosen.source).declares(key),
    );
    if (!keys.length || !fits(branch.source, value)) continue;
    for (const key of keys) properties[key] ??= { allOf: Model.of(branch.source).child(key).roots };
  }
  return Object.keys(properties).length ? { properties } : undefined;
}
