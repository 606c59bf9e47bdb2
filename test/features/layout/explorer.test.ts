import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import {
  allNamed,
  click,
  named,
  pause,
  press,
  retype,
  shownIssues,
  type,
} from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';
import { button, focused, text, visible } from './page.js';

const number = { type: 'integer' };
const many = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`option${at}`, text]));
const model = object(
  {
    title: { ...text, description: `${'A line of help.\n'.repeat(5)}The end.` },
    server: object(
      {
        host: { ...text, description: 'Où écouter.' },
        port: { ...number, maximum: 9999 },
        tls: object({ cert: text, ...many(12) }),
      },
      { required: ['host'] },
    ),
    db: object({
      url: text,
      port: number,
      replicas: { type: 'array', items: object({ lag: number }) },
    }),
    tree: { $ref: '#/$defs/tree' },
  },
  {
    $defs: {
      tree: object({ leaf: text, left: { $ref: '#/$defs/tree' }, right: { $ref: '#/$defs/tree' } }),
    },
  },
);
const start = () => ({ server: { host: 'a', port: 80 }, db: { replicas: [] } });
const fields = (form) => visible(form.querySelector('.tie-settings'));
const search = (form, words) => retype(named(form, 'Search'), words);
const status = (form) => form.querySelector('.tie-toolbar [role=status]').textContent;
const link = (form, name) =>
  [...form.querySelectorAll('nav a')].find((a) => a.textContent === name);
const frames = async () => {
  for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame);
};

/** Waits until the help has been measured, which may move what is below it. */
async function open(more) {
  const mounted = await mount({ model, value: start(), explorer: true, ...more });
  await frames();
  return mounted;
}

