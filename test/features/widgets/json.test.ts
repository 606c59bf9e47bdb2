import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import { syntaxErrorIn } from '../../../src/features/widgets/json.js';
import { sendKeys } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import { leave, named, press, retype, shownIssues } from '../../support/person.js';

async function open(schema, data) {
  const value = { data };
  const model = describeModel(object({ data: schema }), { fields: { data: { widget: 'json' } } });
  const page = await mount({ model, value });
  return { ...page, value, box: () => page.form.querySelector('textarea') };
}

describe('the json widget', () => {
  for (const schema of [{}, { type: ['object', 'array', 'string', 'number', 'null'] }]) {
    it(`takes a value of any kind for ${JSON.stringify(schema)}`, async () => {
      const { form, box, value } = await open(schema, { a: 1 });
      for (const text of ['[1,{"b":null}]', '"x"', '12.5', 'null', '{"c":[true]}']) {
        await retype(box(), text);
        expect([value.data, box().value]).to.eql([JSON.parse(text), text]);
        expect(await form.validate()).to.eql([]);
      }
    });
  }

  it('keeps the caret when the value turns into another kind', async () => {
    const { box, value } = await open({}, 'x');
    await retype(box(), '[]');
    await press('ArrowLeft');
    await sendKeys({ type: '1,2' });
    expect(value.data).to.eql([1, 2]);
  });

  it('names the line of a mistake, and keeps the text and the value', async () => {
    const { form, box, value, save } = await open({ type: 'object' }, { a: 1 });
    await retype(box(), '{\n"a": 1\n"b": 2}');
    expect([await save(), shownIssues(form)]).to.eql([false, ['There is a mistake in line 3.']]);
    expect([value.data, box().value]).to.eql([{ a: 1 }, '{\n"a": 1\n"b": 2}']);
  });

  it('finds what would be lost', () => {
    for (const [text, code, line] of [
      ['[1,\n2,\n]', 'json', 2],
      ['{\n// why\n}', 'json', 2],
      ['[\n9007199254740993]', 'jsonPrecision', 2],
      ['1e999', 'jsonPrecision', 1],
      ['<b>', 'json', 1],
      ['\ufeff1', 'json', 1],
      ['{\n"a": "open\n}', 'json', 2],
    ])
      expect(syntaxErrorIn(text), text).to.eql({ code, line });
    expect(syntaxErrorIn('["// ,]", "9007199254740993", -1.50E+3, 0.1]')).to.equal(undefined);
  });

  it('shows the issues of members, and refuses a value of another kind', async () => {
    const { form, box, value } = await open(object({ port: { type: 'integer', minimum: 1 } }), {});
    await retype(box(), '{"port":0}');
    await leave();
    expect(shownIssues(form)).to.eql(['Port: Enter 1 or more.']);
    await retype(box(), '{"port":1}');
    await retype(box(), '[]');
    expect([value.data, shownIssues(form)]).to.eql([
      { port: 1 },
      ['This is the wrong kind of value.'],
    ]);
  });

  it('gives way where JSON would change the value, and to a string that holds JSON', async () => {
    expect((await open({ type: 'object' }, { at: new Date(0) })).box()).to.equal(null);
    const model = object({ data: { type: 'string', format: 'json' } });
    const { form } = await mount({ model, value: { data: '[1]' } });
    expect(named(form, 'Data').value).to.equal('[1]');
  });
});
