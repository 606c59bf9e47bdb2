import { toKeys, type Key } from '../../model/values/path.js';
import type { ServerMessage } from './readers.js';

/** A place in the value that a message can be about. */
export interface NamedField {
  readonly key: Key;
  readonly children: readonly NamedField[];
  readonly isGroup: boolean;
  member(key: Key): NamedField | undefined;
}

/** What servers call an object itself, among the names of its members. */
const ITSELF = new Set<Key>(['', '$', 'base', 'non_field_errors', '__all__', '__root__']);
/** What they call the whole value. */
const WRAPPERS = new Set<Key>(['$', 'body', 'data', 'attributes']);

/** The path of a server's message in the model's own names, as far as the model has them. */
export function matchNames(
  { path, mayBeWrapped }: ServerMessage,
  root: NamedField,
  name: string,
): Key[] {
  const direct = follow(root, path);
  if (direct.found.length || !direct.rest.length) return [...direct.found, ...direct.rest];

  let inner = direct.rest;
  const own = toKeys(name);
  if (own.every((key, index) => key === inner[index])) inner = inner.slice(own.length);
  while (WRAPPERS.has(inner[0]!) && !memberOf(root, inner[0]!)) inner = inner.slice(1);
  const { found, rest } = follow(root, inner);
  if (found.length || !mayBeWrapped || rest.length < 2) return [...found, ...rest];

  const unwrapped = follow(root, rest.slice(1));
  return unwrapped.rest.length ? rest : unwrapped.found;
}

/** Goes as far along a path as there are places. */
function follow(from: NamedField, path: readonly Key[]): { found: Key[]; rest: Key[] } {
  const found: Key[] = [];
  const rest = [...path];
  for (let place = from; rest.length;) {
    const step = rest[0]!;
    const member = memberOf(place, step);
    if (member) {
      found.push((place = member).key);
      rest.shift();
    } else if (typeof step === 'string' && /[.[\]]/.test(step)) {
      rest.splice(0, 1, ...toKeys(step));
    } else if (ITSELF.has(step) || (found.length && isBranchName(place, rest))) rest.shift();
    else break;
  }
  return { found, rest };
}

/** Pydantic puts the name of a union's branch in the path, as if it were a member. */
function isBranchName(place: NamedField, [step, next]: readonly Key[]): boolean {
  if (!place.isGroup) return true;
  return Number.isNaN(Number(step)) && next !== undefined && Boolean(memberOf(place, next));
}

function memberOf(place: NamedField, step: Key): NamedField | undefined {
  if (step === '') return place.children.find(({ key }) => key === '');
  const exact = place.member(step);
  if (exact || typeof step === 'number') return exact;
  const wanted = letters(step);
  // Rails names nested rows with a suffix, and an association without its column's.
  for (const spelling of [wanted, wanted.replace(/attributes$/, ''), `${wanted}id`]) {
    const alike = place.children.filter(({ key }) => wanted && letters(String(key)) === spelling);
    if (alike.length === 1) return alike[0];
  }
  return undefined;
}

/** The same for `firstName`, `FirstName`, `first_name` and `first-name`. */
function letters(name: string): string {
  return name.toLowerCase().replace(/[-_ ]/g, '');
}
