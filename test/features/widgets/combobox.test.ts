import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import { sendKeys } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import { click, leave, named, pause, press, retype, shownIssues } from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';

const places = [
  { value: 'ci', label: 'Côte d’Ivoire', group: 'Africa' },
  { value: 'fr', label: 'France', group: 'Europe', description: 'Paris' },
  { value: 'ml', label: 'Mali', group: 'Africa', disabled: true },
  { value: 'so', label: 'Somalia', group: 'Africa' },
  { value: 'ax', label: 'Åland', group: 'Europe' },
];

async function open(options, value = {}, more = {}) {
  const fields = { place: { widget: 'combobox', options, ...more } };
  const model = describeModel(object({ region: { type: 'string' }, place: {} }), { fields });
  const page = await mount({ model, value });
  const { form } = page;
  const box = form.querySelector('[role=combobox]');
  const rows = () => [...form.querySelectorAll('[role=option]')];
  const listed = () => rows().map((row) => row.innerText.split('\n')[0]);
  const active = () => document.getElementById(box.getAttribute('aria-activedescendant'));
  return { ...page, value, box, rows, listed, active };
}

async function until(condition) {
  while (!condition()) await pause(5);
}

describe('a combobox', () => {
  it('lists its choices under their headings, with their help, and passes axe-core', async () => {
    const { form, box, listed, rows } = await open(places, { place: 'fr' });
    expect(box.ariaExpanded).to.equal('false');
    await click(box);
    expect(listed()).to.eql(['Côte d’Ivoire', 'Mali', 'Somalia', 'France', 'Åland']);
    expect(rows()[3].closest('[role=group]').ariaLabel).to.equal('Europe');
    expect([box.ariaExpanded, rows()[3].innerText.trim()]).to.eql(['true', 'France\nParis']);
    await press('ArrowDown');
    await expectAccessible(form);
  });

  it('ignores case and accents, and puts first what begins with the text', async () => {
    const { box, listed, value } = await open(places);
    await retype(box, 'AL');
    expect(listed()).to.eql(['Åland', 'Mali', 'Somalia']);
    await retype(box, "cote d'ivoire");
    await leave();
    expect([value.place, box.value]).to.eql(['ci', 'Côte d’Ivoire']);
  });

  it('is worked with the arrows, Enter and Escape, and submits only while closed', async () => {
    const { box, active, value, posts } = await open(places);
    box.focus();
    await press('ArrowUp');
    expect(active().innerText).to.equal('Åland');
    await press('ArrowDown');
    await press('Enter');
    expect([value.place, box.ariaExpanded, posts]).to.eql(['ci', 'false', []]);
    await sendKeys({ down: 'Alt' });
    await press('ArrowDown');
    await sendKeys({ up: 'Alt' });
    expect([box.ariaExpanded, active()]).to.eql(['true', null]);
    await press('Escape');
    await press('Enter');
    await until(() => posts.length);
    expect(posts[0]).to.deep.include(['place', 'ci']);
  });

  it('picks by a click, and keeps the focus', async () => {
    const { box, rows, value } = await open(places);
    await click(box);
    await click(rows()[2]);
    expect([value.place, box.value, document.activeElement === box]).to.eql([
      'so',
      'Somalia',
      true,
    ]);
  });

  it('takes no disabled choice, but keeps one that was loaded', async () => {
    const { form, box, rows, value } = await open(places, { place: 'fr' });
    await click(box);
    await click(rows()[1]);
    await retype(box, 'Mali');
    await leave();
    expect([value.place, shownIssues(form)]).to.eql(['fr', ['Choose one of the options.']]);
    form.value = { place: 'ml' };
    expect([await form.validate(), box.value]).to.eql([[], 'Mali']);
  });

  it('shows the label of a choice that stands for null', async () => {
    const { box } = await open([{ value: null, label: 'Anywhere' }, ...places], { place: null });
    expect(box.value).to.equal('Anywhere');
  });

  it('says when nothing matches', async () => {
    const { form, box } = await open(places);
    await retype(box, 'zz');
    expect(form.querySelector('.tie-popup').innerText.trim()).to.equal('Nothing matches.');
    await expectAccessible(form);
  });

  it('draws few of 10,000 choices, and more as they are scrolled to', async () => {
    const many = Array.from({ length: 10_000 }, (_, value) => ({ value, label: `Part ${value}` }));
    const { form, box, rows, value } = await open(many);
    await click(box);
    expect(rows()).to.have.length(50);
    form.querySelector('[role=listbox]').scrollTop = 1e5;
    await until(() => rows().length > 50);
    await sendKeys({ type: '9876\n' });
    expect(value.place).to.equal(9876);
  });
});

