import { familyWith } from '../../model/classes/subclasses.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { classOf, isObject, raw, readKey, type Data } from '../../model/values/data.js';
import { preview, stepTo, type Plan } from '../planning/plan.js';
import { isSubclass, isUntyped } from '../planning/types.js';
import type { Run } from '../running/run.js';
import type { Slot } from '../running/slot.js';
import { isRecord, type Contents } from '../running/values.js';

/** What is known of one item of a source collection. */
export interface Match {
  /** The existing item that it updates. */
  current?: unknown;
  /** An existing item whose class a new one takes, where no class is declared. */
  neighbour?: Data;
  key?: unknown;
}

/** The key of an object on the target's side. */
export function targetKey({ key }: Plan, item: Data): unknown {
  return comparable(typeof key === 'string' ? readKey(item, key) : key?.(item));
}

/** The key that the target for a source would have, renamed and converted as that member is. */
export function sourceKey(plan: Plan, source: Data, index: number): unknown {
  if (!plan.key || !stepTo(plan.steps, plan.key)) return targetKey(plan, source);
  return comparable(preview(plan.steps, plan.key, source, index));
}

/** Keys of several parts, and objects that have a text such as a `Date`, go by their content. */
function comparable(key: unknown): unknown {
  // An item with none of the parts has no key, as one with no `id` has none.
  if (Array.isArray(key) && key.every((part) => part == null)) return undefined;
  if (Array.isArray(key)) return JSON.stringify(key.map((one) => (isObject(one) ? one : `${one}`)));
  const text = (key as { toJSON?(): unknown } | undefined)?.toJSON?.();
  return typeof text === 'string' ? text : raw(key);
}

/** Pairs items by identity, then by key, and those that have none by position. */
export function matchItems(slot: Slot, source: Contents, existing: Contents, run: Run): Match[] {
  const byClass = new Map(existing.items.filter(isRecord).map((item) => [classOf(item), item]));
  const classes = [...byClass.keys()];
  // The items tell a class only if it is that of them all.
  const common = classes.find((type) =>
    classes.every((one) => isSubclass(one, type && (familyWith(type)?.base ?? type))),
  );
  const typical = common || classes.length === 1 ? byClass.get(common) : undefined;
  const areEntries = source.keys && existing.keys;
  let keyed: Plan | undefined;

  const sourceKeys = new Map<unknown, unknown>();
  const matches = source.items.map((item, index): Match => {
    const match: Match = { key: areEntries && source.keys![index] };
    if (!isRecord(item)) return match;
    const itemSlot = slot.item(index);
    if (isUntyped(itemSlot.place.to)) match.neighbour = byClass.get(classOf(item)) ?? typical;
    const plan = itemSlot.route(item, match.neighbour ?? byClass.get(classes[0]));
    if (!areEntries && plan.kind === 'object' && plan.key) {
      keyed ??= plan;
      match.key = sourceKey(plan, item, index);
      register(sourceKeys, match.key, item, 'source');
    }
    return match;
  });

  const shared = new Set<unknown>(source.items.filter(isObject).map(raw));
  const present = new Set(existing.items.map(raw));
  const byKey = new Map<unknown, unknown>();
  const keyless = existing.items.filter((item, index) => {
    const own = keyed && isRecord(item) ? targetKey(keyed, item) : null;
    const key = areEntries ? existing.keys![index] : own;
    register(byKey, key, item, 'target');
    return key == null && !shared.has(raw(item));
  });

  let next = 0;
  matches.forEach((match, index) => {
    const item = source.items[index];
    if (isObject(item) && present.has(raw(item))) match.current = item;
    else match.current = match.key == null ? keyless[next++] : byKey.get(match.key);
    if (!isRecord(item)) return;
    const current = isRecord(match.current) ? match.current : undefined;
    if (keyed && match.key == null) run.keyCheck?.check(keyed, item, current);
    const isPlaceless = !current && !match.neighbour && !classOf(item) && classes.length > 1;
    if (isPlaceless && slot.item(index).isUntyped && !slot.isParticular) {
      const message = `The items are of several classes, so a new one's is unknown. Declare them as subclasses, or give an instance.`;
      throw new FormtieError('no-mapping', message);
    }
  });
  return matches;
}

export function duplicateKey(key: unknown, side: string): FormtieError {
  const message = `Two items of the ${side} have the key "${String(key)}". Keys must differ; give a new item none.`;
  return new FormtieError('duplicate-key', message);
}

function register(items: Map<unknown, unknown>, key: unknown, item: unknown, side: string): void {
  if (key == null) return;
  if (items.has(key) && items.get(key) !== item) throw duplicateKey(key, side);
  items.set(key, item);
}
