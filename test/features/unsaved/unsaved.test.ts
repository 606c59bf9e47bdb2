import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import { fixture, mount, object } from '../../support/mount.js';
import { click, named, pause, retype, shownIssues, type } from '../../support/person.js';

const text = { type: 'string' };
const model = object({ name: text, note: text, age: { type: 'number' } });
const record = () => ({ id: 7, name: 'Rex', note: 'Good', age: 3 });
const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

describe('warn-unsaved', () => {
  const open = () => mount({ model, value: record(), warnUnsaved: true });

  it('asks while there are changes, and the form is on the page', async () => {
    const { form } = await open();
    expect(warns()).to.equal(false);
    await type(named(form, 'Name'), 'y');
    expect(warns()).to.equal(true);
    form.markClean();
    expect(warns()).to.equal(false);
    form.undo();
    expect(warns()).to.equal(true);
    form.remove();
    expect(warns()).to.equal(false);
  });

  it('asks about unreadable text, and about a value that a server has refused', async () => {
    const { form } = await open();
    await type(named(form, 'Age'), ' or so');
    expect([form.dirty, warns()]).to.eql([false, true]);
    form.reset();
    expect(warns()).to.equal(false);
    form.setIssues([{ path: 'name', message: 'Taken.' }]);
    expect([form.dirty, warns()]).to.eql([false, true]);
    form.value = record();
    expect(warns()).to.equal(false);
  });

  it('does not ask on a submit, unless that was cancelled', async () => {
    const { form, save } = await open();
    await type(named(form, 'Name'), 'y');
    await save();
    expect(warns()).to.equal(true);
    const page = fixture('<form method="dialog"><button>Send</button></form>');
    page.firstChild.prepend(form);
    await form.updateComplete;
    await click(named(page, 'Send'));
    expect(warns()).to.equal(false);
    await type(named(form, 'Name'), '!');
    expect(warns()).to.equal(true);
  });
});

