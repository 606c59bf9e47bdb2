import type { Model } from '../../model/model.js';
import { toKeys, valueAt, type Key, type Path } from '../../model/values/path.js';
import { takeKey } from '../../model/values/take-key.js';
import { resolveVariant } from '../unions/variant.js';

/** A control, and the path that its name gives. */
export interface Named {
  readonly element: HTMLElement;
  readonly path: Path;
}

/** One step of a path, with what the model and the value have there. */
interface Stop {
  key?: Key;
  model: Model;
  value: unknown;
}

/** The stops from the root to the end of a path; none if the model, as it stands, has no such member. */
export function follow(base: Model, value: unknown, path: Path): Stop[] | undefined {
  const rest = toKeys(path).map(String);
  const stops: Stop[] = [{ model: base, value }];
  for (let stop = stops[0]!; rest.length; stops.push(stop)) {
    const model = (stop.model = resolveVariant(stop.model, stop.value, 'load').model);
    const name = takeKey(rest, (key) => model.declares(key));
    const isList = model.kind === 'array';
    if (isList ? !/^\d+$/.test(name) : model.kind !== 'object' || !model.covers(name)) return;
    const key = isList ? Number(name) : name;
    stop = { key, model: model.child(key), value: valueAt(stop.value, [key]) };
    if (stop.model.kind === 'never') return;
  }
  return stops;
}

export function modelAt(base: Model, value: unknown, path: Path): Model | undefined {
  return follow(base, value, path)?.at(-1)!.model;
}

export function lengthAt(value: unknown, path: Path): number {
  const list = valueAt(value, path);
  return Array.isArray(list) ? list.length : 0;
}
