import { createValue } from 'formtie';
import { merge } from 'formtie/mapping';
import { Person } from './person.js';

const person = createValue(Person) as Person;
merge(person, { name: 'Ada' });
console.log(person instanceof Person, person.initial);
