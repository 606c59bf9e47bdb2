import { attempt } from '../../model/errors/attempt.js';
import {
  dataKeys,
  descriptorOf,
  isComputed,
  readSafely,
  writeKey,
  type Data,
} from '../../model/values/data.js';
import type { Key } from '../../model/values/path.js';
import { contentsOf, isSame, refill, type Collection } from '../running/values.js';

/** Remembers what was changed in existing objects, so that a failure can put it back. */
export class Journal {
  readonly #undo: (() => void)[] = [];
  readonly #saved = new Set<object>();

  /** Call before a member is written. `order` is that in which the object's members are. */
  saveMember(object: Data, key: Key, order: readonly string[]): void {
    if (descriptorOf(object, key)?.set) this.saveObject(object, order);
    this.#undo.push(restorerOf(object, key));
  }

  /** A setter or a method may change other members than its own, so all are saved. */
  saveObject(object: Data, order: readonly string[]): void {
    if (this.#saved.has(object)) return;
    this.#saved.add(object);
    const keys = new Set([...order, ...dataKeys(object)]);
    this.#undo.push(() => {
      for (const key of dataKeys(object)) if (!keys.has(key)) delete object[key];
    });
    const settable = [...keys].filter((key) => !isComputed(object, key));
    for (const key of settable.reverse()) this.#undo.push(restorerOf(object, key));
  }

  saveCollection(collection: Collection): void {
    const contents = contentsOf(collection);
    this.#undo.push(() => refill(collection, contents));
  }

  /** One accessor that refuses must not keep the rest from being put back, nor hide the first error. */
  rollBack(): void {
    for (const undo of this.#undo.reverse()) attempt(undo);
  }
}

function restorerOf(object: Data, key: Key): () => void {
  const existed = Object.hasOwn(object, key);
  const value = readSafely(object, key);
  return () => {
    if (!existed && Object.hasOwn(object, key)) delete object[key];
    if (!isSame(readSafely(object, key), value)) writeKey(object, key, value);
  };
}
