import { expect } from 'chai';
import { z } from 'zod';
import {
  describe as described,
  field,
  MappingRegistry,
  snakeCase,
} from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';
import { Address, Phone, StoredPhone } from './models.js';

function warningsOf(action: () => void): string[] {
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (text: string) => warnings.push(text);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

describeBoth('what a mapping would drop', (mapping) => {
  it('is named in one warning, unless it is ignored', () => {
    class Money {
      #cents = 0;
      get cents() {
        return this.#cents;
      }
    }
    class User {
      active = false;
      paidAt = new Date(0);
      price = new Money();
      size = 0;
    }
    const json = { active: 1, paidAt: 1930089600000, price: { cents: 5 }, size: {} };
    const toUser = mapping(json, User).ignore('size');
    const warnings = warningsOf(() => [toUser.apply(json), toUser.after(() => {}).apply(json)]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('User skips active, paidAt, price:');
    expect(toUser.unmapped()).to.eql(['active', 'paidAt', 'price']);
    const error = errorFrom(() => mapping(undefined, User).apply({ price: json.price }));
    expect(error.path).to.eql(['price']);
  });

  it('is an error for a list or a response, but not for a row that is read by index', () => {
    for (const source of [
      [{ number: '1' }],
      new Set(),
      new Response('{}'),
      Promise.resolve(),
      '{}',
    ]) {
      for (const toPhone of [mapping(undefined, Phone), mapping<unknown, Phone>(Phone, Phone)]) {
        toPhone.apply({});
        expect(errorFrom(() => toPhone.apply(source)).code).to.equal('bad-source');
      }
    }
    const counting = mapping<object[], StoredPhone>(undefined, StoredPhone);
    counting.map('rowId', (all) => all.length);
    expect(counting.apply([{}, {}]).rowId).to.equal(2);
    expect(errorFrom(() => counting.apply([{ number: '1' }])).code).to.equal('bad-source');
    const fromRow = mapping<string[], Phone>(undefined, Phone).map('number', (row) => row[1]);
    expect(fromRow.apply(['home', '1'])).to.eql({ number: '1' });
  });

  it('is kept between lists of classes', () => {
    const [phone] = mapping<Phone[], object[]>([Phone], [StoredPhone]).apply([new Phone()]);
    expect(phone).to.be.instanceOf(StoredPhone);
  });

  it('is kept where a member goes inside one of the same name', () => {
    class Card {
      photo = { data: new Uint8Array() };
    }
    const source = { photo: new Uint8Array([1]) };
    for (const from of [source, undefined]) {
      const toCard = mapping<typeof source, Card>(from, Card).map('photo.data', 'photo');
      expect(toCard.apply(source).photo.data).to.equal(source.photo);
    }
  });

  it('is kept where plain data has a registered mapping, at any depth and on the way back', () => {
    class Place {
      street = '';
      zip = '';
    }
    class Firm {
      place = new Place();
    }
    const json = { place: { street: 'a', postal: '1' } };
    for (const from of [json, undefined]) {
      const toFirm = mapping<unknown, Firm>(from, Firm);
      const toPlace = mapping({ street: '', postal: '' }, Place).map('zip', 'postal');
      new MappingRegistry().add(toPlace).add(toFirm);
      for (const pass of [1, 2]) expect(toFirm.apply(json).place.zip, `${pass}`).to.equal('1');
      if (from) expect(toFirm.reverse().apply(toFirm.apply(json))).to.eql(json);
      else expect(toFirm.apply({ place: { street: 'a', zip: '2' } }).place.zip).to.equal('2');
    }
  });
});

describeBoth('what a mapping would leak', (mapping) => {
  class User {
    name = 'a';
    hash = 'secret';
  }

  it('stays out when it is outside the model of the source', () => {
    class Decorated {
      @field() name = 'a';
      hash = 'secret';
    }
    const name = z.object({ name: z.string() });
    for (const from of [described(User, { only: ['name'] }), Decorated, name]) {
      expect(mapping<unknown>(from, {}).apply(new User())).to.eql({ name: 'a' });
      expect(mapping<unknown>(from, { name: '', hash: '' }).apply(new User())).to.eql({
        name: 'a',
      });
    }
    const post = { author: new User() };
    for (const from of [described(post, { only: ['author.name'] }), z.object({ author: name })]) {
      expect(JSON.stringify(mapping<unknown>(from, {}).apply(post))).not.to.contain('secret');
    }
  });

  it('stays out of a member that shares its source with another', () => {
    class View {
      hash = '';
    }
    class Page {
      @field() author = new View();
      @field() reviewer = new View();
      @field({ type: [View] }) all: View[] = [];
      @field({ type: [View] }) shown: View[] = [];
    }
    const toPage = mapping(undefined, Page)
      .map('author', 'author', 'full')
      .map('all', 'all', 'full');
    new MappingRegistry()
      .add(mapping(User, View).constant('hash', '***'))
      .add(mapping(User, View), 'full')
      .add(toPage);
    const user = new User();
    const list = [user];
    const page = toPage.apply({ author: user, reviewer: user, all: list, shown: list });
    const hashes = [page.author, page.reviewer, ...page.all, ...page.shown].map(({ hash }) => hash);
    expect(hashes).to.eql(['secret', '***', 'secret', '***']);

    const pair = { a: user, b: user };
    const limited = described(pair, { only: ['a', 'b.name'] });
    expect(JSON.stringify(mapping<unknown>(limited, {}).apply(pair))).to.match(
      /^[^b]*secret.*"b":{"name":"a"}/,
    );
  });
});

describeBoth('what construct made', (mapping) => {
  it('is not overwritten with a worse type, in a new target or an existing one', () => {
    class Member {
      constructor(
        public id: number,
        public born: Date,
        public days: Date[],
        public address = id ? new Address() : undefined,
      ) {}
    }
    const json = { id: '1', born: '2031-03-01', days: ['2031-03-02'], address: { street: 'a' } };
    const toMember = mapping<typeof json, Member>(undefined, Member).construct(
      ({ id, born, days }) =>
        new Member(
          +id,
          new Date(born),
          days.map((day) => new Date(day)),
        ),
    );
    const member = toMember.apply(json);
    expect(member).to.deep.include({
      id: 1,
      born: new Date(json.born),
      days: [new Date('2031-03-02')],
    });
    expect(member.address).to.be.instanceOf(Address).and.include({ street: 'a' });
    expect(toMember.apply({ ...json, born: '2032-01-01' }, member).born).to.eql(
      new Date('2032-01-01'),
    );
  });

  it('is filled as its own class, also after many of the declared one', () => {
    class Shape {
      constructor(
        public name: string,
        public size?: number,
      ) {}
    }
    class Group extends Shape {
      self: unknown = null;
      count = 0;
    }
    type Given = { name: string; size?: number; count?: unknown; self?: unknown };
    const toShape = mapping<Given, Shape>({ name: '', size: 0 }, Shape).construct(
      ({ name, count }) => (count ? new Group(name) : Object.freeze(new Shape(name, 1))),
    );
    const group: Given = { name: 'g', size: 2, count: '3' };
    group.self = group;
    const plain = { name: 'a', size: 1 };
    const made = toShape.applyAll([plain, plain, group]);
    expect(made[1]).to.eql(plain);
    expect(made[2]).to.be.instanceOf(Group).and.include({ size: 2, count: 3, self: made[2] });
    const error = errorFrom(() => toShape.applyAll([plain, { name: 'g', count: 'x' }]));
    expect(error.path).to.eql([1, 'count']);
  });
});

describeBoth('the way back to plain data', (mapping) => {
  class Line {
    unitPrice = 0;
  }
  class Order {
    @field() firstName = '';
    @field({ type: [Line] }) lineItems: Line[] = [];
  }

  it('writes the names that no sample shows', () => {
    const json = { first_name: 'Ann', line_items: [{ unit_price: 2 }] };
    for (const from of [undefined, { first_name: '', line_items: [] }]) {
      const toOrder = mapping<unknown, Order>(from, Order, { naming: snakeCase });
      expect(toOrder.reverse().apply(toOrder.apply(json))).to.eql(json);
    }
  });

  it("keeps an existing target's text where it means the same", () => {
    class Visit {
      at = new Date(0);
      born = new Date(0);
      fee = 0;
    }
    const json = { at: '2031-03-01T10:20:30', born: '1990-05-06', fee: '19.90' };
    const toVisit = mapping(json, Visit);
    const visit = toVisit.apply(json);
    expect(toVisit.reverse().apply(visit, { ...json })).to.eql(json);
    visit.fee = 20;
    expect(toVisit.reverse().apply(visit, { ...json })).to.eql({ ...json, fee: '20' });
  });
});
