import { messageOf } from '../model/errors/formtie-error.js';
import type { Finding } from '../model/keywords.js';
import type { Model } from '../model/model.js';
import {
  classOf,
  isComputed,
  isRecord,
  readKey,
  readSafely,
  storedKeys,
  writeKey,
  type Data,
} from '../model/values/data.js';
import { emptyObject, newItem } from '../model/values/new-value.js';
import type { Key } from '../model/values/path.js';
import { canonicalText } from '../state/text/field-text.js';
import { baseRows, isEditable } from './base-rows.js';
import { modelFor, type Reading } from './form-reader.js';
import { Allowance, MAX_LEVELS, tooMany } from './limits.js';
import { isOpaque, readSingle } from './read-single.js';

/** One place in the value, and what is known of it. */
export interface Slot {
  readonly model: Model;
  readonly path: readonly Key[];
  /** What the request has there. */
  readonly sent: unknown;
  /** How that was posted: by `post="json"`, as a JSON body, as a merge patch, or by a form's controls. */
  readonly as: 'whole' | 'json' | 'patch' | 'form';
  readonly reading?: Reading;
  /** What `base` has there. */
  readonly was?: unknown;
  /** What the constructor put there. */
  readonly initial?: unknown;
  /** A row or a record's entry is there even while it is empty. */
  readonly need?: 'required' | 'row';
}

/**
 * Whose word counts for what is read-only or not described: the request's where there is no base,
 * and the base's where there is. A base itself is only given its types.
 */
export type Trust = 'request' | 'base' | 'all';

/** Makes the model's value from what was sent. */
export class ValueBuilder {
  /** What was sent and could not be taken, by its path from the root. */
  readonly findings: Finding[] = [];
  /** The members that came from the base because the model doesn't describe them. */
  readonly undescribed: [path: readonly Key[], value: unknown][] = [];

  readonly #trust: Trust;
  readonly #allowance = new Allowance(4);

  constructor(trust: Trust) {
    this.#trust = trust;
  }

  build(slot: Slot): unknown {
    const { model, sent, reading, was, as, path } = slot;
    this.#allowance.spend();
    if (this.#trust !== 'all' && path.length > MAX_LEVELS)
      throw tooMany('levels of nesting', MAX_LEVELS);
    if (this.#trust === 'base' && model.options.readonly && was !== undefined) return was;
    if (reading?.text !== undefined && isUnedited(model, reading.text, was)) return was;
    if (sent === undefined) return this.#unsent(slot);
    if (sent === null && (as === 'patch' || isOptionalMember(slot)) && !model.nullable)
      return undefined;

    const shape = modelFor(model, as === 'patch' && isRecord(was) ? { ...was, ...sent } : sent);
    const takes = (kind: string): boolean =>
      (shape.kind === kind || shape.kind === 'any') && !isOpaque(shape);
    if (Array.isArray(sent) && takes('array')) return this.#list(slot, shape, sent);
    if (isRecord(sent) && !classOf(sent) && takes('object')) return this.#object(slot, shape, sent);

    const { value, finding } = reading?.finding ? reading : readSingle(shape, sent);
    if (!finding) return value;
    this.findings.push({ ...finding, path });
    // A class never receives what its type forbids. Plain data keeps it, to be shown again.
    return model.options.native ? (was ?? slot.initial) : value;
  }

  /** The value of a place that the request says nothing of, or whose box is empty. */
  #unsent(slot: Slot): unknown {
    const { model, as, reading, was, initial, need, path } = slot;
    if (as !== 'form') return as === 'patch' ? (was ?? (was === null ? was : initial)) : initial;
    const { type, kind, nullable, options } = model;
    const present = was === undefined ? initial : was;
    if (reading?.text !== undefined) {
      if (nullable) return null;
      const isRow = need === 'row';
      if (kind === 'string' && !isOpaque(model) && (options.native || isRow)) return '';
      if (!isRow && !(options.definite && options.mandatory !== false)) return undefined;
      this.findings.push({ code: 'required', path });
      return present;
    }
    // An unticked box sends nothing, and so do a list with no rows and a group of such controls.
    if (type === 'boolean') {
      const wasUnset = this.#trust === 'base' && was === undefined && !need;
      if (wasUnset && options.default !== true && initial === undefined) return undefined;
      return nullable && typeof present !== 'boolean' ? null : false;
    }
    const isThere = (present ?? null) !== null || (need && !nullable);
    if (isThere && (kind === 'array' || kind === 'object') && !isOpaque(model))
      return this.build({ ...slot, sent: kind === 'array' ? [] : {} });
    return present === undefined && need && nullable ? null : present;
  }

  #list(slot: Slot, model: Model, sent: unknown[]): unknown {
    const { path, reading, was, initial } = slot;
    const earlier = baseRows(
      model,
      sent,
      was,
      (key) =>
        slot.as === 'whole' ||
        [...(reading?.members?.values() ?? [])].some((row) => row.members?.has(key)),
    );
    const as = slot.as === 'patch' ? 'json' : slot.as;
    const rows = sent.map((row, index) => {
      const item = model.child(index);
      const value = this.build({
        model: item,
        path: [...path, index],
        sent: row,
        as,
        reading: reading?.members?.get(String(index)),
        was: earlier[index],
        need: 'row',
      });
      return value === undefined ? newItem(item) : value;
    });
    return (was ?? initial) instanceof Set ? new Set(rows) : rows;
  }

