import { expect } from 'chai';
import {
  declareSource,
  declareTarget,
  exchange,
  field,
  mapping,
  mappings,
  raw,
  registerModel,
  registerModifier,
} from '../../../src/index.js';
import { fixture, mount, object } from '../../support/mount.js';
import { click, named, pause, press, retype, shownIssues, type } from '../../support/person.js';

class Square {
  @field({ minimum: 0 }) side = 0;
  @field() result = 0;
}
class Cube {
  @field() side = 0;
  @field() result = 0;
}
registerModel('Square', Square);
registerModel('Cube', Cube);
/** Holds up every square, while a test wants that. */
let gate;
registerModifier(Square, async (square, context) => {
  await gate?.(square, context);
  square.result = square.side ** 2;
});
registerModifier(Cube, (cube) => (cube.result = cube.side ** 3));
afterEach(() => (gate = undefined));

const SIDE = '<label>Side<input name="side" type="number" value="3"></label>';
const OUT = '<tie-output id="out" path="result">none</tie-output>';
const GO = '<button>Go</button>';

async function open(markup) {
  const page = fixture(markup);
  const seen = { results: [], errors: [] };
  page.addEventListener('tie-result', ({ detail }) => seen.results.push(detail.value.result));
  page.addEventListener(
    'tie-error',
    (event) => (event.preventDefault(), seen.errors.push(event.detail.error)),
  );
  await pause();
  const shown = () => pause().then(() => page.querySelector('tie-output').textContent);
  return {
    page,
    wire: page.querySelector('tie-exchange'),
    shown,
    go: () => click(named(page, 'Go')),
    ...seen,
  };
}

const wired = (attributes = '') =>
  `<tie-bind id="in">${SIDE}</tie-bind>${OUT}<tie-exchange model="Square" from="in" to="out" ${attributes}>${GO}</tie-exchange>`;

