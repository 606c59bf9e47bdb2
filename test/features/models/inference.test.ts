import { expect } from 'chai';
import { mount } from '../../support/mount.js';
import { named, retype, type } from '../../support/person.js';

describe('a value with no model', () => {
  it('gets a field for a key that turns up later, whose type outlasts being emptied', async () => {
    const { form } = await mount({ value: { name: 'Ann' } });
    form.value.age = 3;
    await form.updateComplete;
    await retype(named(form, 'Age'));
    await type(named(form, 'Age'), '41');
    expect(form.value).to.eql({ name: 'Ann', age: 41 });
  });
});
