import { expect } from 'chai';
import fc from 'fast-check';
import { oracleFor } from '../../corpus/oracle.mjs';
import { mount } from '../../support/mount.js';
import { arbitrarySchema } from './arbitrary-schema.js';

const TEXTS = ['', '1', '3', '7', '42', '1234'];
const KEYS = ['a', 'b', 'tag', 'on', 'long'];
const VALUES = [
  '',
  'a',
  'b',
  'abcd',
  1,
  3,
  7,
  2.5,
  true,
  false,
  null,
  [],
  ['a', 'a'],
  {},
  { a: 'ab' },
];

const pick = (list, number) => list[number % list.length];
const nameOf = ([first, ...rest]) => first + rest.map((key) => `[${key}]`).join('');
const valueAt = (value, path) => path.reduce((outer, key) => outer?.[key], value);

function editOnPage(form, where, what) {
  const control = pick([...form.querySelectorAll('input, select, button')], where);
  control.focus();
  if (control.matches('button, [type=checkbox]')) return control.click();
  if (control.options) control.selectedIndex = what % control.length;
  else control.value = pick(control.matches('.tie-key') ? KEYS : TEXTS, what);
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
}

function containersOf(value) {
  if (typeof value !== 'object' || value === null) return [];
  return [value, ...Object.values(value).flatMap(containersOf)];
}

function editFromCode(form, where, what, how) {
  const target = pick(containersOf(form.value), where);
  const value = structuredClone(pick(VALUES, what));
  if (!Array.isArray(target)) {
    if (how % 4) target[pick(KEYS, how >> 2)] = value;
    else delete target[pick(KEYS, how >> 2)];
  } else if (how % 3) target.splice(how % (target.length + 1), how % 2, value);
  else target.reverse().pop();
}

function expectPageToShow(form, value, oracle) {
  const controls = [...form.querySelectorAll('input[name], select[name]')];
  const unreadable = form.issues
    .filter(({ code }) => code === 'required' || code === 'type')
    .map(({ path }) => nameOf(path));
  for (const control of controls.filter(({ name }) => !unreadable.includes(name))) {
    const held = valueAt(value, control.name.match(/[^[\]]+/g));
    // A default stands in for a missing value.
    if (held === undefined || control.name.endsWith('[]') || control.value === '') continue;
    if (control.type === 'checkbox') expect(control.checked, control.name).to.equal(held === true);
    else if (typeof held !== 'object')
      expect(control.value.replace(',', ''), control.name).to.equal(String(held));
  }
  for (const path of oracle.fits(value) ? oracle.described(value, true) : []) {
    const name = nameOf(path);
    const held = valueAt(value, path);
    if (held === null || held === '' || unreadable.includes(name)) continue;
    const ticked = `${nameOf(path.slice(0, -1))}[]`;
    const control = controls.find((one) => one.name === name || one.name === ticked);
    expect(control?.value, `the control of ${name}`).to.be.ok;
  }
}

/** Keywords that judge one value, and are reported on it under their own name. */
const PLAIN = /^(m(in|ax)(imum|Length|Items|Properties)|pattern|uniqueItems|required)$/;

function expectIssuesOfFullValidation(form, value, oracle) {
  // An emptied box that its list can't do without is an issue of the page, not of the value.
  const issues = form.issues.filter(
    ({ code, path }) => code !== 'required' || valueAt(value, path) === undefined,
  );
  const errors = oracle.errors(value);
  if (issues.length < form.issues.length) return;
  expect(issues.length > 0, `validity, given ${JSON.stringify(issues)}`).to.equal(
    errors.length > 0,
  );

  // Inside a union the form speaks of one branch, and of a misfit value it says only that.
  const vague = errors
    .filter(({ keyword }) => /^(oneOf|anyOf|type|not|false|propertyNames)$/.test(keyword))
    .map(({ instanceLocation }) => `${instanceLocation}/`);
  const plain = (found) =>
    [...new Set(found)].filter((line) => !vague.some((place) => line.startsWith(place))).sort();
  const expected = errors.flatMap(({ keyword, instanceLocation, error }) => {
    const code = keyword === 'dependentRequired' ? 'required' : keyword;
    const missing = code === 'required' ? `${/"(\w+)"\.$/.exec(error)[1]}/` : '';
    return PLAIN.test(code) ? `${instanceLocation}/${missing} ${code}` : [];
  });
  const reported = issues.flatMap(({ code, path }) =>
    PLAIN.test(code) ? `${['#', ...path].join('/')}/ ${code}` : [],
  );
  expect(plain(reported)).to.eql(plain(expected));
}

describe('random edits on generated schemas', () => {
  const edit = fc.tuple(fc.nat(2), fc.nat(999), fc.nat(999), fc.nat(999));
  const edits = fc.array(edit, { minLength: 1, maxLength: 30, size: 'max' });

  for (const seed of [1, 2, 3]) {
    it(`keep the page, the object and the issues in agreement (seed ${seed})`, async function () {
      this.timeout(120_000);
      const holds = fc.asyncProperty(arbitrarySchema, edits, async (model, steps) => {
        const oracle = oracleFor(JSON.stringify(model));
        const value = {};
        const { form, native, errors } = await mount({ model, value });
        try {
          for (const [by, ...numbers] of steps) {
            (by ? editOnPage : editFromCode)(form, ...numbers);
            document.activeElement.blur();
            await form.updateComplete;
            expect(errors).to.eql([]);
            expectPageToShow(form, value, oracle);
            expectIssuesOfFullValidation(form, value, oracle);
          }
          const [kept, text] = [form.issues, JSON.stringify(value)];
          expect(await form.validate()).to.eql(kept);
          expect(JSON.stringify(value)).to.equal(text);
        } catch (error) {
          throw new Error(`${error.message} at ${JSON.stringify(value)}`, { cause: error });
        } finally {
          native.remove();
        }
      });
      await fc.assert(holds, {
        seed,
        numRuns: 30,
        includeErrorInReport: true,
      });
    });
  }
});