describe('<tie-exchange>', () => {
  for (const tag of ['tie-bind', 'tie-form']) {
    it(`keeps a live result up with a new value of its <${tag}>`, async () => {
      const { page, wire, shown } = await open(
        `<${tag} id="in">${tag === 'tie-bind' ? SIDE : ''}</${tag}>${OUT}
        <tie-exchange model="Square" from="in" to="out" on="input"></tie-exchange>`,
      );
      for (const side of [5, 6]) {
        const result = new Promise((resolve) => wire.addEventListener('tie-result', resolve));
        page.firstChild.value = { side };
        await result;
        expect(await shown()).to.equal(String(side ** 2));
      }
    });
  }

  it('still follows a new value after a run that code asked for', async () => {
    const { page, wire, shown } = await open(
      `<tie-form id="in"></tie-form>${OUT}
      <tie-exchange model="Square" from="in" to="out" on="input"></tie-exchange>`,
    );
    page.firstChild.value = { side: 2 };
    await page.firstChild.updateComplete;
    await wire.run();
    const result = new Promise((resolve) => wire.addEventListener('tie-result', resolve));
    page.firstChild.value = { side: 3 };
    await result;
    expect(await shown()).to.equal('9');
  });

  it('does not run again for a result that its own source took as its value', async () => {
    const { page, wire, results } = await open(
      '<tie-exchange model="Square" on="input"><tie-form></tie-form></tie-exchange>',
    );
    await page.querySelector('tie-form').updateComplete;
    expect([results, wire.busy]).to.eql([[0], false]);
  });

  it('runs on a click, and can be pointed at another model', async () => {
    const { wire, go, shown, results } = await open(wired());
    expect(await shown()).to.equal('none');
    await go();
    expect(await shown()).to.equal('9');
    wire.model = 'Cube';
    expect(await wire.run()).to.be.instanceOf(Cube);
    expect([await shown(), results]).to.eql(['27', [9, 27]]);
  });

  it('uses the elements inside it that declare the model, and only its button sets it off', async () => {
    const { page, go, shown, results, errors } = await open(
      `<form><tie-exchange model="Square"><tie-bind>${SIDE}${OUT}</tie-bind><tie-form></tie-form><p></p>${GO}</tie-exchange></form>`,
    );
    page.addEventListener('submit', (event) => (event.preventDefault(), errors.push('submitted')));
    page.querySelector('tie-form').model = object({
      list: { type: 'array' },
      side: { type: 'number', default: 8 },
    });
    declareTarget(page.querySelector('p'), Cube, () => errors.push('wrong target'));
    await pause();
    await click(named(page.querySelector('tie-bind'), 'Side'));
    await click(named(page, /^Add/));
    expect(results).to.eql([]);
    await go();
    expect([await shown(), results, errors]).to.eql(['9', [9], []]);
  });

  it('gives live results from the start, once a keystroke, without showing issues early', async () => {
    const { page, shown, results, errors } = await open(
      wired('on="input"').replace('value="3"', 'value="3" max="50"'),
    );
    await type(named(page, 'Side'), '0');
    expect([await shown(), results]).to.eql(['900', [9, 900]]);
    await type(named(page, 'Side'), '0');
    expect([await shown(), shownIssues(page), errors]).to.eql(['900', [], []]);
    page.querySelector('tie-bind').value.side = 4;
    expect(await shown()).to.equal('16');
  });

  it('reads a live source after it has dealt with its own event', async () => {
    const { page, wire, shown } = await open(
      `<input id="in" aria-label="Side">${OUT}<tie-exchange model="Cube" from="in" to="out"></tie-exchange>`,
    );
    let side = 1;
    page.firstChild.addEventListener('input', ({ target }) => (side = Number(target.value)));
    declareSource(page.firstChild, Cube, (cube) => (cube.side = side));
    wire.on = 'input';
    await type(page.firstChild, '2');
    expect(await shown()).to.equal('8');
  });

  it('does not chase its own result when a form is both source and target', async () => {
    let runs = 0;
    gate = (square) => (square.side += ++runs < 10 ? 1 : 0);
    const { page } = await open(
      `<tie-exchange model="Square" on="input"><tie-bind model="Square">${SIDE}</tie-bind></tie-exchange>`,
    );
    expect([runs, page.querySelector('tie-bind').value.result]).to.eql([1, 16]);
  });

  for (const [where, wrap] of [
    ['in a native form', (markup) => `<form>${markup}</form>`],
    ['with no native form', (markup) => markup],
  ]) {
    it(`runs once on a valid submit, ${where}`, async () => {
      const { page, results } = await open(
        wrap(wired('on="submit"').replace('<tie-bind', '<tie-bind model="Square"')),
      );
      await retype(named(page, 'Side'), '-1');
      await press('Enter');
      await retype(named(page, 'Side'), '5');
      await press('Enter');
      await pause();
      expect(results).to.eql([25]);
    });
  }

  it('stops at a source with issues, and shows them there', async () => {
    const { page, go, shown, errors } = await open(wired().replace('value="3"', 'required'));
    await go();
    expect([await shown(), shownIssues(page)]).to.eql(['none', ['Side: This field is required.']]);
    expect([errors.map(({ code }) => code), page.querySelector('.tie-error')]).to.eql([
      ['invalid-source'],
      null,
    ]);
  });

  it('is busy while it runs, and lets only the newest run finish', async () => {
    const held = [];
    gate = (_, { signal }) => new Promise((release) => held.push({ release, signal }));
    const { page, wire, go, shown, results, errors } = await open(wired());
    await go();
    await retype(named(page, 'Side'), '4');
    await go();
    expect([wire.busy, wire.ariaBusy, held.map(({ signal }) => signal.aborted)]).to.eql([
      true,
      'true',
      [true, false],
    ]);
    for (const { release } of held.reverse()) await pause(release());
    expect([await shown(), results, errors, wire.busy, wire.ariaBusy]).to.eql([
      '16',
      [16],
      [],
      false,
      null,
    ]);
  });

  it('shows a failure in place until a run succeeds', async () => {
    gate = () => Promise.reject(new Error('Offline'));
    const { wire, go, shown, errors } = await open(wired());
    await go();
    expect([await shown(), errors[0].code, wire.querySelector('[role=alert]').textContent]).to.eql([
      'none',
      'exchange-failed',
      'Offline',
    ]);
    gate = undefined;
    await go();
    expect([await shown(), wire.querySelector('[role=alert]')]).to.eql(['9', null]);
  });

  it('waits for an element that is not yet defined', async () => {
    const { wire, go, shown } = await open(
      `<tie-exchange model="Cube"><late-side></late-side>${OUT}<button>Go<never-icon></never-icon></button></tie-exchange>`,
    );
    await go();
    expect([wire.busy, await shown()]).to.eql([true, 'none']);
    class LateSide extends HTMLElement {}
    declareSource(LateSide, Cube, (cube) => (cube.side = 2));
    customElements.define('late-side', LateSide);
    expect(await shown()).to.equal('8');
  });

  it('names a wrong id, an unknown model and an undeclared one', async () => {
    const { wire, errors } = await open(`${wired()}<p id="plain"></p>`);
    for (const change of [
      { to: 'out, otu' },
      { to: 'plain' },
      { to: undefined },
      { model: 'Sqare' },
    ]) {
      expect(await Object.assign(wire, change).run()).to.equal(undefined);
    }
    expect(errors.map(({ code }) => code)).to.eql([
      'unknown-id',
      'undeclared-model',
      'undeclared-model',
      'unknown-model',
    ]);
    [
      '"otu". Did you mean "out"?',
      '<p id="plain"> is not a target for Square',
      'a target for Square',
      'Did you mean "Square"?',
    ].forEach((part, index) => expect(errors[index].message).to.include(part));
  });
});

