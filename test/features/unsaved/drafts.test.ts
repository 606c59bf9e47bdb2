import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import {
  allNamed,
  choose,
  click,
  named,
  pause,
  retype,
  shownIssues,
  type,
} from '../../support/person.js';

const text = { type: 'string' };
const listOf = (row) => ({ type: 'array', items: object(row) });
const model = object({ name: text, note: text, age: { type: 'number' } });
const record = () => ({ id: 7, name: 'Rex', note: 'Good', age: 3 });
const json = (form) => JSON.parse(JSON.stringify(form.value));
const notice = (form) =>
  [...form.querySelectorAll('.tie-notice')].map((one) => one.textContent).join('');
const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
const open = async (value = record(), more = {}, markup?) =>
  (await mount({ model, value, draft: 'pet', ...more }, markup)).form;

/** Edits a form, and gives the one that takes its place. */
async function reloadAfter(edit, value, more = {}, newer = value, markup?) {
  const form = await open(structuredClone(value), more, markup);
  await edit(form);
  await pause();
  form.parentElement.remove();
  return open(structuredClone(newer), more, markup);
}

describe('drafts', () => {
  afterEach(() => [localStorage, sessionStorage].forEach((store) => store.clear()));

  describe('of rows with no key', () => {
    const hosts = {
      model: object({
        rows: listOf({
          host: text,
          pw: { ...text, format: 'password' },
          img: { ...text, format: 'data-url' },
        }),
      }),
    };
    const row = (host) => ({ host, pw: `SECRET ${host}`, img: `data:,SECRET${host}` });
    const value = { rows: [row('a'), row('b')] };

    it('leave each password and file with its own row', async () => {
      const edit = async (form) => {
        await type(allNamed(form, 'Host')[0], '!');
        await click(named(form, 'Remove Rows 2'));
        await click(named(form, 'Add Rows'));
        await type(allNamed(form, 'Host')[1], 'b');
      };
      const form = await reloadAfter(edit, value, hosts);
      expect(json(form).rows).to.eql([{ ...row('a'), host: 'a!' }, { host: 'b' }]);
      expect(notice(form)).to.contain('have been restored');
      expect(localStorage.getItem('pet')).not.to.contain('SECRET');
    });

    it('follow a row that a colleague has moved', async () => {
      const edit = (form) => type(allNamed(form, 'Host')[0], '!');
      const form = await reloadAfter(edit, value, hosts, { rows: ['c', 'b', 'a'].map(row) });
      await click(named(form, 'Restore'));
      expect(json(form).rows).to.eql([row('c'), row('b'), { ...row('a'), host: 'a!' }]);
    });

    it('name the secrets of a row that is kept though a colleague has changed it', async () => {
      const edit = (form) => type(allNamed(form, 'Host')[0], '!');
      const form = await reloadAfter(edit, value, hosts, { rows: ['z', 'b'].map(row) });
      await click(named(form, 'Restore'));
      expect(json(form).rows).to.eql([{ host: 'a!' }, row('b')]);
      expect(notice(form)).to.match(/could not be kept: Pw, Img\..*your version is kept: Rows/);
    });

    it('know that a password was cleared, and that rows differing only in one were swapped', async () => {
      const twins = { rows: [row('a'), { ...row('b'), host: 'a' }] };
      const edit = async (form) => {
        await click(named(form, 'Move up Rows 2'));
        await retype(allNamed(form, 'Pw')[0]);
      };
      const form = await reloadAfter(edit, twins, hosts);
      expect(json(form).rows).to.eql([{ host: 'a', img: row('b').img }, row('a')]);
    });

    it('in format 1 come back whole', async () => {
      // As the first release with drafts wrote it.
      localStorage.setItem(
        'pet',
        '{"version":1,"base":"8ded427b","changes":[{"path":["rows"],"value":[{"host":"a!"},{"host":"b"},{"host":"c"}]}],"texts":[]}',
      );
      const form = await open(structuredClone(value), hosts);
      expect(json(form).rows).to.eql([{ ...row('a'), host: 'a!' }, row('b'), { host: 'c' }]);
    });
  });

  it('are written in format 2, as its page shows, and that is read', async () => {
    const page = await (await fetch('/docs/draft-format.md')).text();
    const sample = JSON.parse([...page.matchAll(/```json\n([^`]+)/g)][1][1]);
    const rows = { model: object({ name: text, rows: listOf({ who: text }) }) };
    const value = { id: 7, name: 'Rex', rows: [{ who: 'Ann' }, { who: 'Bob' }] };
    const edit = async (form) => {
      await type(named(form, 'Name'), 'y');
      await click(named(form, 'Remove Rows 1'));
      await type(named(form, 'Who'), 'by');
    };
    (await reloadAfter(edit, value, rows)).remove();
    expect(JSON.parse(localStorage.getItem('pet'))).to.eql(sample);
    localStorage.setItem('pet', JSON.stringify(sample));
    expect(json(await open(value, rows))).to.eql({ id: 7, name: 'Rexy', rows: [{ who: 'Bobby' }] });
  });

  it('are never offered for another id, and wait for their own', async () => {
    const other = await reloadAfter(
      (form) => type(named(form, 'Name'), 'y'),
      record(),
      {},
      { ...record(), id: 8 },
    );
    expect([other.value.name, notice(other)]).to.eql(['Rex', '']);
    await type(named(other, 'Note'), '!');
    other.value = record();
    await other.updateComplete;
    expect(json(other)).to.eql({ ...record(), name: 'Rexy' });
  });

  it('stay under the key that they were typed under, also in a big form', async () => {
    const big = object(
      Object.fromEntries(Array.from({ length: 510 }, (_, at) => [`f${at}`, text])),
    );
    const form = await open({}, { model: big });
    await type(form.querySelector('input'), 'x');
    form.draft = 'other';
    await form.updateComplete;
    form.value = {};
    await form.updateComplete;
    expect([JSON.parse(localStorage.getItem('pet')).changes, localStorage.getItem('other')]).to.eql(
      [[{ path: ['f0'], value: 'x' }], null],
    );
  });

  it("hold only the edits after a refused submit, so they don't overwrite a colleague's", async () => {
    const edit = async (form) => {
      form.form.requestSubmit();
      form.setIssues([{ path: 'name', message: 'Taken.' }]);
      await type(named(form, 'Name'), 'y');
    };
    const form = await reloadAfter(edit, record(), {}, { ...record(), age: 4 });
    await click(named(form, 'Restore'));
    expect(json(form)).to.eql({ ...record(), name: 'Rexy', age: 4 });
  });

  it('bring back a choice that is an object, and leave the one that was loaded alone', async () => {
    const towns = () => [
      { name: 'Oslo', land: 'NO' },
      { name: 'Bergen', land: 'NO' },
    ];
    const more = { model: object({ town: { enum: towns() } }) };
    const edit = (form) => (form.value.town = towns()[1]);
    (await reloadAfter(edit, { town: towns()[0] }, more)).remove();
    const [oslo, bergen] = towns();
    expect([json(await open({ town: oslo }, more)), oslo]).to.eql([{ town: bergen }, towns()[0]]);
  });

  it('outlast a key and a save while the form is asking', async () => {
    const newer = { ...record(), age: 4 };
    const asking = await reloadAfter((form) => type(named(form, 'Name'), 'y'), record(), {}, newer);
    await type(named(asking, 'Note'), '!');
    asking.markClean();
    await pause();
    await click(named(asking, 'Restore'));
    expect(json(asking)).to.eql({ ...newer, name: 'Rexy', note: 'Good!' });
  });

  it("outlast another form's save, and each is offered", async () => {
    const forms = [await open(), await open(), await open()];
    await type(named(forms[0], 'Name'), 'y');
    await type(named(forms[1], 'Note'), '!');
    await type(named(forms[2], 'Age'), '0');
    forms[2].markClean();
    await pause();
    for (const form of forms) form.remove();
    const form = await open();
    expect(notice(form)).to.contain('other unsaved changes');
    await click(named(form, 'Restore'));
    expect(json(form)).to.eql({ ...record(), name: 'Rexy', note: 'Good!' });
  });

  it('are offered after a native post, from the tab alone, unless the record has their edits', async () => {
    const post = async (form) => {
      await type(named(form, 'Name'), 'y');
      const native = document.createElement('form');
      native.method = 'dialog';
      form.replaceWith(native);
      native.append(form);
      await form.updateComplete;
      native.requestSubmit();
      await pause();
    };
    const form = await reloadAfter(post, record());
    expect([form.value.name, localStorage.length]).to.eql(['Rex', 0]);
    expect(notice(form)).to.contain('may not have been saved');
    await click(named(form, 'Restore'));
    expect(form.value.name).to.equal('Rexy');
    form.reset();
    await pause();
    form.remove();
    const saved = await reloadAfter(post, record(), {}, { ...record(), name: 'Rexy' });
    expect(notice(saved)).to.equal('');
  });

  it('have the text that a JSON box, a combobox and tags have not read', async () => {
    const widgets = object({
      config: { type: 'object', 'x-tie': { widget: 'json' } },
      town: { enum: ['Oslo', 'Bergen'], 'x-tie': { widget: 'combobox' } },
      tags: { type: 'array', items: text, 'x-tie': { widget: 'tags' } },
    });
    const edit = async (form) => {
      await type(named(form, 'Tags'), 'hal');
      expect([form.dirty, warns()]).to.eql([false, true]);
      named(form, 'Tags').addEventListener(
        'blur',
        (event) => event.stopImmediatePropagation(),
        true,
      );
      await retype(named(form, 'Config'), '{"a":');
      await type(form.querySelector('[name=town], [role=combobox]'), 'Trom');
    };
    const form = await reloadAfter(edit, { config: {} }, { model: widgets, warnUnsaved: true });
    await form.updateComplete;
    expect([...form.querySelectorAll('textarea, input')].map((box) => box.value)).to.eql([
      '{"a":',
      'Trom',
      'hal',
    ]);
    expect([json(form), shownIssues(form).length]).to.eql([{ config: {} }, 2]);
    await type(named(form, 'Config'), '1}');
    await type(named(form, 'Tags'), 'f,');
    expect(json(form)).to.eql({ config: { a: 1 }, tags: ['half'] });
  });

  it('name an edit whose branch someone has switched', async () => {
    const branch = (kind, key) =>
      object({ kind: { const: kind }, [key]: text }, { required: ['kind'] });
    const pay = {
      model: object({
        name: text,
        pay: { oneOf: [branch('bank', 'iban'), branch('cash', 'till')] },
      }),
    };
    const edit = async (form) => (
      await type(named(form, 'Iban'), 'NO'),
      type(named(form, 'Name'), 'x')
    );
    const form = await reloadAfter(edit, { pay: { kind: 'bank' } }, pay, { pay: { kind: 'cash' } });
    await click(named(form, 'Restore'));
    expect(json(form)).to.eql({ name: 'x', pay: { kind: 'cash' } });
    expect(notice(form)).to.contain('could not be kept: Iban.');
    await choose(named(form, 'Kind'), 'bank');
    expect(json(form).pay).to.eql({ kind: 'bank' });
  });
});

