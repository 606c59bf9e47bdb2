import { expect } from 'chai';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import { describe as describeModel } from '../../../src/index.js';
import { registerType } from '../../../src/mapping/index.js';
import { mount } from '../../support/mount.js';
import { leave, named, retype, shownIssues } from '../../support/person.js';

registerType(Decimal, { parse: (text) => new Decimal(text), print: String });
registerType(DateTime, {
  parse: (text) => DateTime.fromISO(text, { zone: 'utc' }),
  print: (date) => date.toISODate(),
});

class Invoice {
  total = new Decimal('19.99');
  due = DateTime.utc(2031, 3, 1);
}

async function open(fields = {}) {
  const value = new Invoice();
  const page = await mount({ model: describeModel(Invoice, { fields }), value });
  const enter = (label, text) => retype(named(page.form, label), text).then(leave);
  return { ...page, value, enter };
}

describe('a registered type', () => {
  it('is shown and posted as its text, and has no issue', async () => {
    const { form, native } = await open();
    expect(['Total', 'Due'].map((label) => named(form, label).value)).to.eql([
      '19.99',
      '2031-03-01',
    ]);
    expect(Object.fromEntries(new FormData(native))).to.eql({ total: '19.99', due: '2031-03-01' });
    expect([await form.validate(), form.dirty]).to.eql([[], false]);
  });

  it('is replaced whole by what parse gives', async () => {
    const { enter, form, value } = await open();
    const { due } = value;
    await enter('Total', '0.12345678901234567890123');
    await enter('Due', '2031-04-02');
    expect(value.total.equals('0.12345678901234567890123')).to.equal(true);
    expect([value.due.month, due.month]).to.eql([4, 3]);
    form.reset();
    expect(value.due).to.equal(due);
  });

  it('has not changed for being another instance of the same value', async () => {
    const { changes, enter, form, value } = await open();
    form.value.due = DateTime.utc(2031, 3, 1);
    form.value.total = new Decimal('19.990');
    await form.updateComplete;
    // This fills a cache inside the instance.
    expect(value.due.weekday).to.equal(6);
    expect([changes, form.dirty, form.value.due === value.due]).to.eql([[], false, true]);
    await enter('Due', '2031-04-02');
    expect(form.changes().map(({ path }) => path)).to.eql(['/due']);
    await enter('Due', '2031-03-01');
    expect(form.dirty).to.equal(false);
  });

  it('has what parse throws as its issue, and keeps its value', async () => {
    const { enter, form, value } = await open();
    await enter('Total', 'x');
    await enter('Due', 'y');
    expect(shownIssues(form)).to.eql([
      '[DecimalError] Invalid argument: x',
      'This is not in the expected format.',
    ]);
    expect(value).to.eql(new Invoice());
  });

  it('is never emptied to a string', async () => {
    const { enter, form, value } = await open();
    await enter('Total', '');
    expect([value.total instanceof Decimal, shownIssues(form)]).to.eql([
      true,
      ['This field is required.'],
    ]);
  });

  it('takes limits and a format', async () => {
    const { enter, form, value } = await open({ total: { maximum: 20 }, due: { format: 'date' } });
    await enter('Total', '20.01');
    expect(shownIssues(form)).to.eql(['Enter 20 or less.']);
    const box = Object.assign(named(form, 'Due'), { value: '2032-01-02' });
    box.dispatchEvent(new Event('input'));
    expect([box.type, value.due.year]).to.eql(['date', 2032]);
  });
});