describe('A form in an exchange', () => {
  it('is converted by convention, and updated in place', async () => {
    const value = { side: 1, result: 1, note: 'kept' };
    const { form: from } = await mount({ value: { side: 5, other: true } });
    const { form: to } = await mount({ value });
    const { form: twin } = await mount({ value });
    expect({ ...(await exchange(Square, { from, to })) }).to.eql({ side: 5, result: 25 });
    expect(value).to.eql({ side: 5, result: 25, note: 'kept' });
    expect([named(to, 'Result').value, named(twin, 'Result').value]).to.eql(['25', '25']);
    expect(raw(from.value)).to.eql({ side: 5, other: true });
  });

  it('is converted by a registered mapping, each way', async () => {
    const model = object({ edge: { type: 'number' }, area: { type: 'number' } });
    mappings
      .add(mapping(model, Square).map('side', 'edge'))
      .add(mapping(Square, model).map('area', 'result'));
    const { form } = await mount({ model, value: { edge: 6 } });
    await exchange(Square, { from: form, to: form });
    expect(raw(form.value)).to.eql({ edge: 6, area: 36 });
  });

  it('shares nothing with the value, and adds to what other sources gave', async () => {
    const model = object({
      rows: { type: 'array', items: object({ n: { type: 'number' } }) },
      note: { type: 'string' },
    });
    registerModifier(model, ({ rows }) => rows[0].n++);
    const { form: first } = await mount({ model, value: { rows: [{ n: 1 }] } });
    const { form: second } = await mount({ model, value: { note: 'Hi' } });
    expect(await exchange(model, { from: [first, second] })).to.eql({
      rows: [{ n: 2 }],
      note: 'Hi',
    });
    expect(raw(first.value)).to.eql({ rows: [{ n: 1 }] });
  });

  it('loses a member that the result of its own model lacks', async () => {
    const model = object({ a: { type: 'string' }, b: { type: 'string' } });
    const { form: from } = await mount({ model, value: { a: 'new' } });
    const { form: to } = await mount({ model, value: { a: 'old', b: 'old', unseen: 1 } });
    await exchange(model, { from, to });
    expect(raw(to.value)).to.eql({ a: 'new', unseen: 1 });
  });

  it('keeps what the user typed while a run from and to it was under way', async () => {
    const { form } = await mount({ value: { side: 3, result: 0 } });
    gate = () => retype(named(form, 'Side'), '4');
    await exchange(Square, { from: form, to: form });
    expect([raw(form.value), named(form, 'Side').value]).to.eql([{ side: 4, result: 9 }, '4']);
  });

  it('takes any result whole if it has no model or value', async () => {
    const { form } = await mount();
    await exchange(Square, { to: form });
    const cube = await exchange(Cube, { to: form });
    expect(raw(form.value)).to.equal(cube);
  });
});

