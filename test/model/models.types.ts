import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { createValue, describe, field, type PathOf, type ValueOf } from '../../src/index.js';

type Same<A, B> = 0 extends 1 & A
  ? false
  : [A] extends [B]
    ? [B] extends [A]
      ? true
      : false
    : false;
declare function assert<Holds extends true>(): Holds;

class Phone {
  @field() number = '';
}
class Person {
  @field({ label: 'Full name' }) name = '';
  @field({ type: Date }) birthday?: Date;
  @field({ type: [Phone] }) phones: Phone[] = [];
  @field({ type: () => Person }) partner?: Person;
  @field({ type: () => [Person] }) children: Person[] = [];
  @field({ type: BigInt }) accessor points = 0n;
  @field() get age(): number {
    return 0;
  }
  // @ts-expect-error -- not an option
  @field({ lable: 'Title' }) title = '';
  // @ts-expect-error -- a type is a constructor, not a name
  @field({ type: 'string' }) nickname = '';
  greet(): void {}
}

// The value's type is that of the class, or the input of the schema.
export const zod = z.object({ age: z.string().transform(Number), at: z.date() });
export const ark = type({ age: 'string.numeric.parse', at: 'Date' });
export const valibot = toStandardJsonSchema(v.object({ age: v.string(), at: v.date() }));
type Input = { age: string; at: Date };
assert<Same<ValueOf<typeof Person>, Person>>();
assert<Same<ValueOf<typeof zod>, Input>>();
assert<Same<ValueOf<typeof ark>, Input>>();
assert<Same<ValueOf<typeof valibot>, Input>>();
assert<Same<ValueOf<{ type: 'object' }>, unknown>>();
createValue(describe(Person, { only: ['name'] })) satisfies Person;
createValue(describe(zod)).at satisfies Date;

// Paths go through objects, lists and recursion, but not into dates or methods.
['name', 'phones.0.number', 'partner.partner.birthday'] satisfies PathOf<Person>[];
// @ts-expect-error -- misspelt
'phones.0.numbr' satisfies PathOf<Person>;
// @ts-expect-error -- a method
'greet' satisfies PathOf<Person>;
// @ts-expect-error -- a date has no members
'birthday.getTime' satisfies PathOf<Person>;

describe(Person, { fields: { 'phones.*.number': { label: 'No.' } }, only: ['partner.name'] });
describe(Person, { fields: { 'phones.0.number': { label: 'Main' } } });
describe(ark, { fields: { at: { label: 'When' } } });
describe({ type: 'object' }, { fields: { 'any.path': {} } });
describe(undefined, { only: ['any.path', ['a key. with a dot']] });
// @ts-expect-error -- misspelt
describe(Person, { fields: { nmae: {} } });
// @ts-expect-error -- misspelt
describe(zod, { only: ['aeg'] });
// @ts-expect-error -- misspelt
describe(describe(valibot), { only: ['aeg'] });
