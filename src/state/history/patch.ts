import { isSameValue } from '../../model/classes/scalars.js';
import { pointerTo } from '../../model/values/path.js';
import { digitsIn, placeDigits } from '../json/exact-json.js';
import { membersOf, Snapshot } from './snapshot.js';

/** One step of an RFC 6902 JSON Patch. */
export type PatchOperation =
  { op: 'add' | 'replace'; path: string; value: unknown } | { op: 'remove'; path: string };

/** The patch from one recorded value to another. It is lazy, so asking for a first step is cheap. */
export function* diff(from: unknown, to: unknown, path = ''): Generator<PatchOperation> {
  if (isSameValue(from, to)) return;
  const shape = shapeOf(from);
  if (!shape || shape !== shapeOf(to)) {
    if (to === undefined) yield { op: 'remove', path };
    else yield { op: from === undefined ? 'add' : 'replace', path, value: plain(to) };
  } else if (shape === 'list')
    yield* diffLists((from as Snapshot).members, (to as Snapshot).members, path);
  else if (shape === 'date') {
    if (!Object.is((from as Snapshot).members[0], (to as Snapshot).members[0])) {
      yield { op: 'replace', path, value: plain(to) };
    }
  } else {
    const [before, after] = [membersOf(from), membersOf(to)];
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      yield* diff(before.get(key), after.get(key), path + pointerTo([key as string]));
    }
  }
}

/** A recorded value as `JSON.stringify` would see it, which is what a patch has to apply to. */
export function asJson(recorded: unknown): unknown {
  if (!(recorded instanceof Snapshot)) return recorded;
  const { object, keys, members, json } = recorded;
  return json === undefined ? new Snapshot(object, keys, members.map(asJson)) : asJson(json);
}

export function differs(from: unknown, to: unknown): boolean {
  return !diff(from, to).next().done;
}

function* diffLists(
  from: readonly unknown[],
  to: readonly unknown[],
  path: string,
): Generator<PatchOperation> {
  // With equal ends set aside, a row added or removed anywhere is one step.
  let [fromEnd, toEnd] = [from.length, to.length];
  while (fromEnd !== toEnd && fromEnd && toEnd && !differs(from[fromEnd - 1], to[toEnd - 1])) {
    fromEnd--;
    toEnd--;
  }
  for (let index = 0; index < toEnd; index++) {
    if (index < fromEnd) yield* diff(from[index] ?? null, to[index] ?? null, `${path}/${index}`);
    else yield { op: 'add', path: `${path}/${index}`, value: plain(to[index] ?? null) };
  }
  for (let index = fromEnd; index-- > toEnd;) yield { op: 'remove', path: `${path}/${index}` };
}

function shapeOf(recorded: unknown): 'date' | 'object' | 'list' | undefined {
  if (!(recorded instanceof Snapshot)) return undefined;
  if (recorded.object instanceof Date) return 'date';
  return recorded.keys ? 'object' : 'list';
}

/** A copy that later edits leave alone. */
export function plain(recorded: unknown): unknown {
  if (!(recorded instanceof Snapshot)) return recorded;
  if (recorded.object instanceof Date) return new Date(recorded.members[0] as number);
  const present = [...membersOf(recorded)].filter(([, member]) => member !== undefined);
  const copy = recorded.keys
    ? Object.fromEntries(present.map(([key, member]) => [key, plain(member)]))
    : recorded.members.map(plain);
  const digits = digitsIn(recorded.object);
  if (digits) placeDigits(copy, digits);
  return copy;
}
