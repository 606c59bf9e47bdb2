import {
  dataKeys,
  isComputed,
  isContainer,
  isObject,
  isSetOrMap,
  readSafely,
} from '../model/values/data.js';

/** Hears of a write just before it happens. Without a key, any member may be about to change. */
export interface Watcher {
  willChange(key?: string | number): void;
}

const watchers = new WeakMap<object, readonly Watcher[]>();
let announced: Set<unknown> | undefined;

export function watch(object: object, watcher: Watcher): void {
  watchers.set(object, watchers.get(object)?.concat(watcher) ?? [watcher]);
}

export function unwatch(object: object, watcher: Watcher): void {
  const rest = watchers.get(object)?.filter((other) => other !== watcher);
  if (rest?.length) watchers.set(object, rest);
  else watchers.delete(object);
}

export function announce(object: object, key?: string | number): void {
  for (const watcher of watchers.get(object) ?? []) watcher.willChange(key);
}

/** Announces all that an object can reach, once until the watchers next look. */
export function announceAll(root: object): void {
  if (!announced) queueMicrotask(forgetAnnounced);
  announced ??= new Set();
  const queue: unknown[] = [root];
  for (const object of queue) {
    if (!isObject(object) || announced.has(object)) continue;
    announced.add(object);
    announce(object);
    if (isSetOrMap(object)) queue.push([...object]);
    if (!isContainer(object)) continue;
    // A getter may make a new object each time, without end, so only a setter's value is followed.
    for (const key of dataKeys(object)) {
      if (!isComputed(object, key)) queue.push(readSafely(object, key));
    }
  }
}

export function forgetAnnounced(): void {
  announced = undefined;
}
