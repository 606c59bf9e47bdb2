import { revision } from '../../model/classes/registered-types.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { isObject, type Data } from '../../model/values/data.js';
import type { Definition } from '../defining/definition.js';
import { defaultTable, type PairTable } from '../defining/pair-table.js';
import { KeyCheck } from '../merging/check-key.js';
import type { Journal } from '../merging/journal.js';
import type { Plan } from '../planning/plan.js';
import { Planner } from '../planning/planner.js';
import { isCollectionType, isUntyped, nameOf, primitiveOf } from '../planning/types.js';
import { makeObject, updateObject } from './objects.js';
import { Run } from './run.js';
import { Slot } from './slot.js';
import { isCollection, isSame } from './values.js';

/** Maps one source to a new target. `index` is given when it is one of many. */
export interface Make {
  (source: unknown, index?: number): unknown;
  /** Generated code has a loop of its own, which the engine can fit to it. */
  all?(sources: unknown[]): unknown[];
}

/** What `compile` adds: code for each plan, and a quicker way in for the root's. */
export interface Compiler {
  codeFor(plan: Plan): Plan['compiled'];
  enter(plan: Plan, general: Make): Make;
}

/** A mapping as it runs, until something that it was planned from changes. */
export class Runner {
  readonly revision = revision.current;
  readonly plan: Plan;
  readonly make: Make;
  /** Set where the models are of lists or of single values, which have no members to plan. */
  readonly #slot: Slot | undefined;
  /** The class of the last source, which needs no second look. */
  #passed: unknown = {};

  constructor(definition: Definition, table?: PairTable, compiler?: Compiler) {
    const home = table ?? definition.home ?? defaultTable;
    const planner = new Planner(definition, home, compiler?.codeFor);
    const plan = (this.plan = planner.plan(definition));
    const isBare = !definition.provide && !definition.via && !plan.steps.length;
    if (isBare && (isCollectionType(plan.to) || primitiveOf(plan.to))) {
      this.#slot = new Slot(planner, { ...definition, from: undefined }, plan);
    }
    const general: Make = (source, index) => this.apply(source, index);
    this.make = compiler && !this.#slot ? compiler.enter(plan, general) : general;
  }

  apply(source: unknown, index?: number, existing?: Data, journal?: Journal): unknown {
    const run = new Run(journal, existing && new KeyCheck([source, existing]));
    try {
      if ((source as Data | undefined)?.constructor !== this.#passed) this.#check(source);
      if (this.#slot) {
        const target = this.#slot.update(source, existing, run, 0);
        return existing && isSame(existing, target) ? existing : target;
      }
      if (!existing) return makeObject(this.plan, source as Data, run, index ?? 0);
      updateObject(this.plan, source as Data, existing, run, index);
      return existing;
    } catch (thrown) {
      throw run.fail(thrown, index);
    }
  }

  #check(source: unknown): void {
    const reason = this.#slot && source != null ? undefined : whyNotASource(source, this.plan);
    const name = nameOf(this.plan.type);
    if (reason) throw new FormtieError('bad-source', `The source for ${name} is ${reason}.`);
    // Whether a list will do depends on what it holds.
    const own = source!.constructor;
    if (!isCollection(source) && typeof own === 'function') this.#passed = own;
  }
}

/** What is wrong with a source whose members are to be read, if anything. */
function whyNotASource(
  source: unknown,
  { from, rules, via, definition }: Plan,
): string | undefined {
  const { to, provide, construct } = definition;
  if (source == null) return `${source}. Give an object`;
  if (via) return whyNotASource(source, via[0]);
  const isRecord = from.type === 'object' && !isCollectionType(from);
  if (!isRecord && (!isUntyped(from) || to === undefined || provide)) return undefined;
  const name = Object.prototype.toString.call(source).slice('[object '.length, -1);
  if (/^(Promise|Response)$/.test(name) && from.class?.name !== name) {
    return `a ${name}. Await the data first`;
  }
  // The author's own functions and indexes may read a text, a row of values or a whole list.
  const isRead =
    !isRecord && (construct ?? rules.some((rule) => rule.compute ?? /^\d/.test(`${rule.from}`)));
  if (!isObject(source)) return isRead ? undefined : `${String(source)}. Give an object`;
  if (!isCollection(source)) return undefined;
  const [item] = source;
  const isOfSources = isObject(item) && rules.some((rule) => rule.find?.(item) !== undefined);
  return isRead && !isOfSources ? undefined : 'a list. Use applyAll';
}
