import type { Content, Reply } from '../../elements/resource/send.js';
import { isContainer, isObject, isRecord, readKey, writeKey } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { keyOf, pairRows, type Pairs } from '../../model/values/pair-rows.js';
import { applyEdits, type Conflict } from '../../state/baseline/apply-edits.js';
import { pathsTo, rebase } from '../../state/baseline/rebase.js';
import { Recogniser } from '../../state/baseline/recognise.js';
import type { Field } from '../../state/field.js';
import { historyOf } from '../../state/history/history.js';
import { capture, objectOf } from '../../state/history/snapshot.js';
import { carryDigits } from '../../state/json/exact-json.js';
import { jsonFieldOf } from '../../state/json/json-parts.js';
import { plainJson } from '../../state/json/plain-json.js';
import type { Session } from '../../state/session.js';
import type { Codec } from './codec.js';

/** A value on its way to the server. */
export interface PendingSave extends Content {
  /** Applies the server's answer. */
  arrived(reply: Reply): Conflict[];
}

/** What the server is known to hold, and how a form's value stands to that. */
export class StoredRecord {
  readonly #codec: Codec;
  #json: unknown;
  #etag: string | null | undefined;

  constructor(codec: Codec) {
    this.#codec = codec;
  }

  /** The value for a form to open. */
  open(reply: Reply): unknown {
    const value = this.#codec.read(reply.body);
    this.#note(reply);
    return value;
  }

  #note({ body, response }: Reply): void {
    this.#json = body;
    this.#etag = response!.headers.get('etag');
  }

  /** Takes someone else's changes into a form, around its own. */
  catchUp(session: Session, reply: Reply): Conflict[] {
    return this.#rebase(session, historyOf(session).clean, reply, false);
  }

  /** What to send for the value as it is now. */
  beginSave(session: Session, method: string): PendingSave {
    const history = historyOf(session);
    const submit = history.submit();
    const sent = this.#codec.write(session.value, this.#json);
    return {
      json: method === 'PATCH' ? mergePatch(this.#json, sent) : sent,
      field: jsonFieldOf(session.settings.name),
      etag: method === 'POST' ? undefined : this.#etag,
      arrived: ({ body, response }) => {
        // The server has it, even if its answer turns out to be unreadable.
        this.#note({ body: sent, response });
        // The page may have given the form another value meanwhile.
        if (!history.awaits(submit) && objectOf(submit.before) !== session.value) return [];
        const stored = storedAfter(sent, keepFiles(sent, plainJson(body)), session);
        if (sameData(sent, stored)) {
          history.markClean(submit);
          return [];
        }
        const conflicts = this.#rebase(session, submit.before, { body: stored, response }, true);
        history.markClean(submit, history.clean);
        return conflicts;
      },
    };
  }

  /** Moves a form from `base`, which stands for the JSON that the server had, to the JSON of a reply. */
  #rebase(session: Session, base: unknown, reply: Reply, isReply: boolean): Conflict[] {
    const recogniser = new Recogniser();
    const { model, root } = session;
    // JSON doesn't carry all that an instance holds, so only what the server has changed is taken from it.
    const before = new Recogniser().adopt(model, capture(this.#codec.read(this.#json)), base, true);
    const after = recogniser.adopt(model, capture(this.open(reply)), before, isReply);
    // A row that is being typed in must not give way to one that may be another.
    const focused = isReply
      ? root.walk().filter(({ active, children }) => active && !children.length)
      : [];
    const rows = focused.flatMap((field) => nearestRow(field) ?? []);
    const [theirs] = applyEdits(
      model,
      { base: before, mine: before, newer: after },
      { typing: pathsTo(rows) },
    );
    const [newer] = applyEdits(model, { base: before, mine: theirs, newer: base });
    for (const [object, source] of recogniser.sources) this.#codec.inherit?.(object, source);
    return rebase(session, newer, { base: isReply ? base : undefined, recogniser });
  }
}

function nearestRow(field: Field | undefined): Field | undefined {
  return !field || field.role === 'item' ? field : nearestRow(field.parent);
}

/** A server answers with an address where it was sent a file, but the model still wants the file. */
function keepFiles(sent: unknown, body: unknown): unknown {
  if (sent instanceof Blob) return sent;
  if (!isContainer(sent) || !isContainer(body)) return body;
  const pairs = Array.isArray(sent) && Array.isArray(body) && pairJsonRows(body, sent);
  for (const key of Object.keys(body)) {
    const from = pairs ? pairs[Number(key)] : key;
    if (from !== undefined) writeKey(body, key, keepFiles(readKey(sent, from), body[key]));
  }
  return body;
}

/** Pairs the rows of a reply with those that were sent, by their ids or by the texts and numbers that were sent. */
function pairJsonRows(rows: unknown[], sent: unknown[]): Pairs {
  const member = (row: unknown, name: string): unknown =>
    isRecord(row) ? readKey(row, name) : undefined;
  const names = [...new Set(sent.flatMap((row) => (isRecord(row) ? Object.keys(row) : [])))].filter(
    (name) => sent.every((row) => !isObject(member(row, name) ?? {})),
  );
  return pairRows(rows, sent, [
    { mark: (row) => keyOf((name) => member(row, name)) },
    { mark: (row) => JSON.stringify(names.map((name) => member(row, name))), repeats: true },
    { mark: () => true },
  ]);
}

/** An answer may have only some members, such as a new id, or only say `{ "ok": true }`. */
function storedAfter(sent: unknown, body: unknown, { root }: Session): unknown {
  if (Array.isArray(sent) && Array.isArray(body)) return body;
  if (!isRecord(sent) || !isRecord(body)) return sent;
  const isMember = (key: string): boolean =>
    key === 'id' || readKey(sent, key) !== undefined || root.model.declares(key);
  if (!Object.keys(body).some(isMember)) return sent;
  const stored = { ...sent, ...body };
  carryDigits(sent, stored);
  carryDigits(body, stored);
  return stored;
}

/** The JSON Merge Patch (RFC 7396) from one document to another. A changed list goes whole. */
function mergePatch(from: unknown, to: unknown): unknown {
  if (!isRecord(from) || !isRecord(to)) return to;
  const patch = {};
  for (const key of keysOfBoth(to, from)) {
    const [before, after] = [readKey(from, key), readKey(to, key)];
    if (!sameData(before, after)) writeKey(patch, key, mergePatch(before, after) ?? null);
  }
  carryDigits(to, patch);
  return patch;
}

/** The keys that either object has. */
function keysOfBoth(a: object, b: object): string[] {
  return [...new Set([...Object.keys(a), ...Object.keys(b)])];
}
