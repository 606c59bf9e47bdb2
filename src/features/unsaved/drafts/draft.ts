import { isRecord, keysOfBoth, readKey } from '../../../model/values/data.js';
import { sameData } from '../../../model/values/equality.js';
import { fingerprint } from '../../../model/values/json-copy.js';
import { valueAt, type Key } from '../../../model/values/path.js';
import type { Field } from '../../../state/field.js';
import { carryDigits, parseExact } from '../../../state/json/exact-json.js';
import { membersJson } from '../../../state/json/plain-json.js';
import type { Session } from '../../../state/session.js';
import { isSecret, withoutSecrets } from './secrets.js';

/** Unsaved work as it is stored. docs/draft-format.md describes it. */
export interface Draft {
  readonly version: 1;
  /** The checksum of the value that was loaded, if one was. */
  readonly base: string | null;
  readonly changes: readonly { readonly path: Key[]; readonly value?: unknown }[];
  /** What boxes held that could not be read. */
  readonly texts: readonly { readonly path: Key[]; readonly text: string }[];
}

/** How a session's value differs from the JSON that was `loaded`. Nothing if only secrets do. */
export function draftOf(session: Session, loaded: unknown): Draft | undefined {
  const { root, value, findings } = session;
  const changes = [...changesOf(loaded ?? {}, membersJson(value), [], root)];
  const texts = [...findings.invalid].flatMap((field) => {
    const text = field.input.invalid?.text;
    return text === undefined || isInSecret(field) ? [] : { path: field.path, text };
  });
  if (!changes.length && !texts.length) return undefined;
  const base = loaded === undefined ? null : checksum(session, loaded);
  return { version: 1, base, changes, texts };
}

function isInSecret(field: Field | undefined): boolean {
  return (
    field !== undefined && (isSecret(field.value, field.key, field) || isInSecret(field.parent))
  );
}

function* changesOf(
  from: unknown,
  to: unknown,
  path: Key[],
  field: Field | undefined,
): Generator<Draft['changes'][number]> {
  if (isRecord(from) && isRecord(to)) {
    for (const key of keysOfBoth(to, from)) {
      const [before, after, inner] = [readKey(from, key), readKey(to, key), field?.member(key)];
      if (!sameData(before, after) && !isSecret(after, key, inner))
        yield* changesOf(before, after, [...path, key], inner);
    }
  } else if (path.length || !isSecret(to, '', field)) {
    const value = withoutSecrets(to, field);
    carryDigits(to, value);
    if (!sameData(withoutSecrets(from, field), value)) yield { path, value };
  }
}

/** The 32-bit FNV-1a hash of a value's JSON, with sorted keys and no secrets. */
export function checksum({ root }: Session, json: unknown): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(fingerprint(withoutSecrets(json, root))))
    hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16);
}

/** Whether the value has all that a draft would bring. */
export function isApplied({ root, value }: Session, { changes, texts }: Draft): boolean {
  const json = withoutSecrets(membersJson(value), root);
  return !texts.length && changes.every(({ path, value }) => sameData(valueAt(json, path), value));
}

/** The draft in stored text. Nothing, or an exception, if that is damaged or of another version. */
export function readDraft(text: string | null): Draft | undefined {
  // Copying it refuses what is nested more deeply than a form can take.
  const draft = membersJson(parseExact(text ?? '{}')) as Draft;
  const isSound =
    (draft.version ?? 1) === 1 &&
    [...draft.changes, ...draft.texts].every(({ path }) => Array.isArray(path)) &&
    draft.texts.every((entry) => typeof entry.text === 'string');
  return isSound ? draft : undefined;
}
