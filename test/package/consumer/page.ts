import { observe } from 'formtie';
import 'formtie/define';
import { Person } from './person.js';

const person = new Person();
const form = document.querySelector('tie-form')!;
form.value = observe(person);

form.addEventListener('tie-change', (event) => {
  document.title = `${String(event.detail.value)} / ${person.name}`;
  // @ts-expect-error The detail is typed, not `any`.
  void event.detail.misspelt;
});

// @ts-expect-error The element is typed, not `any`.
void form.misspelt;
