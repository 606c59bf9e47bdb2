import { expect } from 'chai';
import { MappingRegistry, merge } from '../../src/mapping/index.js';
import { observe } from '../../src/state/observe.js';
import { describeBoth, errorFrom } from './engines.js';

class Ticket {
  title = '';
  _status: string;
  _owner: { id: number };
  constructor(status = 'new', owner = { id: 0 }) {
    this._status = status;
    this._owner = owner;
  }
  get status() {
    return this._status;
  }
  get owner() {
    return this._owner;
  }
}

class Entity {
  name = '';
  readonly #id: number;
  constructor(id = 0) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
}

class Frozen {
  readonly n: number;
  constructor(n = 0) {
    this.n = n;
    Object.freeze(this);
  }
}

describe('merging instances that guard their state', () => {
  it('copies the field behind a getter, within one class', () => {
    const owner = { id: 1 };
    const edited = new Ticket('done', { id: 2 });
    expect(merge(new Ticket('new', owner), edited, { key: 'id' })).to.eql(edited);
    expect(owner).to.eql({ id: 1 });
    expect(merge<Ticket[]>([], [edited])[0])
      .to.eql(edited)
      .and.not.equal(edited);
    expect(merge(new Ticket(), { status: 'done' }).status).to.equal('new');
  });

  it('updates an item with a private key, and passes on a new one', () => {
    const [stored, added] = [new Entity(1), new Entity(2)];
    const edited = Object.assign(new Entity(1), { name: 'a' });
    expect(merge([stored], [edited, added], { key: 'id' })).to.have.ordered.members([
      stored,
      added,
    ]);
    expect(stored.name).to.equal('a');
  });

  it('passes on the instance behind a live view', () => {
    const added = new Entity(2);
    expect(merge<Entity[]>([], observe([added]))[0]).to.equal(added);
  });

  it('passes on an instance that freezes itself, or whose constructor needs arguments', () => {
    class Email {
      readonly text: string;
      constructor(text: string) {
        this.text = text.toLowerCase();
      }
    }
    const source = { a: new Frozen(2), b: new Frozen(3), list: [new Email('B'), new Email('C')] };
    expect(merge({ a: new Frozen(1), list: [new Email('A')] }, source)).to.eql(source);
  });

  it('constructs nothing to look at a value that it passes on', () => {
    let made = 0;
    class Bytes extends Uint8Array {
      serial = made++;
    }
    merge({}, { bytes: new Bytes() });
    expect(made).to.equal(1);
  });

  it("spares a class's own toString", () => {
    class Named {
      name = 'a';
      toString() {
        return this.name;
      }
    }
    expect(String(merge(new Named(), { toString: 'x', name: 'b' }))).to.equal('b');
  });

  it("names a source's getter that throws, and asks none outside the contract to succeed", () => {
    const source = {
      n: 2,
      get lazy(): never {
        throw new Error('Not loaded.');
      },
    };
    expect(errorFrom(() => merge({}, source)).path).to.eql(['lazy']);
    expect(merge({ n: 1 }, source, { contract: { n: 0 } })).to.eql({ n: 2 });
  });
});

describe("merging into a getter's object", () => {
  class Order {
    readonly #billing = { id: 0, city: '' };
    readonly #shipping = { id: 0, city: '' };
    get billing() {
      return this.#billing;
    }
    get shipping() {
      return this.#shipping;
    }
  }
  const address = { id: 5, city: 'Bath' };

  it('fills each from a source that they share', () => {
    const order = merge(new Order(), { billing: address, shipping: address });
    expect([order.billing, order.shipping]).to.eql([address, address]);
  });

  it('fills one that has no key yet, and leaves alone one that has another', () => {
    const order = merge(new Order(), { billing: address }, { key: 'id' });
    merge(order, { billing: { id: 6, city: 'York' } }, { key: 'id' });
    expect(order.billing).to.eql(address);
  });
});

describe('merging by a key that is an object', () => {
  it('matches a key of several parts', () => {
    const rows = [
      { a: 'x,y', b: 1n, rowId: 70 },
      { a: 'x', b: 1n, rowId: 71 },
    ];
    merge(rows, [{ a: 'x', b: 1n }], { key: (row) => [row.a, row.b] });
    expect(rows).to.eql([{ a: 'x', b: 1n, rowId: 71 }]);
  });

  it('takes an item with none of the parts for one without a key', () => {
    type Row = { a?: string; b?: number; note?: string };
    const edited: Row[] = [{ a: 'x', b: 1 }, { note: 'new' }, { note: 'newer' }];
    const rows: Row[] = [{ a: 'x', b: 1 }];
    expect(merge(rows, edited, { key: (row) => [row.a, row.b] })).to.eql(edited);
  });

  it('matches an identifier by its JSON text', () => {
    const id = () => new URL('urn:order:1');
    expect(merge([{ id: id(), rowId: 70 }], [{ id: id() }], { key: 'id' })[0]!.rowId).to.equal(70);
  });
});

describeBoth('mapping instances that guard their state', (mapping) => {
  it('copies the field behind a getter, unless the getter is ignored', () => {
    const ticket = new Ticket('done', { id: 2 });
    expect(mapping(Ticket, Ticket).apply(ticket)).to.eql(ticket);
    expect(mapping(Ticket, Ticket).ignore('status').apply(ticket).status).to.equal('new');
  });

  it('passes on what it could not rebuild', () => {
    class Holder {
      entity = new Entity();
      frozen = new Frozen();
    }
    const source = { entity: new Entity(7), frozen: new Frozen(8) };
    const { entity, frozen } = mapping(Holder, Holder).apply(source);
    expect([entity.id, frozen.n]).to.eql([7, 8]);
  });

  it('rebuilds private state with a registered mapping', () => {
    class Holder {
      entity = new Entity();
    }
    const copy = mapping(Holder, Holder);
    new MappingRegistry()
      .add(copy)
      .add(mapping(Entity, Entity).construct(({ id }) => new Entity(id)));
    const entity = new Entity(7);
    expect(copy.apply({ entity }).entity).to.include({ id: 7 }).and.not.equal(entity);
  });
});
