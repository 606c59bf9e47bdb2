import { expect } from 'chai';
import { z } from 'zod';
import { describe as described, field, flattening, snakeCase } from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';
import * as models from './models.js';

const { ada, Car, CarDto, EngineDto, make, Person, personContract, Phone, StoredPerson } = models;

describeBoth('mapping by convention', (mapping) => {
  it('maps a car to a DTO with its own engine class', () => {
    const dto = mapping(Car, CarDto)
      .map('fullDescription', (car) => `${car.make} - ${car.model}`)
      .map('colour', 'color')
      .apply(new Car());
    const engine = { capacity: 1998 };
    expect(dto).to.eql({ make: 'Audi', colour: 'red', fullDescription: 'Audi - A4', engine });
    expect(dto).to.be.instanceOf(CarDto);
    expect(dto.engine).to.be.instanceOf(EngineDto);
  });

  it('takes a business person to storage and back through their contract', () => {
    const toStored = mapping(Person, StoredPerson, { contract: personContract });
    const stored = toStored.apply(ada());
    expect(stored.id).to.equal(-1);
    expect(stored.address.position).to.be.instanceOf(models.StoredPosition);
    expect(stored.phones).to.be.instanceOf(Set);
    expect([...stored.phones][1]).to.be.instanceOf(models.StoredPhone);

    const back = toStored.reverse().apply(stored);
    expect(back).to.eql({ ...ada(), id: 0 });
    expect(back.phones[0]).to.be.instanceOf(Phone);
    expect(back.address.position).to.be.instanceOf(models.Position);
  });

  it('ignores case, but prefers the very same name', () => {
    const source = { NAME: 'a', url: 'b', URL: 'c' };
    expect(mapping(source, { name: '', URL: '' }).apply(source)).to.eql({ name: 'a', URL: 'c' });
  });

  it('leaves out a member whose type is not assignable, and lists it', () => {
    const source = { size: { width: 1 }, on: 1, tags: [{ id: 1 }] };
    const toTarget = mapping(source, { size: 0, on: false, tags: [0] });
    expect(toTarget.apply(source)).to.eql({});
    expect(toTarget.unmapped()).to.eql(['size', 'on', 'tags']);
  });

  it('lists nested members that nothing fills, but no getter and none that is ignored', () => {
    class Target {
      name = '';
      note = '';
      address = { street: '', floor: 0 };
      phones = [{ number: '', kind: '' }];
      get label() {
        return this.name;
      }
    }
    const unmapped = mapping(Person, Target).ignore('note').unmapped();
    expect(unmapped).to.eql(['address.floor', 'phones.*.kind']);
  });

  it('pairs snake_case with camelCase in both directions, at any depth', () => {
    class User {
      userID = 0;
      homeAddress = { addressLine1: '' };
    }
    const json = { user_id: 4, home_address: { address_line_1: 'x' } };
    const toUser = mapping(json, User, { naming: snakeCase });
    expect(toUser.apply(json)).to.eql({ userID: 4, homeAddress: { addressLine1: 'x' } });
    expect(toUser.reverse().apply(toUser.apply(json))).to.eql(json);
    expect(mapping(undefined, User, { naming: snakeCase }).apply(json)).to.eql(toUser.apply(json));
  });

  it('flattens and unflattens, together with another convention', () => {
    const row = { address_street: '', address_position_latitude: 0 };
    const toRow = mapping(Person, row, { naming: [snakeCase, flattening] });
    const flat = toRow.apply(ada());
    expect(flat).to.eql({ address_street: 'St James', address_position_latitude: 51.5 });
    const { address } = toRow.reverse().apply(flat);
    expect(address).to.eql({ street: 'St James', position: { latitude: 51.5, longitude: 0 } });
  });

  it('brings a flattened null back as null', () => {
    const flat = mapping<object, object>(
      { place: { id: 0 } },
      { placeId: 0 },
      { naming: flattening },
    );
    expect(flat.reverse().apply(flat.apply({ place: null }))).to.eql({ place: null });
  });

  it('refuses a source that was not awaited', () => {
    const error = errorFrom(() => mapping({ n: 0 }, { n: 0 }).apply(Promise.resolve() as never));
    expect(error.code).to.equal('bad-source');
  });

  it('takes a convention of your own, and consults it only while planning', () => {
    let calls = 0;
    const naming = (name: string) => (calls++, name.replace(/^m_/, ''));
    const toPlain = mapping({ m_size: 0 }, { size: 0 }, { naming });
    expect(toPlain.apply({ m_size: 3 })).to.eql({ size: 3 });
    const planned = calls;
    mapping(Car, CarDto).map('colour', 'color').apply(new Car());
    toPlain.applyAll([{ m_size: 4 }, { m_size: 5 }]);
    expect(calls).to.equal(planned);
  });

  it('keeps a null nested member, and refuses a source that is no object', () => {
    const toDto = mapping(Car, CarDto);
    expect(toDto.apply(make(Car, { engine: null })).engine).to.equal(null);
    for (const source of [null, undefined, 5, [new Car()]]) {
      const error = errorFrom(() => toDto.apply(source as never));
      expect(error.code).to.equal('bad-source');
      expect(error.message).to.contain('CarDto');
    }
  });

  it('maps between a JSON Schema, a Standard Schema and a described class', () => {
    class Plain {
      name = '';
      phones = [];
    }
    const zod = z.object({ name: z.string(), phones: z.array(z.object({ number: z.number() })) });
    const parsed = mapping(personContract, zod).apply(ada());
    expect(parsed).to.eql({ name: 'Ada', phones: [{ number: 1 }, { number: 2 }] });
    const model = described(Plain, { fields: { phones: { type: [Phone] } } });
    const [phone] = mapping(zod, model).apply(parsed).phones;
    expect(phone).to.be.instanceOf(Phone).and.eql({ number: '1' });
  });

  it("copies the members of a union's branch, and a dictionary's entries", () => {
    const schema = {
      properties: { counts: { additionalProperties: { type: 'integer' } } },
      oneOf: [{ properties: { radius: {} } }, { properties: { side: {} } }],
    };
    const mapped = mapping(undefined, schema).apply({ counts: { a: '1' }, side: 2, other: 3 });
    expect(mapped).to.eql({ counts: { a: 1 }, side: 2 });
  });

  it('maps models of lists and of single values', () => {
    const numbers = { type: 'array', items: { type: 'number' } };
    expect(mapping({ type: 'array' }, numbers).apply(['1', 2])).to.eql([1, 2]);
    expect(mapping(String, Number).apply('1.5')).to.equal(1.5);
  });

  it('copies what no model describes, but passes on what it could not rebuild', () => {
    class Amount {
      #cents = 5;
      get cents() {
        return this.#cents;
      }
    }
    class Box {
      content: unknown = null;
    }
    const inner = { list: [new Date(5)], link: new URL('about:blank'), amount: new Amount() };
    const content = mapping(Box, Box).apply({ content: inner }).content as typeof inner;
    expect(content).to.eql(inner);
    expect(content.list[0]).not.to.equal(inner.list[0]);
    expect(content.link).to.equal(inner.link);
    expect(content.amount).to.equal(inner.amount);
  });

  it('moves items between arrays, sets, maps and dictionaries', () => {
    class Shelf {
      @field({ type: [Phone] }) all = new Set<models.Phone>();
      @field({ type: [Phone] }) byName = new Map<string, models.Phone>();
      @field({ type: [String] }) tags: string[] = [];
    }
    const json = { all: [{ number: '1' }], byName: { home: { number: '2' } }, tags: new Set([3]) };
    const shelf = mapping(json, Shelf).apply(json);
    expect([...shelf.all][0]).to.be.instanceOf(Phone);
    expect(shelf.byName.get('home')).to.be.instanceOf(Phone).and.eql({ number: '2' });
    expect(shelf.tags).to.eql(['3']);
    expect(mapping(Shelf, json).apply(shelf)).to.deep.include({
      all: json.all,
      byName: json.byName,
    });
  });

  it('fills a list that has only a getter', () => {
    class Directory {
      #phones: models.Phone[] = [];
      @field({ type: [Phone] }) get phones() {
        return this.#phones;
      }
    }
    expect(mapping(Person, Directory).apply(ada()).phones).to.eql(ada().phones);
  });

  it('treats __proto__, constructor and quotes as keys like any other', () => {
    const text = '{"__proto__":{"flag":"x"},"constructor":"c","a\\"]; throw 1; //\\u2028":"q"}';
    const copy = mapping(JSON.parse(text), JSON.parse(text)).apply(JSON.parse(text));
    expect(JSON.stringify(copy)).to.equal(JSON.stringify(JSON.parse(text)));
    expect(Object.getPrototypeOf(copy)).to.equal(Object.prototype);
    expect({}).not.to.have.property('flag');
  });
});
