import { expect } from 'chai';
import { createValue } from '../../src/index.js';
import { mount } from '../support/mount.js';
import { allNamed, click, descriptionOf, leave, named, retype, type } from '../support/person.js';

const labelsIn = (form) => [...form.querySelectorAll('label')].map((label) => label.textContent);

/** What holds of the same classes under either dialect of decorators. */
export function describeClasses({
  Person,
  Employee,
  Account,
  Team,
  Vague,
  Zoo,
  Dog,
  declarations,
}) {
  it('labels the declared fields in the order written, and shows no others', async () => {
    const { form } = await mount({ value: new Person() });
    expect(labelsIn(form)).to.eql(['Full name', 'Initial', 'Birthday', 'Lucky number']);
    expect(descriptionOf(named(form, 'Full name'))).to.equal('As in your passport');
    expect(named(form, 'Birthday').type).to.equal('date');
  });

  it('takes each type from the option or the initial value', async () => {
    const value = new Person();
    const { form } = await mount({ value });
    await retype(named(form, 'Lucky number'), '12');
    await type(named(form, 'Full name'), '007');
    expect([value.luckyNumber, value.name]).to.eql([12, '007']);
  });

  it('keeps a getter without a setter current, as a label', async () => {
    const { form } = await mount({ value: new Person() });
    await type(named(form, 'Full name'), 'Ada');
    expect(named(form, 'Initial').localName).to.equal('output');
    expect(named(form, 'Initial').textContent).to.equal('A');
  });

  it('gives a subclass the fields of its base, and adds to their options', async () => {
    const { form } = await mount({ value: new Employee() });
    expect(labelsIn(form)).to.eql(['Name on badge', 'Initial', 'Birthday', 'Lucky number', 'Desk']);
    expect((await form.validate()).map(({ path }) => path)).to.eql([['name']]);
  });

  it('leaves a base untouched by its subclass', async () => {
    await mount({ value: new Employee() });
    const { form } = await mount({ value: new Person() });
    expect(allNamed(form, /Desk|badge/)).to.eql([]);
  });

  it('edits #private state through accessors, and shows what a setter throws', async () => {
    const value = new Account();
    const { form } = await mount({ value });
    await retype(named(form, 'Code'), 'xy');
    await retype(named(form, 'Limit'), '50');
    expect([value.code, value.limit, Object.keys(value)]).to.eql(['XY', 50, []]);
    await retype(named(form, 'Code'));
    await leave();
    expect(value.code).to.equal('XY');
    expect(descriptionOf(named(form, 'Code'))).to.equal('A code is needed.');
  });

  it('follows forward references, and makes instances of them', async () => {
    const value = new Team();
    const { form } = await mount({ value });
    await click(named(form, 'Add Members'));
    await type(named(form, 'Nickname'), 'Al');
    expect(value.members[0].constructor.name).to.match(/Member/);
    expect(value.members[0].nickname).to.equal('Al');
    expect(value.members[0].team).to.equal(undefined);
  });

  it("shows an item of a subclass with the subclass's fields", async () => {
    const value = Object.assign(new Zoo(), { animals: [new Dog()] });
    const { form } = await mount({ value });
    expect(labelsIn(form)).to.eql(['Legs', 'Breed']);
  });

  it('names the property whose type nothing tells', async () => {
    const { form, errors } = await mount({ model: Vague });
    expect(errors.map(({ code }) => code)).to.eql(['unknown-type']);
    expect(form.textContent).to.match(/Vague\.tags.*type: /);
  });

  it('creates an instance with its initial values', () => {
    expect(createValue(Employee)).to.be.instanceOf(Employee).and.include({ luckyNumber: 7 });
  });

  for (const [what, declare] of Object.entries(declarations)) {
    it(`refuses @field ${what}`, () => {
      expect(declare).to.throw().with.property('code', 'bad-field');
    });
  }
}
