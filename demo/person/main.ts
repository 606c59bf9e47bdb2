import { observe } from 'formtie';
import 'formtie/define';
import { showJson } from '../site/code.js';
import { Person, Phone } from './person.js';

const places = [
  { street: '12 Rua Augusta', city: 'Lisbon', latitude: 38.7086, longitude: -9.1368 },
  { street: '7 Nyhavn', city: 'Copenhagen', latitude: 55.6805, longitude: 12.5878 },
  { street: '48 Cuba Street', city: 'Wellington', latitude: -41.2915, longitude: 174.7767 },
];

// Writes through this live view reach the page. Typing changes the same object.
const person = observe(new Person());
person.name = 'Ada';
person.surname = 'Lovelace';
person.birthday = new Date('1990-12-10');
person.phones.push(Object.assign(new Phone(), { number: '+44 7700 900123' }));

function moveHouse(): void {
  const now = places.findIndex(({ city }) => city === person.address.city);
  const { street, city, ...position } = places[(now + 1) % places.length]!;
  Object.assign(person.address, { street, city });
  Object.assign(person.address.position, position);
}
moveHouse();

const form = document.querySelector('tie-form')!;
const json = document.querySelector('#json')!;
const status = document.querySelector('#status')!;

form.layout = [
  { columns: ['name', 'surname'] },
  { columns: ['birthday', 'age'] },
  {
    label: 'Address',
    fields: [
      { columns: ['address.street', 'address.city'] },
      {
        label: 'GPS position',
        columns: ['address.position.latitude', 'address.position.longitude'],
      },
    ],
  },
  { table: 'phones' },
];
form.value = person;
showJson(json, person);

form.addEventListener('tie-change', () => {
  showJson(json, person);
  status.textContent = '';
});
form.addEventListener('tie-submit', (event) => {
  event.preventDefault();
  form.markClean();
  status.textContent = 'Saved.';
});
document.querySelector('#move')!.addEventListener('click', moveHouse);
