import { expect } from 'chai';
import { sendKeys } from '../../support/commands.js';
import { fixture, mount, object } from '../../support/mount.js';
import { click, leave, named, press, retype, shownIssues, type } from '../../support/person.js';
import { chipsOf } from '../../widgets/subjects.js';

async function open(items, labels, keywords = { 'x-tie': { widget: 'tags' } }) {
  const value = labels ? { labels } : {};
  const page = await mount({
    model: object({ labels: { type: 'array', items, ...keywords } }),
    value,
  });
  return { ...page, value, box: page.form.querySelector('input') };
}

async function shortcut(key) {
  await sendKeys({ down: 'Control' });
  await press(key);
  await sendKeys({ up: 'Control' });
}

async function paste(box, text) {
  const source = fixture('<textarea></textarea>').firstChild;
  source.value = text;
  source.focus();
  source.select();
  await shortcut('c');
  box.focus();
  await shortcut('v');
}

describe('tags of free text', () => {
  const text = { type: 'string' };

  it('end at Enter, at a comma and on leaving, and are not repeated', async () => {
    const { box, value, posts } = await open(text);
    await type(box, 'red\n dark blue ,red,green');
    await leave();
    expect([value.labels, box.value, posts]).to.eql([['red', 'dark blue', 'green'], '', []]);
  });

  it('are pasted from lines, cells and commas', async () => {
    const { box, value } = await open(text, ['a']);
    await paste(box, 'b, c\nd\te\n\na');
    expect(value.labels).to.eql(['a', 'b', 'c', 'd', 'e']);
  });

  it('are removed by their buttons and by Backspace, which is announced', async () => {
    const { form, box, value } = await open(text, ['a', 'b', 'c']);
    await click(named(form, 'Remove a'));
    expect(document.activeElement === box).to.equal(true);
    await press('Backspace');
    expect(value.labels).to.eql(['b']);
    expect(form.querySelector('[role=status]').textContent).to.equal('Removed c.');
  });

  it('mark the one that breaks a rule', async () => {
    const { form, save } = await open({ ...text, maxLength: 3 }, ['red', 'green']);
    expect([await save(), shownIssues(form)]).to.eql([
      false,
      ['Labels 2: Enter at most 3 characters.'],
    ]);
    expect(form.querySelector('.tie-faulty bdi').textContent).to.equal('green');
  });
});

describe('tags of choices', () => {
  const cities = { enum: ['Oslo', 'Paris, Texas', 'São Paulo'] };

  it('are picked from the list, which takes one away again', async () => {
    const { form, box, value } = await open(cities, ['Oslo']);
    await type(box, 'sao\nosl\n');
    expect(value.labels).to.eql(['Oslo', 'São Paulo']);
    await click(box);
    await click(form.querySelector('[role=option]'));
    expect(value.labels).to.eql(['São Paulo']);
  });

  it('leave in the box what was pasted and is no choice, until it is cleared', async () => {
    const { form, box, save, native } = await open(cities);
    await paste(box, 'paris, texas\nOSLO, Rome');
    expect([chipsOf(box), box.value]).to.eql([['Paris, Texas', 'Oslo'], 'Rome']);
    expect([await save(), shownIssues(form)]).to.eql([false, ['Choose one of the options.']]);
    await retype(box);
    expect(form.issues).to.eql([]);
    await sendKeys({ type: 'Lima' });
    await leave();
    expect(box.value).to.equal('Lima');
    native.reset();
    await form.updateComplete;
    expect([box.value, form.issues]).to.eql(['', []]);
  });

  it('are given unasked to more than 30 choices', async () => {
    for (const [length, control] of [
      [30, 'checkbox'],
      [31, 'text'],
    ]) {
      const items = { enum: Array.from({ length }, (_, index) => index) };
      expect((await open(items, [], { uniqueItems: true })).box.type).to.equal(control);
    }
  });
});
