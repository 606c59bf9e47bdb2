import type { ReactiveController } from 'lit';
import { SERVER } from '../../state/issues/findings.js';
import { setServerIssues, type ServerIssues } from '../../state/issues/review.js';
import { invalidWithin } from '../../state/issues/visible-issues.js';
import { REVEAL } from '../../widgets/focus.js';
import type { FormElement } from '../form-element.js';
import { firstOnPage } from './first-issue.js';

/** Holds what `setIssues()` was given until there are fields to put it on, and a page to show it in. */
export class GivenIssues implements ReactiveController {
  #waiting: ServerIssues | undefined;
  #toShow = false;

  constructor(
    readonly form: FormElement,
    readonly shown: () => void,
  ) {
    form.addController(this);
  }

  set(issues: ServerIssues): void {
    this.#waiting = issues;
    this.form.requestUpdate();
    this.#place();
    // The script that sets a form up may yet give it its value.
    if (!this.form.hasUpdated) this.#waiting = issues;
  }

  hostUpdated(): void {
    try {
      if (this.#waiting) this.#place();
    } catch (error) {
      this.form.fail(error);
    }
    const session = this.#toShow && this.form.session;
    if (!session) return;
    this.#toShow = false;
    this.shown();
    const fields = invalidWithin(session.root).filter(({ findings }) =>
      findings.some(({ source }) => source === SERVER),
    );
    session.ask('uncover', fields);
    session.flush();
    firstOnPage(fields)?.element.dispatchEvent(new Event(REVEAL, { bubbles: true }));
  }

  #place(): void {
    const issues = this.#waiting!;
    const { session, loading } = this.form;
    if (!session || loading) return;
    this.#waiting = undefined;
    setServerIssues(session, issues);
    this.#toShow = true;
    this.shown();
  }
}
