import { expect } from 'chai';
import { fixture, mount, object } from '../../support/mount.js';
import { click, named } from '../../support/person.js';

const text = { type: 'string' };
const model = object({
  name: text,
  note: text,
  keywords: { type: 'array', items: text },
  lines: { type: 'array', items: object({ item: text }) },
});
const layout = [
  {
    tabs: [
      { label: 'Order', fields: ['name', 'keywords', { table: 'lines' }] },
      { label: 'Notes', fields: ['note'] },
    ],
  },
];
const CLEAR = 'rgba(0, 0, 0, 0)';
const styleOf = (element) => getComputedStyle(element);

async function open(href, markup = '') {
  const { firstChild: link } = fixture(`<link rel="stylesheet" href="${href}">${markup}`);
  await new Promise((onload, onerror) => Object.assign(link, { onload, onerror }));
  const value = { name: '', keywords: ['a', 'b'], lines: [{ item: 'Tea' }] };
  const { form } = await mount({ model, layout, value });
  form.style.width = '340px';
  return form;
}

const sheets = {
  Bootstrap: '/node_modules/bootstrap/dist/css/bootstrap.min.css',
  Pico: '/node_modules/@picocss/pico/css/pico.min.css',
};

for (const [name, href] of Object.entries(sheets)) {
  describe(`a page with ${name}`, () => {
    it('has small, plain row buttons, level with their box', async () => {
      const form = await open(href);
      const button = named(form, 'Remove Keywords 1');
      const { width, height, top } = button.getBoundingClientRect();
      const box = named(form, 'Keywords 1').getBoundingClientRect();
      expect([styleOf(button).backgroundColor, width]).to.eql([CLEAR, height]);
      expect(top + height / 2).to.be.closeTo(box.top + box.height / 2, 1);
    });

    it('shows which tab is open', async () => {
      const tabs = [...(await open(href)).querySelectorAll('[role=tab]')].map(styleOf);
      expect(tabs.map((tab) => tab.backgroundColor)).to.eql([CLEAR, CLEAR]);
      expect(tabs.map((tab) => tab.borderBottomColor === CLEAR)).to.eql([false, true]);
    });

    it('keeps the border of a table’s cards, and a list’s label as small as a field’s', async () => {
      const form = await open(href);
      expect(styleOf(form.querySelector('tbody tr')).borderLeftWidth).to.equal('1px');
      const legend = named(form, 'Keywords 1').closest('fieldset').firstChild;
      expect(styleOf(legend).fontSize).to.equal(styleOf(named(form, 'Name').labels[0]).fontSize);
    });

    it('lets the page’s rules for the documented classes win', async () => {
      const rules = '.tie-tools button, .tie-label, .tie-add { color: rgb(1, 2, 3) }';
      const form = await open(href, `<style>${rules}</style>`);
      for (const selector of ['.tie-tools button', '.tie-label', '.tie-add']) {
        const element = form.querySelector(selector);
        for (const transition of element.getAnimations()) transition.finish();
        expect(styleOf(element).color, selector).to.equal('rgb(1, 2, 3)');
      }
    });
  });
}

describe('a page without a framework', () => {
  it('styles bare elements over the default sheet, after one with a framework too', async () => {
    fixture('<style>legend, button { color: rgb(1, 2, 3) }</style>');
    const { form } = await mount({ model, value: { keywords: [] } });
    await click(named(form, 'Add Keywords'));
    for (const element of form.querySelectorAll('legend, button'))
      expect(styleOf(element).color).to.equal('rgb(1, 2, 3)');
  });
});
