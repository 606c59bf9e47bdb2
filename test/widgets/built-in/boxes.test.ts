import { expect } from 'chai';
import { emulateTimeZone, sendKeys } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import { leave, named, press, retype, shownIssues, type } from '../../support/person.js';

async function open(schema, answer, properties) {
  const value = { answer };
  const page = await mount({ model: object({ answer: schema }), value, ...properties });
  return { ...page, value, box: () => named(page.form, 'Answer') };
}

describe('a number box', () => {
  for (const [locale, typed, number] of [
    ['en', '1,234.5', 1234.5],
    ['en', ' $ 12 ', 12],
    ['en', '−3', -3],
    ['de', '1.234,5', 1234.5],
    ['fr', '1 234,5', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['en-IN', '12,34,567', 1234567],
    ['ja', '１２．５', 12.5],
    ['ar-EG', '١٢٫٥', 12.5],
  ]) {
    it(`reads "${typed}" in ${locale}, keeps it while typing and posts it canonically`, async () => {
      const { box, value, native } = await open({ type: 'number' }, 0, { locale });
      await retype(box(), typed);
      expect([box().value, value.answer]).to.eql([typed, number]);
      expect(new FormData(native).get('answer')).to.equal(String(number));
    });
  }

  for (const [locale, typed] of [
    ['en', '1,5'],
    ['de', '1.5'],
  ]) {
    it(`never takes "${typed}" in ${locale} for fifteen`, async () => {
      const { box, value, form } = await open({ type: 'number' }, 0, { locale });
      await retype(box(), typed);
      await leave();
      expect([value.answer, form.issues]).to.eql([1.5, []]);
    });
  }

  it('keeps out what it can’t store exactly', async () => {
    for (const [type, typed] of [
      ['integer', '.5'],
      ['number', '9007199254740993'],
    ]) {
      const { box, form } = await open({ type }, 1);
      await retype(box(), typed);
      await leave();
      expect([box().value, shownIssues(form).length]).to.eql([typed, 1]);
    }
  });

  it('is written anew when the locale changes', async () => {
    const { box, form } = await open({ type: 'number' }, 1.5);
    form.locale = 'de';
    await form.updateComplete;
    expect(box().value).to.equal('1,5');
  });

  it('asks for a number pad only where no minus sign is needed', async () => {
    expect((await open({ type: 'integer', minimum: 0 })).box().inputMode).to.equal('numeric');
    expect((await open({ type: 'number', minimum: 1 })).box().inputMode).to.equal('decimal');
    expect((await open({ type: 'number' })).box().inputMode).to.equal('');
  });
});

describe('a text box', () => {
  it('gives way to a textarea for line breaks, which stays while they are deleted', async () => {
    for (const schema of [{ type: 'string' }, { type: 'string', 'x-tie': { widget: 'text' } }]) {
      const { box, form, value } = await open(schema, 'a\n');
      const area = box();
      await type(area, '');
      await press('ArrowDown');
      await press('Backspace');
      form.setIssues([{ path: 'answer', message: 'No.' }]);
      await sendKeys({ type: 'b' });
      expect([area.localName, area.isConnected, value.answer]).to.eql(['textarea', true, 'ab']);
    }
  });

  it('stands in for a value of the wrong type until the user has mended it and left', async () => {
    const { box, value } = await open({ type: 'boolean' }, 'yes');
    await retype(box(), 'true');
    expect([box().type, value.answer]).to.eql(['text', true]);
    await leave();
    expect(box()).to.include({ type: 'checkbox', checked: true });
  });

  it('shows an object that stands where a text should as JSON', async () => {
    expect((await open({ type: 'string' }, { a: 1 })).box().value).to.equal('{"a":1}');
    expect((await open({ type: 'object' }, [1])).box().value).to.equal('[1]');
  });

  it('suggests a schema’s examples', async () => {
    const { box } = await open({ type: 'string', examples: ['Oslo', 'Lima'] });
    expect([...box().list.options].map(({ value }) => value)).to.eql(['Oslo', 'Lima']);
  });
});

describe('a date box', () => {
  const date = { type: 'string', format: 'date' };
  afterEach(() => emulateTimeZone());

  it('gives way to a text box for a date that it can’t show', async () => {
    const { box, form } = await open(date, '2031-02-30');
    expect([box().type, box().value, form.issues.length]).to.eql(['text', '2031-02-30', 1]);
  });

  it('has an issue while it is half filled, and leaves the value alone', async () => {
    const { box, form, value, save } = await open(date, '2031-03-01');
    box().focus();
    await press('Backspace');
    expect([await save(), value.answer]).to.eql([false, '2031-03-01']);
    expect(shownIssues(form)).to.eql(['Enter a complete date.']);
    form.reset();
    expect([box().value, shownIssues(form)]).to.eql(['2031-03-01', []]);
  });

  it('shows an instant in the local zone, with its seconds', async function () {
    if (!(await emulateTimeZone('Asia/Tokyo'))) this.skip();
    const { box, save } = await open({ ...date, format: 'date-time' }, '2031-03-01T20:00:30Z');
    expect([box().value, await save()]).to.eql(['2031-03-02T05:00:30', true]);
  });
});

describe('a slider', () => {
  const slider = (keywords) => ({ type: 'number', 'x-tie': { widget: 'range' }, ...keywords });

  it('stops only at valid values', async () => {
    const bounds = { exclusiveMinimum: 0.1, maximum: 0.75, multipleOf: 0.1 };
    const { box, value, form } = await open(slider(bounds), 0.5);
    box().focus();
    await press('Home');
    expect([value.answer, form.issues]).to.eql([0.2, []]);
    await press('End');
    expect([value.answer, form.querySelector('.tie-suffix').textContent]).to.eql([0.7, '0.7']);
  });

  it('gives way to a box for a value beyond its ends', async () => {
    const { box } = await open(slider({ maximum: 10 }), 11);
    expect(box()).to.include({ type: 'text', value: '11' });
  });
});
