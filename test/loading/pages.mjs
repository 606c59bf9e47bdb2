// Pages as their authors would write them, with no hints about what to load. The test of round
// trips and the benchmark of a first visit share them.
import { stringify } from 'yaml';
import { readText } from '../../scripts/checkout.mjs';

const text = (more) => ({ type: 'string', ...more });
const object = (properties, more) => ({ type: 'object', properties, ...more });
const script = (type, json) =>
  `<script type="application/${type}">${JSON.stringify(json)}</script>`;
const posting = (form) =>
  `<form method="post" action="/saved">${form}<button id="save">Save</button></form>`;

export const plain = object(
  {
    name: text({ title: 'Full name', minLength: 2, maxLength: 40, pattern: '^\\S' }),
    email: text({ format: 'email', description: 'We answer here.' }),
    age: { type: 'integer', minimum: 0, maximum: 120 },
    height: { type: 'number', multipleOf: 0.01 },
    born: text({ format: 'date' }),
    plan: text({ enum: ['free', 'team'], default: 'free' }),
    newsletter: { type: 'boolean' },
    address: object({ street: text(), city: text() }),
    phones: { type: 'array', maxItems: 3, items: text() },
  },
  { required: ['name', 'email'], additionalProperties: false },
);

const pet = object(
  {
    id: { type: 'integer', format: 'int64', readOnly: true },
    name: text({ description: 'What it answers to, such as `Rex`.', example: 'Rex' }),
    species: text({ enum: ['dog', 'cat', 'bird'] }),
    born: text({ format: 'date' }),
    weight: { type: 'number', minimum: 0 },
    vaccinated: { type: 'boolean' },
    notes: text({ nullable: true, maxLength: 500 }),
  },
  { required: ['name'] },
);

const content = { 'application/json': { schema: { $ref: '#/components/schemas/Pet' } } };
const api = {
  openapi: '3.0.3',
  info: { title: 'Pets', version: '1' },
  paths: { '/api/pets/{id}': { patch: { operationId: 'updatePet', requestBody: { content } } } },
  components: { schemas: { Pet: pet } },
};

export const record = { id: 7, name: 'Rex', species: 'dog', weight: 12.5, vaccinated: true };

const contact = object(
  {
    name: text({ 'x-tie': { autocomplete: 'name' } }),
    email: text({ format: 'email', 'x-tie': { autocomplete: 'email' } }),
    topic: text({ enum: ['Sales', 'Support', 'Press'] }),
    message: text({ maxLength: 2000, 'x-tie': { widget: 'textarea' } }),
  },
  { required: ['name', 'email', 'message'] },
);

const signUp = object(
  {
    name: text(),
    email: text({ format: 'email' }),
    password: text({ format: 'password', minLength: 12 }),
    plan: text({ enum: ['free', 'team'], 'x-tie': { widget: 'radios' } }),
    topics: { type: 'array', uniqueItems: true, items: { enum: ['News', 'Offers'] } },
    terms: { type: 'boolean', const: true },
  },
  { required: ['name', 'email', 'password', 'terms'] },
);

const steps = script('layout+json', {
  steps: [
    { label: 'Account', fields: ['name', 'email', 'password'] },
    { label: 'Plan', fields: ['plan', 'topics'] },
    { label: 'Confirm', fields: ['terms'] },
  ],
});

/** Calls for every feature that a schema can. */
const demanding = object({
  name: text(),
  site: text({ format: 'uri', pattern: '(?i)^https' }),
  price: { type: 'integer', 'x-tie': { scale: 2, display: { currency: 'EUR' } } },
  payment: { oneOf: [object({ iban: text() }), object({ card: text() })] },
  photo: text({ format: 'binary', contentMediaType: 'image/png' }),
  labels: { type: 'object', additionalProperties: text() },
  rows: { type: 'array', items: object({ a: text() }), 'x-tie': { collapsed: true } },
});

const readme = /```html\n<script[^\n]*\n([^]*?)```/.exec(readText('README.md'))[1];
const inResource = (form) =>
  `<tie-resource url="/api/pets/7">${form}<button>Save</button></tie-resource>`;

/**
 * By name: the markup or the `path` of each page, the `trips` that it may take if that is not 4, and
 * the text that its Name box `shows` once it is usable.
 */
export const pages = {
  README: { body: readme, shows: 'Rex' },
  contact: { body: posting('<tie-form src="/contact.json"></tie-form>') },
  'sign-up': { body: posting(`<tie-form src="/sign-up.json">${steps}</tie-form>`) },
  product: { path: '/demo/product/', shows: 'Harbour mug' },
  'tie-bind': {
    body: posting(`<tie-bind><label>Name <input name="name" value="Ann"></label>
      <label>Age <input name="age" type="number" value="36"></label>
      <tie-output path="age"></tie-output></tie-bind>`),
    shows: 'Ann',
  },
  plain: { body: posting(`<tie-form>${script('schema+json', plain)}</tie-form>`), trips: 3 },
  'inline contact': {
    body: posting(`<tie-form>${script('schema+json', contact)}</tie-form>`),
    trips: 3,
  },
  'inline sign-up': {
    body: posting(`<tie-form>${script('schema+json', signUp)}${steps}</tie-form>`),
  },
  demanding: { body: posting('<tie-form src="/demanding.json" draft="d" markdown></tie-form>') },
  'inline demanding': { body: posting(`<tie-form>${script('schema+json', demanding)}</tie-form>`) },
  YAML: { body: inResource('<tie-form src="/openapi.yaml#updatePet"></tie-form>'), shows: 'Rex' },
  'YAML with no extension': {
    body: inResource('<tie-form src="/schema/#updatePet" warn-unsaved></tie-form>'),
    shows: 'Rex',
  },
  'tie-bind in a resource': {
    body: inResource('<tie-bind src="/openapi.json#updatePet"><input name="name"></tie-bind>'),
    shows: 'Rex',
  },
  'class in a resource': {
    body: `${inResource('<tie-form model="Pet"></tie-form>')}<script type="module">
      import { describe, registerModel } from '/dist/formtie.api.js';
      class Pet { name = ''; weight = 0; }
      registerModel('Pet', describe(Pet, { fields: { name: { validate: () => true } } }));
      </script>`,
    shows: 'Rex',
  },
};

/** What the pages fetch, by path. */
export const files = {
  '/openapi.json': JSON.stringify(api),
  '/openapi.yaml': stringify(api),
  '/schema/': stringify(api),
  '/api/pets/7': JSON.stringify(record),
  '/contact.json': JSON.stringify(contact),
  '/sign-up.json': JSON.stringify(signUp),
  '/demanding.json': JSON.stringify(demanding),
};

export const htmlOf = (body, entry) => `<!doctype html><html lang="en"><title>A page</title>
<link rel="icon" href="data:,"><script type="module" src="${entry}"></script>${body}`;

/** Runs in the page: whether its form is drawn or bound, has its value, and takes keys. */
export function isUsable(shows = '') {
  const box = document.querySelector('[data-tie-mark] [name=name]');
  return Boolean(box) && box.value === shows && !box.closest('[inert]');
}
