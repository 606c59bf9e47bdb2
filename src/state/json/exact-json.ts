import { isObject, raw, readSafely } from '../../model/values/data.js';
import { remember } from '../../model/values/remember.js';
import { losesDigits } from '../../text/decimal.js';

/** The literals of an object's numbers, by key. */
export type Digits = ReadonlyMap<string, string>;

/** They are kept beside the value, which stays plain JSON. There is no table until there are some. */
let noted: WeakMap<object, Digits> | undefined;

function note(object: object, digits: Digits): void {
  (noted ??= new WeakMap()).set(object, digits);
}

/** A string, a comment, or a number, which is captured. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[^]*?\*\/|(-?\d+(?:\.\d+)?(?:e[+-]?\d+)?)/gi;

/** `JSON.parse`, remembering for `stringifyExact` the digits that a double can't hold. */
export function parseExact(text: string): unknown {
  const value: unknown = JSON.parse(text);
  noteDigits(value, text);
  return value;
}

/** Whether JSON text may have a number that a double can't hold. */
export function hasLongNumbers(text: string): boolean {
  return /[\d.]{16}|\de[+-]?\d{3}/i.test(text);
}

/** Whether any value on the page has come with such a number. */
export function hasNotedDigits(): boolean {
  return noted !== undefined;
}

/** Remembers the digits of a value that `parse` has just made of this text. */
export function noteDigits(
  value: unknown,
  text: string,
  parse: (text: string) => unknown = JSON.parse,
): void {
  if (!hasLongNumbers(text)) return;
  // The same document with its numbers in quotes says which literal is where.
  const quoted = text.replace(TOKEN, (token, number?: string) => (number ? `"${number}"` : token));
  eachPair(parse(quoted), value, (literals, object) => {
    const numbers = Object.entries(literals as Record<string, string>).filter(
      ([key]) => typeof readSafely(object, key) === 'number',
    );
    const lossy = new Set(numbers.flatMap(([, one]) => (losesDigits(one) ? Number(one) : [])));
    if (lossy.size) note(object, new Map(numbers.filter(([, one]) => lossy.has(Number(one)))));
  });
}

/** Gives a copy of a value, or a later version of it, the digits that the value has. */
export function carryDigits(from: unknown, to: unknown): void {
  if (!noted) return;
  eachPair(raw(from), raw(to), (source, target) => {
    const digits = noted?.get(source);
    if (digits) note(target, digits);
  });
}

/** The literals of those members that still hold the number they came with. */
export function digitsIn(object: object): Digits | undefined {
  const digits = noted?.get(object);
  if (!digits) return undefined;
  if (!Array.isArray(object))
    return new Map([...digits].filter(([key, one]) => readSafely(object, key) === Number(one)));
  // Items move, so each takes the next literal that stands for its number.
  const waiting = new Map<unknown, string[]>();
  for (const literal of [...digits.values()].reverse())
    remember(waiting, Number(literal), () => []).push(literal);
  const found = new Map<string, string>();
  object.forEach((item, index) => {
    const literal = waiting.get(item)?.pop();
    if (literal) found.set(String(index), literal);
  });
  return found;
}

/** Says where literals are now. Those that are nowhere are kept, since an undo may bring them back. */
export function placeDigits(object: object, placed: Digits): void {
  const before = noted?.get(object) ?? [];
  if (!Array.isArray(object)) return note(object, new Map([...before, ...placed]));
  const used = new Set(placed.values());
  const spare = [...before].map(([, literal]) => literal).filter((one) => !used.has(one));
  note(object, new Map([...placed.values(), ...spare].map((one, at) => [String(at), one])));
}

/** `JSON.stringify`, with each number that nobody changed in the digits that it came with. */
export function stringifyExact(value: unknown, space?: number): string {
  // Not every engine has `JSON.rawJSON`, so a literal goes through as a marked string.
  const mark = `#${Math.random().toString(36).slice(2)}#`;
  const known = new Map<object, Digits | undefined>();
  function replace(this: object, key: string, member: unknown): unknown {
    if (typeof member === 'bigint') return `${mark}${member}`;
    if (typeof member !== 'number') return member;
    const literal = remember(known, this, () => digitsIn(raw(this)))?.get(key);
    return literal ? mark + literal : member;
  }
  const text = JSON.stringify(value, replace, space) as string | undefined;
  return text?.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1') as string;
}

/** Visits the objects that stand at the same path in two values. */
function eachPair(a: unknown, b: unknown, visit: (a: object, b: object) => void): void {
  const pairs = new Map<unknown, unknown>([[b, a]]);
  for (const [right, left] of pairs) {
    if (!isObject(left) || !isObject(right) || left === right) continue;
    visit(left, right);
    for (const key of Object.keys(left)) {
      const member = readSafely(right, key);
      if (isObject(member) && !pairs.has(member)) pairs.set(member, readSafely(left, key));
    }
  }
}