describe('A live exchange', () => {
  class Loan {
    amount = 0;
    rate = 5;
    interest = 0;
  }
  registerModel('Loan', Loan);
  registerModifier(Loan, async (loan) => {
    await pause();
    loan.amount = Math.min(loan.amount, 5000);
    loan.interest = (loan.amount * loan.rate) / 100;
  });
  const done = async (wire) => {
    do await pause();
    while (wire.busy);
  };
  async function openLoan(value?) {
    const seen = await open(
      `<tie-exchange model="Loan" on="input"><tie-bind>
         <label>Amount<input name="amount" value="100"></label><label>Rate<input name="rate" type="number" value="10"></label>
         <label>Interest<input name="interest"></label>
       </tie-bind><tie-output path="interest"></tie-output></tie-exchange>`.replace(
        'on="input"',
        value ? '' : '$&',
      ),
    );
    const form = seen.page.querySelector('tie-bind');
    if (value) [form.value, seen.wire.on] = [value, 'input'];
    const output = seen.page.querySelector('tie-output');
    const state = () =>
      done(seen.wire).then(() => [output.textContent, output.hasAttribute('data-tie-stale')]);
    await state();
    return { ...seen, form, state };
  }

  it('neither refills an emptied box nor computes with the default', async () => {
    const { form, state, errors } = await openLoan();
    await retype(named(form, 'Rate'));
    expect([await state(), named(form, 'Rate').value]).to.eql([['10', true], '']);
    await type(named(form, 'Rate'), '7');
    expect([await state(), named(form, 'Rate').value, errors]).to.eql([['7', false], '7', []]);
  });

  it('does not write to the box that is being typed in', async () => {
    const { form, state } = await openLoan();
    await retype(named(form, 'Amount'), '9000');
    expect([await state(), named(form, 'Amount').value]).to.eql([['500', false], '9000']);
  });

  it("reads a text box as the model's number", async () => {
    const { form, state, errors } = await openLoan();
    await retype(named(form, 'Amount'), '1,000');
    expect([await state(), form.value.amount]).to.eql([['100', false], 1000]);
    await type(named(form, 'Amount'), 'x');
    expect([await state(), form.issues[0].code, errors]).to.eql([['100', true], 'type', []]);
    await press('Backspace');
    expect(await state()).to.eql(['100', false]);
  });

  it('makes an issue of text in a string that the model has as a number', async () => {
    const { form, state, errors } = await openLoan({ amount: '100', rate: 10, interest: 0 });
    await type(named(form, 'Amount'), 'x');
    expect([await state(), form.issues[0].code, errors]).to.eql([['10', true], 'type', []]);
    await press('Backspace');
    expect([await state(), form.issues]).to.eql([['10', false], []]);
  });

  it('has its result undone with the edit that caused it', async () => {
    const { form, state } = await openLoan();
    for (const key of '00') await type(named(form, 'Rate'), key).then(state);
    form.undo();
    expect([await state(), raw(form.value)]).to.eql([
      ['10', false],
      { amount: 100, rate: 10, interest: 10 },
    ]);
    form.redo();
    expect(await state()).to.eql(['1,000', false]);
  });

  it('gives up on an element that is not defined, and takes it up when it is', async () => {
    const { wire, shown } = await open(
      `<tie-exchange model="Cube" on="input"><tie-bind>${SIDE}</tie-bind><slow-side></slow-side>${OUT}</tie-exchange>`,
    );
    await done(wire);
    expect(await shown()).to.equal('27');
    class SlowSide extends HTMLElement {}
    declareSource(SlowSide, Cube, (cube) => (cube.side = 2));
    customElements.define('slow-side', SlowSide);
    await done(wire);
    expect(await shown()).to.equal('8');
  });
});
