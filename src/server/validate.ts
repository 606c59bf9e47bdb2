import models from '../features/models/index.js';
import numbers from '../features/numbers/index.js';
import rules from '../features/rules/index.js';
import { branches } from '../features/unions/branches.js';
import { fileLimits } from '../features/widgets/file/limits.js';
import { register } from '../model/features.js';
import type { Finding } from '../model/keywords.js';
import type { ModelSource } from '../model/model-names.js';
import type { Model } from '../model/model.js';
import { toModel } from '../model/to-model.js';
import { raw } from '../model/values/data.js';
import { newValue } from '../model/values/new-value.js';
import { nearestField } from '../state/issues/findings.js';
import { allIssues, settled } from '../state/issues/review.js';
import { Session } from '../state/session.js';
import type { Messages } from '../validation/catalogue.js';
import type { Issue } from '../validation/issue.js';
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
 * never changes the value. It rejects if the model has an error.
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
  register(models, numbers, branches, rules, fileLimits);
  return toModel(source);
}

/** @internal Opens a value as a form does. `findings` are what its controls would be holding back. */
export async function review(
  model: Model,
  value: unknown,
  { locale, messages }: ValidateOptions,
  findings: readonly Finding[] = [],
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
  for (const reason of findings) {
    const [field, path] = nearestField(session.root, reason.path!);
    field.input.hold({ finding: { ...reason, path } });
  }
  return { issues: allIssues(session), output: session.ask('output') };
}
