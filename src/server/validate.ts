import { modelFeatures } from '../model/all-features.js';
import { plug } from '../model/features.js';
import type { Model } from '../model/model.js';
import type { ModelSource } from '../model/sources/model-names.js';
import { toModel } from '../model/to-model.js';
import { newValue } from '../model/values/new-value.js';
import { stateFeatures } from '../state/all-features.js';
import { nearestField } from '../state/issues/findings.js';
import { allIssues, settled } from '../state/issues/review.js';
import { raw } from '../state/observe.js';
import { Session } from '../state/session.js';
import type { Messages } from '../validation/catalogue.js';
import type { Finding, Issue } from '../validation/issue.js';
import { Wording } from '../validation/wording.js';

/** How issues are worded. */
export interface ValidateOptions {
  /** The language of the messages, such as `de-AT`. English unless given. */
  locale?: string;
  /** Replacements for formtie's texts, as for a form's `messages`. */
  messages?: Messages;
}

/**
 * The issues that a form would show for a value, in the same words. It waits for async rules, and
 * never changes the value. It rejects if the model is at fault.
 *
 * @example
 * const issues = await validate(Person, person, { locale: 'de' });
 */
export async function validate(
  model: ModelSource,
  value: unknown,
  options: ValidateOptions = {},
): Promise<Issue[]> {
  const read = openModel(model);
  return (await review(read, value === undefined ? newValue(read) : raw(value), options)).issues;
}

/** @internal Reads a model, with all that checking it can need. */
export function openModel(source: ModelSource): Model {
  plug(...modelFeatures, ...stateFeatures);
  return toModel(source);
}

/** @internal Opens a value as a form does. `faults` are what its controls would be holding back. */
export async function review(
  model: Model,
  value: unknown,
  { locale, messages }: ValidateOptions,
  faults: readonly Finding[] = [],
): Promise<{ issues: Issue[]; output?: { value: unknown } }> {
  const session: Session = new Session({
    changed() {},
    // A rule that fails is an issue for the user, and a line in the log for the author.
    failed: (error) => error !== session.failure && console.error(error),
  });
  session.configure(session.settings, new Wording(locale || 'en', messages));
  session.load(model, value);
  await settled(session);
  if (session.failure) throw session.failure;
  for (const fault of faults) {
    const [field, path] = nearestField(session.root, fault.path!);
    field.input.hold({ finding: { ...fault, path } });
  }
  return { issues: allIssues(session), output: session.ask('output') };
}
