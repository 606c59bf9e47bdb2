import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';
import { openWatched } from './audit.mjs';
import { eventually, visitor } from './visitor.mjs';

const string = (more) => ({ type: 'string', ...more });
const asked = (widget, more) => ({ ...more, 'x-tie': { widget } });
const letters = { enum: ['a', 'b'] };

const schema = {
  required: ['text', 'missing'],
  properties: {
    text: string({ title: '<img src="/never">', examples: ['<b>one</b>'] }),
    missing: string(),
    textarea: asked('textarea', string()),
    tel: asked('tel', string()),
    ...Object.fromEntries(
      ['email', 'uri', 'password', 'color', 'date', 'time', 'date-time'].map((format) => [
        format,
        string({ format }),
      ]),
    ),
    number: { type: 'number' },
    integer: { type: 'integer' },
    price: { type: 'number', 'x-tie': { display: { style: 'currency', currency: 'EUR' } } },
    share: { type: 'number', 'x-tie': { display: { style: 'percent' } } },
    range: asked('range', { type: 'number' }),
    checkbox: { type: 'boolean' },
    select: letters,
    radios: asked('radios', letters),
    search: asked('search', letters),
    checkboxes: { type: 'array', uniqueItems: true, items: letters },
    label: asked('label', string({ default: '<script>' })),
    union: { oneOf: [string(), { type: 'number' }] },
    group: { properties: { inner: string() } },
    record: { type: 'object', additionalProperties: string() },
    list: { type: 'array', items: string() },
    rows: { type: 'array', items: { type: 'object', properties: { cell: string() } } },
  },
};

const layout = [
  { summary: true },
  {
    steps: [
      { label: 'First', fields: ['text'] },
      { label: 'Second', fields: [{ columns: ['missing', 'number'] }] },
    ],
  },
  {
    tabs: [
      { label: 'Lists', fields: ['list', { table: 'rows' }] },
      { label: 'More', fields: ['group'] },
    ],
  },
  { field: 'integer', when: { checkbox: true } },
  '*',
];

/** Runs in the page, as a script of its own: what Puppeteer evaluates is exempt from the policy. */
function start({ describe, html, widgets }, schema, layout) {
  widgets.register('template', { render: (field) => html`<input .value=${field.text} />` });
  const fields = {
    big: { type: BigInt },
    file: { type: File },
    own: { type: String, widget: 'template' },
  };
  const form = document.querySelector('tie-form');
  form.model = describe(schema, { fields });
  form.layout = layout;
  form.value = { list: ['one'], rows: [{}], record: { key: 'x' } };
  document.querySelector('tie-bind').value = { amount: 5, note: '' };
  document.addEventListener('tie-submit', (event) => {
    event.preventDefault();
    document.title = 'Submitted';
  });
}

const data = `${JSON.stringify(schema)}, ${JSON.stringify(layout)}`;
const pageWith = (scripts) => `<!doctype html>
  <html lang="en">
  <script src="/watch.js"></script>
  <form><tie-form></tie-form><button>Send</button></form>
  <tie-bind>
    <label>Amount <input name="amount" /></label>
    <tie-field path="note"></tie-field>
    <tie-output path="amount" display="currency:USD"></tie-output>
  </tie-bind>
  ${scripts}`;

const site = await startSite({
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
  routes: {
    '/watch.js': `window.violations = [];
      addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));`,
    '/module.js': `import * as Formtie from '/dist/formtie.min.js'; (${start})(Formtie, ${data});`,
    '/classic.js': `(${start})(Formtie, ${data});`,
    '/module': pageWith('<script type="module" src="/module.js"></script>'),
    '/classic': pageWith(
      '<script src="/dist/formtie.global.js"></script><script src="/classic.js"></script>',
    ),
    '/offender.js': "document.body.innerHTML = '<b></b>';",
    '/offender': pageWith('<p style="color: red"></p><script src="/offender.js"></script>'),
  },
});
after(() => site.close());

test('the policy is in force, and its violations are seen', async (t) => {
  const { page } = await openWatched(t, site, '/offender');
  await eventually(
    () => page.evaluate('violations.sort()'),
    ['require-trusted-types-for', 'style-src-attr'],
  );
});

for (const bundle of ['module', 'classic']) {
  test(`the ${bundle} bundle runs every widget and layout with no violation`, async (t) => {
    const { page, problems } = await openWatched(t, site, `/${bundle}`);
    const user = visitor(page);
    const types = await page.$$eval('tie-form :is(input, select, textarea, output)', (all) =>
      all.map(({ type }) => type),
    );
    assert.deepEqual(
      new Set(types),
      new Set(
        'text textarea tel email url password color date time datetime-local range checkbox select-one radio output file'.split(
          ' ',
        ),
      ),
    );
    assert.equal(
      await page.$eval('.tie-label', (label) => getComputedStyle(label).fontWeight),
      '600',
    );

    await page.type('[name=text]', '<i>typed</i>');
    await user.press('Add List');
    await user.press('Move up List 2');
    await user.press('Remove List 1');
    await user.press('Add Rows');
    await user.press('Checkbox', 'checkbox');
    await user.type('Integer', '3');
    await user.press('More', 'tab');
    await user.type('Inner', 'x');
    await user.press('Send');
    await eventually(() => user.notesOn('Missing'), /required/);
    await user.type('Missing', 'here');
    await user.press('Send');
    await eventually(() => page.title(), 'Submitted');
    await user.type('Amount', '7');
    await eventually(() => user.read('tie-output'), '$7.00');

    assert.equal(await page.$('tie-form :is(img, b, i, script)'), null);
    assert.deepEqual(await page.evaluate('violations'), []);
    assert.deepEqual(problems, []);
  });
}
