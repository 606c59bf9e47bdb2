import { expect } from 'chai';
import { describe as describeModel } from '../../src/index.js';
import { fixture, mount, object } from '../support/mount.js';
import { click, leave, named, pause, press, retype, shownIssues, type } from '../support/person.js';

const text = { type: 'string' };
const two = object({ a: text, b: text, c: text }, { required: ['b', 'c'] });

describe('inside a native form', () => {
  it('posts canonical values under bracketed names', async () => {
    const model = object({
      price: { type: 'number', 'x-tie': { display: { currency: 'EUR' } } },
      day: { ...text, format: 'date' },
      on: { type: 'boolean' },
      size: { enum: [1, 2], 'x-tie': { widget: 'radios' } },
      locked: { enum: ['x', 'y'], readOnly: true },
      token: { ...text, 'x-tie': { hidden: true } },
      tags: { type: 'array', uniqueItems: true, items: { enum: ['p', 'q', 'r'] } },
      phones: { type: 'array', items: object({ number: text }) },
    });
    const value = {
      price: 1234.5,
      day: '2031-03-01',
      on: true,
      size: 2,
      locked: 'y',
      token: 't',
      tags: ['p', 'r'],
      phones: [{ number: '1' }, { number: '2' }],
    };
    const { form, native } = await mount({ model, value, locale: 'de', name: 'p' });
    form.value.phones.shift();
    expect([...new FormData(native)]).to.have.deep.members([
      ['p[price]', '1234.5'],
      ['p[day]', '2031-03-01'],
      ['p[on]', 'true'],
      ['p[size]', '2'],
      ['p[locked]', 'y'],
      ['p[token]', 't'],
      ['p[tags][]', 'p'],
      ['p[tags][]', 'r'],
      ['p[phones][0][number]', '2'],
    ]);
  });

  it('answers checkValidity() truthfully, and shows nothing for it', async () => {
    const { form, native } = await mount({ model: two, value: { c: 'x' } });
    named(form, 'A').focus();
    expect(native.checkValidity()).to.equal(false);
    await pause();
    expect([shownIssues(form), document.activeElement, form.hasAttribute('tabindex')]).to.eql([
      [],
      named(form, 'A'),
      false,
    ]);
    await type(named(form, 'B'), 'x');
    expect(native.checkValidity()).to.equal(true);
    delete form.value.c;
    await form.updateComplete;
    expect(native.checkValidity()).to.equal(false);
  });

  const attempts = {
    'a click': ({ save }) => save(),
    Enter: ({ form }) => type(named(form, 'A'), '').then(() => press('Enter')),
    'Enter with no button': ({ form, native }) => (
      native.lastChild.remove(),
      type(named(form, 'A'), '').then(() => press('Enter'))
    ),
    'requestSubmit()': ({ native }) => native.requestSubmit(),
    'requestSubmit() from the field at fault': ({ form, native }) => (
      named(form, 'B').focus(),
      native.requestSubmit()
    ),
    'a click under novalidate': ({ native, save }) => ((native.noValidate = true), save()),
  };
  for (const [name, attempt] of Object.entries(attempts)) {
    it(`blocks ${name} while invalid, shows every issue and focuses the first`, async () => {
      const page = await mount({ model: two, value: {} });
      await attempt(page);
      await page.form.updateComplete;
      expect([page.posts, page.submits, shownIssues(page.form).length]).to.eql([[], [], 2]);
      expect(document.activeElement).to.equal(named(page.form, 'B'));
    });

    it(`submits once on ${name} when valid`, async () => {
      const value = { b: 'x', c: 'y' };
      const page = await mount({ model: two, value });
      await attempt(page);
      expect([page.posts.length, page.submits]).to.eql([1, [value]]);
    });
  }

  it('lets a formnovalidate button through', async () => {
    const { native, save } = await mount({ model: two, value: {} });
    native.lastChild.formNoValidate = true;
    expect(await save()).to.equal(true);
  });

  it('leaves the focus to an invalid control that comes before it', async () => {
    const { form, native, save } = await mount(
      { model: two, value: {} },
      '<input required><tie-form></tie-form>',
    );
    await save();
    expect([document.activeElement, shownIssues(form).length]).to.eql([native.firstChild, 2]);
  });

  it('stops the native submit when tie-submit is cancelled', async () => {
    const { form, save, submits } = await mount({ value: { a: 'x' } });
    form.addEventListener('tie-submit', (event) => event.preventDefault());
    expect([await save(), submits.length]).to.eql([false, 1]);
  });

  it('announces a submit only once every element of the form lets it go', async () => {
    const { native, save, submits, posts } = await mount(
      { value: { x: '' } },
      '<tie-form></tie-form><tie-form></tie-form>',
    );
    let answer;
    const validate = () => new Promise((resolve) => (answer = resolve));
    const second = Object.assign(native.children[1], {
      model: describeModel(undefined, { validate }),
      value: { y: '' },
    });
    await second.updateComplete;
    await save();
    expect(submits).to.eql([]);
    answer(true);
    while (!posts.length) await pause(5);
    expect(submits).to.have.length(1);
  });

  it('does not lose the click when leaving a field shows an issue', async () => {
    const { form, native } = await mount({ model: two, value: {} });
    const other = native.appendChild(
      Object.assign(document.createElement('button'), { type: 'button', textContent: 'x' }),
    );
    other.style.height = '10px';
    let clicks = 0;
    other.onclick = () => clicks++;
    named(form, 'B').focus();
    await click(other);
    await pause(20);
    expect([clicks, shownIssues(form).length]).to.eql([1, 1]);
  });

  it('puts the loaded value back on reset', async () => {
    const value = { a: 'one', on: true, size: 2 };
    const model = object({
      a: text,
      b: { type: 'number' },
      on: { type: 'boolean' },
      size: { enum: [1, 2] },
    });
    const { form, native } = await mount(
      { model, value },
      '<tie-form></tie-form><button type="reset">Undo</button>',
    );
    await click(named(form, 'On'));
    await type(named(form, 'B'), '1x');
    await click(named(native, 'Undo'));
    await form.updateComplete;
    expect([value, shownIssues(form)]).to.eql([{ a: 'one', on: true, size: 2 }, []]);
    expect([
      named(form, 'A').value,
      named(form, 'B').value,
      named(form, 'On').checked,
      named(form, 'Size').value,
    ]).to.eql(['one', '', true, '2']);
  });

  it('follows a disabled fieldset', async () => {
    const { form, native } = await mount(
      { model: two, value: { a: 'x' } },
      '<fieldset disabled><tie-form></tie-form></fieldset>',
    );
    expect([
      named(form, 'A').matches(':disabled'),
      native.checkValidity(),
      [...new FormData(native)],
    ]).to.eql([true, true, []]);
    native.firstChild.disabled = false;
    await form.updateComplete;
    expect([named(form, 'A').matches(':disabled'), native.checkValidity()]).to.eql([false, false]);
  });

  it('takes no typing while read-only, and still posts', async () => {
    const value = { a: 'x', list: ['y'] };
    const { form, native } = await mount({ value }, '<tie-form readonly></tie-form>');
    await type(named(form, 'A'), 'z');
    expect([value.a, form.querySelector('button'), [...new FormData(native)].length]).to.eql([
      'x',
      null,
      2,
    ]);
  });

  it('waits for a rule before it submits, and asks the rule only once', async () => {
    const answers = [];
    const validate = () => new Promise((resolve) => answers.push(resolve));
    const { form, save, posts } = await mount({
      model: describeModel(two, { fields: { a: { validate } } }),
      value: { b: 'x', c: 'x' },
    });
    await type(named(form, 'A'), 'x');
    expect([await save(), await save()]).to.eql([false, false]);
    answers[0]('Taken.');
    await pause(20);
    expect([posts.length, shownIssues(form), document.activeElement]).to.eql([
      0,
      ['Taken.'],
      named(form, 'A'),
    ]);
    await retype(named(form, 'A'), 'y');
    await save();
    answers[1](true);
    await pause(20);
    expect([posts.length, answers.length]).to.eql([1, 2]);
  });
});

describe('with no native form', () => {
  it('submits on Enter, inside a shadow root, with its styles and its host’s language', async () => {
    const host = fixture('<div lang="de"></div>').firstChild;
    const root = host.attachShadow({ mode: 'open' });
    const value = {};
    const form = root.appendChild(
      Object.assign(document.createElement('tie-form'), {
        model: object({ n: { type: 'number' } }, { required: ['n'] }),
        value,
      }),
    );
    const submits = [];
    host.addEventListener('tie-submit', ({ detail }) => submits.push(detail.value));
    await form.updateComplete;
    named(form, 'N').focus();
    await press('Enter');
    expect([submits, shownIssues(form).length]).to.eql([[], 1]);
    await type(named(form, 'N'), '1.234,5');
    await press('Enter');
    await leave();
    expect([submits, getComputedStyle(form).display]).to.eql([[{ n: 1234.5 }], 'block']);
  });

  it('submits on a click on its own button', async () => {
    const form = Object.assign(fixture('<tie-form><button>Go</button></tie-form>').firstChild, {
      value: { a: 'x' },
    });
    let submits = 0;
    form.addEventListener('tie-submit', () => submits++);
    await form.updateComplete;
    await click(named(form, 'Go'));
    expect(submits).to.equal(1);
  });
});
