import type { Content, Reply } from '../../elements/resource/send.js';
import { isContainer, isRecord, keysOfBoth, readKey, writeKey } from '../../model/values/data.js';
import { sameData } from '../../model/values/equality.js';
import { historyOf } from '../../state/history/history.js';
import { capture } from '../../state/history/snapshot.js';
import { carryDigits } from '../../state/json/exact-json.js';
import { jsonFieldOf } from '../../state/json/json-parts.js';
import { plainJson } from '../../state/json/plain-json.js';
import type { Session } from '../../state/session.js';
import { acceptStored } from './accept-stored.js';
import type { Codec } from './codec.js';

/** A value on its way to the server. */
export interface PendingSave extends Content {
  /** Applies the server's answer. */
  arrived(reply: Reply): void;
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
  catchUp(session: Session, reply: Reply): void {
    const before = this.#codec.read(this.#json);
    acceptStored(session, historyOf(session).clean, before, this.open(reply));
  }

  /** What to send for the value as it is now. */
  beginSave(session: Session, method: string): PendingSave {
    const { read, write } = this.#codec;
    const recorded = capture(session.value);
    const sent = write(session.value, this.#json);
    return {
      json: method === 'PATCH' ? mergePatch(this.#json, sent) : sent,
      field: jsonFieldOf(session.settings.name),
      etag: method === 'POST' ? undefined : this.#etag,
      arrived: ({ body, response }) => {
        // The server has it, even if its answer turns out to be unreadable.
        this.#note({ body: sent, response });
        const stored = storedAfter(sent, keepFiles(sent, plainJson(body)), session);
        if (sameData(sent, stored)) historyOf(session).markClean(recorded);
        else acceptStored(session, recorded, read(sent), this.open({ body: stored, response }));
      },
    };
  }
}

/** A server answers with an address where it was sent a file, but the model still wants the file. */
function keepFiles(sent: unknown, body: unknown): unknown {
  if (sent instanceof Blob) return sent;
  if (!isContainer(sent) || !isContainer(body)) return body;
  for (const key of Object.keys(body))
    writeKey(body, key, keepFiles(readKey(sent, key), body[key]));
  return body;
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
