import { expect } from 'chai';
import fc from 'fast-check';
import { fromDateText, toDateText } from '../../src/text/dates.js';
import { emulateTimeZone } from '../support/commands.js';

const zones = ['Asia/Tokyo', 'America/Los_Angeles', 'Australia/Lord_Howe', 'Pacific/Apia'];

/** A test that is skipped where the browser can't change its zone. */
function itIn(zone: string, title: string, test: () => void) {
  it(`${title} in ${zone}`, async function () {
    if (!(await emulateTimeZone(zone))) this.skip();
    test();
  });
}

/** A test that runs in the machine's zone, and again in each of the others. */
function itEverywhere(title: string, test: () => void) {
  it(title, test);
  for (const zone of zones) itIn(zone, title, test);
}

describe('date text', () => {
  afterEach(() => emulateTimeZone());

  itEverywhere('leaves a date string unchanged', () => {
    expect(toDateText('2031-03-01', 'date')).to.equal('2031-03-01');
    expect(fromDateText('2031-03-15', 'date', 'string', '2031-03-01')).to.equal('2031-03-15');
  });

  itEverywhere('keeps a Date at UTC midnight at UTC midnight', () => {
    const previous = new Date('2031-03-01');
    expect(toDateText(previous, 'date')).to.equal('2031-03-01');
    expect(fromDateText('2031-03-15', 'date', 'date', previous)).to.eql(new Date('2031-03-15'));
    expect(fromDateText('2031-03-15', 'date', 'date')).to.eql(new Date('2031-03-15'));
  });

  itEverywhere('keeps any other Date at its local time of day', () => {
    const previous = new Date(2031, 2, 1, 23, 45);
    expect(toDateText(previous, 'date')).to.equal('2031-03-01');
    const edited = fromDateText('2031-07-15', 'date', 'date', previous);
    expect(edited).to.eql(new Date(2031, 6, 15, 23, 45));
  });

  itIn('America/Los_Angeles', 'keeps the chosen day when its local time is UTC midnight', () => {
    const edited = fromDateText('2031-01-15', 'date', 'date', new Date(2031, 6, 1, 16)) as Date;
    expect(toDateText(edited, 'date')).to.equal('2031-01-15');
    expect([edited.getDate(), edited.getHours()]).to.eql([15, 16]);
  });

  itIn('America/Sao_Paulo', 'accepts a day whose midnight the clocks skip', () => {
    const edited = fromDateText('2017-10-15', 'date', 'date', new Date(2017, 5, 1));
    expect(edited).to.eql(new Date(2017, 9, 15, 1));
  });

  itIn('Pacific/Apia', 'accepts a calendar date that the zone skipped', () => {
    const edited = fromDateText('2011-12-30', 'date', 'date', new Date(2011, 5, 1)) as Date;
    expect(toDateText(edited, 'date')).to.equal('2011-12-30');
  });

  itIn('Asia/Tokyo', 'shows an instant in the local zone and writes it in UTC', () => {
    expect(toDateText('2031-03-01T20:00:00Z', 'date-time')).to.equal('2031-03-02T05:00');
    expect(toDateText('2031-03-01t20:00:00-03:30', 'date-time')).to.equal('2031-03-02T08:30');
    const written = fromDateText('2031-03-02T05:00', 'date-time', 'string');
    expect(written).to.equal('2031-03-01T20:00:00Z');
  });

  it('shows seconds and milliseconds only when they are not zero', () => {
    const at = (...rest: number[]) => toDateText(new Date(2031, 2, 1, 9, ...rest), 'date-time');
    expect([at(0), at(0, 5), at(0, 0, 50)]).to.eql([
      '2031-03-01T09:00',
      '2031-03-01T09:00:05',
      '2031-03-01T09:00:00.050',
    ]);
  });

  itEverywhere('keeps a zone-less date-time zone-less', () => {
    expect(toDateText('2031-03-09T02:30:00', 'date-time')).to.equal('2031-03-09T02:30');
    const written = fromDateText('2031-03-09T02:45', 'date-time', 'string', '2031-03-09T02:30:00');
    expect(written).to.equal('2031-03-09T02:45:00');
  });

  itIn('America/Los_Angeles', 'refuses a time that the clocks skip', () => {
    expect(fromDateText('2031-03-09T02:30', 'date-time', 'date')).to.equal(undefined);
    expect(fromDateText('2031-03-09T02:30', 'date-time', 'string')).to.equal(undefined);
    expect(fromDateText('02:30', 'time', 'date', new Date(2031, 2, 9))).to.equal(undefined);
  });

  itIn('America/Los_Angeles', "keeps the previous value's offset in a repeated hour", () => {
    const edit = (previous: string) =>
      fromDateText('2031-11-02T01:45', 'date-time', 'string', previous);
    expect(edit('2031-11-02T08:30:00Z')).to.equal('2031-11-02T08:45:00Z');
    expect(edit('2031-11-02T09:30:00Z')).to.equal('2031-11-02T09:45:00Z');
  });

  it('writes a time with seconds and with the offset that it had', () => {
    expect(toDateText('09:30:00+02:00', 'time')).to.equal('09:30');
    expect(toDateText('09:30:15.123456Z', 'time')).to.equal('09:30:15.123');
    expect(fromDateText('10:00', 'time', 'string')).to.equal('10:00:00');
    expect(fromDateText('10:00', 'time', 'string', '09:30:00+02:00')).to.equal('10:00:00+02:00');
  });

  itEverywhere('edits the time of a Date and keeps its day', () => {
    const previous = new Date(2031, 2, 1, 9, 30);
    expect(toDateText(previous, 'time')).to.equal('09:30');
    expect(fromDateText('23:15', 'time', 'date', previous)).to.eql(new Date(2031, 2, 1, 23, 15));
  });

  itEverywhere('keeps each year on the way to typing one', () => {
    for (const as of ['date', 'string'] as const) {
      for (const [style, rest] of [
        ['date', '-03-01'],
        ['date-time', '-03-01T09:30'],
      ] as const) {
        let value: Date | string | undefined =
          as === 'date' ? new Date(2031, 2, 1, 9, 30) : undefined;
        for (const year of ['0002', '0020', '0203', '2031', '20311', '203111']) {
          value = fromDateText(year + rest, style, as, value);
          expect(toDateText(value!, style)).to.equal(year + rest);
        }
      }
    }
  });

  it('has no text for what a native input would not show', () => {
    const dates = ['', 'soon', '2031-02-30', '2031-13-01', '2031-01-00', '2031-3-1', '0000-01-01'];
    for (const text of [...dates, '999999-01-01', '2031-03-01T09:30:00Z']) {
      expect(toDateText(text, 'date'), text).to.equal(undefined);
      expect(fromDateText(text, 'date', 'date'), text).to.equal(undefined);
    }
    for (const text of ['24:00', '09:60', '23:59:60Z', '9:30']) {
      expect(toDateText(text, 'time'), text).to.equal(undefined);
    }
    for (const style of ['date', 'time', 'date-time'] as const) {
      expect(toDateText(new Date(NaN), style)).to.equal(undefined);
    }
  });

  itEverywhere('reads back any instant that it shows', () => {
    const between = (min: string, max: string) =>
      fc.date({ min: new Date(min), max: new Date(max), noInvalidDate: true });
    const anyDate = fc.oneof(between('0001-01-03', '+200000-01-01'), between('1850', '2040'));
    fc.assert(
      fc.property(anyDate, (date) => {
        for (const style of ['date', 'time', 'date-time'] as const) {
          const text = toDateText(date, style)!;
          const read = fromDateText(text, style, 'date', date) as Date;
          expect(toDateText(read, style)).to.equal(text);
          // A calendar date doesn't say which side of a repeated hour it is on.
          if (style !== 'date') expect(read).to.eql(date);
        }
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});
