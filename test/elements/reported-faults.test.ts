import { expect } from 'chai';
import { describe as describeModel, raw } from '../../src/index.js';
import { commitComposition, compose, emulateTimeZone, sendKeys } from '../support/commands.js';
import { mount, object } from '../support/mount.js';
import {
  allNamed,
  choose,
  click,
  descriptionOf,
  leave,
  named,
  pause,
  press,
  retype,
  shownIssues,
  type,
} from '../support/person.js';

const text = { type: 'string' };
const number = { type: 'number' };

describe('faults reported against other form libraries', () => {
  afterEach(() => emulateTimeZone());

  it('keeps a trailing zero in the box, and a number in the object', async () => {
    const value = {};
    const { form } = await mount({ model: object({ weight: number }), value });
    const box = named(form, 'Weight');
    for (const [key, shown, held] of [
      ['1', '1', 1],
      ['.', '1.', 1],
      ['0', '1.0', 1],
      ['5', '1.05', 1.05],
    ]) {
      await type(box, key);
      expect([box.value, value.weight, form.issues]).to.eql([shown, held, []]);
    }
  });

  it('takes a decimal comma in German', async () => {
    const value = { price: 4 };
    const { form } = await mount({ model: object({ price: number }), value, locale: 'de-DE' });
    await type(named(form, 'Price'), ',');
    expect(named(form, 'Price').value).to.equal('4,');
    await type(named(form, 'Price'), '75');
    await leave();
    expect([named(form, 'Price').value, value.price]).to.eql(['4,75', 4.75]);
  });

  it('blocks a lone minus, and clears it on reset', async () => {
    const value = {};
    const { form, save } = await mount({ model: object({ count: number }), value });
    await type(named(form, 'Count'), '-');
    expect(await save()).to.equal(false);
    expect(shownIssues(form)).to.eql(['Enter a number, such as 1234.5.']);
    expect(value).to.eql({});
    form.reset();
    await form.updateComplete;
    expect([named(form, 'Count').value, shownIssues(form), form.issues]).to.eql(['', [], []]);
  });

  for (const zone of ['Asia/Tokyo', 'America/Los_Angeles']) {
    it(`stores the day that was picked in ${zone}`, async function () {
      if (!(await emulateTimeZone(zone))) this.skip();
      const value = { due: '2031-03-01' };
      const { form } = await mount({ model: object({ due: { ...text, format: 'date' } }), value });
      expect(named(form, 'Due').value).to.equal('2031-03-01');
      await type(named(form, 'Due'), '0315');
      expect(value).to.eql({ due: '2031-03-15' });
    });
  }

  it('removes the key of an emptied optional text', async () => {
    const value = {};
    const { form, save } = await mount({
      model: object({ code: { ...text, minLength: 4 } }),
      value,
    });
    await type(named(form, 'Code'), 'x');
    await press('Backspace');
    expect(await save()).to.equal(true);
    expect([value, shownIssues(form)]).to.eql([{}, []]);
  });

  it('stores null for what is emptied and may be null', async () => {
    const value = { note: 'old', limit: 8 };
    const model = object(
      { note: { type: ['string', 'null'] }, limit: { type: ['number', 'null'] } },
      { required: ['note', 'limit'] },
    );
    const { form } = await mount({ model, value });
    await retype(named(form, 'Note'));
    await retype(named(form, 'Limit'));
    expect(JSON.stringify(value)).to.equal('{"note":null,"limit":null}');
    expect(await form.validate()).to.eql([]);
  });

  it('stores a choice with its own type', async () => {
    const value = {};
    const { form } = await mount({
      model: object({ size: { enum: [0, 10, 20] }, mixed: { enum: [1, '1', false, null] } }),
      value,
    });
    const picks = [
      ['size', '10', 10],
      ['size', '0', 0],
      ['mixed', '1', 1],
      ['mixed', '"1"', '1'],
      ['mixed', 'No', false],
      ['mixed', 'None', null],
    ];
    for (const [key, label, held] of picks) {
      const select = named(form, new RegExp(key, 'i'));
      await choose(select, label);
      expect([value[key], select.selectedOptions[0].text, form.issues]).to.eql([held, label, []]);
    }
  });

  it('submits a required boolean that is false', async () => {
    const value = { archived: true };
    const { form, native, save } = await mount({
      model: object({ archived: { type: 'boolean' } }, { required: ['archived'] }),
      value,
    });
    await click(named(form, 'Archived'));
    expect([await save(), native.checkValidity(), value]).to.eql([true, true, { archived: false }]);
  });

  it('takes a key with a dot or a slash for one key', async () => {
    const value = { 'app.mode': 'dev', 'text/plain': 'on' };
    const { form } = await mount({
      model: object({ 'app.mode': text, 'text/plain': text }),
      value,
    });
    expect([named(form, 'App.mode').value, named(form, 'Text/plain').value]).to.eql(['dev', 'on']);
    await retype(named(form, 'App.mode'), 'live');
    await retype(named(form, 'Text/plain'), 'off');
    expect(value).to.eql({ 'app.mode': 'live', 'text/plain': 'off' });
  });

  it('stores __proto__ and constructor as plain data', async () => {
    const flag = '{"type":"object","properties":{"flag":{"type":"string"}}}';
    const model = JSON.parse(
      `{"type":"object","properties":{"__proto__":${flag},"constructor":{"properties":{"prototype":${flag}}}}}`,
    );
    const value = {};
    const { form } = await mount({ model, value });
    for (const box of allNamed(form, 'Flag')) await type(box, 'x');
    expect(JSON.stringify(value)).to.equal(
      '{"__proto__":{"flag":"x"},"constructor":{"prototype":{"flag":"x"}}}',
    );
    expect([{}.flag, Object.getPrototypeOf(value)]).to.eql([undefined, Object.prototype]);
  });

  it('never takes 0, false or an empty string for missing', async () => {
    const retries = { type: 'integer', default: 3 };
    const model = object({
      retries,
      on: { type: 'boolean', default: true },
      tag: { ...text, default: 'new' },
    });
    const { save, submits, posts } = await mount({
      model,
      value: { retries: 0, on: false, tag: '' },
    });
    await save();
    expect(submits).to.eql([{ retries: 0, on: false, tag: '' }]);
    expect(Object.fromEntries(posts[0])).to.eql({ retries: '0', on: 'false', tag: '' });
    const root = await mount({ model: retries, value: 0 });
    await root.save();
    expect([named(root.form, 'Value').value, root.submits]).to.eql(['0', [0]]);
  });

  it('asks for the members of an optional object only while it is filled in', async () => {
    const value = {};
    const proxy = object({ host: text, port: { type: 'integer' } }, { required: ['host', 'port'] });
    const { form, save } = await mount({ model: object({ proxy }), value });
    expect([await save(), value]).to.eql([true, {}]);
    await type(named(form, 'Host'), 'a');
    expect(await save()).to.equal(false);
    expect(form.issues.map(({ path, code }) => [path, code])).to.eql([
      [['proxy', 'port'], 'required'],
    ]);
    expect(document.activeElement).to.equal(named(form, 'Port'));
    await retype(named(form, 'Host'));
    expect([await save(), value]).to.eql([true, {}]);
  });

  for (const keyword of ['anyOf', 'oneOf']) {
    it(`drops the values of the ${keyword} branch that was left, and brings them back`, async () => {
      const $defs = {
        disc: object({ radius: number }, { required: ['radius'], title: 'Disc' }),
        box: object({ side: number }, { required: ['side'], title: 'Box' }),
      };
      const shape = { [keyword]: [{ $ref: '#/$defs/disc' }, { $ref: '#/$defs/box' }] };
      const value = { name: 'tile', shape: { radius: 2 } };
      const { form, save } = await mount({
        model: object({ name: text, shape }, { $defs }),
        value,
      });
      await choose(named(form, 'Kind of Shape'), 'Box');
      await type(named(form, 'Side'), '5');
      expect([await save(), value]).to.eql([true, { name: 'tile', shape: { side: 5 } }]);
      await choose(named(form, 'Kind of Shape'), 'Disc');
      expect(value).to.eql({ name: 'tile', shape: { radius: 2 } });
    });
  }

  it('submits nothing that a condition hides', async () => {
    const model = object(
      { gift: { type: 'boolean' } },
      {
        if: { properties: { gift: { const: true } }, required: ['gift'] },
        then: { properties: { wrap: { ...text, default: 'plain' } } },
      },
    );
    const value = { gift: false };
    const { form, save } = await mount({ model, value });
    expect([await save(), value]).to.eql([true, { gift: false }]);
    await click(named(form, 'Gift'));
    await retype(named(form, 'Wrap'), 'red');
    await click(named(form, 'Gift'));
    expect([await save(), value]).to.eql([true, { gift: false }]);
    await click(named(form, 'Gift'));
    expect([named(form, 'Wrap').value, value]).to.eql(['red', { gift: true, wrap: 'red' }]);
  });

  it('opens a recursive schema one level at a time', async () => {
    const model = {
      $defs: { step: object({ text, next: { $ref: '#/$defs/step' } }) },
      $ref: '#/$defs/step',
    };
    const value = { text: 'one', next: { text: 'two' } };
    const { form } = await mount({ model, value });
    expect(allNamed(form, 'Text').map((box) => box.value)).to.eql(['one', 'two']);
    await click(named(form, 'Add Next'));
    await sendKeys({ type: 'three' });
    expect(allNamed(form, 'Text')).to.have.length(3);
    expect(value).to.eql({ text: 'one', next: { text: 'two', next: { text: 'three' } } });
  });

  it('keeps focus and typing with a row that is moved', async () => {
    const value = { steps: ['wash', 'dry'] };
    const { form } = await mount({
      model: object({ steps: { type: 'array', items: text } }),
      value,
    });
    const wash = named(form, 'Steps 1');
    named(form, 'Move down Steps 1').focus();
    await press('Enter');
    expect(document.activeElement).to.equal(named(form, 'Move down Steps 2'));
    await type(wash, '!');
    expect(value.steps).to.eql(['dry', 'wash!']);
    const ids = [...form.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
  });

  it('leaves the caret where it is', async () => {
    const value = { word: 'moon' };
    const { form } = await mount({ model: object({ word: text }), value });
    const box = named(form, 'Word');
    box.focus();
    box.setSelectionRange(2, 2);
    for (const key of 'xy') {
      await press(key);
      await form.updateComplete;
    }
    expect([value.word, box.selectionStart]).to.eql(['moxyon', 4]);
  });

  it('keeps a composition through an update', async function () {
    const value = { ticks: 0 };
    const { form } = await mount({
      model: object({ city: text, ticks: { type: 'integer' } }),
      value,
    });
    named(form, 'City').focus();
    if (!(await compose('やま'))) this.skip();
    form.value.ticks = 1;
    await form.updateComplete;
    expect(named(form, 'City').value).to.equal('やま');
    await commitComposition('山');
    expect(value).to.eql({ city: '山', ticks: 1 });
  });

  it('takes what a password manager fills in', async () => {
    const fields = {
      account: { autocomplete: 'username' },
      secret: { autocomplete: 'current-password' },
    };
    const model = describeModel(
      object({ account: text, secret: { ...text, format: 'password' } }),
      { fields },
    );
    const { form } = await mount({ model, value: {} });
    const boxes = [named(form, 'Account'), named(form, 'Secret')];
    expect(boxes.map((box) => [box.name, box.type, box.getAttribute('autocomplete')])).to.eql([
      ['account', 'text', 'username'],
      ['secret', 'password', 'current-password'],
    ]);
    for (const box of boxes) {
      box.value = `dummy ${box.name}`;
      for (const name of ['input', 'change']) box.dispatchEvent(new Event(name, { bubbles: true }));
    }
    expect(raw(form.value)).to.eql({ account: 'dummy account', secret: 'dummy secret' });
  });

  it('shares no id or radio name between two forms', async () => {
    const model = object({
      level: { ...text, enum: ['low', 'high'], 'x-tie': { widget: 'radios' } },
      on: { type: 'boolean' },
    });
    const { form: a, native } = await mount(
      { model, value: { level: 'low', on: false } },
      '<tie-form></tie-form><tie-form></tie-form>',
    );
    const b = Object.assign(native.querySelectorAll('tie-form')[1], {
      model,
      value: { level: 'low', on: false },
    });
    await b.updateComplete;
    await click(named(b, 'high').labels[0]);
    await click(named(b, 'On').labels[0]);
    expect([raw(a.value), raw(b.value)]).to.eql([
      { level: 'low', on: false },
      { level: 'high', on: true },
    ]);
    expect([named(a, 'low').checked, named(a, 'On').checked]).to.eql([true, false]);
    const ids = [...native.querySelectorAll('[id]')].map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
  });

  it('shows a title and a description as text', async () => {
    const description = '<svg onload="window.__ran=1"></svg>a < b';
    const { form } = await mount({
      model: object({ item: { ...text, title: '<i>Item</i>', description } }),
      value: {},
    });
    expect(descriptionOf(named(form, '<i>Item</i>'))).to.equal(description);
    expect([form.querySelector('i, svg'), window.__ran]).to.eql([null, undefined]);
  });

  it('drops the late answer about an earlier value', async () => {
    const answers = [];
    const validate = () => new Promise((resolve) => answers.push(resolve));
    const model = describeModel(object({ slug: { ...text, maxLength: 4 } }), {
      fields: { slug: { validate } },
    });
    const { form, save } = await mount({ model, value: {} });
    await type(named(form, 'Slug'), 'abcde');
    expect(answers).to.have.length(4);
    for (const answer of answers) answer(true);
    await pause();
    expect(form.issues.map(({ code }) => code)).to.eql(['maxLength']);
    expect(await save()).to.equal(false);
  });
});
