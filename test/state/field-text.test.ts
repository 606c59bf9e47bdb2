import { expect } from 'chai';
import { describe as describeModel } from '../../src/index.js';
import { emulateTimeZone } from '../support/commands.js';
import { mount, object } from '../support/mount.js';
import { named, retype } from '../support/person.js';

/** As a picker or its Clear button does. The keys for a date differ from browser to browser. */
function pick(control, ...texts) {
  for (const text of texts) {
    control.value = text;
    control.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

describe('a box that is emptied and filled again', () => {
  afterEach(() => emulateTimeZone());

  it('keeps a date at local midnight', async function () {
    if (!(await emulateTimeZone('America/New_York'))) this.skip();
    const value = { born: new Date(1990, 4, 17) };
    const { form } = await mount({ value });
    pick(named(form, 'Born'), '', '1985-06-05');
    expect(value.born).to.eql(new Date(1985, 5, 5));
  });

  it('keeps the day of a Date that is edited as a time', async () => {
    const value = { at: new Date(2031, 2, 1, 9, 30) };
    const model = describeModel(undefined, { fields: { at: { widget: 'time' } } });
    const { form } = await mount({ value, model });
    pick(named(form, 'At'), '', '11:15');
    expect(value.at).to.eql(new Date(2031, 2, 1, 11, 15));
  });

  it('keeps the offset of a time, but not for another value', async () => {
    const model = object({ at: { type: 'string', format: 'time' } });
    const { form } = await mount({ model, value: { at: '10:00:00+02:00' } });
    pick(named(form, 'At'), '', '11:15');
    expect(form.value.at).to.equal('11:15:00+02:00');
    form.value = {};
    await form.updateComplete;
    pick(named(form, 'At'), '12:00');
    expect(form.value.at).to.equal('12:00:00');
  });

  it('keeps the line ends of a text', async () => {
    const value = { note: 'a\r\nb' };
    const { form } = await mount({ value });
    await retype(named(form, 'Note'));
    pick(named(form, 'Note'), 'c\nd');
    expect(value.note).to.equal('c\r\nd');
  });
});

describe('a time that the clocks skip', () => {
  afterEach(() => emulateTimeZone());

  it('is not written, and the issue says why', async function () {
    if (!(await emulateTimeZone('America/New_York'))) this.skip();
    const at = new Date(2021, 2, 14, 1, 30);
    const { form } = await mount({ value: { at } });
    pick(named(form, 'At'), '2021-03-14T02:30');
    expect([form.value.at, form.issues.map(({ message }) => message)]).to.eql([
      at,
      ['This time is skipped when the clocks go forward. Enter another.'],
    ]);
  });
});
