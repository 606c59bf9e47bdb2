import { FormtieError } from '../model/errors/formtie-error.js';
import { loadFeatures } from '../model/features.js';
import type { ModelSource, ValueOf } from '../model/model-names.js';
import { toModel } from '../model/to-model.js';
import { isObject } from '../model/values/data.js';
import { newValue } from '../model/values/new-value.js';
import type { Issue } from '../validation/issue.js';
import { loading, modifiersOf } from './modifiers.js';
import { stepsOf, type Role } from './roles.js';
import { begin, overtake, runs, untilAborted } from './runs.js';
import { identityOf, nameOfModel, type Step } from './step.js';

/** One element or object, or a list of them. */
type Parties = object | null | Iterable<object>;

/** Where an exchange's value comes from, and where it goes. */
export interface ExchangeOptions {
  from?: Parties;
  to?: Parties;
  /** Aborts the run from outside. */
  signal?: AbortSignal;
  /** @internal The user is still typing, so a source's issues stop the run without being shown. */
  quiet?: boolean;
}

/**
 * Makes a fresh value, lets each source fill it, runs the model's modifiers, and hands it to each
 * target. Resolves to the value. Rejects with what a step threw, with the code `invalid-source` if a
 * source has issues, or with an `AbortError` if a newer run to the same target took over.
 *
 * @example
 * const rate = await exchange(SimpleRate, { from: inputs, to: label });
 */
export async function exchange<Source extends ModelSource>(
  type: Source,
  options: ExchangeOptions = {},
): Promise<ValueOf<Source>> {
  const { from = [], to = [], signal: outer, quiet } = options;
  outer?.throwIfAborted();
  const model = toModel(type);
  const parties = [listOf(from, 'source', type), listOf(to, 'target', type)] as const;
  const hasElements = parties.flat().some((party) => isObject(party) && 'localName' in party);
  const fetching = loadFeatures(hasElements ? ['<tie-exchange>'] : []);
  if (fetching) await fetching.then(() => outer?.throwIfAborted());
  const sources = findSteps(parties[0], 'source', type);
  const targets = findSteps(parties[1], 'target', type);
  const value = newValue(model);
  if (!isObject(value)) {
    const message = `An exchange fills an object, and ${nameOfModel(type)} doesn't describe one.`;
    throw new FormtieError('bad-model', message);
  }

  const run = { controller: new AbortController(), identity: identityOf(model), targets };
  const { signal } = run.controller;
  const context = { signal, model, quiet };
  const perform = async (step: Step, party?: object): Promise<void> => {
    signal.throwIfAborted();
    await step.call(party, value, context);
  };
  const work = async (): Promise<void> => {
    await refuseIssues([...sources.keys()], quiet);
    for (const [party, steps] of sources) for (const step of steps) await perform(step, party);
    await Promise.allSettled(loading);
    for (const step of modifiersOf(model)) await perform(step);
    await overtake(run);
    await Promise.all(
      [...targets].flatMap(([party, steps]) => steps.map((step) => perform(step, party))),
    );
  };

  const abort = (): void => run.controller.abort(outer!.reason);
  outer?.addEventListener('abort', abort);
  begin(run);
  try {
    await untilAborted(work(), signal);
    return value as ValueOf<Source>;
  } finally {
    runs.delete(run);
    outer?.removeEventListener('abort', abort);
  }
}

function listOf(given: Parties, role: Role, model: ModelSource): unknown[] {
  // A `<form>` and a `<select>` can be iterated too.
  const isList =
    isObject(given) &&
    Symbol.iterator in given &&
    !('localName' in given) &&
    !stepsOf(given, role, model).length;
  return isList ? [...(given as Iterable<object>)] : [given];
}

function findSteps(parties: unknown[], role: Role, model: ModelSource): Map<object, Step[]> {
  return new Map(
    parties.map((party) => {
      if (!isObject(party)) {
        throw new FormtieError('bad-exchange', `A ${role} is an object, not ${String(party)}.`);
      }
      const steps = stepsOf(party, role, model);
      if (steps.length) return [party, steps];
      const remedy = `Use @${role} or declare${role === 'source' ? 'Source' : 'Target'}().`;
      const message = `${nameOfParty(party)} is not a ${role} for ${nameOfModel(model)}. ${remedy}`;
      throw new FormtieError('undeclared-model', message);
    }),
  );
}

function nameOfParty(party: object): string {
  const { localName, id, constructor } = party as Partial<Element>;
  if (localName) return id ? `<${localName} id="${id}">` : `<${localName}>`;
  return constructor?.name ?? 'Object';
}

/** The two ways in which a source tells of its issues: formtie's, and that of native controls. */
interface Checkable {
  validate?(): unknown;
  issues?: unknown;
  reportValidity?(): boolean;
  checkValidity?(): boolean;
}

/** Every source is asked, so that all the issues show at once. */
async function refuseIssues(sources: Checkable[], quiet?: boolean): Promise<void> {
  const verdicts = await Promise.all(
    sources.map((party) => {
      if (typeof party.validate === 'function') return quiet ? party.issues : party.validate();
      return quiet ? party.checkValidity?.() : party.reportValidity?.();
    }),
  );
  const issues = verdicts.filter(Array.isArray).flat() as Issue[];
  if (issues.length || verdicts.includes(false)) throw invalidSource(issues);
}

/** The error that stops an exchange whose source has issues. They are its `cause`. */
export function invalidSource(issues: readonly Issue[]): FormtieError {
  const said = issues.map(({ path, message }) => ` ${path?.join('.')}: ${message}`).join('');
  return new FormtieError('invalid-source', `A source has issues.${said}`, { cause: issues });
}
