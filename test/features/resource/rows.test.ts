import { expect } from 'chai';
import { field } from '../../../src/mapping/index.js';
import { fixture, object } from '../../support/mount.js';
import { allNamed, click, leave, named, press, retype, type } from '../../support/person.js';
import { fakeServer, until } from './fake-server.js';

const text = { type: 'string' };
const scan = { ...text, format: 'binary' };
const PAY = object({
  title: text,
  rows: { type: 'array', items: object({ who: text, pay: text, scan }) },
});
const json = (form) => JSON.parse(JSON.stringify(form.value));

describe("a resource's edits", () => {
  const server = fakeServer();
  const last = () => server.requests.at(-1);

  async function open(record, model = PAY) {
    const resource = fixture(
      '<tie-resource url="/p/1"><tie-form></tie-form><button>Save</button></tie-resource>',
    ).firstChild;
    const form = Object.assign(resource.querySelector('tie-form'), { model });
    const answer = async (body, status = 200) => {
      last().answer(typeof body === 'string' ? new Response(body) : body, { status });
      await until(() => !/saving|loading/.test(resource.dataset.tieState));
      await form.updateComplete;
    };
    const request = async (act) => {
      const { length } = server.requests;
      await act();
      return server.request(length);
    };
    await server.request(0);
    await answer(record);
    return {
      resource,
      form,
      answer,
      request,
      // As a script that saves by itself does, which leaves the focus where it is.
      save: () => request(() => named(resource, 'Save').click()),
      async catchUp(theirs) {
        await answer({}, 412);
        await request(() => click(named(resource, 'Load their changes')));
        await answer(theirs);
      },
    };
  }

  class Pay {
    @field() pay = '';
  }
  class Payroll {
    @field({ type: [Pay] }) rows = [];
  }
  class KeyedPay {
    @field() id = 0;
    @field() pay = '';
  }
  class KeyedPayroll {
    @field({ type: [KeyedPay] }) rows = [];
  }
  for (const [name, model] of Object.entries({ 'a schema': PAY, 'a class': KeyedPayroll })) {
    it(`follow 64-bit ids that are one double, with ${name}`, async () => {
      const row = (digit, pay) => `{"id":900719925474099${digit},"pay":"${pay}"}`;
      const { form, save, catchUp } = await open(`{"rows":[${row(2, 1)},${row(3, 1)}]}`, model);
      await retype(allNamed(form, 'Pay')[0], '900');
      await save();
      await catchUp(`{"rows":[${row(3, 1)},${row(2, 1)}]}`);
      expect((await save()).body).to.equal(`{"rows":[${row(3, 1)},${row(2, 900)}]}`);
    });
  }

  it("keep what a class doesn't describe with its row", async () => {
    const rows = [
      { uuid: 'a', pay: '1' },
      { uuid: 'b', pay: '2' },
    ];
    const { form, save, answer, catchUp } = await open({ rows }, Payroll);
    await retype(allNamed(form, 'Pay')[0], '5');
    await answer(JSON.parse((await save()).body));
    await retype(allNamed(form, 'Pay')[0], '900');
    await save();
    await catchUp({
      rows: [
        { ...rows[1], more: 1 },
        { uuid: 'a', pay: '5' },
      ],
    });
    expect(JSON.parse((await save()).body).rows).to.eql([
      { ...rows[1], more: 1 },
      { uuid: 'a', pay: '900' },
    ]);
  });

  it('stay on their rows, with their files, when the reply sorts them', async () => {
    const { form, save, answer } = await open({ rows: [{ who: 'Bob' }, { who: 'Ann' }] });
    for (const row of form.value.rows) row.scan = new File([], row.who);
    await save();
    await type(allNamed(form, 'Pay')[1], '90');
    await answer({ rows: ['Ann', 'Bob'].map((who, id) => ({ id, who, scan: `/${who}` })) });
    await press('0');
    expect(form.value.rows.map(({ id, who, pay, scan }) => [id, who, pay, scan.name])).to.eql([
      [0, 'Ann', '900', 'Ann'],
      [1, 'Bob', undefined, 'Bob'],
    ]);
  });

  it("are undone without the server's id, or a colleague's change", async () => {
    const { form, save, answer, catchUp } = await open({ title: 'a', rows: [], rev: 1 });
    await click(named(form, 'Add Rows'));
    await type(named(form, 'Who'), 'ann ');
    await leave();
    await save();
    await answer({ rows: [{ id: 5, who: 'ann' }], rev: 2 });
    await type(named(form, 'Title'), '!');
    await save();
    await catchUp({ title: 'a', rows: [{ id: 5, who: 'ann', pay: 'theirs' }], rev: 3 });
    const steps = [];
    while (form.undo()) steps.push(json(form));
    expect(steps).to.eql([
      { title: 'a', rows: [{ id: 5, who: 'ann', pay: 'theirs' }], rev: 3 },
      { title: 'a', rows: [{ id: 5, pay: 'theirs' }], rev: 3 },
    ]);
  });

  it('are not rewritten under the caret by a reply', async () => {
    const { form, resource, save, answer } = await open({ title: '', rows: [{}] });
    await type(named(form, 'Title'), 'Good morning to ');
    await save();
    await answer({ title: 'Good morning to' });
    expect([named(form, 'Title').value, resource.dataset.tieState]).to.eql([
      'Good morning to ',
      'saved',
    ]);
    await type(named(form, 'Title'), 'you ');
    expect(form.value.title).to.equal('Good morning to you ');
    await save();
    await answer({ title: 'Good morning to you' });
    await type(named(form, 'Who'), 'Ann ');
    expect(named(form, 'Title').value).to.equal('Good morning to you');
    await save();
    await answer({ rows: [{ id: 1, who: 'Ann' }] });
    await press('L');
    expect(json(form).rows).to.eql([{ id: 1, who: 'Ann L' }]);
  });

  it("don't become a new record's", async () => {
    const { form, resource, save } = await open({ id: 1, title: 'One' });
    await type(named(form, 'Title'), '!');
    Object.assign(resource, { method: 'POST', url: '/p' });
    await resource.updateComplete;
    await until(() => resource.dataset.tieState === 'ready');
    await form.updateComplete;
    expect((await save()).body).to.equal('{}');
  });

  it("don't go into a copy that is given another address", async () => {
    const { form, resource, request } = await open({ title: 'One' });
    await type(named(form, 'Title'), '!');
    const copy = resource.cloneNode(true);
    copy.setAttribute('url', '/p/2');
    const other = Object.assign(copy.querySelector('tie-form'), { model: PAY });
    (await request(() => resource.replaceWith(copy))).answer({ title: 'One' });
    await until(() => copy.dataset.tieState === 'ready');
    await other.updateComplete;
    expect(json(other)).to.eql({ title: 'One' });
  });
});
