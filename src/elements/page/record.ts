import { classOf, isObject } from '../../model/values/data.js';
import { fingerprint } from '../../model/values/json-copy.js';
import type { Key } from '../../model/values/path.js';
import type { Field } from '../../state/field.js';
import { differs, plain } from '../../state/history/patch.js';
import { capture, objectOf, Snapshot } from '../../state/history/snapshot.js';

/** What a person has done to one field, as JSON. Of a member that they left alone it has only the place. */
export interface Entered {
  key?: Key;
  role?: Field['role'];
  /** Its key when the value was loaded, if it was there. */
  from?: Key;
  /** A digest of the value that the field was loaded with. */
  was?: number;
  /** The branches that its choosers are on. */
  chosen?: number[];
  /** Its value, or nothing where it was emptied. */
  value?: { json?: unknown; canonical?: string };
  /** Text that the value could not take. */
  text?: string;
  /** Of a group: all of its members, in order. */
  members?: Entered[];
}

/** What has been entered in a field since it held the value in a snapshot, if anything. */
export function record(field: Field, before: unknown): Entered | undefined {
  const { value, input, choosers } = field;
  const isEdited = input.emptied || differs(before, capture(value, before));
  const members = field.isGroup ? recordMembers(field, before) : undefined;
  const isWorthKeeping =
    isEdited || input.invalid || choosers.length || members?.some((one) => 'was' in one);
  if (!isWorthKeeping || isLeftOut(field)) return undefined;
  return {
    was: digest(before),
    chosen: choosers.map(({ selected }) => selected),
    value: isEdited && !field.container ? spell(field) : undefined,
    text: input.invalid?.text,
    members,
  };
}

function recordMembers({ children }: Field, before: unknown): Entered[] {
  const { keys, members = [] } = before instanceof Snapshot ? before : ({} as Partial<Snapshot>);
  const loaded = new Map<Key, unknown>(members.map((member, at) => [keys?.[at] ?? at, member]));
  const places = new Map([...loaded].map(([key, member]) => [objectOf(member), key]));
  return children.map((child) => {
    const { key, role, container } = child;
    // A row that is an object takes with it what no field shows, such as its id.
    const isMovable = container && role !== 'property';
    const from = isMovable ? places.get(container) : loaded.has(key) ? key : undefined;
    return { key, role, from, ...record(child, loaded.get(from!)) };
  });
}

/** The value itself, or its canonical text where JSON has no such type. */
function spell(field: Field): Entered['value'] {
  const { value } = field;
  const isText = isObject(value) ? (classOf(value) ?? Array) !== Array : typeof value === 'bigint';
  return isText ? { canonical: field.serialize(value) } : { json: value };
}

/** Tells whether a snapshot is of the same data as another was, without keeping that data. */
export function digest(snapshot: unknown): number {
  const letters = [...fingerprint(plain(snapshot))];
  return letters.reduce((hash, letter) => (hash * 31 + letter.codePointAt(0)!) | 0, 0);
}

/** Whether a type, a format or an `autocomplete` is of what a browser doesn't keep either. */
const isPrivateWord = (word: unknown): boolean =>
  /password|^off$|\bcc-|one-time-code/.test(word as string);

export function isPrivate(control: Element): boolean {
  return [control.getAttribute('type'), control.getAttribute('autocomplete')].some(isPrivateWord);
}

function isLeftOut({ value, options, readonly, viewers, isGroup }: Field): boolean {
  return (
    readonly ||
    options.writeOnly ||
    value instanceof Blob ||
    [options.format, options.widget, options.autocomplete].some(isPrivateWord) ||
    (!isGroup &&
      viewers.some(
        ({ element }) => element && isPrivate(element.querySelector('[type=password]') ?? element),
      ))
  );
}
