import { expect } from 'chai';
import { describe as describeModel, observe, raw } from '../../src/index.js';
import { commitComposition, compose, sendKeys } from '../support/commands.js';
import { mount, object } from '../support/mount.js';
import { click, leave, named, pause, shownIssues } from '../support/person.js';
import { allElements, announcedAs, expectAccessible, focused, spoken } from './screen-reader.js';

/** A value, and how it appears outside the object. */
export interface Sample {
  value: unknown;
  /** What `shown()` gives for it. */
  shows: unknown;
  /** What `enter()` types for it, where that is not what it shows. */
  keys?: string;
  /** What it posts: the text under the name `answer`, or whole entries. */
  posts: string | [name: string, value: unknown][];
}

/** One widget under test. It edits the property `answer`, labelled "Answer". */
export interface Subject {
  /** The property's JSON Schema, and options for what JSON Schema can't say. */
  schema?: object;
  options?: object;
  samples: [Sample, Sample];
  /** A value of the wrong type. */
  misfit?: string | number;
  /** Text that can't be read as the type. */
  unreadable?: string;

  /** Like `mount()` in test/support/mount.ts, which is the default. */
  mount?(properties: object): ReturnType<typeof mount>;
  /** What the functions below are given. By default, what is announced by the label. */
  control?(form: HTMLElement, label: string): HTMLElement;
  shown(control: HTMLElement): unknown;
  /** Enters a sample with real keys or clicks, and leaves the focus in the widget. */
  enter(control: HTMLElement, sample: Sample): Promise<unknown>;
  /** Empties the widget, if a person can. */
  empty?(control: HTMLElement): Promise<unknown>;

  /** It is a box with a caret. With `free`, it takes any text. */
  caret?: 'free' | 'typed';
  /** It edits the members of the value, and never replaces the value itself. */
  members?: boolean;
  /** ARIA has no "required" for its role, so there is only the mark, or a spoken note with it. */
  markOnly?: true | 'note';
  /** It draws its own label and required mark. */
  ownLabel?: boolean;
  /** Something in the form must match this, to prove that the right widget is under test. */
  selector?: string;
  /** The author wrote the label and the control, so nothing generates or swaps them. */
  authored?: boolean;
}

const copy = (value) =>
  value instanceof Blob ? value : Array.isArray(value) ? value.map(copy) : structuredClone(value);

