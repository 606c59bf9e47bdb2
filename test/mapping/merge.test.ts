import { expect } from 'chai';
import { field, merge } from '../../src/mapping/index.js';
import { observe } from '../../src/state/observe.js';
import { errorFrom } from './engines.js';
import { ada, make, Person, personContract, Phone, StoredPerson, StoredPhone } from './models.js';

/** A view that logs the keys written through it, at any depth. */
function logged<T extends object>(object: T, log: string[]): T {
  return new Proxy(object, {
    get(target, key) {
      if (key === Symbol.for('formtie.raw')) return target;
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'object' && value && !(value instanceof Date)
        ? logged(value, log)
        : value;
    },
    set: (target, key, value) => (log.push(String(key)), Reflect.set(target, key, value)),
  });
}

/** Each setter clears what depends on it. */
class Place {
  #street = 'Old Street';
  #city = 'Old Town';
  #floor = 1;
  get city() {
    return this.#city;
  }
  set city(city) {
    this.#city = city;
  }
  get street() {
    return this.#street;
  }
  set street(street) {
    this.#street = street;
    this.#city = '';
  }
  get floor() {
    return this.#floor;
  }
  set floor(floor) {
    if (floor < 0) throw new RangeError('No cellar.');
    this.#floor = floor;
  }
}