  #object(slot: Slot, model: Model, sent: Data): unknown {
    const { path, reading, as, need } = slot;
    const was = isRecord(slot.was) ? slot.was : undefined;
    const isOptional = path.length > 0 && (!need || slot.model.nullable);
    const emptied = slot.model.nullable && (need || slot.was !== undefined) ? null : undefined;
    if (reading?.isBlank && isOptional && !was && !slot.initial)
      return slot.initial === null ? null : emptied;

    const object = emptyObject(model);
    const before = was && modelFor(slot.model, was);
    const stored = was ? storedKeys(was) : [];
    const posted = [...(reading?.members?.keys() ?? Object.keys(sent))];
    const members = new Map<string, unknown>();
    for (const key of new Set([...stored, ...model.keys, ...posted])) {
      this.#allowance.spend();
      const old = was && readSafely(was, key);
      if (this.#isTaken(model, key, as, object)) {
        const inner = reading?.members?.get(key);
        // An entry that a form doesn't post has been removed.
        if (as === 'form' && !inner && !model.declares(key)) continue;
        const member = this.build({
          model: model.child(key),
          path: [...path, key],
          sent: readKey(sent, key),
          as,
          reading: inner,
          was: old,
          initial: readSafely(object, key),
          need: needOf(model, key),
        });
        members.set(key, member);
      } else if (old !== undefined && (model.shows(key) || !before!.shows(key))) {
        // What only another branch describes has left with that branch.
        members.set(key, old);
        if (!model.declares(key)) this.undescribed.push([[...path, key], old]);
      }
    }
    this.#write(object, members, path);
    const isEmptied = reading?.isBlank && stored.length && !Object.keys(object).length;
    return isEmptied && isOptional && !model.class ? emptied : object;
  }

  /** Whether the request has a say in a member. */
  #isTaken(model: Model, key: string, as: Slot['as'], object: Data): boolean {
    if (this.#trust === 'base') return isEditable(model, key);
    if (this.#trust === 'all') return typeof readSafely(object, key) !== 'function';
    // A form's other fields, such as a token, are no part of the value.
    return model.hasControl(key) || (as !== 'form' && !model.class);
  }

  /** A setter may refuse a value until another is in, so each gets a second try. */
  #write(object: Data, members: Map<string, unknown>, path: readonly Key[]): void {
    const put = (key: string, value: unknown): Finding | undefined => {
      if (isComputed(object, key) || Object.is(readSafely(object, key), value)) return undefined;
      try {
        writeKey(object, key, value);
        return undefined;
      } catch (error) {
        return { code: 'setter', message: messageOf(error), path: [...path, key] };
      }
    };
    for (const [key, value] of [...members].filter((member) => put(...member))) {
      const finding = put(key, value);
      if (finding) this.findings.push(finding);
    }
  }
}

function needOf(model: Model, key: string): Slot['need'] {
  if (!model.declares(key)) return 'row';
  return (model.child(key).options.mandatory ?? model.requires(key)) ? 'required' : undefined;
}

/** Text that is what the base posts leaves the base's value, with all that text can't say of it. */
function isUnedited(model: Model, text: string, was: unknown): boolean {
  return was !== undefined && canonicalText(model, was).replaceAll('\r\n', '\n') === text;
}

/** JSON has `null` for a class's optional member that was cleared. */
function isOptionalMember({ model: { options }, path }: Slot): boolean {
  return Boolean(options.native) && !options.definite && typeof path.at(-1) === 'string';
}
