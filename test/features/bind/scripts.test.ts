import { expect } from 'chai';
import { html, LitElement, render } from 'lit';
import { bind as tie, FormController } from '../../../src/elements/lit/index.js';
import { raw } from '../../../src/index.js';
import { fixture, mount, object } from '../../support/mount.js';
import { choose, leave, pause, retype, shownIssues, type } from '../../support/person.js';

async function bind(markup, properties = {}) {
  const mounted = await mount(properties, `<tie-bind>${markup}</tie-bind>`);
  const { form, native } = mounted;
  return {
    ...mounted,
    all: () => [...form.querySelectorAll('input, select')],
    value: () => pause().then(() => form.updateComplete.then(() => raw(form.value))),
    posted: () => [...new FormData(native)].map((entry) => entry.join('=')).join('&'),
  };
}

describe('A script that fills a <tie-bind> without an event', () => {
  const markup = `<input name="a" required><input name="b" type="checkbox" required>
    <select name="c" required><option></option><option>x</option></select>`;

  it('can submit at once what it has mended', async () => {
    const { native, all, submits } = await bind(markup);
    const [box, tick, select] = all();
    box.value = 'Ann';
    tick.checked = true;
    expect(native.checkValidity()).to.equal(false);
    select.selectedIndex = 1;
    native.requestSubmit();
    expect(submits).to.eql([{ a: 'Ann', b: true, c: 'x' }]);
  });

  it('is not mistaken for the tidying of a number', async () => {
    const display = { maximumFractionDigits: 0 };
    const model = object({ n: { type: 'number', 'x-tie': { display } }, a: { type: 'string' } });
    const { form, all } = await bind('<input name="n"><input name="a" required>', { model });
    await type(all()[0], '1234.56');
    await leave();
    expect(form.value.n).to.equal(1234.56);
  });

  it('still reaches an accessor that a framework has put on the control', async () => {
    const { form } = await bind('');
    const box = Object.assign(document.createElement('input'), { name: 'a', required: true });
    const { get, set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
    const seen = [];
    const track = (text) => (seen.push(text), set.call(box, text));
    Object.defineProperty(box, 'value', { configurable: true, get, set: track });
    form.append(box);
    await form.updateComplete;
    box.value = 'Ann';
    expect([seen, form.value.a]).to.eql([['Ann'], 'Ann']);
  });
});

describe('setCustomValidity() on a bound control', () => {
  it('is an issue that shows and stops a submit, until it is taken back', async () => {
    const { form, native, all, save, submits } = await bind('<input name="a"><input name="b">');
    const [first, second] = all();
    first.addEventListener('input', () =>
      second.setCustomValidity(first.value === second.value ? '' : 'Not the same.'),
    );
    await type(first, 'x');
    expect(form.issues.map(({ path, message }) => [path, message])).to.eql([
      [['b'], 'Not the same.'],
    ]);
    expect([await save(), shownIssues(form)]).to.eql([false, ['B: Not the same.']]);
    second.setCustomValidity('');
    native.requestSubmit();
    expect([form.issues, submits.length, shownIssues(form)]).to.eql([[], 1, []]);
  });
});

describe('Undo, after a script has removed a row', () => {
  const row = (number, text) =>
    `<p><label for="n${number}">N</label><input id="n${number}" name="l[${number}][n]" value="${text}"></p>`;
  const rows = (texts) => ({ l: [...texts].map((n) => ({ n })) });
  const renumber = (boxes) =>
    boxes.forEach((box, at) => {
      box.name = `l[${at}][n]`;
      box.id = box.previousElementSibling.htmlFor = `n${at}`;
    });

  for (const [title, numbers, isGiven, finish] of [
    ['the markup’s value', [0, 1, 2], false, () => {}],
    ['the markup’s value, renumbered', [0, 1, 2], false, ({ all }) => renumber(all())],
    ['a given value, renumbered', [0, 1, 2], true, ({ all }) => renumber(all())],
    ['a given value, spliced', [0, 1, 2], true, ({ form }) => form.value.l.splice(1, 1)],
    [
      'rows numbered by the time',
      [1718000001, 1718000002, 1718000003],
      true,
      ({ form }) => form.value.l.splice(1, 1),
    ],
  ]) {
    it(`puts its controls back, and redo takes them out again: ${title}`, async () => {
      const markup = numbers.map((number, at) => row(number, 'ABC'[at])).join('');
      const page = await bind(markup, isGiven ? { value: rows('ABC') } : {});
      const { form, all, value, posted } = page;
      const state = async () => [
        structuredClone(await value()),
        posted(),
        all().map((box) => box.labels.length),
      ];
      const whole = await state();
      all()[1].parentElement.remove();
      finish(page);
      const shorter = await state();
      expect(shorter[0]).to.eql(rows('AC'));
      for (const [step, expected] of [
        ['undo', whole],
        ['redo', shorter],
        ['undo', whole],
      ]) {
        expect(form[step]()).to.equal(true);
        await form.updateComplete;
        expect(await state(), step).to.eql(expected);
      }
      await retype(all()[1], 'X');
      expect(await value()).to.eql(rows('AXC'));
    });
  }

  it('puts back every unnumbered box on reset', async () => {
    const { form, all, value, posted } = await bind('<input name="t[]">'.repeat(3), {
      value: { t: [...'xyz'] },
    });
    for (const left of ['yz', 'z']) {
      all()[0].remove();
      expect(await value()).to.eql({ t: [...left] });
    }
    form.reset();
    expect([await value(), posted()]).to.eql([{ t: [...'xyz'] }, 't[]=x&t[]=y&t[]=z']);
  });

  it('leaves out a row that the list has kept', async () => {
    const { form, all, value } = await bind(row(0, 'A') + row(1, 'B'), { value: rows('AB') });
    all()[1].parentElement.remove();
    await type(all()[0], '!');
    form.undo();
    expect([await value(), all().length]).to.eql([rows('AB'), 1]);
  });

  it('leaves the rows to a page that draws them from the value', async () => {
    const { form, all, value, posted } = await bind('<div></div>', { value: rows('ABC') });
    const draw = () =>
      render(
        form.value.l.map((_, at) => html`<input name="l[${at}][n]" />`),
        form.querySelector('div'),
      );
    form.addEventListener('tie-change', () => queueMicrotask(draw));
    draw();
    await value();
    form.value.l.pop();
    await value();
    expect(all().length).to.equal(2);
    form.undo();
    await value();
    expect(posted()).to.equal('l[0][n]=A&l[1][n]=B&l[2][n]=C');
  });
});

describe('A select whose options depend on another field', () => {
  const cities = { NO: ['Oslo', 'Bergen', 'Tromsø'], SE: ['Lund'] };
  const options = (texts) => texts.map((text) => html`<option>${text}</option>`);
  customElements.define(
    'city-editor',
    class extends LitElement {
      form = new FormController(this, { value: { country: 'NO', city: 'Oslo' } });
      render() {
        const { form } = this;
        return html`<select ${tie(form, 'country')}>
            ${options(['NO', 'SE'])}
          </select>
          <select ${tie(form, 'city')}>
            ${options(cities[form.value.country])}
          </select>`;
      }
    },
  );

  for (const city of ['Oslo', 'Bergen']) {
    it(`leaves a loaded value alone that only the last record’s options had: ${city}`, async () => {
      const { form, shadowRoot } = fixture('<city-editor></city-editor>').firstElementChild;
      await pause();
      form.value = { country: 'SE', city };
      await pause();
      const codes = (await form.validate()).map(({ code }) => code);
      expect([form.value.city, form.dirty, codes]).to.eql([city, false, ['enum']]);
      await choose(shadowRoot.querySelector('select'), 'NO');
      await pause();
      await choose(shadowRoot.querySelector('select'), 'SE');
      await pause();
      expect(form.value.city).to.equal('Lund');
    });
  }

  it('does the same in a <tie-bind> whose options come later', async () => {
    const { form, all, value } = await bind('<select name="city"><option>Oslo</option></select>');
    form.value = { city: 'Oslo' };
    await value();
    all()[0].replaceChildren(new Option('Lund'));
    expect([await value(), form.issues.length]).to.eql([{ city: 'Oslo' }, 1]);
  });
});

describe('A FormController', () => {
  it('reads a server’s error body, and gives the whole value with a change', async () => {
    const host = fixture('<city-editor></city-editor>').firstElementChild;
    await pause();
    host.form.setIssues({ errors: { city: ['Too far.'] } });
    expect(host.form.issue('city')).to.equal('Too far.');
    let root;
    host.addEventListener('tie-change', ({ detail }) => (root = detail.root));
    await choose(host.shadowRoot.querySelectorAll('select')[1], 'Bergen');
    expect(root).to.eql({ country: 'NO', city: 'Bergen' });
  });
});