describe('merge', () => {
  it('leaves alone what a partial source lacks', () => {
    const cover = { colour: 'blue', hard: true };
    const target = { title: 'Atlas', pages: 90, cover, note: 'n' };
    expect(
      merge(target, { title: undefined, pages: 0, cover: { colour: 'red' }, note: null }),
    ).to.equal(target);
    expect(target).to.eql({
      title: 'Atlas',
      pages: 0,
      cover: { colour: 'red', hard: true },
      note: null,
    });
    expect(target.cover).to.equal(cover);
  });

  it('keeps, adds, removes and reorders items by key, in the same array', () => {
    const b = { key: 'b', qty: 2, rowId: 71 };
    const lines = [{ key: 'a', qty: 1, rowId: 70 }, b];
    const source = {
      lines: [
        { key: 'b', qty: 9 },
        { key: 'c', qty: 1 },
      ],
    };
    expect(merge({ lines }, source, { key: 'key' }).lines).to.equal(lines);
    expect(lines).to.eql([
      { key: 'b', qty: 9, rowId: 71 },
      { key: 'c', qty: 1 },
    ]);
    expect(lines[0]).to.equal(b);
    expect(lines[1]).not.to.equal(source.lines[1]);
  });

  it("copies only the contract's members, from an array into a Set of the target's class", () => {
    const [gone, kept] = ['0', '2'].map((number) => make(StoredPhone, { number, rowId: 5 }));
    const phones = new Set([gone!, kept!]);
    const stored = merge(make(StoredPerson, { phones }), ada(), {
      contract: personContract,
      key: 'number',
    });
    expect(stored).to.include({ id: -1, name: 'Ada', phones });
    expect([...phones]).to.eql([
      { number: '1', rowId: -1 },
      { number: '2', rowId: 5 },
    ]);
    expect([...phones][0]).to.be.instanceOf(StoredPhone);
    expect([...phones][1]).to.equal(kept);
  });

  it("takes a decorated target's fields for the contract, and converts to their types", () => {
    class Meeting {
      rowId = 1;
      @field({ type: Date }) start?: Date;
    }
    const meeting = merge(new Meeting(), { rowId: 2, start: '2031-03-01' });
    expect(meeting).to.eql({ rowId: 1, start: new Date('2031-03-01') });
  });

  it("gives a new item its neighbours' class, and its key even if the contract lacks it", () => {
    const contract = { properties: { number: {} } };
    const source = [{ id: 1, number: '1', other: 0 }];
    const [added] = merge([make(StoredPhone, { rowId: 3 })], source, { contract, key: 'id' });
    expect(added).to.be.instanceOf(StoredPhone).and.eql({ id: 1, number: '1', rowId: -1 });
  });

  it('takes a function for a key, or a key for each model', () => {
    for (const key of [(item: Phone) => item.number, new Map([[Phone, 'number']])]) {
      const person = ada();
      const [first, second] = person.phones;
      merge(person, { phones: [{ number: '2' }, { number: '1' }] }, { key });
      expect(person.phones).to.have.ordered.members([second, first]);
    }
  });

  it('matches items that have no key by position', () => {
    const row = { id: null, n: 1 };
    const rows = merge<object[]>([{ id: 1 }, row], [{ id: null, n: 2 }, { n: 3 }], { key: 'id' });
    expect(rows).to.eql([{ id: null, n: 2 }, { n: 3 }]);
    expect(rows[0]).to.equal(row);
  });

  it('updates a Map by its own keys, or by those of the items', () => {
    const b = { id: 'b', n: 1 };
    const byId = new Map([
      ['a', { id: 'a', n: 0 }],
      ['b', b],
    ]);
    merge(byId, { c: { id: 'c' }, b: { n: 2 } });
    expect([...byId]).to.eql([
      ['c', { id: 'c' }],
      ['b', { id: 'b', n: 2 }],
    ]);
    merge(byId, [{ id: 'b', n: 3 }], { key: 'id' });
    expect([...byId.keys()]).to.eql(['b']);
    expect(byId.get('b')).to.equal(b);
  });

  it('replaces a nested object that has another key', () => {
    const owner = { id: 1, name: 'Ada', own: true };
    const target = merge({ id: 5, owner }, { id: 6, owner: { id: 2, name: 'Bo' } }, { key: 'id' });
    expect(target).to.eql({ id: 6, owner: { id: 2, name: 'Bo' } });
    expect(owner.name).to.equal('Ada');
  });

  it('refuses duplicate keys on either side, also in a new list', () => {
    const twice = () => ({ list: [{ id: 1 }, { id: 1 }] });
    const pairs: [object, object][] = [
      [{ list: [] }, twice()],
      [{}, twice()],
      [twice(), { list: [{ id: 2 }] }],
    ];
    for (const [target, source] of pairs) {
      const error = errorFrom(() => merge(target, source, { key: 'id' }));
      expect(error).to.deep.include({ code: 'duplicate-key', path: ['list'] });
    }
  });

  it('writes in the declared order, between the first and the last group', () => {
    const log: string[] = [];
    const contract = { properties: { a: {}, b: {}, c: {}, d: {}, e: {} } };
    const target = logged<Record<string, number>>({}, log);
    merge(target, { e: 1, d: 1, c: 1, b: 1, a: 1 }, { contract, first: ['e', 'c'], last: ['a'] });
    expect(log).to.eql(['e', 'c', 'b', 'd', 'a']);
  });

  it('writes a member again that an earlier setter has cleared', () => {
    const { place } = merge(
      { place: new Place() },
      { place: { city: 'Old Town', street: 'New' } },
      { first: ['street'] },
    );
    expect([place.street, place.city]).to.eql(['New', 'Old Town']);
  });

  it('names the setter that throws, and puts back all that was written or cleared', () => {
    const place = new Place();
    const target = { name: 'a', tags: new Set(['x', 'y']), list: [1, 2], places: [place] };
    const places = [{ street: 'New', city: 'New Town', floor: -1 }];
    const source = { name: 'b', added: 1, tags: ['y', 'z'], list: [2], places };
    const error = errorFrom(() => merge(target, source, { first: ['street'] }));
    expect(error.message).to.equal('places.0.floor: No cellar.');
    expect(error.cause).to.be.instanceOf(RangeError);
    expect({ ...target, tags: [...target.tags] }).to.eql({
      name: 'a',
      tags: ['x', 'y'],
      list: [1, 2],
      places: [place],
    });
    expect([place.street, place.city]).to.eql(['Old Street', 'Old Town']);
  });

  it('writes only what differs', () => {
    const data = (n: number) => ({
      at: new Date(5),
      nan: NaN,
      rows: [
        { id: 1, n: 0 },
        { id: 2, n },
      ],
    });
    const log: string[] = [];
    merge(logged(data(1), log), data(2), { key: 'id' });
    expect(log).to.eql(['n']);
  });

  it('goes through a live view, and leaves no view in the object', () => {
    const person = Object.assign(ada(), { tags: new Set([{ id: 1 }]) });
    const [first, second] = person.phones;
    merge(observe(person), { phones: [{ number: '2' }, { number: '1' }] }, { key: 'number' });
    expect(person.phones).to.have.ordered.members([second, first]);

    const [tag] = person.tags;
    const plain = { tags: person.tags };
    const source = { tags: [{ id: 2, owner: {} }, { id: 1 }] };
    source.tags[0]!.owner = source;
    merge(observe(plain), source, { key: 'id' });
    const [added, kept] = plain.tags;
    expect(kept).to.equal(tag);
    expect(added).to.have.property('owner', plain);
  });

  it('sets a list whose getter gives copies, and spares methods and getters', () => {
    class Tagged {
      #tags = ['a'];
      get tags() {
        return [...this.#tags];
      }
      set tags(tags) {
        this.#tags = tags;
      }
      get count() {
        return this.#tags.length;
      }
      describe() {
        return `${this.count}: ${this.#tags.join()}`;
      }
    }
    expect(merge(new Tagged(), { tags: ['b', 'c'], count: 9, describe: 'x' }).describe()).to.equal(
      '2: b,c',
    );
  });

  it('never lets parsed JSON reach a prototype', () => {
    const text = '{"__proto__":{"flag":"x"},"constructor":{"prototype":{"flag":"x"}}}';
    for (const target of [{}, new Phone(), new Person(), observe({})]) {
      const prototype: unknown = Object.getPrototypeOf(target);
      merge(merge(target, JSON.parse(text)), JSON.parse(text));
      expect(Object.getPrototypeOf(target)).to.equal(prototype);
      expect(prototype).not.to.have.property('flag');
    }
  });

  it('asks for keys a number of times that is linear in the items', () => {
    const callsFor = (length: number) => {
      let calls = 0;
      const items = () => Array.from({ length }, (_, id) => ({ id }));
      merge(items(), items().reverse(), { key: (item: { id: number }) => (calls++, item.id) });
      return calls;
    };
    expect(callsFor(2000)).to.equal(10 * callsFor(200));
  });

  it('refuses what is not two objects or two collections', () => {
    expect(errorFrom(() => merge(null as never, {})).code).to.equal('bad-target');
    expect(errorFrom(() => merge(Object.freeze([1]), [2])).code).to.equal('bad-target');
    for (const [target, source] of [
      [{}, null],
      [{}, []],
      [[], {}],
      [{}, 'text'],
    ]) {
      expect(errorFrom(() => merge(target as object, source as object)).code).to.equal(
        'bad-source',
      );
    }
  });
});