describe('The explorer', () => {
  it('starts with closed groups that have no controls, and posts as a form without it', async () => {
    const { form, native } = await open();
    const plain = await open({ explorer: false });
    expect(form.querySelectorAll('.tie-settings input')).to.have.length(1);
    expect([...new FormData(native)]).to.eql([...new FormData(plain.native)]);
  });

  it('can be turned off and on', async () => {
    const { form } = await open();
    await search(form, 'cert');
    form.explorer = false;
    await form.updateComplete;
    expect(visible(form)).to.eql(['Title', 'Host', 'Port', 'Url', 'Port']);
    expect(form.querySelector('.tie-toggle, .tie-more, .tie-short')).to.equal(null);
    form.explorer = true;
    await form.updateComplete;
    expect(fields(form)).to.eql(['Title']);
  });

  it('opens a group from its outline, and an absent one without making it', async () => {
    const { form } = await open();
    await click(link(form, 'Server'));
    expect([focused(), fields(form)]).to.eql(['Server', ['Title', 'Host', 'Port']]);
    await click(link(form, 'Tls'));
    expect([fields(form)[3], form.value]).to.eql(['Cert', start()]);
  });

  it('cuts help to two lines, with More only where there is more', async () => {
    const { form } = await open();
    await click(button(form, 'Server'));
    await frames();
    const [long, short] = form.querySelectorAll('.tie-description');
    const lines = () => Math.round(long.clientHeight / short.clientHeight);
    const buttons = allNamed(form, 'More').filter((one) => one.checkVisibility());
    expect([lines(), buttons.length]).to.eql([2, 1]);
    await click(buttons[0]);
    expect([lines(), focused()]).to.eql([6, 'Less']);
  });

  for (const [words, found] of Object.entries({
    PORT: ['Port', 'Port'],
    'db.port': ['Port'],
    ecouter: ['Host'],
    server: ['Host', 'Port'],
    cert: ['Cert'],
    leaf: ['Leaf'],
    nonsense: [],
  })) {
    it(`finds ${found.join(', ') || 'nothing'} for "${words}", and changes nothing`, async () => {
      const { form, submits } = await open();
      await search(form, words);
      await press('Enter');
      expect([fields(form), focused(), submits, form.value]).to.eql([found, 'Search', [], start()]);
    });
  }

  it('edits a member of an absent object, and puts the groups back after the search', async () => {
    const { form } = await open();
    await click(button(form, 'Db'));
    await search(form, 'cert');
    expect(status(form)).to.equal('1 match');
    await type(named(form, 'Cert'), 'x');
    await search(form, '');
    expect([form.value.server.tls, fields(form)]).to.eql([{ cert: 'x' }, ['Title', 'Url', 'Port']]);
  });

  it('finds the empty list whose rows would have a match', async () => {
    const { form } = await open();
    await search(form, 'lag');
    await click(button(form, 'Add Replicas'));
    expect(focused()).to.equal('Lag');
  });

  it('stops at a hundred matches, and says so', async () => {
    const { form } = await open({ model: object({ all: object(many(150)) }), value: {} });
    await search(form, 'op');
    expect([form.querySelectorAll('.tie-settings input').length, status(form)]).to.eql([
      100,
      'The first 100 matches',
    ]);
  });

  it('searches a layout, whose empty sections go', async () => {
    const layout = [
      { label: 'Main', columns: ['title', 'server.host'] },
      { label: 'Other', fields: ['db.url'] },
    ];
    const { form } = await open({ layout });
    await search(form, 'url');
    expect([fields(form), allNamed(form, 'Main')]).to.eql([['Url'], []]);
  });

  it('shows only required, changed or faulty fields, and keeps one that is being mended', async () => {
    const { form } = await open();
    Object.assign(form.value.server, { port: 10000 });
    form.value.db.url = 'x';
    for (const [filter, found] of Object.entries({
      Required: ['Host'],
      Changed: ['Port', 'Url'],
    })) {
      await click(named(form, filter));
      expect(fields(form)).to.eql(found);
      await click(named(form, filter));
    }
    await click(named(form, 'With issues'));
    expect([fields(form), shownIssues(form).length]).to.eql([['Port'], 1]);
    await expectAccessible(form);
    await retype(named(form, 'Port'), '1');
    expect([focused(), shownIssues(form)]).to.eql(['Port', []]);
  });

  it('puts a changed field back, with the object that was made for it', async () => {
    const { form } = await open();
    await search(form, 'server.port');
    await retype(named(form, 'Port'), '81');
    await click(button(form, 'Put back Port'));
    expect([focused(), document.activeElement.value, form.dirty]).to.eql(['Port', '80', false]);
    await search(form, 'cert');
    await type(named(form, 'Cert'), 'x');
    await click(button(form, 'Put back Cert'));
    expect([form.value, focused(), allNamed(form, /^Put back/)]).to.eql([start(), 'Cert', []]);
    form.undo();
    expect(form.value.server.tls).to.eql({ cert: 'x' });
  });

  it('puts a list back whole, and compares with what was last marked clean', async () => {
    const { form } = await open();
    await search(form, 'replicas');
    await click(button(form, 'Add Replicas'));
    form.markClean();
    await type(named(form, 'Lag'), '5');
    await click(button(form, 'Add Replicas'));
    await click(button(form, 'Put back Replicas'));
    expect(form.value.db.replicas).to.eql([{}]);
  });

  it('puts a group back in an immutable form', async () => {
    const value = start();
    const { form } = await open({ value, immutable: true });
    await search(form, 'server.port');
    await retype(named(form, 'Port'), '81');
    await click(button(form, 'Put back Server'));
    expect([form.value, value, named(form, 'Port').value]).to.eql([start(), start(), '80']);
  });

  it('ends a search that hides the issue of a refused submit', async () => {
    const { form, save } = await open({ value: { server: {} } });
    await search(form, 'url');
    await save();
    await pause();
    expect([focused(), named(form, 'Search').value]).to.eql(['Host', '']);
  });

  for (const unstyled of [false, true]) {
    it(`passes axe-core${unstyled ? ' without styles' : ''}`, async () => {
      const { form } = await open({ unstyled });
      await click(button(form, 'Server'));
      await type(named(form, 'Host'), 'b');
      await expectAccessible(form);
    });
  }
});
