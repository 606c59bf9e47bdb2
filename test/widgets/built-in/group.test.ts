import { expect } from 'chai';
import { sendKeys } from '../../support/commands.js';
import { mount, object } from '../../support/mount.js';
import {
  allNamed,
  click,
  descriptionOf,
  leave,
  named,
  nameOf,
  pause,
  press,
  retype,
  shownIssues,
} from '../../support/person.js';

const focusedName = () => nameOf(document.activeElement);
const shown = (form) => allNamed(form, /^Step \d+$/).map((box) => box.value);

async function openSteps(steps, keywords, items = { type: 'string' }) {
  const model = object({
    steps: { type: 'array', items: { title: 'Step', ...items }, ...keywords },
  });
  return { ...(await mount({ model, value: { steps } })), steps };
}

async function activate(form, name) {
  named(form, name).focus();
  await press('Enter');
  await pause();
}

describe('a list', () => {
  it('focuses a new row, whose default is there to be typed over', async () => {
    const { form, steps, posts } = await openSteps([1], {}, { type: 'integer', default: 7 });
    await activate(form, 'Add Step');
    expect([steps, focusedName()]).to.eql([[1, 7], 'Step 2']);
    await sendKeys({ type: '3' });
    expect([steps, posts]).to.eql([[1, 3], []]);
  });

  it('offers no more rows than it may have', async () => {
    const { form } = await openSteps(['a'], { maxItems: 2 });
    await activate(form, 'Add Step');
    expect([allNamed(form, /^Add/).length, focusedName()]).to.eql([0, 'Step 2']);
  });

  it('after Remove focuses the next row, else the one before, else Add', async () => {
    const { form, steps } = await openSteps(['a', 'b', 'c']);
    await activate(form, 'Remove Step 2');
    expect([steps, document.activeElement.value]).to.eql([['a', 'c'], 'c']);
    await activate(form, 'Remove Step 2');
    expect([steps, document.activeElement.value]).to.eql([['a'], 'a']);
    await activate(form, 'Remove Step 1');
    expect([steps, focusedName()]).to.eql([[], 'Add Step']);
  });

  it('is reordered by keyboard, and the button keeps the focus at either end', async () => {
    const { form, native, steps } = await openSteps(['a', 'b', 'c']);
    await activate(form, 'Move down Step 1');
    await press(' ');
    await press('Enter');
    expect([steps, focusedName()]).to.eql([['b', 'c', 'a'], 'Move down Step 3']);
    expect(document.activeElement.ariaDisabled).to.equal('true');
    expect([...new FormData(native)].at(-1)).to.eql(['steps[2]', 'a']);
    await activate(form, 'Move up Step 3');
    await press('Enter');
    await press('Enter');
    expect([shown(form), focusedName()]).to.eql([['a', 'b', 'c'], 'Move up Step 1']);
  });

  it('keeps unreadable text and its issue with the item, among equal values too', async () => {
    const { form } = await openSteps([5, 5, 5], {}, { type: 'number' });
    await retype(named(form, 'Step 2'), 'x');
    await click(named(form, 'Move down Step 2'));
    expect(shown(form)).to.eql(['5', '5', 'x']);
    await click(named(form, 'Remove Step 1'));
    expect(shown(form)).to.eql(['5', 'x']);
    expect(descriptionOf(named(form, 'Step 2'))).to.match(/^Enter a number/);
    await click(named(form, 'Remove Step 2'));
    expect([shownIssues(form), form.issues]).to.eql([[], []]);
  });

  it('keeps the focus and the caret with an item that code moves', async () => {
    const { form } = await openSteps(['wash', 'dry']);
    const box = named(form, 'Step 2');
    box.focus();
    box.setSelectionRange(1, 1);
    form.value.steps.reverse();
    form.value.steps.push('fold');
    await form.updateComplete;
    await sendKeys({ type: '!' });
    expect([...form.value.steps]).to.eql(['d!ry', 'wash', 'fold']);
  });

  it('has no buttons while it is read-only', async () => {
    const { form } = await openSteps(['a', 'b'], { readOnly: true });
    expect(form.querySelectorAll('button')).to.have.length(0);
  });
});

describe('a long list', () => {
  const numbered = (length) => Array.from({ length }, (_, index) => `s${index}`);

  it('carries a row, and the focus, from one chunk to the next and back', async () => {
    const { form, steps } = await openSteps(numbered(90), {}, { type: 'string', minLength: 4 });
    await activate(form, 'Move down Step 39');
    for (let moves = 1; moves < 24; moves++) await press('Enter');
    expect([steps.indexOf('s38'), focusedName()]).to.eql([62, 'Move down Step 63']);
    expect(shown(form)).to.eql(steps);
    await activate(form, 'Move up Step 63');
    for (let moves = 1; moves < 24; moves++) await press('Enter');
    expect([shown(form), focusedName()]).to.eql([numbered(90), 'Move up Step 39']);
  });

  it('is not left by a row that code pushes into another chunk', async () => {
    const { form } = await openSteps(numbered(70), {}, { type: 'number' });
    form.value.steps = numbered(70).map((_, index) => index);
    await form.updateComplete;
    const box = named(form, 'Step 40');
    await retype(box, '1.');
    form.value.steps.unshift(-1);
    await pause();
    await sendKeys({ type: '5' });
    expect([box.value, form.value.steps[40]]).to.eql(['1.5', 1.5]);
  });

  it('shows the items in order after any seeded run of changes', async () => {
    const { form, steps } = await openSteps(numbered(85));
    let seed = 7;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let round = 0; round < 25; round++) {
      const view = form.value.steps;
      const added = Array.from({ length: below(30) }, (_, index) => `r${round}-${index}`);
      view.splice(below(view.length + 1), below(35), ...added);
      if (!below(4)) view.reverse();
      await form.updateComplete;
      expect([...form.querySelectorAll('input')].map((box) => box.value)).to.eql(steps);
    }
  });

  it('brings a faulty row that is far off screen into view', async () => {
    const { form, save } = await openSteps(
      numbered(300).with(150, ''),
      {},
      { type: 'string', minLength: 1 },
    );
    expect([await save(), focusedName()]).to.eql([false, 'Step 151']);
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    expect(Math.round(named(form, 'Step 151').getBoundingClientRect().top)).to.be.within(
      0,
      innerHeight,
    );
  });
});

describe('a record', () => {
  const model = object({ env: { type: 'object', additionalProperties: { type: 'string' } } });

  it('asks for a new entry’s name, then its value', async () => {
    const value = { env: { HOME: '/' } };
    const { form } = await mount({ model, value });
    await activate(form, 'Add Env');
    await sendKeys({ type: 'LANG' });
    await press('Tab');
    await sendKeys({ type: 'C' });
    expect([value.env, focusedName()]).to.eql([{ HOME: '/', LANG: 'C' }, 'LANG']);
  });

  it('refuses a name that is taken, and drops the refused name on reset', async () => {
    const value = { env: { A: '1', B: '2' } };
    const { form } = await mount({ model, value });
    const box = allNamed(form, 'Name')[1];
    await retype(box, 'A');
    await leave();
    expect([value.env, box.value]).to.eql([{ A: '1', B: '2' }, 'A']);
    expect(shownIssues(form)).to.eql(['This name is already in use.']);
    form.reset();
    await form.updateComplete;
    expect([box.value, form.issues]).to.eql(['B', []]);
  });
});
