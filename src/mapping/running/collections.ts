import { isObject, raw } from '../../model/values/data.js';
import { matchItems } from '../merging/match-items.js';
import type { Items } from '../planning/plan.js';
import { isSubclass } from '../planning/types.js';
import type { Run } from './run.js';
import type { Slot } from './slot.js';
import { contentsOf, isCollection, refill, type Collection } from './values.js';

// A list, a `Set` or a `Map`: made anew, or brought up to date.

/** Makes a new array from an array. */
export function makeArray(slot: Slot, route: Items, value: unknown[], run: Run): unknown {
  run.descend();
  const items = new Array<unknown>(value.length);
  run.remember(value, route, items);
  let at = 0;
  try {
    for (; at < items.length; at++) items[at] = slot.item(at).make(value[at], run, at);
  } catch (thrown) {
    throw run.blame(thrown, [at]);
  }
  run.ascend();
  return items;
}

/** Any collection from any other. The one that stands there is kept, and so are its matching items. */
export function updateItems(slot: Slot, route: Items, value: object, run: Run, current?: unknown) {
  if (route.isRecord) return slot.update(Object.fromEntries(value as []), current, run, 0);
  const existing = isCollection(current) ? current : undefined;
  const isKept = existing && !Object.isFrozen(existing) && !run.reserved.has(raw(existing));
  const made = isKept ? undefined : run.recall(value, route, slot);
  if (made !== undefined) return made;

  run.descend();
  const target = isKept ? existing : emptyCollection(slot, value, existing);
  const result = raw(target);
  const source = contentsOf(value);
  const matches = matchItems(slot, source, contentsOf(existing ?? target), run);
  run.remember(value, route, result);
  run.reserved.add(result);
  for (const item of source.items) if (isObject(item)) run.reserved.add(raw(item));

  const items: unknown[] = [];
  let at = 0;
  try {
    for (; at < matches.length; at++) {
      const match = matches[at]!;
      items.push(slot.item(at).update(source.items[at], match.current, run, at, match.neighbour));
    }
  } catch (thrown) {
    throw run.blame(thrown, [source.keys ? String(source.keys[at]) : at]);
  }
  const keys = source.keys ?? matches.map(({ key }, index) => key ?? index);
  if (isKept) run.journal?.saveCollection(target);
  refill(target, { items, keys });
  run.ascend();
  return result;
}

/** Of the kind that stands there, else that the model asks for, else that the source has. */
function emptyCollection(slot: Slot, value: object, current?: Collection): Collection {
  const type = (current ?? (slot.isUntyped ? value : undefined))?.constructor ?? slot.type.class;
  return isSubclass(type, Set) ? new Set() : isSubclass(type, Map) ? new Map() : [];
}