describe('both stores', () => {
  afterEach(() => [localStorage, sessionStorage].forEach((store) => store.clear()));

  it('leave out the same secrets, also once they are on show', async () => {
    const markup = `<tie-bind><input name="name" aria-label="Name"><input name="pin" type="password" aria-label="Pin">
      <input name="card" autocomplete="cc-number" aria-label="Card"><input name="password" aria-label="Password">
      <input name="swapped" type="password"><input name="code" autocomplete="off" aria-label="Code"></tie-bind>
      <input name="beside" type="password" aria-label="Beside"><input name="plain" aria-label="Plain">`;
    const { form, native } = await mount({ draft: 'pet' }, markup);
    for (const label of ['Pin', 'Beside']) named(native, label).type = 'text';
    await type(named(native, 'Name'), 'kept');
    form.querySelector('[name=swapped]').outerHTML = '<input name="swapped" aria-label="Swapped">';
    for (const label of ['Pin', 'Card', 'Password', 'Swapped', 'Code', 'Beside'])
      await type(named(native, label), 'SECRET');
    await type(named(native, 'Plain'), 'own');
    dispatchEvent(new Event('pagehide'));
    expect(localStorage.getItem('pet')).to.contain('kept').and.not.contain('SECRET');
    expect(sessionStorage.getItem('formtie:entered'))
      .to.match(/kept.*own/)
      .and.not.contain('SECRET');

    form.replaceWith(form.cloneNode(true));
    await native.querySelector('tie-bind').updateComplete;
    await type(named(native, 'Pin'), 'SECRET');
    dispatchEvent(new Event('pagehide'));
    expect(JSON.stringify([localStorage, sessionStorage])).not.to.contain('SECRET');
  });

  it('leave out unfinished JSON that has a password in it', async () => {
    const login = object(
      { user: text, key: { ...text, format: 'password' } },
      { 'x-tie': { widget: 'json' } },
    );
    const form = await open({ login: { key: 'SECRET' } }, { model: object({ name: text, login }) });
    await type(named(form, 'Login'), '{');
    await type(named(form, 'Name'), 'kept');
    expect(localStorage.getItem('pet')).to.contain('kept').and.not.contain('SECRET');
  });

  it("leave out a file that is held in a string, however big, and a sample's password", async () => {
    const scans = object({
      title: text,
      password: text,
      scan: { ...text, contentEncoding: 'base64' },
    });
    const form = await open({}, { model: scans });
    await type(named(form, 'Title'), 'Deed');
    Object.assign(form.value, { password: 'SECRET', scan: 'SECRET'.repeat(1_000_000) });
    await form.updateComplete;
    dispatchEvent(new Event('pagehide'));
    for (const stored of [localStorage.getItem('pet'), sessionStorage.getItem('formtie:entered')])
      expect(stored).to.contain('Deed').and.not.contain('SECRET');
  });
});
