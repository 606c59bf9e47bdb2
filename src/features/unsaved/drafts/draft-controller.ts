import type { FormElement } from '../../../elements/form-element.js';
import { createNotice, showNotice, type Actions } from '../../../elements/notice.js';
import { attempt } from '../../../model/errors/attempt.js';
import { historyOf } from '../../../state/history/history.js';
import { plain } from '../../../state/history/patch.js';
import { stringifyExact } from '../../../state/json/exact-json.js';
import { membersJson } from '../../../state/json/plain-json.js';
import type { Session } from '../../../state/session.js';
import { applyDraft } from './apply-draft.js';
import { checksum, draftOf, isApplied, readDraft, type Draft } from './draft.js';
import { noteMask } from './secrets.js';

/** What the controller asks about the form's value. */
export interface UnsavedState {
  readonly isUnsaved: boolean;
  readonly isRefused: boolean;
}

/** A value with more fields than this is stored now and then, and not at each key. */
const FEW_FIELDS = 500;
const DELAY = 500;

/** Keeps a form's unsaved work in `localStorage`, and brings it back. A store that fails is no store. */
export class DraftController {
  readonly #form: FormElement;
  readonly #work: UnsavedState;
  readonly #notice = createNotice();
  /** The key that was looked under for the present value. Nothing is stored before that. */
  #key: string | undefined;
  #isLarge = false;
  #isDue = false;
  /** The stored draft is one that the user has been asked about, and is not the form's own. */
  #isAsking = false;

  constructor(form: FormElement, work: UnsavedState) {
    this.#form = form;
    this.#work = work;
  }

  /** Another value is being opened. */
  opened(): void {
    this.#key = undefined;
    this.#isDue = false;
  }

  /** Looks for a draft, once for each value and key. An inert form is still waiting for its value. */
  update(): void {
    const { draft: key, session, inert, readonly } = this.#form;
    if (key === this.#key || !session || inert || readonly) return;
    this.#key = key;
    this.#hide();
    if (!key) return;
    const fields = session.root.walk();
    fields.forEach(noteMask);
    this.#isLarge = fields.length > FEW_FIELDS;
    const draft = attempt(() => readDraft(localStorage.getItem(key)));
    if (this.#work.isRefused) this.changed();
    else if (draft) attempt(() => this.#offer(session, draft));
  }

  changed(): void {
    if (this.#isDue || !this.#key) return;
    this.#isDue = true;
    if (this.#isLarge) setTimeout(() => this.flush(), DELAY);
    else queueMicrotask(() => this.flush());
  }

  /** What was typed while the value was being saved is a draft still. */
  saved(): void {
    this.#hide();
    this.changed();
  }

  flush(): void {
    // Asking for the session may open another value.
    const session = this.#isDue && this.#form.session;
    const key = this.#key;
    if (!session || !this.#isDue || !key) return;
    this.#isDue = false;
    const { isUnsaved, isRefused } = this.#work;
    if (!isUnsaved && !this.#isAsking) this.#hide();
    attempt(() => {
      const draft = isUnsaved && draftOf(session, isRefused ? undefined : cleanOf(session));
      if (draft) localStorage.setItem(key, stringifyExact(draft));
      else if (!this.#isAsking) localStorage.removeItem(key);
    });
  }

  #offer(session: Session, draft: Draft): void {
    const drop = (): void => {
      this.saved();
      session.root.focus();
    };
    const restore = (): void => {
      this.#isAsking = false;
      applyDraft(session, draft);
      this.#show('draft.restored', { discard: () => (this.#form.reset(), drop()) });
    };
    if (isApplied(session, draft)) {
      // A value that is still to come looks as if a draft that only clears members had been saved.
      if (draft.changes.some((change) => 'value' in change)) this.changed();
    } else if (draft.base === checksum(session, cleanOf(session)) && !this.#form.dirty) restore();
    else {
      this.#isAsking = true;
      this.#show('draft.outdated', { restore, discard: drop });
    }
  }

  #show(key: string, actions: Actions): void {
    if (!this.#notice.parentNode) this.#form.prepend(this.#notice);
    showNotice(this.#notice, this.#form, key, actions);
  }

  #hide(): void {
    this.#isAsking = false;
    this.#notice.remove();
  }
}

function cleanOf(session: Session): unknown {
  return membersJson(plain(historyOf(session).clean));
}
