import type { LitElement } from 'lit';
import { bind, FormController } from '../../../src/elements/lit/index.js';

class Person {
  name = '';
  phones: { number: string }[] = [];
}

declare const host: LitElement;
declare const index: number;
const form = new FormController(host, { model: Person });

form.value satisfies Person;
bind(form, 'name');
bind(form, `phones.${index}.number`);
bind(new FormController(host, { value: { a: { b: 1 } } }), 'a.b');
bind(new FormController(host, { model: { type: 'object' } }), 'anything');

// @ts-expect-error A misspelt path is caught.
bind(form, 'nmae');
// @ts-expect-error So is one in a row.
form.issue('phones.0.nubmer');
// @ts-expect-error And one in a plain value.
bind(new FormController(host, { value: { a: { b: 1 } } }), 'a.c');