/** Declares the tests that every widget must pass, however it is mounted and operated. */
export function widgetContract(title: string, subject: Subject): void {
  const { schema = {}, samples, shown, enter, empty, caret, members, authored } = subject;
  const [first, second] = samples;
  const entries = ({ posts }) => (typeof posts === 'string' ? [['answer', posts]] : posts);
  /** Declares a test only where it applies. */
  const where = (applies) => (applies ? it : () => {});

  /** Mounts the widget on a value, by default one that holds the first sample. */
  async function open({ value = { answer: copy(first.value) }, options, ...rest } = {}) {
    const { keywords, required, ...properties } = rest;
    const source = object({ answer: { ...schema, ...keywords } }, required && { required });
    const model = describeModel(source, { fields: { answer: { ...subject.options, ...options } } });
    const page = await (subject.mount ?? mount)({ model, value, ...properties });
    const { form } = page;
    const label = options?.label ?? 'Answer';
    const control = () => (subject.control ?? announcedAs)(form, label);
    const settle = () => pause().then(() => form.updateComplete);
    await settle();
    return {
      ...page,
      value,
      control,
      settle,
      heard: () => spoken(announcedAs(form, label)),
      shown: () => settle().then(() => shown(control())),
      enter: (sample) => enter(control(), sample).then(settle),
      empty: () => empty(control()).then(leave).then(settle),
      leave: () => leave().then(settle),
    };
  }

  /** A rule that only the second sample breaks. */
  const refusesSecond = {
    validate(value) {
      try {
        expect(raw(value)).to.eql(second.value);
      } catch {
        return true;
      }
      return 'Not that one.';
    },
  };

  describe(title, () => {
    it('is announced by its label, and as required only where it is', async () => {
      const optional = await open();
      expect(optional.heard()).to.include({ name: 'Answer', required: false, invalid: false });
      expect(optional.form.querySelectorAll('.tie-required')).to.have.length(0);
      const { heard, form } = await open({ required: ['answer'] });
      expect(heard()).to.include({ name: 'Answer', required: !subject.markOnly });
      if (subject.selector) expect(form.querySelector(subject.selector)).not.to.equal(null);
      if (authored) return;
      expect(form.querySelectorAll('.tie-required')).to.have.length(subject.ownLabel ? 0 : 1);
      expect(heard().description).to.equal(subject.markOnly === 'note' ? 'Required.' : '');
    });

    where(!authored)('shows and announces its label and description as literal text', async () => {
      const label = '<i>Item</i>';
      const description = '<svg onload="window.ran=1"></svg>a < b';
      const { form, heard, settle } = await open({ options: { label, description } });
      form.setIssues([{ path: 'answer', message: '<b>No</b>' }]);
      await settle();
      expect(heard()).to.include({ name: label, description: `${description} <b>No</b>` });
      expect(allElements(form).filter((part) => part.matches('i, b, [onload]'))).to.eql([]);
      expect(window.ran).to.equal(undefined);
    });

    it('shows the value, and follows a write and a new value in the same control', async () => {
      const page = await open();
      const control = page.control();
      expect(await page.shown()).to.eql(first.shows);
      observe(page.value).answer = copy(second.value);
      expect(await page.shown()).to.eql(second.shows);
      page.form.value = { answer: copy(first.value) };
      expect(await page.shown()).to.eql(first.shows);
      expect(page.control() === control).to.equal(true);
    });

    it('writes what is entered to the object with its exact type, and posts it', async () => {
      const page = await open();
      expect([...new FormData(page.native)]).to.eql(entries(first));
      await page.enter(second);
      expect(page.value).to.eql({ answer: second.value });
      expect(page.changes.at(-1).path[0]).to.equal('answer');
      expect(await page.save()).to.equal(true);
      expect(page.posts).to.eql([entries(second)]);
      expect(await page.shown()).to.eql(second.shows);
    });

    it('changes nothing by being opened, focused, left or validated', async () => {
      for (const start of [() => ({ answer: copy(first.value), other: 1 }), () => ({})]) {
        const page = await open({ value: start() });
        (page.control().querySelector('input, button') ?? page.control()).focus();
        await sendKeys({ press: 'Tab' });
        await page.leave();
        expect(await page.form.validate()).to.eql([]);
        expect([page.value, page.changes, page.form.dirty]).to.eql([start(), [], false]);
      }
    });

    where('misfit' in subject)('keeps, shows and reports a value of the wrong type', async () => {
      const { misfit } = subject;
      const page = await open({ value: { answer: misfit } });
      expect(await page.save()).to.equal(false);
      await page.leave();
      expect(page.value).to.eql({ answer: misfit });
      expect(page.form.issues.map(({ path }) => path)).to.deep.include(['answer']);
      expect(shownIssues(page.form)).to.have.length(1);
      if (authored) return;
      const texts = allElements(page.form).map((part) => part.value ?? part.textContent);
      expect(texts.join()).to.include(misfit);
      page.form.value.answer = copy(first.value);
      expect(await page.shown()).to.eql(first.shows);
    });

    where(!members)('shows a default without storing it', async () => {
      const page = await open({ value: {}, options: { default: first.value } });
      expect([await page.shown(), page.value]).to.eql([first.shows, {}]);
    });

    where(subject.unreadable)('keeps unreadable text in the box, out of the object', async () => {
      const page = await open();
      await page.enter({ shows: subject.unreadable });
      expect(await page.save()).to.equal(false);
      expect(await page.shown()).to.equal(subject.unreadable);
      expect([page.value.answer, page.heard().invalid]).to.eql([first.value, true]);
      page.native.reset();
      expect([await page.shown(), shownIssues(page.form)]).to.eql([first.shows, []]);
    });

    where(empty)('removes the key when it is emptied', async () => {
      const page = await open({ options: { minItems: 1 } });
      await page.empty();
      expect([page.value, page.form.issues]).to.eql([{}, []]);
    });

    where(empty && schema.type)('stores null when it is emptied and may be null', async () => {
      const keywords = { type: [schema.type, 'null'] };
      if (schema.enum) keywords.enum = [...schema.enum, null];
      const page = await open({ keywords, options: { minItems: 1 } });
      await page.empty();
      expect([page.value, page.form.issues]).to.eql([{ answer: null }, []]);
    });

    it('keeps the focus through a refresh, a new locale and a write from code', async () => {
      const page = await open();
      await page.enter(second);
      const active = focused();
      page.form.refresh();
      page.form.locale = 'en-GB';
      await page.settle();
      if (!members) page.form.value.answer = copy(first.value);
      await page.settle();
      expect([active.localName, focused() === active]).to.eql([active.localName, true]);
      expect(active.localName).not.to.equal('body');
    });

    where(caret)('keeps the caret and the selection through an update', async () => {
      const page = await open();
      await page.enter(second);
      const box = focused();
      box.setSelectionRange(1, 2);
      page.form.refresh();
      page.form.value = { answer: copy(first.value) };
      expect(await page.shown()).to.eql(first.shows);
      expect([box.selectionStart, box.selectionEnd]).to.eql([1, 2]);
    });

    where(caret === 'free')('leaves the caret in the middle of what is typed', async () => {
      const page = await open({ value: { answer: 'moon' } });
      page.control().focus();
      focused().setSelectionRange(2, 2);
      for (const type of 'xy') await sendKeys({ type }).then(page.settle);
      expect([page.value.answer, focused().selectionStart]).to.eql(['moxyon', 4]);
    });

    where(caret === 'free')('keeps a composition through an update', async function () {
      const page = await open({ value: {} });
      page.control().focus();
      if (!(await compose('やま'))) this.skip();
      page.form.value.answer = 'from code';
      expect(await page.shown()).to.equal('やま');
      await commitComposition('山');
      expect([await page.shown(), page.value.answer]).to.eql(['山', '山']);
    });

    /** An object that holds the first sample, and whose setter does this with anything else. */
    const guarded = (set) =>
      Object.defineProperty({}, 'answer', { enumerable: true, get: () => first.value, set });

    where(!members)('shows what the setter made of an entry', async () => {
      const given = [];
      const page = await open({ value: guarded((value) => given.push(value)) });
      await page.enter(second);
      await page.leave();
      expect(given).not.to.eql([]);
      expect(await page.shown()).to.eql(first.shows);
    });

    where(!members)('has what the setter throws as its issue', async () => {
      const value = guarded(() => {
        throw new Error('Refused.');
      });
      const page = await open({ value });
      await page.enter(second);
      await page.leave();
      expect(page.heard()).to.include({ description: 'Refused.', invalid: true });
      expect([await page.save(), page.errors]).to.eql([false, []]);
    });

    it('writes a value that breaks a rule, and has the issue from leaving until it is mended', async () => {
      const page = await open({ options: refusesSecond });
      await page.enter(second);
      expect([page.value.answer, shownIssues(page.form)]).to.eql([second.value, []]);
      await page.leave();
      expect(page.heard()).to.include({ description: 'Not that one.', invalid: true });
      expect(page.form.querySelector('.tie-issue').role).to.equal('alert');
      await page.enter(first);
      expect(page.heard()).to.include({ description: '', invalid: false });
      expect(shownIssues(page.form)).to.eql([]);
    });

    where(!authored)('moves with its row, and so does its issue', async () => {
      const rows = { type: 'array', items: object({ answer: schema }, { title: 'Row' }) };
      const fields = { 'rows.*.answer': { ...subject.options, ...refusesSecond } };
      const model = describeModel(object({ rows }), { fields });
      const value = { rows: samples.map((sample) => ({ answer: copy(sample.value) })) };
      const { form } = await (subject.mount ?? mount)({ model, value });
      await form.validate();
      const row = named(form, 'Row 2');
      await click(named(form, 'Move up Row 2'));
      await form.updateComplete;
      expect(named(form, 'Row 1') === row).to.equal(true);
      expect(shown((subject.control ?? announcedAs)(row, 'Answer'))).to.eql(second.shows);
      expect([shownIssues(row), shownIssues(named(form, 'Row 2'))]).to.eql([['Not that one.'], []]);
    });

    where(!authored)('leaves the object when a condition hides it, and comes back', async () => {
      const condition = {
        if: { properties: { on: { const: true } } },
        then: object({ answer: schema }),
      };
      const source = object({ on: { type: 'boolean' } }, condition);
      const model = describeModel(source, { fields: { answer: { ...subject.options } } });
      const value = { on: true, answer: copy(first.value) };
      const { form } = await (subject.mount ?? mount)({ model, value });
      await click(form.querySelector('label'));
      expect(value).to.eql({ on: false });
      await click(form.querySelector('label'));
      await form.updateComplete;
      expect(value).to.eql({ on: true, answer: first.value });
      const field = [...form.querySelectorAll('.tie-field .tie-field')][1];
      expect(shown((subject.control ?? announcedAs)(field, 'Answer'))).to.eql(first.shows);
    });

    it('blocks a submit while it has an issue, and takes the focus', async () => {
      const page = await open({ value: { answer: copy(second.value) }, options: refusesSecond });
      expect([page.native.checkValidity(), shownIssues(page.form)]).to.eql([false, []]);
      expect(await page.save()).to.equal(false);
      expect(shownIssues(page.form)).to.eql(['Not that one.']);
      expect(page.form.contains(document.activeElement)).to.equal(true);
    });

    it('goes back to the loaded value when the native form is reset', async () => {
      const page = await open({ options: refusesSecond });
      await page.enter(second);
      await page.leave();
      page.native.reset();
      expect(await page.shown()).to.eql(first.shows);
      expect([page.value.answer, page.form.dirty]).to.eql([first.value, false]);
      expect(page.heard().invalid).to.equal(false);
    });

    for (const lock of ['readonly', 'disabled']) {
      it(`takes no entry while the form is ${lock}`, async () => {
        const page = await open({ [lock]: true });
        // A locked widget may not even offer what the entry needs.
        await page.enter(second).catch(() => {});
        await page.leave();
        expect([await page.shown(), page.value.answer]).to.eql([first.shows, first.value]);
        expect([...new FormData(page.native)]).to.eql(lock === 'readonly' ? entries(first) : []);
        page.form[lock] = false;
        await page.settle();
        await page.enter(second);
        expect(page.value.answer).to.eql(second.value);
      });
    }

    it('passes axe-core, with an issue too', async () => {
      const page = await open({ required: ['answer'], options: { description: 'A hint.' } });
      await expectAccessible(page.form);
      page.form.setIssues([{ path: 'answer', message: 'Not that one.' }]);
      await page.settle();
      expect(page.heard().invalid).to.equal(true);
      await expectAccessible(page.form);
    });
  });
}
