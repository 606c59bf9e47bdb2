import { attempt } from '../../../model/errors/attempt.js';
import { membersOf } from '../../../model/members.js';
import type { Model } from '../../../model/model.js';
import { consultedBy, expand, type SchemaNode } from '../../../model/schema-node.js';
import { isObject } from '../../../model/values/data.js';
import type { JsonCopy } from '../../../model/values/json-copy.js';
import type { Key } from '../../../model/values/path.js';
import { remember } from '../../../model/values/remember.js';
import { isLiteral } from '../../../text/decimal.js';

// A numeral is a number that may be held as its digits. To a schema that asks about a number, it is one.

/** Has each text of digits in a copy read as a number whenever `isNumber` says so of its path. */
export function withNumerals(
  copy: JsonCopy,
  isNumber: (path: Key[]) => boolean,
  toNumber: (digits: string) => number,
): JsonCopy {
  const seen = new Set<object>();
  const visit = (holder: object, key: Key, member: unknown, path: Key[]): void => {
    if (typeof member === 'string' && isLiteral(member.replace(/^\+/, ''))) {
      // Only the digits that the validator gets to are looked up.
      Object.defineProperty(holder, key, {
        get: () => (isNumber(path) ? toNumber(member) : member),
      });
    } else if (isObject(member) && !seen.has(member)) {
      seen.add(member);
      for (const [step, inner] of Array.isArray(member) ? member.entries() : Object.entries(member))
        visit(member, step, inner, [...path, step]);
    }
  };
  visit(copy, 'json', copy.json, []);
  return copy;
}

/**
 * Gives the validator its numbers. It has only doubles, so a long integer whose nearest one stands
 * for another gets the next that is free. Otherwise `uniqueItems` would take the two for one.
 */
export function distinctNumbers(): (digits: string | bigint) => number {
  const given = new Map<string, number>();
  const taken = new Set<number>();
  const latest = new Map<number, number>();
  return (digits) => {
    const nearest = Number(digits);
    if (Math.abs(nearest) <= Number.MAX_SAFE_INTEGER) return nearest;
    return remember(given, String(digits), () => {
      let number = latest.get(nearest) ?? nearest;
      while (taken.has(number) && Number.isFinite(number)) number *= 1 + Number.EPSILON;
      taken.add(number);
      latest.set(nearest, number);
      return number;
    });
  };
}

/** Whether a node asks about a number at a path, where it or the value's model has a numeral. */
export function isNumeralAt(path: readonly Key[], node: SchemaNode, model?: Model): boolean {
  let asked = expand([node], consultedBy);
  for (const key of path) {
    const members = asked.flatMap((one) => membersOf(one, key));
    asked = expand(members, consultedBy);
  }
  // Another branch may want the text as text.
  if (!asked.some(isAboutNumbers) || asked.some(({ type }) => type?.includes('string')))
    return false;
  const described = model && attempt(() => path.reduce((outer, key) => outer.child(key), model));
  return asked.concat(described?.options ?? []).some(({ numeral }) => numeral);
}

function isAboutNumbers(node: SchemaNode): boolean {
  return Object.entries(node).some(([keyword, value]) =>
    keyword === 'type'
      ? /number|integer/.test(String(value))
      : /imum$|^(multipleOf|const|enum)$/.test(keyword) &&
        [value].flat().some((one) => typeof one === 'number'),
  );
}
