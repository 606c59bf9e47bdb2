import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { expectAccessible } from '../../widgets/screen-reader.js';
import { text } from './page.js';

const line = object({ item: text, gift: { type: 'boolean' } }, { required: ['item'] });
const model = object(
  { a: text, b: text, c: object({ d: text, e: text }), lines: { type: 'array', items: line } },
  { required: ['a', 'b'] },
);
const panels = [
  { label: 'One', description: 'Begin here.', fields: ['a', 'c.d'] },
  { label: 'Two', fields: ['b'] },
];
const layouts = {
  'groups and columns': [{ label: 'Both', description: 'Side by side.', columns: ['a', 'c.d'] }],
  tabs: [{ label: 'Parts', tabs: panels }],
  steps: [{ steps: panels }],
  'a table': [{ table: 'lines' }],
};

describe('axe-core', () => {
  for (const [name, layout] of Object.entries(layouts)) {
    for (const unstyled of [false, true]) {
      it(`finds nothing in ${name}${unstyled ? ' without styles' : ''}, with issues or without`, async () => {
        const { form, save } = await mount({
          model,
          unstyled,
          value: { lines: [{ item: 'Tea' }, {}] },
          layout: [{ summary: true }, ...layout],
        });
        await expectAccessible(form);
        expect(await save()).to.equal(false);
        await expectAccessible(form);
      });
    }
  }
});
