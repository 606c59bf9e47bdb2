import { expect } from 'chai';
import { WidgetFactory } from '../../src/index.js';
import { sendKeys } from '../support/commands.js';
import { mount, object } from '../support/mount.js';
import { click, named, pause, press, type } from '../support/person.js';
import { widgetContract } from '../widgets/contract.js';
import { announcedAs, focused } from '../widgets/screen-reader.js';
import { subjects } from '../widgets/subjects.js';

/** Loads a library's style sheet for the rest of the test file. */
export function loadSheet(href) {
  return new Promise((onload, onerror) => {
    const link = document.createElement('link');
    document.head.append(Object.assign(link, { rel: 'stylesheet', href, onload, onerror }));
  });
}

/** Opens a select's menu and clicks an option, waiting for the events that end its animations. */
export async function pickFromMenu(select, label, opened, closed) {
  const next = (name) => new Promise((done) => select.addEventListener(name, done, { once: true }));
  if (select.disabled) return click(select);
  await Promise.all([next(opened), click(select)]);
  const option = [...select.children].find(({ textContent }) =>
    [label, label || 'None'].includes(textContent),
  );
  await Promise.all([next(closed), click(option)]);
}

/**
 * Holds an adapter to the contract. `table` has, for each subject, a `selector` that the library's
 * control must match, and whatever differs in how it is worked.
 */
export function adapterContract(library, use, table) {
  const open = (properties) => mount({ ...properties, widgets: use(new WidgetFactory()) });

  for (const [name, differences] of Object.entries(table)) {
    const subject = { ...subjects[name], ...differences, mount: open };
    widgetContract(`${library}: ${name}`, subject);
  }

  describe(library, () => {
    it('submits once on Enter in a box', async () => {
      const { form, posts } = await open({ value: { name: '' } });
      await type(announcedAs(form, 'Name'), 'Ada');
      await press('Enter');
      await pause(50);
      expect(posts).to.eql([[['name', 'Ada']]]);
    });

    it('focuses a new row, whose first value is there to be typed over', async () => {
      const model = object({ sizes: { type: 'array', items: { type: 'integer', default: 7 } } });
      const { form, errors } = await open({ model, value: {} });
      await click(named(form, 'Add Sizes'));
      await pause();
      expect(focused() === announcedAs(form, 'Sizes 1')).to.equal(true);
      await sendKeys({ type: '12' });
      expect([form.value.sizes[0], errors]).to.eql([12, []]);
    });

    it('submits a required box that is not ticked, and ticks it by its label', async () => {
      const model = object({ archived: { type: 'boolean' } }, { required: ['archived'] });
      const { form, save } = await open({ model, value: { archived: false } });
      expect(await save()).to.equal(true);
      await click(form.querySelector('label'));
      expect(form.value.archived).to.equal(true);
    });

    it('passes the autocomplete hint to the native box', async () => {
      const secret = { type: 'string', 'x-tie': { autocomplete: 'current-password' } };
      const { form } = await open({ model: object({ secret }) });
      expect(announcedAs(form, 'Secret')).to.include({
        autocomplete: 'current-password',
        name: 'secret',
      });
    });
  });
}
