import { classOf, isContainer, isObject, readKey, type Data } from '../model/data.js';
import { FormtieError } from '../model/formtie-error.js';
import { isRecord, type Contents } from './collections.js';
import { identityOf } from './identity.js';
import type { Plan } from './plan.js';
import type { Slot } from './slot.js';

/** The key of an object on the target's side. */
export function targetKey({ key }: Plan, item: Data): unknown {
  return comparable(typeof key === 'string' ? readKey(item, key) : key?.(item));
}

/** The key that the target for a source would have, renamed and converted as that member is. */
export function sourceKey(plan: Plan, source: Data, index: number): unknown {
  const step = plan.steps.find(({ rule }) => rule.to.length === 1 && rule.to[0] === plan.key);
  if (!step) return targetKey(plan, source);
  const value = step.read(source, index, {});
  const route = value == null ? undefined : step.slot.route(value);
  return comparable(route?.kind === 'value' ? route.convert(value) : value);
}

function comparable(key: unknown): unknown {
  return key instanceof Date ? key.toJSON() : identityOf(key);
}

/** For each item of a source collection: the existing item that it updates, and its key. */
export interface Match {
  current?: unknown;
  /** An existing item whose class a new one takes. */
  like?: Data;
  key?: unknown;
}

/** Pairs items by identity, then by key, and those that have none by position. */
export function matchItems(slot: Slot, source: Contents, existing: Contents): Match[] {
  const samples = new Map<unknown, Data>();
  for (const item of existing.items) {
    if (isRecord(item) && isContainer(item)) samples.set(classOf(item), item);
  }
  const [anySample] = samples.values();
  const likeFor = (item: Data): Data | undefined => samples.get(classOf(item)) ?? anySample;
  const planFor = (item: unknown, index: number, like?: Data): Plan | undefined => {
    const route = isRecord(item) ? slot.item(index).route(item, like) : undefined;
    return route?.kind === 'object' ? route : undefined;
  };

  let keyed: Plan | undefined;
  const sourceKeys = new Map<unknown, unknown>();
  const matches = source.items.map((item, index): Match => {
    const like = isRecord(item) && slot.item(index).takesClassFromValue ? likeFor(item) : undefined;
    const plan = planFor(item, index, like);
    if (plan?.key) keyed ??= plan;
    const key =
      source.keys && existing.keys
        ? source.keys[index]
        : plan && sourceKey(plan, item as Data, index);
    register(sourceKeys, key, item, 'source');
    return { like, key };
  });

  const own = new Set(source.items.filter(isObject).map(identityOf));
  const present = new Set(existing.items.map(identityOf));
  const byKey = new Map<unknown, unknown>();
  const keyless = existing.items.filter((item, index) => {
    const key =
      source.keys && existing.keys
        ? existing.keys[index]
        : keyed && isRecord(item)
          ? targetKey(keyed, item)
          : undefined;
    register(byKey, key, item, 'target');
    return key == null && !own.has(identityOf(item) as Data);
  });

  let next = 0;
  matches.forEach((match, index) => {
    const item = source.items[index];
    if (isObject(item) && present.has(identityOf(item))) match.current = item;
    else match.current = match.key == null ? keyless[next++] : byKey.get(match.key);
  });
  return matches;
}

function register(items: Map<unknown, unknown>, key: unknown, item: unknown, side: string): void {
  if (key == null) return;
  if (items.has(key) && items.get(key) !== item) {
    const message = `Two items of the ${side} have the key "${String(key)}". Keys must differ; give a new item none.`;
    throw new FormtieError('duplicate-key', message);
  }
  items.set(key, item);
}
