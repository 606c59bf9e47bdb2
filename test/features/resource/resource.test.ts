import { expect } from 'chai';
import { field, snakeCase } from '../../../src/mapping/index.js';
import { fixture, object } from '../../support/mount.js';
import { click, named, pause, press, retype, shownIssues, type } from '../../support/person.js';
import { fakeServer, until } from './fake-server.js';

const text = { type: 'string' };
const rows = { type: 'array', items: object({ sku: text }) };
const PET = object(
  { name: text, note: text, age: { type: 'number' }, rows },
  { required: ['name'] },
);
const pet = () => ({ id: 7, name: 'Rex', note: 'Good', age: 3, rows: [] });
const SAVE = '<tie-form></tie-form><button>Save</button>';

describe('<tie-resource>', () => {
  const server = fakeServer();

  function place(attributes = 'url="/pets/7"', { inside = SAVE, ...properties } = {}) {
    const page = fixture(`<tie-resource ${attributes}>${inside}</tie-resource>`);
    const resource = page.firstElementChild;
    const form = page.querySelector('tie-form, tie-bind');
    const errors = [];
    if (form) Object.assign(form, { model: PET, ...properties });
    page.addEventListener('tie-error', (event) => {
      event.preventDefault();
      errors.push(event.detail.error);
    });
    const notices = () => [...page.querySelectorAll('.tie-notice')];
    return {
      resource,
      form,
      errors,
      said: () => notices().reduce((all, { textContent }) => all + textContent.trim(), ''),
      reaches: (state) => until(() => resource.dataset.tieState === state),
      save: () => click(named(page, 'Save')),
    };
  }

  async function open(attributes, { record = pet(), headers, ...properties } = {}) {
    const page = place(attributes, properties);
    (await server.request(0)).answer(record, { headers });
    await page.reaches('ready');
    await page.form.updateComplete;
    return page;
  }

  it('loads the value, and saves all of it with PUT', async () => {
    const { form, said, save, reaches, resource } = place();
    const load = await server.request(0);
    expect([load.url, load.method, said(), form.inert]).to.eql([
      '/pets/7',
      'GET',
      'Loading…',
      true,
    ]);
    load.answer(pet());
    await reaches('ready');
    await type(named(form, 'Name'), 'y');
    await save();
    const { method, body, headers, answer } = await server.request(1);
    expect([method, JSON.parse(body), said()]).to.eql([
      'PUT',
      { ...pet(), name: 'Rexy' },
      'Saving…',
    ]);
    expect(headers).to.eql({ accept: 'application/json', 'content-type': 'application/json' });
    const saved = [];
    resource.addEventListener('tie-saved', ({ detail }) => saved.push(detail.response.status));
    answer(new Response(null, { status: 204 }));
    await reaches('saved');
    expect([said(), form.dirty, saved]).to.eql(['Saved.', false, [204]]);
    await type(named(form, 'Name'), '!');
    expect(said()).to.equal('');
  });

  it('sends a merge patch of what changed, as plain JSON if the server insists', async () => {
    const { form } = await open('url="/p" method="patch"');
    await retype(named(form, 'Note'));
    await retype(named(form, 'Age'), '4');
    await press('Enter');
    const first = await server.request(1);
    expect([first.method, JSON.parse(first.body)]).to.eql(['PATCH', { age: 4, note: null }]);
    first.answer({}, { status: 415 });
    const types = [first, await server.request(2)].map(({ headers }) => headers['content-type']);
    expect(types).to.eql(['application/merge-patch+json', 'application/json']);
  });

  it('loads nothing for POST, checks first, and sends once however it is clicked', async () => {
    const { form, save, reaches } = place('url="/pets" method="POST"');
    await reaches('ready');
    await save();
    expect([shownIssues(form), document.activeElement]).to.eql([
      ['This field is required.'],
      named(form, 'Name'),
    ]);
    await type(named(form, 'Name'), 'Rex');
    await save();
    await save();
    (await server.request(0)).answer({ id: 8 }, { status: 201 });
    await reaches('saved');
    await save();
    expect([server.requests.length, { ...form.value }]).to.eql([1, { name: 'Rex', id: 8 }]);
  });

  it("saves the page's own markup from a native form, and stays on the page", async () => {
    const inside = `<form><tie-bind><label>Name <input name="name"></label></tie-bind>
      <button>Save</button></form>`;
    const { form, save } = await open('url="/p" method="PATCH"', { inside });
    await type(named(form, 'Name'), 'y');
    await save();
    expect((await server.request(1)).body).to.equal('{"name":"Rexy"}');
  });

  it('gives tie-submit a value that later edits leave alone, if immutable', async () => {
    const { form, save } = await open(undefined, { immutable: true });
    const submitted = [];
    form.addEventListener('tie-submit', ({ detail }) => submitted.push(detail.value));
    await save();
    await server.request(1);
    await type(named(form, 'Name'), 'y');
    expect([submitted, form.value.name]).to.eql([[pet()], 'Rexy']);
  });

  for (const immutable of [false, true]) {
    it(`merges the reply around what was typed meanwhile${immutable ? ', if immutable' : ''}`, async () => {
      const record = { ...pet(), rows: [{ sku: 'a' }, { sku: 'b' }] };
      const { form, save, reaches } = await open(undefined, { record, immutable });
      await save();
      await type(named(form, 'Name'), 'y');
      await click(named(form, 'Remove Rows 1'));
      await retype(named(form, 'Age'), 'about 2');
      const stored = {
        ...{ id: 7, name: 'REX', note: 'GOOD', age: 9, revision: 2 },
        rows: record.rows.map((row, id) => ({ ...row, id })),
      };
      (await server.request(1)).answer(stored);
      await reaches('ready');
      const now = { ...stored, name: 'Rexy', age: 3, rows: [{ sku: 'b', id: 1 }] };
      expect([JSON.parse(JSON.stringify(form.value)), form.dirty]).to.eql([now, true]);
      expect(document.activeElement).to.equal(named(form, 'Age')).and.include({ value: 'about 2' });
      form.reset();
      expect(JSON.parse(JSON.stringify(form.value))).to.eql(stored);
    });
  }

  it('saves again after a slow reply, if it was asked to meanwhile', async () => {
    const { form, save } = await open('url="/p" method="PATCH"');
    await type(named(form, 'Name'), 'y');
    await save();
    await type(named(form, 'Note'), '!');
    await save();
    (await server.request(1)).answer({ ok: true });
    expect((await server.request(2)).body).to.equal('{"note":"Good!"}');
    expect(form.value).not.to.have.property('ok');
  });

  const FAILURES = {
    'a dropped connection': [({ drop }) => drop(), /connection/],
    'a 500': [
      ({ answer }) => answer({ detail: 'Traceback' }, { status: 500 }),
      /not saved\.\s+Try/,
    ],
    'a login page': [({ answer }) => answer(new Response('<!doctype html>')), /sign in/],
    'a refusal with no body': [
      ({ answer }) => answer(new Response('', { status: 403 })),
      /not saved/,
    ],
    'JSON that was cut off': [
      ({ answer }) =>
        answer(new Response('{"a', { headers: { 'content-type': 'application/json' } })),
      /not saved/,
    ],
  };
  for (const [name, [fail, sentence]] of Object.entries(FAILURES)) {
    it(`keeps the edit through ${name}, and tries again`, async () => {
      const { form, resource, save, said, reaches } = await open();
      await type(named(form, 'Name'), 'y');
      await save();
      fail(await server.request(1));
      await reaches('failed');
      expect(said()).to.match(sentence);
      expect([form.value.name, form.dirty, shownIssues(form)]).to.eql(['Rexy', true, []]);
      await click(named(resource, 'Try again'));
      expect((await server.request(2)).body).to.equal(server.requests[1].body);
    });
  }

  it('never saves over a record that it could not load', async () => {
    const { form, resource, save, reaches } = place(undefined, { model: object({ name: text }) });
    (await server.request(0)).answer(new Response(''));
    await reaches('failed');
    await save();
    await click(named(resource, 'Try again'));
    expect(server.requests.map(({ method }) => method)).to.eql(['GET', 'GET']);
    server.requests[1].answer(pet());
    await reaches('ready');
    expect([form.value.name, form.inert]).to.eql(['Rex', false]);
  });

  it("puts a refusal's issues on their fields", async () => {
    const { form, save, said, reaches } = await open();
    await save();
    (await server.request(1)).answer({ errors: { Age: ['Too young.'] } }, { status: 400 });
    await reaches('failed');
    expect([shownIssues(form), document.activeElement]).to.eql([
      ['Too young.'],
      named(form, 'Age'),
    ]);
    expect(said()).to.contain('Correct the marked fields.');
    await type(named(form, 'Name'), 'y');
    await save();
    await type(named(form, 'Age'), '0');
    (await server.request(2)).answer({ age: ['Too young.'] }, { status: 400 });
    await reaches('failed');
    await save();
    expect(JSON.parse((await server.request(3)).body).age).to.equal(30);
  });

  it("sends If-Match, and after a 412 takes in the other person's changes", async () => {
    const page = await open(undefined, { headers: { etag: '"1"' } });
    const { form, save, reaches } = page;
    await type(named(form, 'Name'), 'y');
    await save();
    (await server.request(1)).answer({}, { status: 412 });
    await reaches('failed');
    expect(page.said()).to.contain('someone else has changed');
    await click(named(page.resource, 'Load their changes'));
    const theirs = { id: 7, name: 'Max', age: 4, rows: [] };
    (await server.request(2)).answer(theirs, { headers: { etag: '"2"' } });
    await reaches('ready');
    await save();
    const { body, answer } = await server.request(3);
    expect(JSON.parse(body)).to.eql({ ...theirs, name: 'Rexy' });
    answer({}, { headers: { etag: '"3"' } });
    await reaches('saved');
    await type(named(form, 'Name'), '!');
    await save();
    await server.request(4);
    const tags = server.requests.map(({ headers }) => headers['if-match']);
    expect(tags).to.eql([undefined, '"1"', undefined, '"2"', '"3"']);
  });

  it('lets the page change a request, and sends the CSRF token only to its own origin', async () => {
    fixture('<meta name="csrf-token" content="t">');
    const { resource, save, reaches } = await open();
    await save();
    (await server.request(1)).drop();
    await reaches('failed');
    resource.addEventListener('tie-request', ({ detail }) => {
      detail.url = 'https://api.example/pets/7';
      detail.waitUntil(pause().then(() => detail.headers.set('authorization', 'Bearer a')));
    });
    await save();
    await server.request(2);
    const seen = server.requests.map(({ headers }) => [
      headers['x-csrf-token'],
      headers.authorization,
    ]);
    expect(seen.slice(1)).to.eql([
      ['t', undefined],
      [undefined, 'Bearer a'],
    ]);
  });

  it('sends files as multipart, once', async () => {
    const model = object({ name: text, photo: { type: 'string', format: 'binary' } });
    const { form, save, reaches } = await open('url="/p" method="PATCH"', { model });
    form.value.photo = new File(['abc'], 'a.png');
    await save();
    const { body, answer } = await server.request(1);
    expect(body.get(JSON.parse(body.get('value')).photo).name).to.equal('a.png');
    answer({});
    await reaches('saved');
    await type(named(form, 'Name'), 'y');
    await save();
    expect((await server.request(2)).body).to.equal('{"name":"Rexy"}');
  });

  it('takes a null that the schema forbids for an empty member, and sends it back', async () => {
    const record = { ...pet(), note: null, age: null, rows: [{ sku: null }] };
    const { form, save } = await open(undefined, { record });
    expect([form.issues, form.dirty]).to.eql([[], false]);
    await type(named(form, 'Age'), '4');
    await save();
    expect(JSON.parse((await server.request(1)).body)).to.eql({ ...record, age: 4 });
  });

  it('keeps the digits of a number that a double would round', async () => {
    const json = '{"id":9007199254740993,"name":"Rex"}';
    const { save } = await open(undefined, { record: new Response(json) });
    await save();
    expect((await server.request(1)).body).to.equal(json);
  });

  class Person {
    firstName = '';
    bornOn = new Date(0);
  }
  const ada = { id: 1, first_name: 'Ada', born_on: '1815-12-10' };

  it("makes instances for a class, and writes the server's names", async () => {
    const page = await open('url="/p" naming="snakeCase"', { model: Person, record: ada });
    const { form } = page;
    expect([form.value instanceof Person, form.value.bornOn]).to.eql([
      true,
      new Date('1815-12-10'),
    ]);
    await type(named(form, 'First name'), 'm');
    await page.save();
    const { body, answer } = await server.request(1);
    expect(JSON.parse(body)).to.eql({ ...ada, first_name: 'Adam' });
    answer({ ...ada, first_name: 'ADAM', born_on: '1816-01-01' });
    await page.reaches('saved');
    expect([{ ...form.value }, form.dirty]).to.eql([
      { firstName: 'ADAM', bornOn: new Date('1816-01-01') },
      false,
    ]);
  });

  it("takes a null that a class's member can't hold for empty, and sends it back", async () => {
    class Member {
      @field() name = '';
      @field() note = '';
      @field({ type: File }) photo;
      @field({ type: Number }) age;
    }
    const record = { id: 1, name: null, note: null, photo: null, age: null };
    const { form, save } = await open(undefined, { model: Member, record });
    expect([form.issues, form.dirty]).to.eql([[], false]);
    await type(named(form, 'Name'), 'Al');
    await save();
    expect(JSON.parse((await server.request(1)).body)).to.eql({ ...record, name: 'Al' });
  });

  it("sends a class's file", async () => {
    class Upload {
      scan = new File([], 'old.txt');
    }
    const { form, save, reaches } = place('url="/p" method="POST"', { model: Upload });
    await reaches('ready');
    form.value.scan = new File(['abc'], 'a.txt');
    await save();
    const { body, answer } = await server.request(0);
    expect(body.get(JSON.parse(body.get('value')).scan).name).to.equal('a.txt');
    answer({ id: 1, scan: '/files/a.txt' });
    await reaches('saved');
    form.value.scan = new File(['abcd'], 'b.txt');
    await save();
    expect([...(await server.request(1)).body.values()][1].name).to.equal('b.txt');
  });

  it('reads the record again for a class that is given late, or for another address', async () => {
    const { form, resource } = await open(undefined, { model: undefined, record: ada });
    form.model = Person;
    resource.naming = snakeCase;
    (await server.request(1)).answer(ada);
    await until(() => form.value.firstName === 'Ada');
    resource.url = '/slow';
    const slow = await server.request(2);
    resource.url = '/quick';
    (await server.request(3)).answer({ first_name: 'Quick' });
    await until(() => form.value.firstName === 'Quick');
    slow.answer({ first_name: 'Slow' });
    await pause(20);
    expect([form.value.firstName, form.inert]).to.eql(['Quick', false]);
  });

  it("shows an author's mistakes, and calls nothing", async () => {
    const pages = [place(''), place('url="/p" method="GET"'), place('url="/p"', { inside: '' })];
    await Promise.all(pages.map(({ reaches }) => reaches('failed')));
    expect(pages.map(({ resource }) => resource.querySelector('.tie-error').textContent)).to.eql([
      '<tie-resource> needs a url.',
      '<tie-resource> takes PUT, PATCH or POST as its method, not GET.',
      '<tie-resource> needs a <tie-form> or a <tie-bind> inside it.',
    ]);
    expect([pages[0].errors[0].code, server.requests]).to.eql(['bad-resource', []]);
  });

  it('brings a draft back once the record has come, and drops it when that is saved', async () => {
    const first = await open(undefined, { draft: 'pet' });
    await type(named(first.form, 'Name'), 'y');
    first.resource.remove();
    server.requests = [];
    const { form, save, reaches } = await open(undefined, { draft: 'pet' });
    expect(form.value.name).to.equal('Rexy');
    await save();
    (await server.request(1)).answer({});
    await reaches('saved');
    expect([localStorage.getItem('pet'), form.querySelector('.tie-notice')]).to.eql([null, null]);
  });
});
