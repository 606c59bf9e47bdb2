import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { allNamed, click, leave, named, press, retype, type } from '../../support/person.js';

const text = { type: 'string' };

describe('an optional record', () => {
  const records = {
    additionalProperties: { type: 'object', additionalProperties: text },
    patternProperties: { type: 'object', patternProperties: { '^[A-Z]+$': text } },
    'entries that may be null': {
      type: 'object',
      additionalProperties: { type: ['string', 'null'] },
    },
  };
  for (const [what, env] of Object.entries(records)) {
    it(`with ${what} stays under the caret when its last value is emptied`, async () => {
      const value = { env: { HOST: 'a', DEBUG: '' } };
      const { form } = await mount({ model: object({ env }), value });
      const box = named(form, 'HOST');
      await type(box, '');
      await press('Backspace');
      await press('7');
      expect(value).to.eql({ env: { HOST: '7', DEBUG: '' } });
      expect(document.activeElement).to.equal(box);
    });
  }

  it('keeps its other names when an entry is removed, and goes with the last', async () => {
    const value = { env: { HOST: 'a', DEBUG: '' } };
    const { form } = await mount({ model: object({ env: records.additionalProperties }), value });
    await click(named(form, 'Remove HOST'));
    expect(value).to.eql({ env: { DEBUG: '' } });
    await click(named(form, 'Remove DEBUG'));
    expect(value).to.eql({});
  });

  it('gives a refused name to its entry once it is free, in the same step', async () => {
    const value = { a: '1', b: '2' };
    const { form } = await mount({ model: records.additionalProperties, value });
    await retype(allNamed(form, 'Name')[1], 'a');
    await leave();
    await click(named(form, 'Remove a'));
    expect([value, form.issues]).to.eql([{ a: '2' }, []]);
    form.undo();
    expect(value).to.eql({ a: '1', b: '2' });
  });
});
