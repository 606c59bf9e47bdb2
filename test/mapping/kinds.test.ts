import { expect } from 'chai';
import { z } from 'zod';
import { merge } from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';
import { make, Phone, StoredPhone } from './models.js';

class Cat {
  name = '';
  lives = 9;
}
class Dog {
  name = '';
  bark = 'woof';
}
class Owner {
  pet: Cat | Dog = new Cat();
}

const zodPayment = z.discriminatedUnion('k', [
  z.object({ k: z.literal('card'), no: z.string() }),
  z.object({ k: z.enum(['bank', 'giro']), iban: z.string() }),
]);
const payment = {
  oneOf: [
    { properties: { k: { const: 'card' }, no: { type: 'string' } } },
    { properties: { k: { enum: ['bank', 'giro'] }, iban: { type: 'string' } } },
  ],
};
const card = () => ({ k: 'card', no: '4' });
const bank = () => ({ k: 'bank', iban: 'D' });

function expectDog(pet: unknown): void {
  expect(pet).to.be.instanceOf(Dog).and.eql(new Dog());
}

describe('merging an instance of another class', () => {
  it('replaces a cat with a dog, alone or in a list', () => {
    expectDog(merge({ l: new Cat() }, { l: new Dog() }).l);
    expectDog(merge({ l: [new Cat(), new Dog()] }, { l: [new Dog()] }).l[0]);
    expectDog(merge([new Cat()], [new Cat(), new Dog()], { key: 'lives' })[1]);
  });

  it('goes by the rest of the graph where the two look alike', () => {
    class On {}
    class Off {}
    expect(merge({ a: new On(), b: new Off() }, { a: new Off() }).a).to.be.instanceOf(Off);
  });

  it("follows a holder of the target's own class, whatever its member starts as", () => {
    const source = make(Owner, { pet: new Dog() });
    const target = merge(new Owner(), source);
    const { pet } = target;
    expectDog(pet);
    expect(merge(target, source).pet).to.equal(pet);
    expectDog(merge<{ owner?: Owner }>({}, { owner: source }).owner!.pet);
  });

  it("keeps another layer's instances", () => {
    class EditedPhone extends Phone {
      isDirty = true;
    }
    class Book {
      phones: object[] = [];
    }
    class StoredBook {
      phones: object[] = [];
    }
    const stored = new StoredPhone();
    const edited = [new EditedPhone()];
    const contract = { properties: { number: {} } };
    for (const phones of [
      merge([stored], [new Phone()]),
      merge([stored], edited, { contract }),
      merge([stored], edited, { key: 'number' }),
      merge(make(StoredBook, { phones: [stored] }), make(Book, { phones: edited })).phones,
    ]) {
      expect(phones[0]).to.equal(stored);
    }
  });
});

describe('merging a tagged union', () => {
  it('replaces an object that has another tag', () => {
    for (const contract of [
      z.object({ p: zodPayment }),
      z.object({ p: zodPayment.nullable() }),
      { properties: { other: {}, p: payment } },
      { oneOf: [{ properties: { other: {}, p: payment } }, { properties: { q: {} } }] },
    ]) {
      const target = { other: {}, p: card() };
      expect(merge(target, { other: {}, p: bank() }, { contract }).p).to.eql(bank());
    }
    expect(merge([card()], [bank()], { contract: z.array(zodPayment) })).to.eql([bank()]);
    expect(merge([card()], [bank()], { contract: zodPayment })).to.eql([bank()]);
  });

  it('keeps an object that stays in its branch', () => {
    const p = { ...bank(), rowId: 1 };
    for (const source of [{ iban: 'E' }, { k: 'giro' }]) {
      expect(merge({ p }, { p: source }, { contract: { properties: { p: payment } } }).p).to.equal(
        p,
      );
    }
  });

  it("takes the old branch's members off what can't be replaced", () => {
    const p = card();
    const holder = Object.defineProperty({}, 'p', { get: () => p });
    merge(holder, { p: bank() }, { contract: { properties: { p: payment } } });
    expect(p).to.eql(bank());
    const target = merge({ ...card(), rowId: 1 }, bank(), { contract: payment });
    expect(target).to.eql({ ...bank(), rowId: 1 });
  });
});

describe('merging by a key that items lack', () => {
  it('refuses a misspelt key, and changes nothing', () => {
    for (const key of ['ID', 'idd', 'identifier']) {
      const target = { name: 'a', l: [{ id: 1, rowId: 70 }] };
      const error = errorFrom(() => merge(target, { name: 'b', l: [{ id: 2 }] }, { key }));
      expect(error).to.deep.include({ code: 'unknown-path', path: ['l'] });
      expect(target).to.eql({ name: 'a', l: [{ id: 1, rowId: 70 }] });
    }
    for (const key of ['SKU', 'suk', 'sk']) {
      const error = errorFrom(() => merge([{ sku: 1 }], [{ sku: 2 }], { key }));
      expect(error.message).to.contain('Did you mean "sku"?');
    }
  });

  it('takes a list with no keys where another has them', () => {
    const target = { notes: [{ text: 'a', own: 1 }], lines: [{ id: 1 }] };
    merge(target, { notes: [{ text: 'b' }] }, { key: 'id' });
    expect(target.notes).to.eql([{ text: 'b', own: 1 }]);
  });

  it('takes items that have no key yet', () => {
    for (const target of [[], [{ id: 1, n: 0 }], [{ n: 0 }]]) {
      expect(merge(target, [{ n: 1 }], { key: 'id' })).to.eql([{ n: 1 }]);
    }
  });
});

describeBoth('a mapping that meets another kind of value', (mapping) => {
  type Loose = Record<string, unknown>;
  const loose = { properties: { l: {} } };

  it('replaces an instance of another kind', () => {
    const copy = mapping<unknown, Loose>(loose, loose);
    expectDog(copy.apply({ l: new Dog() }, { l: new Cat() }).l);
    expectDog((copy.apply({ l: [new Dog()] }, { l: [new Cat(), new Dog()] }).l as Dog[])[0]);
  });

  it('replaces an object that has another tag', () => {
    const schema = { properties: { p: payment } };
    const copy = mapping<unknown, Loose>(schema, schema);
    expect(copy.apply({ p: bank() }, { p: card() })).to.eql({ p: bank() });
  });

  it('refuses a misspelt key', () => {
    const copy = mapping<unknown, Loose>(loose, loose, { key: 'ID' });
    const error = errorFrom(() => copy.apply({ l: [{ id: 2 }] }, { l: [{ id: 1 }] }));
    expect(error.code).to.equal('unknown-path');
  });

  it('checks a member that both models call a string', () => {
    for (const model of [Phone, { number: '' }]) {
      const copy = mapping<unknown, Loose>(model, model as never);
      for (const existing of [undefined, { number: '' }]) {
        expect(copy.apply({ number: 5 }, existing).number).to.equal('5');
        const error = errorFrom(() => copy.apply({ number: {} }, existing));
        expect(error).to.deep.include({ code: 'bad-conversion', path: ['number'] });
      }
    }
  });
});
