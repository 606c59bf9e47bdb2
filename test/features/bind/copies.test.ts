import { expect } from 'chai';
import { registerModel } from '../../../src/index.js';
import { fixture } from '../../support/mount.js';
import { pause, retype, shownIssues } from '../../support/person.js';

registerModel('Guest', {
  required: ['name', 'city', 'age'],
  properties: {
    name: { type: 'string' },
    city: { type: 'string' },
    age: { type: 'integer' },
    nights: { type: 'integer', default: 2 },
  },
});

const INNER = `<input name="name"><p data-tie-issue="name"></p><input name="age" aria-invalid="false">
  <tie-field path="city"></tie-field><tie-output path="nights">…</tie-output>`;

/** A form with an issue in a slot, one at its top and one in a generated field. */
async function refused() {
  const page = fixture(`<form><tie-bind model="Guest">${INNER}</tie-bind></form>`);
  await page.querySelector('tie-bind').validate();
  expect(shownIssues(page).length).to.equal(3);
  return page;
}

async function expectOneLiveForm(page) {
  const form = page.querySelector('tie-bind');
  await pause();
  await form.validate();
  const count = (selector) => page.querySelectorAll(selector).length;
  expect([shownIssues(page).length, count('.tie-notes'), count('input')]).to.eql([3, 1, 3]);
  for (const [name, text] of Object.entries({ name: 'Ann', age: '30', city: 'Oslo' }))
    await retype(page.querySelector(`[name=${name}]`), text);
  form.value.nights = 5;
  await form.updateComplete;
  expect([shownIssues(page), page.querySelector('tie-output').textContent]).to.eql([[], '5']);
  expect([count('[aria-invalid=true]'), count('[name=age][aria-invalid=false]')]).to.eql([0, 1]);
  expect(Object.fromEntries(new FormData(page.querySelector('form')))).to.eql({
    name: 'Ann',
    age: '30',
    city: 'Oslo',
  });
}

describe('A <tie-bind> with its field and output ends as one live form', () => {
  for (const [title, change] of Object.entries({
    'when it is cloned': (form) => form.replaceWith(form.cloneNode(true)),
    'when it is parsed again': (form) => (form.parentElement.innerHTML = form.outerHTML),
    'when its content is parsed again': (form) => (form.innerHTML = `${form.innerHTML}`),
    'when what it added is taken away': (form) => {
      for (const added of form.querySelectorAll('.tie-notes, p > *, tie-field > *')) added.remove();
      form.querySelector('tie-output').firstChild.data = '…';
    },
  })) {
    it(title, async () => {
      const page = await refused();
      change(page.querySelector('tie-bind'));
      await pause();
      expect(page.querySelector('tie-output').textContent).to.equal('2');
      await expectOneLiveForm(page);
    });
  }

  it('which can be unlocked, when it was cloned while read-only', async () => {
    const page = fixture(
      '<tie-bind readonly><input name="a"><input name="b" type="checkbox"><input name="c" readonly></tie-bind>',
    );
    await page.firstElementChild.updateComplete;
    const copy = page.appendChild(page.firstElementChild.cloneNode(true));
    copy.readonly = false;
    await copy.updateComplete;
    expect([...copy.querySelectorAll('[readonly], [disabled]')].map(({ name }) => name)).to.eql([
      'c',
    ]);
  });
});

describe('A mistake on a small element', () => {
  it('is shown once in a copy of it', async () => {
    const page = fixture('<tie-field path="a"></tie-field><tie-output display="odd"></tie-output>');
    page.addEventListener('tie-error', (event) => event.preventDefault());
    await pause();
    page.innerHTML = `${page.innerHTML}`;
    await pause();
    expect([...page.children].map((each) => each.querySelectorAll('.tie-error').length)).to.eql([
      1, 1,
    ]);
  });
});

describe('The small elements in another window', () => {
  it('keep working and keep their styles, also with controls made there', async () => {
    registerModel('Stay', { nights: 0, room: '' });
    const page = fixture(`<iframe></iframe><tie-exchange model="Stay">
      <tie-bind><input name="nights" value="2"><tie-field path="nights"></tie-field></tie-bind>
      <tie-output path="room"></tie-output></tie-exchange>`);
    const [frame, exchange] = page.children;
    const [form, output] = exchange.children;
    await pause();
    frame.contentDocument.body.append(exchange);
    await pause();
    form.insertAdjacentHTML(
      'beforeend',
      '<select name="room"><option>A</option><option>B</option></select>',
    );
    exchange.insertAdjacentHTML('beforeend', '<button>Go</button>');
    await form.updateComplete;
    form.querySelector('select').value = 'B';
    const result = new Promise((resolve) => exchange.addEventListener('tie-result', resolve));
    exchange.lastElementChild.click();
    expect([(await result).detail.value, output.textContent]).to.eql([
      { nights: 2, room: 'B' },
      'B',
    ]);
    output.toggleAttribute('data-tie-stale');
    const styleOf = (element) => frame.contentWindow.getComputedStyle(element);
    expect([
      styleOf(form.querySelector('tie-field')).display,
      styleOf(output).textDecorationLine,
    ]).to.eql(['block', 'line-through']);
  });
});
