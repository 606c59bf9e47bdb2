import type { FormElement } from '../../../elements/form-element.js';
import { createNotice, showNotice, type Actions } from '../../../elements/notice.js';
import { addressOf } from '../../../elements/page/baseline.js';
import { showConflicts } from '../../../elements/page/conflicts.js';
import { isWaitingForRecord } from '../../../elements/page/fill-controls.js';
import { attempt } from '../../../model/errors/attempt.js';
import { sameItems } from '../../../model/values/equality.js';
import { stringifyExact } from '../../../state/json/exact-json.js';
import type { Session } from '../../../state/session.js';
import { Restoration } from '../restore-edits.js';
import { DraftStore } from './draft-store.js';
import { checksum, draftOf, secretsFor, type Draft } from './draft.js';

/** What the controller asks about the form's value. */
export interface UnsavedState {
  readonly isUnsaved: boolean;
  readonly isRefused: boolean;
}

/** A value with more fields than this is stored now and then, and not at each key. */
const FEW_FIELDS = 500;
const DELAY = 500;

/** Where the drafts of the value that is open are. */
interface Place {
  readonly session: Session;
  readonly key: string;
  readonly url: string | undefined;
  readonly unsaved: DraftStore;
  /** What a native form has posted. Nobody can tell whether it was stored, so the tab keeps it. */
  readonly sent: DraftStore;
  /** The texts of the drafts whose work is in this form. Only these are ever replaced. */
  own: string[];
  /** The key or the address has changed since the value was opened, so the value that they stand for may be still to come. */
  readonly isOnlyKeyNew: boolean;
}

/** Keeps a form's unsaved work in the browser, and brings it back. */
export class DraftController {
  readonly #form: FormElement;
  readonly #work: UnsavedState;
  readonly #restored = createNotice();
  readonly #question = createNotice();
  /** None until the stores have been looked in. Nothing is stored before that. */
  #place: Place | undefined;
  #isLarge = false;
  #isDue = false;
  /** Another tab has written under the key, and may have taken this form's draft for its own. */
  #isDisplaced = false;

  constructor(form: FormElement, work: UnsavedState) {
    this.#form = form;
    this.#work = work;
  }

  /** The value is about to give way to another. Its draft stays. */
  close(): void {
    this.flush();
    this.#place = undefined;
    this.#restored.remove();
    this.#question.remove();
  }

  /** Looks for drafts, once for each value and key. An inert form is still waiting for its value. */
  update(): void {
    const { session, inert, readonly } = this.#form;
    // Unsaved work stays under the key that it was done under.
    const [key, url] =
      this.#place && this.#work.isUnsaved
        ? [this.#place.key, this.#place.url]
        : [this.#form.draft || undefined, addressOf(this.#form)[1]];
    if (!session || inert || readonly || isWaitingForRecord(this.#form)) return;
    if (sameItems([session, key, url], [this.#place?.session, this.#place?.key, this.#place?.url]))
      return;
    const isOnlyKeyNew = this.#place !== undefined;
    this.close();
    if (!key) return;
    const [unsaved, sent] = [
      new DraftStore('localStorage', key),
      new DraftStore('sessionStorage', `formtie:sent:${key}`),
    ];
    this.#place = { session, key, url, unsaved, sent, own: [], isOnlyKeyNew };
    this.#isLarge = session.root.walk().length > FEW_FIELDS;
    this.#form.secrets.scan();
    const waiting = [unsaved, sent].flatMap((store) =>
      [...store.read()].map(([text, draft]) => ({ store, text, draft })),
    );
    this.#offer(
      this.#place,
      waiting.filter(({ draft }) => this.#isFor(draft, url)),
    );
    if (this.#work.isUnsaved) this.changed();
  }

  changed(): void {
    if (this.#isDue || !this.#place) return;
    this.#isDue = true;
    if (this.#isLarge) setTimeout(() => this.flush(), DELAY);
    else queueMicrotask(() => this.flush());
  }

  /** What was typed while the value was being saved is a draft still. */
  saved(): void {
    this.#restored.remove();
    this.changed();
  }

  /** A native form is posting the value. */
  posted(): void {
    const place = this.#place;
    if (!place) return;
    const text = this.#textOf(place);
    if (!text) return;
    // It takes the place of what this tab last sent for the record.
    const earlier = [...place.sent.read()].filter(([, draft]) => this.#isFor(draft, place.url));
    place.sent.replace(
      earlier.map(([one]) => one),
      text,
    );
  }

  storageChanged({ key }: StorageEvent): void {
    this.#isDisplaced ||= key === this.#place?.key;
  }

  /** Stores the work now, if that is needed. */
  flush(): void {
    const place = this.#place;
    if (!place || !(this.#isDue || this.#isDisplaced)) return;
    this.#isDue = this.#isDisplaced = false;
    const { isUnsaved } = this.#work;
    if (!isUnsaved) this.#restored.remove();
    const text = isUnsaved ? this.#textOf(place) : undefined;
    if (place.unsaved.replace(place.own, text)) place.own = text ? [text] : [];
  }

  #textOf({ session, url }: Place): string | undefined {
    const draft = attempt(() => draftOf(this.#form, session, url, this.#work.isRefused));
    return draft && stringifyExact(draft);
  }

  #isFor({ record }: Draft, url: string | undefined): boolean {
    return !record || (record.url === url && record.id === this.#form.baseline.id);
  }

  /** Restores the first draft if it was made for this very value, and asks about each of the others in turn. */
  #offer(
    place: Place,
    [first, ...rest]: { store: DraftStore; text: string; draft: Draft }[],
  ): void {
    this.#question.remove();
    if (!first) return;
    const form = this.#form;
    const { session } = place;
    const { store, text, draft } = first;
    const secrets = secretsFor(draft, form.secrets);
    const prepare = (): Restoration => new Restoration(session.root, secrets, draft);
    const next = (): void => this.#offer(place, rest);
    const adopt = (): void => {
      if (store === place.sent) store.replace([text]);
      else place.own.push(text);
      this.changed();
    };
    const restore = (): void => {
      showConflicts(form, prepare().apply());
      adopt();
      this.#show(this.#restored, 'draft.restored', {
        discard: () => (form.reset(), this.saved(), session.root.focus()),
      });
      next();
    };
    const discard = (): void => {
      store.replace([text]);
      next();
      session.root.focus();
    };

    const isApplied = attempt(() => prepare().isApplied);
    if (isApplied === undefined) next();
    else if (isApplied) {
      // A value that is still to come looks as if a draft that only clears members had been saved.
      const isRecord =
        !place.isOnlyKeyNew &&
        (form.controller.isGiven || draft.changes.some((change) => 'value' in change));
      // A server that refuses a post sends its value back too.
      if (isRecord && store !== place.sent) adopt();
      next();
    } else if (store === place.sent) this.#show(this.#question, 'draft.sent', { restore, discard });
    else if (draft.base !== checksum(session, secrets))
      this.#show(this.#question, 'draft.outdated', { restore, discard });
    else if (this.#work.isUnsaved) this.#show(this.#question, 'draft.other', { restore, discard });
    else restore();
  }

  #show(notice: HTMLElement, key: string, actions: Actions): void {
    if (!notice.parentNode) this.#form.prepend(notice);
    showNotice(notice, this.#form, key, actions);
  }
}
