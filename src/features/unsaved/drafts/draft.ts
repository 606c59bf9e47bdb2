import type { FormElement } from '../../../elements/form-element.js';
import type { Secrets } from '../../../elements/page/secrets.js';
import {
  editsSince,
  withoutSecrets,
  type StoredEdits,
} from '../../../elements/page/stored-edits.js';
import { fingerprint } from '../../../model/values/json-copy.js';
import { historyOf } from '../../../state/history/history.js';
import { plain } from '../../../state/history/patch.js';
import { capture } from '../../../state/history/snapshot.js';
import type { Session } from '../../../state/session.js';

/** Unsaved work as it is stored. docs/draft-format.md describes it. */
export interface Draft extends StoredEdits {
  readonly version?: 1 | 2;
  /** The checksum of the value that was loaded, if one was. */
  readonly base: string | null;
  /** Which record it is for. Format 1 doesn't say. */
  readonly record?: { readonly url?: string; readonly id?: string };
}

/** What format 1 took for secret, of the words that `Secrets` looks at. */
const SECRET_IN_FORMAT_1 = /password|one-time-code|cc-number|cc-csc/;

/** A form's unsaved work. Nothing if that is only secrets. A value that a server has refused is unsaved as a whole. */
export function draftOf(
  form: FormElement,
  session: Session,
  url: string | undefined,
  isRefused: boolean,
): Draft | undefined {
  const { secrets, baseline } = form;
  secrets.scan();
  const edits = editsSince(session, secrets, isRefused ? capture({}) : historyOf(session).clean);
  if (!edits.changes.length && !edits.texts.length) return undefined;
  const draft = { version: 2, record: { url, id: baseline.id }, ...edits } as const;
  return isRefused
    ? { ...draft, base: null, was: undefined, rows: [] }
    : { ...draft, base: checksum(session, secrets) };
}

/** The test of what is secret that a draft was written with. */
export function secretsFor({ version }: Draft, secrets: Secrets): Pick<Secrets, 'has'> {
  return version === 2
    ? secrets
    : { has: (model, path, value) => secrets.has(model, path, value, SECRET_IN_FORMAT_1) };
}

/** The 32-bit FNV-1a hash of the baseline's JSON, with sorted keys and no secrets. */
export function checksum(session: Session, secrets: Pick<Secrets, 'has'>): string {
  const json = plain(withoutSecrets(session.model, secrets, historyOf(session).clean));
  let hash = 0x811c9dc5;
  // A copy through text has no note of long numbers' digits, which are no part of the checksum.
  for (const byte of new TextEncoder().encode(
    fingerprint(JSON.parse(JSON.stringify(json ?? null))),
  ))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16);
}
