import { FormtieError } from '../../model/errors/formtie-error.js';
import { nameOf, typeOf } from '../planning/types.js';
import type { Definition, Rule } from './definition.js';

type Table = NonNullable<Rule['enum']>;

/** The way back: the same convention, and each path member turned around. */
export function reversed(definition: Definition): Definition {
  const { from, to, options, rules, via, provide, home } = definition;
  if (provide) {
    const message = `The function from ${nameOf(typeOf(from))} to ${nameOf(typeOf(to))} can't be reversed. Provide the way back too.`;
    throw new FormtieError('irreversible', message);
  }
  return {
    from: to,
    to: from,
    options,
    rules: rules.filter(isReversible).map((rule) => ({
      to: rule.from!,
      from: rule.to,
      enum: rule.enum && inverse(rule.enum),
      using: typeof rule.using === 'object' ? reversed(rule.using) : rule.using,
    })),
    via: via && [reversed(via[1]), reversed(via[0])],
    reverses: definition,
    home,
  };
}

export function isReversible({ from, calls, display, enum: table, using }: Rule): boolean {
  const isOneWay = calls ?? display ?? (typeof using === 'object' && using.provide);
  return Boolean(from && !isOneWay && (!table || inverse(table)));
}

/** None where two values become the same. */
function inverse(table: Table): Table | undefined {
  const entries = Object.entries(table);
  // A numeric enum already holds its own way back, with the numbers as numbers.
  if (entries.every(([key, value]) => String(table[String(value)]) === key)) return table;
  const turned: Table = Object.fromEntries(entries.map(([key, value]) => [value, key]));
  return Object.keys(turned).length === entries.length ? turned : undefined;
}
