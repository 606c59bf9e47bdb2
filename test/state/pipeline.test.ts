import { expect } from 'chai';
import { register } from '../../src/model/features.js';
import { toModel } from '../../src/model/to-model.js';
import numbers from '../../src/features/numbers/index.js';
import models from '../../src/features/models/index.js';
import rules from '../../src/features/rules/index.js';
import unions from '../../src/features/unions/index.js';
import { historyOf } from '../../src/state/history/history.js';
import { Session } from '../../src/state/session.js';
import { mount, object } from '../support/mount.js';
import { allNamed, click, named, type } from '../support/person.js';

const text = { type: 'string' };

function open(schema, value) {
  register(models, numbers, unions, rules);
  const errors = [];
  const session = new Session({ changed() {}, failed: ({ code }) => errors.push(code) });
  const history = historyOf(session);
  session.setConnected(true);
  session.load(toModel(schema), value);
  return { session, history, errors };
}

describe('the pipeline', () => {
  it('hands one edit to each step, in order', () => {
    const { session } = open(object({ a: text }), { a: '' });
    const field = session.root.member('a');
    const seen = [];
    const note = (step, edit) => void seen.push([step, edit.by, edit.field === field, edit.typed]);
    session.addHooks({
      willEdit: (edit) => note('write', edit),
      shape: (each, _model, edit) => (each === field ? note('read', edit) : undefined),
      check: (each, _changed, edit) => each === field && note('check', edit),
      afterRound: (edit) => note('round', edit),
    });
    field.attach({ update: (edit) => note('show', edit) });
    field.setText('x');
    const steps = ['write', 'read', 'check', 'round', 'show'];
    expect(seen).to.eql(steps.map((step) => [step, 'user', true, 'x']));
  });

  it('refuses the row that would be one field too many, and keeps the steps before it', () => {
    const rows = Array(49_998).fill('');
    const { session, history, errors } = open(
      object({ t: text, rows: { type: 'array', items: text } }),
      { t: '', rows },
    );
    session.root.member('t').setText('kept');
    const list = session.root.member('rows');
    expect(list.add()).to.equal(undefined);
    expect([errors, rows.length, list.children.length]).to.eql([['limit'], 49_998, 49_998]);
    list.children.at(-1).remove();
    expect(list.add()).to.equal(list.children[49_997]);
    expect(history.changes()).to.eql([{ op: 'replace', path: '/t', value: 'kept' }]);
  });

  it('refuses an Add that goes too deep, and the form and its history stay', async function () {
    // WebKit draws nothing below 512 nested elements.
    if (navigator.vendor.startsWith('Apple')) this.skip();
    const value = Array.from({ length: 199 }).reduce((a) => ({ a }), { t: 'v' });
    const model = object({ t: text, a: { $ref: '#' } });
    // Indented 200 times, the button would have no width to click on.
    const { form, errors, save } = await mount({ model, value, unstyled: true });
    const [box] = allNamed(form, 'T');
    await type(box, 'x');
    await click(named(form, 'Add A'));
    expect(errors.map(({ code }) => code)).to.eql(['limit']);
    expect(form.textContent).to.contain('Too many levels');
    expect(form.changes()).to.eql([{ op: 'add', path: '/t', value: 'x' }]);
    expect([box.isConnected, await save(), form.undo(), form.dirty]).to.eql([
      true,
      true,
      true,
      false,
    ]);
    await form.updateComplete;
    expect(form.textContent).not.to.contain('Too many levels');
  });
});
