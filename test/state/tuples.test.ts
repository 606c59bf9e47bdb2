import { expect } from 'chai';
import { mount, object } from '../support/mount.js';
import { named, retype, type } from '../support/person.js';

const place = (title) => ({ type: 'number', title });
const model = object({ at: { type: 'array', prefixItems: ['X', 'Y', 'Z'].map(place) } });

describe('a tuple', () => {
  it('asks for the numbers that were skipped, and not for those that were there', async () => {
    const value = { at: [0] };
    const { form } = await mount({ model, value });
    await type(named(form, 'Z'), '3');
    expect([value.at, named(form, 'X').value, named(form, 'Y').value]).to.eql([[0, 0, 3], '0', '']);
    expect(form.issues.map(({ path }) => path)).to.eql([['at', 1]]);
  });

  it('asks for a number that was skipped by typing inside a later place', async () => {
    const prefixItems = [place('X'), object({ note: { type: 'string' } })];
    const { form } = await mount({ model: object({ at: { type: 'array', prefixItems } }) });
    await type(named(form, 'Note'), 'n');
    expect(named(form, 'X').value).to.equal('');
    expect(form.issues.map(({ path, code }) => [path, code])).to.eql([[['at', 0], 'required']]);
  });

  it('gets shorter when its last filled place is emptied', async () => {
    const value = { at: [1, 2] };
    const { form } = await mount({ model, value });
    await retype(named(form, 'Y'));
    expect([value.at, form.issues]).to.eql([[1], []]);
  });
});
