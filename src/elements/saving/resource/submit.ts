import { obstacleIn, setServerIssues } from '../../../state/issues/review.js';
import { invalidWithin } from '../../../state/issues/visible-issues.js';
import type { Session } from '../../../state/session.js';
import { fire } from '../../events.js';
import type { FormElement } from '../../form-element.js';
import { firstOnPage } from '../../native/first-issue.js';

export function focusFirstIssue({ root }: Session): void {
  (firstOnPage(invalidWithin(root))?.field ?? root).focus();
}

/** Submits a form without a native one: checks it, and fires `tie-submit` or shows why not. */
export async function submit(
  form: FormElement<unknown>,
  submitter: HTMLButtonElement | null = null,
): Promise<void> {
  const isChecked = !submitter?.formNoValidate;
  // A model that is at fault has said so on the page.
  if (isChecked && !(await form.validate().catch(() => false))) return;
  const session = form.takeIn();
  if (!session || session.settings.disabled) return;
  if (isChecked && obstacleIn(session)) return focusFirstIssue(session);
  const valid = !obstacleIn(session);
  setServerIssues(session, []);
  const { value } = (valid && session.ask('output')) || session;
  fire(form, 'tie-submit', { value: form.keeper.given.publish(value), submitter, valid });
}