describe('a draft', () => {
  afterEach(() => localStorage.clear());
  const stored = () => localStorage.getItem('pet');
  const notice = (form) => form.querySelector('.tie-notice')?.textContent;
  const open = (value = record(), more = {}, markup?) =>
    mount({ model, value, draft: 'pet', ...more }, markup);

  /** Edits a form and takes it off the page. */
  async function leaveAfter(edit, ...opening) {
    const { form } = await open(...opening);
    await edit(form);
    await pause();
    form.remove();
  }
  const rename = (form) => type(named(form, 'Name'), 'y');

  it('comes back with a notice, and can be discarded', async () => {
    await leaveAfter(async (form) => {
      await rename(form);
      await retype(named(form, 'Note'));
      await type(named(form, 'Age'), ' or so');
    });
    const { form } = await open();
    expect([{ ...form.value }, form.dirty]).to.eql([{ id: 7, name: 'Rexy', age: 3 }, true]);
    expect([named(form, 'Age').value, shownIssues(form).length]).to.eql(['3 or so', 1]);
    expect(notice(form)).to.contain('have been restored');
    await click(named(form, 'Discard'));
    expect([{ ...form.value }, stored(), notice(form)]).to.eql([record(), null, undefined]);
    expect(named(form, 'Age').value).to.equal('3');
  });

  it('of version 1 is still read', async () => {
    const [, sample] = /```json\n([^`]+)/.exec(await (await fetch('/docs/draft-format.md')).text());
    const written = {
      version: 1,
      base: '4dc27e46',
      changes: [{ path: ['name'], value: 'Rexy' }, { path: ['note'] }],
      texts: [{ path: ['age'], text: '3 or so' }],
    };
    expect(JSON.parse(sample)).to.eql(written);
    localStorage.setItem('pet', JSON.stringify(written));
    const { form } = await open();
    expect([{ ...form.value }, named(form, 'Age').value]).to.eql([
      { id: 7, name: 'Rexy', age: 3 },
      '3 or so',
    ]);
  });

  it('is read as version 1 if it names none', async () => {
    const changes = [{ path: ['name'], value: 'Rexy' }];
    localStorage.setItem('pet', JSON.stringify({ base: '4dc27e46', changes, texts: [] }));
    expect((await open()).form.value.name).to.equal('Rexy');
  });

  it('is dropped once the value is saved, undone, or found to have it', async () => {
    for (const end of ['markClean', 'undo']) {
      await leaveAfter(async (form) => (await rename(form), form[end]()));
      expect(stored()).to.equal(null);
    }
    await leaveAfter(rename);
    const { form } = await open({ ...record(), name: 'Rexy' });
    await pause();
    expect([stored(), notice(form)]).to.eql([null, undefined]);
  });

  it("asks first if the loaded value has changed, and then keeps the other person's changes", async () => {
    await leaveAfter(rename);
    const changed = () => ({ ...record(), age: 4 });
    await leaveAfter(() => {}, changed());
    const { form } = await open(changed());
    expect(form.value.name).to.equal('Rex');
    expect(notice(form)).to.contain('has changed since');
    await click(named(form, 'Restore'));
    expect({ ...form.value }).to.eql({ ...changed(), name: 'Rexy' });
  });

  it('waits for a value that comes late', async () => {
    await leaveAfter(rename);
    const { form } = await mount({ model, draft: 'pet' });
    form.value = record();
    await form.updateComplete;
    expect(form.value.name).to.equal('Rexy');
  });

  it('keeps a value that came back refused', async () => {
    const refuse = (form) => form.setIssues([{ path: 'name', message: 'Taken.' }]);
    await leaveAfter(refuse, { ...record(), name: 'Max' });
    const { form } = await open();
    await click(named(form, 'Restore'));
    expect(form.value.name).to.equal('Max');
  });

  it('never has a password or a file, and leaves the loaded ones in place', async () => {
    const secret = { type: 'string', format: 'password' };
    const secrets = object({
      pin: secret,
      password: text,
      scans: { type: 'array', items: { type: 'string', format: 'binary' } },
      hosts: { type: 'array', items: object({ url: text, key: secret }) },
    });
    const hosts = () => ['a', 'b'].map((url) => ({ url, key: `SECRET ${url}` }));
    const edit = ({ value }) => {
      Object.assign(value, { pin: 'SECRET', password: 'SECRET', scans: [new File([], 'SECRET')] });
      value.hosts.shift();
      value.hosts.push({ url: 'c', key: 'SECRET c' });
    };
    await leaveAfter(edit, { hosts: hosts() }, { model: secrets });
    expect(stored()).not.to.match(/SECRET|pin|scans/);
    const { form } = await open({ hosts: hosts() }, { model: secrets });
    expect(form.value.hosts.map(({ url }) => url)).to.eql(['b', 'c']);
    expect([form.value.hosts[0].key, form.value.hosts[1].key]).to.eql(['SECRET b', undefined]);
  });

  it("knows a password by the page's own box, also while that shows it", async () => {
    const markup = `<tie-bind><label>Name <input name="name"></label>
      <label>Note <input name="note" type="password"></label></tie-bind>`;
    const edit = async (form) => {
      named(form, 'Note').type = 'text';
      await type(named(form, 'Note'), 'SECRET');
      await rename(form);
    };
    await leaveAfter(edit, record(), {}, markup);
    expect(JSON.parse(stored()).changes).to.eql([{ path: ['name'], value: 'Rexy' }]);
    const { form } = await open(record(), {}, markup);
    expect(named(form, 'Name').value).to.equal('Rexy');
  });

  it("brings back a class's types, a record's entries and another branch", async () => {
    class Visit {
      on = new Date(0);
      cents = 0n;
    }
    const visits = describeModel({ visits: [new Visit()] }, {});
    const visit = Object.assign(new Visit(), { on: new Date('2031-03-01'), cents: 5n });
    await leaveAfter(({ value }) => value.visits.push(visit), { visits: [] }, { model: visits });
    const [row] = (await open({ visits: [] }, { model: visits })).form.value.visits;
    expect([row instanceof Visit, { ...row }]).to.eql([true, { ...visit }]);

    localStorage.clear();
    const branch = (kind, key) =>
      object({ kind: { const: kind }, [key]: text }, { required: ['kind'] });
    const pay = { oneOf: [branch('card', 'holder'), branch('bank', 'iban')] };
    const mixed = { model: object({ pay, tags: { type: 'object', additionalProperties: text } }) };
    const before = () => ({ pay: { kind: 'card', holder: 'A' }, tags: { a: '1' } });
    const after = { pay: { kind: 'bank', iban: 'NO' }, tags: { b: '2' } };
    await leaveAfter(({ value }) => Object.assign(value, structuredClone(after)), before(), mixed);
    const { form } = await open(before(), mixed);
    expect(JSON.parse(JSON.stringify(form.value))).to.eql(after);
    form.undo();
    expect(JSON.parse(JSON.stringify(form.value))).to.eql(before());
  });

  it('never breaks the form, whatever is in the store', async () => {
    const deep = `{"version":1,"texts":[],"changes":[{"path":["name"],"value":${'['.repeat(999)}${']'.repeat(999)}}]}`;
    for (const damaged of ['{', 'null', '{"version":1}', '{"version":2,"changes":[]}', deep]) {
      localStorage.setItem('pet', damaged);
      const { form, errors } = await open();
      expect([{ ...form.value }, errors, notice(form)]).to.eql([record(), [], undefined]);
      form.remove();
    }
  });

  it('never breaks the form where the store is full or blocked', async () => {
    const { getItem, setItem } = Storage.prototype;
    const refuse = () => {
      throw new DOMException('No.', 'SecurityError');
    };
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse });
    try {
      const { form, errors, save } = await open();
      await rename(form);
      expect([form.value.name, errors, await save()]).to.eql(['Rexy', [], true]);
    } finally {
      Object.assign(Storage.prototype, { getItem, setItem });
    }
  });
});