describe('a combobox that asks for what is typed', () => {
  function server() {
    const calls = [];
    const options = async ({ query, values, signal }) => {
      calls.push({ query, values, signal });
      if (query === 'slow') await new Promise(() => {});
      if (query === 'down' && calls.at(-2).query !== query) throw new Error('Down.');
      if (values) return places.filter(({ value }) => values.includes(value));
      return query ? [places[3]] : [places[0]];
    };
    return { calls, options };
  }

  it('asks for the label of a loaded value, and of one that code sets', async () => {
    const { calls, options } = server();
    const { form, box } = await open(options, { place: 'fr' });
    expect([await form.validate(), box.value]).to.eql([[], 'France']);
    form.value.place = 'ax';
    expect([await form.validate(), box.value]).to.eql([[], 'Åland']);
    expect(calls.map(({ values }) => values)).to.eql([['fr'], ['ax']]);
    form.value.place = 'nowhere';
    expect((await form.validate()).map(({ code }) => code)).to.eql(['enum']);
  });

  it('shows the answer as it is, and keeps the chosen label through later searches', async () => {
    const { calls, options } = server();
    const { form, box, listed, rows, value } = await open(options, {}, { debounce: 0 });
    await retype(box, 'q');
    await until(() => listed()[0] === 'Somalia');
    await click(rows()[0]);
    await press('ArrowDown');
    await until(() => listed()[0] === 'Côte d’Ivoire');
    await leave();
    expect([await form.validate(), value.place, box.value]).to.eql([[], 'so', 'Somalia']);
    expect(calls.filter(({ values }) => values)).to.eql([]);
  });

  it('waits for a pause in the typing', async () => {
    const { calls, options } = server();
    const { form, box } = await open(options);
    await form.validate();
    for (const text of ['a', 'ab', 'abc']) {
      box.value = text;
      box.dispatchEvent(new Event('input'));
    }
    await form.validate();
    expect(calls.map(({ query }) => query)).to.eql(['', 'abc']);
  });

  it('aborts a request that is no longer wanted', async () => {
    const { calls, options } = server();
    const { box } = await open(options, {}, { debounce: 0 });
    await retype(box, 'slow');
    const { signal } = calls.at(-1);
    expect(signal.aborted).to.equal(false);
    await press('Backspace');
    expect(signal.aborted).to.equal(true);
  });

  it('says that a search failed, and tries it again', async () => {
    const { calls, options } = server();
    const { form, box, errors } = await open(options, {}, { debounce: 0 });
    await retype(box, 'down');
    expect(form.querySelector('.tie-status').textContent).to.match(/could not be loaded/);
    await click(named(form, 'Try again'));
    expect([errors.length, calls.at(-1).query]).to.eql([1, 'down']);
    expect(form.querySelector('.tie-status')).to.equal(null);
  });

  it('finds no fault with a value that a function without `values` has not listed', async () => {
    const { form, box } = await open(async ({ query }) => [`${query}!`], { place: 'fr' });
    expect([await form.validate(), box.value]).to.eql([[], 'fr']);
  });

  it('checks its value again when something else that the function read changes', async () => {
    const options = async ({ query, values, parent }) =>
      places
        .filter(({ group }) => group === parent.region)
        .filter(({ value, label }) => values?.includes(value) ?? label.includes(query));
    const { form } = await open(options, { region: 'Europe', place: 'fr' });
    expect(await form.validate()).to.eql([]);
    form.value.region = 'Africa';
    expect((await form.validate()).map(({ code }) => code)).to.eql(['enum']);
  });

  it('filters by itself where the function does not read `query`', async () => {
    let calls = 0;
    const { form, box, listed } = await open(async () => (calls++, places));
    await form.validate();
    await retype(box, 'fra');
    expect([listed(), calls]).to.eql([['France'], 1]);
  });
});

describe('groups, help and disabled choices', () => {
  const openAs = (widget, type, place) => {
    const fields = { place: { widget, options: places } };
    return mount({
      model: describeModel(object({ place: { type } }), { fields }),
      value: { place },
    });
  };

  it('are in a select', async () => {
    const { form } = await openAs('select', 'string', 'fr');
    const options = [...named(form, 'Place').options].slice(1);
    expect(options.map((one) => [one.value, one.parentNode.label, one.disabled, one.title])).to.eql(
      [
        ['ci', 'Africa', false, ''],
        ['ml', 'Africa', true, ''],
        ['so', 'Africa', false, ''],
        ['fr', 'Europe', false, 'Paris'],
        ['ax', 'Europe', false, ''],
      ],
    );
  });

  for (const [widget, type, loaded, after] of [
    ['radios', 'string', 'other', 'fr'],
    ['checkboxes', 'array', ['other'], ['other', 'fr']],
  ]) {
    it(`are in ${widget}`, async () => {
      const { form } = await openAs(widget, type, loaded);
      const france = named(named(form, 'Europe'), 'France');
      expect(france.ariaDescribedByElements[0].textContent).to.equal('Paris');
      expect(named(form, 'Mali').disabled).to.equal(true);
      await expectAccessible(form);
      await click(france);
      expect(form.value.place).to.eql(after);
    });
  }
});
