import type { Variant } from '../features/unions/variant.js';
import { messageOf } from '../model/errors/formtie-error.js';
import type { Finding } from '../model/keywords.js';
import type { Model } from '../model/model.js';
import { valuesOf } from '../model/schema-node.js';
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
import { sameData } from '../model/values/equality.js';
import { emptyObject, newItem } from '../model/values/new-value.js';
import type { Key } from '../model/values/path.js';
import { remember } from '../model/values/remember.js';
import { canonicalText } from '../state/text/field-text.js';
import {
  describes,
  holdsKept,
  isEditable,
  isEmpty,
  isLocked,
  isMarked,
  isOfReadOnlyBranch,
} from './access.js';
import { baseRows } from './base-rows.js';
import { finalVariant, modelFor, type PlacedBranch } from './choose-branch.js';
import { guessVariant } from './guess-variant.js';
import { Allowance, MAX_LEVELS, tooMany } from './limits.js';
import { lostDigits } from './read-json.js';
import { isOpaque, readSingle } from './read-single.js';
import { readLike } from './read-text.js';
import type { Slot } from './slot.js';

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
  /** Stored values that the model's rules are not about: a password's hash, or an integer as a `bigint`. */
  readonly unjudged: [path: readonly Key[], value: unknown][] = [];
  /** The branches that the request is meant for, where its value fits none. */
  readonly branches: PlacedBranch[] = [];

  readonly #trust: Trust;
  readonly #allowance = new Allowance(8);
  /** Where `#settle` ended. An inner object starts there when it is built again, or the work would double at each level. */
  readonly #settled = new Map<Model, Map<string, Model>>();

  constructor(trust: Trust) {
    this.#trust = trust;
  }

  build(slot: Slot): unknown {
    const { model, sent, reading, was, as, path, storedModel = model } = slot;
    this.#allowance.spend();
    if (this.#trust !== 'all' && path.length > MAX_LEVELS)
      throw tooMany('levels of nesting', MAX_LEVELS);
    if (reading?.isJson)
      return this.build({ ...slot, as: 'json', reading: undefined, digits: reading.digits });
    if (reading?.text !== undefined && isUnedited(model, reading.text, was))
      return isLongInteger(model, was) ? this.#keep(path, was) : was;
    const isFreeText = slot.isFreeText || (model.options.widget === 'json' && as !== 'form');
    if (this.#trust !== 'base') return this.#take({ ...slot, isFreeText });

    // The stored value alone says what is read-only, so nothing in the request can unlock it.
    const before = was === undefined ? storedModel : modelFor(storedModel, was);
    if (isMarked(before, 'readonly')) {
      const isNewList = was === undefined && !before.options.readonly && Array.isArray(sent);
      return isNewList ? (slot.initial ?? []) : was;
    }
    const isSecret = slot.isSecret || [model, before].some((one) => isMarked(one, 'writeOnly'));
    if (isSecret && was !== undefined && isEmpty(sent)) return this.#keep(path, was);
    if (
      isLongInteger(model, was) &&
      typeof sent === 'number' &&
      `${was}` === (slot.digits ?? `${sent}`)
    )
      return this.#keep(path, was);
    if (sent !== undefined && isOfReadOnlyBranch(model, sent)) {
      if (was === undefined && slot.need === 'row') this.findings.push({ code: 'not', path });
      return was;
    }
    return this.#take({ ...slot, isFreeText, isSecret }, before);
  }

  #keep(path: readonly Key[], stored: unknown): unknown {
    this.unjudged.push([path, stored]);
    return stored;
  }

  /** Takes what was sent. `before` is the model of the stored value, where that is trusted. */
  #take(slot: Slot, before?: Model): unknown {
    const { model, sent, reading, was, as, path } = slot;
    if (sent === undefined) return this.#unsent(slot);
    if (sent === null && (as === 'patch' || isOptionalMember(slot)) && !model.nullable)
      return this.#remainder(slot);

    const hasMembers = isRecord(sent) && !classOf(sent);
    const isOpen = hasMembers && model.varies && this.#trust !== 'all';
    const guess = isOpen ? guessVariant(slot, sent, before) : undefined;
    const shape = guess?.model ?? modelFor(model, sent);
    const takes = (kind: string): boolean =>
      (shape.kind === kind || shape.kind === 'any') && !isOpaque(shape);
    if (Array.isArray(sent) && takes('array')) return this.#list(slot, shape, sent, before);
    if (hasMembers && takes('object'))
      return guess ? this.#settle(slot, guess, before) : this.#object(slot, shape, before);

    const typed = reading?.text === undefined ? sent : readLike(model, reading.text, sent, was);
    const { value, finding } = reading?.finding ? reading : readSingle(shape, typed, slot.digits);
    if (!finding) return value;
    this.findings.push({ ...finding, path });
    // A class never receives what its type forbids. Plain data keeps it, to be shown again.
    return model.options.native ? (was ?? slot.initial) : value;
  }

  /**
   * What stays of an object that JSON leaves out: its read-only and write-only members. An object
   * that isn't valid with those alone is removed whole, as a row is.
   */
  #remainder(slot: Slot): unknown {
    const { model, was, need, storedModel = model } = slot;
    if (this.#trust !== 'base' || need === 'row' || !holdsKept(storedModel, was)) return undefined;
    const forget = this.#checkpoint();
    const rest = this.build({ ...slot, sent: {}, as: 'json' });
    const shape = modelFor(model, rest);
    const isMissing = (key: string): boolean =>
      shape.requires(key) && readSafely(rest as Data, key) === undefined;
    if (isRecord(rest) && !shape.keys.some(isMissing)) return rest;
    forget();
    return undefined;
  }

  /** Gives a function that takes back all that is noted from now on. */
  #checkpoint(): () => void {
    const lists = [this.findings, this.undescribed, this.unjudged, this.branches];
    const lengths = lists.map(({ length }) => length);
    return () => lists.forEach((list, at) => list.splice(lengths[at]!));
  }

  /** The value of a place that the request says nothing of, or whose box is empty. */
  #unsent(slot: Slot): unknown {
    const { model, as, reading, was, initial, need, path } = slot;
    if (as === 'patch') return was === undefined ? initial : was;
    if (as === 'json') return this.#remainder(slot) ?? initial;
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

  #list(slot: Slot, model: Model, sent: unknown[], before?: Model): unknown {
    const { path, reading, was, initial, isSecret, isFreeText } = slot;
    const stored = Array.isArray(was) || was instanceof Set ? [...(was as unknown[])] : [];
    const earlier = baseRows(model, sent, stored, slot.as === 'form' ? reading : undefined);
    const digits = lostDigits(sent);
    const storedList = before?.kind === 'array' ? before : model;
    // A tuple's read-only places can be neither cut off nor added.
    const isFixed = (at: number): boolean =>
      before !== undefined && Boolean(storedList.slots && storedList.child(at).options.readonly);
    const length = Math.max(
      sent.findLastIndex((_, at) => !isFixed(at)),
      stored.findLastIndex((_, at) => isFixed(at)),
    );
    const rows = Array.from({ length: length + 1 }, (_, index) => {
      const item = model.child(index);
      const value = this.build({
        model: item,
        path: [...path, index],
        sent: sent[index],
        digits: digits.get(String(index)),
        as: slot.as === 'patch' ? 'json' : slot.as,
        reading: reading?.members?.get(String(index)),
        was: earlier[index],
        storedModel: storedList.child(index),
        need: 'row',
        isSecret,
        isFreeText,
      });
      if (value !== undefined) return value;
      if (index >= sent.length) this.findings.push({ code: 'required', path: [...path, index] });
      return newItem(item);
    });
    return (was ?? initial) instanceof Set ? new Set(rows) : rows;
  }

  /**
   * Builds an object until its branches and conditions are those of what was built. So a member
   * that the request had no say in, at any depth, has no say in them either.
   */
  #settle(slot: Slot, guess: Variant, before?: Model): unknown {
    const forget = this.#checkpoint();
    const tried = new Set<Model>();
    let previous: unknown;
    const settled = remember(this.#settled, slot.model, () => new Map<string, Model>());
    const place = JSON.stringify(slot.path);
    for (let shape = settled.get(place) ?? guess.model; ; forget()) {
      tried.add(shape);
      const reading = slot.reading?.readAs?.(shape);
      const read = reading ? { ...slot, reading, sent: reading.value } : slot;
      const object = this.#object(read, shape, before);
      if (!isRecord(object)) return object;
      const { model, unfit } = finalVariant(slot.model, object, guess);
      if (!before || tried.has(model) || sameData(object, previous)) {
        settled.set(place, shape);
        for (const node of unfit) this.branches.push([slot.path, node]);
        return object;
      }
      [shape, previous] = [model, object];
    }
  }

  #object(slot: Slot, model: Model, before?: Model): unknown {
    const { path, reading, as, need, isSecret, isFreeText } = slot;
    const sent = slot.sent as Data;
    const was = isRecord(slot.was) ? slot.was : undefined;
    const isOptional = path.length > 0 && (!need || slot.model.nullable);
    const emptied = slot.model.nullable && (need || slot.was !== undefined) ? null : undefined;
    if (reading?.isBlank && isOptional && !was && !slot.initial)
      return slot.initial === null ? null : emptied;

    const object = emptyObject(model);
    const digits = lostDigits(sent);
    const stored = was ? storedKeys(was) : [];
    const posted = [...(reading?.members?.keys() ?? Object.keys(sent))];
    const members = new Map<string, unknown>();
    for (const key of new Set([...stored, ...model.keys, ...posted])) {
      this.#allowance.spend();
      const old = was && readSafely(was, key);
      if (this.#isTaken(slot, key, object, model, before)) {
        const inner = reading?.members?.get(key);
        // An entry that a form doesn't post has been removed, unless it was never sent out.
        const isUnposted = as === 'form' && !inner && !model.declares(key);
        if (isUnposted && !isSecret && !isMarked(model.child(key), 'writeOnly')) continue;
        const member = this.build({
          model: model.child(key),
          path: [...path, key],
          sent: readKey(sent, key),
          digits: digits.get(key),
          as,
          reading: inner,
          was: old,
          storedModel: before && describes(before, key) ? before.child(key) : undefined,
          initial: readSafely(object, key),
          need: needOf(model, key),
          isSecret,
          isFreeText,
        });
        members.set(key, member);
      } else if (old !== undefined && (model.shows(key) || !before?.shows(key))) {
        // What only another branch describes has left with that branch.
        members.set(key, old);
        if (model.shows(key) && isLongInteger(model.child(key), old))
          this.#keep([...path, key], old);
        if (!model.declares(key)) this.undescribed.push([[...path, key], old]);
      } else if (!was && isOwnTag(model, before, key, readKey(sent, key))) {
        members.set(key, sent[key]);
      }
    }
    this.#write(object, members, path);
    const isEmptied = reading?.isBlank && stored.length && !Object.keys(object).length;
    return isEmptied && isOptional && !model.class ? emptied : object;
  }

  /** Whether the request has a say in a member. */
  #isTaken(slot: Slot, key: string, object: Data, model: Model, before?: Model): boolean {
    if (before) {
      if (isLocked(before, key)) return false;
      if (isEditable(model, key)) return true;
      // The request that locks a member may also make the last edit to it.
      if (isLocked(model, key))
        return isRecord(slot.was) && describes(before, key) && !model.child(key).options.computed;
      return Boolean(slot.isFreeText) && !model.class;
    }
    if (this.#trust === 'all') return typeof readSafely(object, key) !== 'function';
    // A form's other fields, such as a token, are no part of the value.
    return model.hasControl(key) || (slot.as !== 'form' && !model.class);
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

/** A database gives a 64-bit column as a `bigint`, which a JSON Schema calls an integer. */
function isLongInteger({ type }: Model, stored: unknown): stored is bigint {
  return typeof stored === 'bigint' && type === 'integer';
}

/** A new object needs the tag of its branch, even if the branch makes that read-only. */
function isOwnTag(model: Model, before: Model | undefined, key: string, sent: unknown): boolean {
  if (!before || isLocked(before, key) || !model.shows(key)) return false;
  const allowed = model.child(key).nodes.map(valuesOf);
  return allowed.some((values) => values?.length === 1 && values[0] === sent);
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
