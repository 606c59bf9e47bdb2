import { expect } from 'chai';
import { z } from 'zod';
import { ask } from '../../support/answer.js';
import { emulateTimeZone } from '../../support/commands.js';
import { mount } from '../../support/mount.js';
import { named } from '../../support/person.js';

/** As a picker does. The keys for a date differ from browser to browser. */
function pick(control, text) {
  control.value = text;
  control.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('an edited date or time', () => {
  afterEach(() => emulateTimeZone());

  for (const [format, before, picked, after] of [
    ['date-time', '2031-03-01T10:00:00+02:00', '2031-03-02T10:00', '2031-03-02T10:00:00+02:00'],
    ['date-time', '2031-03-01T03:00:00-05:00', '2031-07-02T10:00', '2031-07-02T02:00:00-05:00'],
    ['date-time', '2031-03-01T08:00:00.000Z', '2031-03-02T10:00', '2031-03-02T08:00:00.000Z'],
    [
      'date-time',
      '2031-03-01T09:30:15.123456',
      '2031-03-02T09:30:15.123',
      '2031-03-02T09:30:15.123456',
    ],
    ['date-time', '2031-03-01T09:30:15.123456', '2031-03-02T09:31', '2031-03-02T09:31:00.000000'],
    ['date-time', '2031-03-01 09:30', '2031-03-02T09:31', '2031-03-02 09:31'],
    ['time', '09:30', '10:45', '10:45'],
    ['time', '09:30', '10:45:10', '10:45:10'],
    ['time', '09:30:00.00Z', '10:45', '10:45:00.00Z'],
  ]) {
    it(`keeps the spelling of ${before} as ${after}`, async function () {
      if (!(await emulateTimeZone('Europe/Athens'))) this.skip();
      const { box, form, value } = await ask({ type: 'string', format }, before);
      pick(box(), '');
      pick(box(), picked);
      expect([value.answer, form.issues]).to.eql([after, []]);
    });
  }

  it('fits the precision that Zod asks for', async () => {
    const model = z.object({
      opens: z.iso.time({ precision: -1 }),
      stamp: z.iso.datetime({ precision: 3 }),
    });
    const { form } = await mount({ model, value: {} });
    pick(named(form, 'Opens'), '14:31');
    pick(named(form, 'Stamp'), '2031-03-01T09:30');
    expect({ ...form.value }).to.eql({
      opens: '14:31',
      stamp: new Date(2031, 2, 1, 9, 30).toJSON(),
    });
    expect(await form.validate()).to.eql([]);
  });

  for (const pattern of [
    'T\\d\\d:\\d\\d$',
    '\\.\\d{7}[+-]\\d\\d:\\d\\d$',
    ' \\d\\d:\\d\\d:\\d\\d$',
  ]) {
    it(`fits the pattern ${pattern}, and is the time that was entered`, async () => {
      const { box, form, value } = await ask({ type: 'string', format: 'date-time', pattern });
      pick(box(), '2031-03-01T09:30');
      expect([new Date(value.answer), form.issues]).to.eql([new Date(2031, 2, 1, 9, 30), []]);
    });
  }
});
