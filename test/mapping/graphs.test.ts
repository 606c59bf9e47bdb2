import { expect } from 'chai';
import { field, merge } from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';
import { ada, Address, make, Person, Phone, StoredAddress } from './models.js';

type Link = { next?: Link; list?: Link[] };

function chain(levels: number, wrap = (next: Link): Link => ({ next })): Link {
  let link: Link = {};
  for (let level = 0; level < levels; level++) link = wrap(link);
  return link;
}

const linkSchema = {
  properties: { next: { $ref: '#' }, list: { type: 'array', items: { $ref: '#' } } },
};

describeBoth('the shape of a mapped graph', (mapping) => {
  it('keeps an object that points at itself', () => {
    const schema = { type: 'object', properties: { id: { type: 'integer' }, self: { $ref: '#' } } };
    const source: Record<string, unknown> = { id: 1 };
    source.self = source;
    const result = mapping<unknown, typeof source>(schema, schema).apply(source);
    expect(result).not.to.equal(source);
    expect(result.self).to.equal(result);
  });

  it('keeps a cycle between two classes, and maps each level by the same rules', () => {
    class Team {
      @field() name = '';
      @field({ type: [() => Member] }) members: Member[] = [];
    }
    class Member {
      @field({ type: Team }) team?: Team;
    }
    class TeamDto {
      @field() title = '';
      @field({ type: [() => MemberDto] }) members: MemberDto[] = [];
    }
    class MemberDto {
      @field({ type: TeamDto }) team?: TeamDto;
    }
    const team = new Team();
    team.members = [team, make(Team, { name: 'other' })].map((team) => make(Member, { team }));
    const dto = mapping(Team, TeamDto).map('title', 'name').apply(team);
    expect(dto.members[0]!.team).to.equal(dto);
    expect(dto.members[1]!.team).to.be.instanceOf(TeamDto).and.include({ title: 'other' });
  });

  it('keeps a cycle through members whose type nothing tells', () => {
    class Item {
      parent: Item | null = null;
      children: Item[] = [];
    }
    class ItemDto extends Item {}
    const root = new Item();
    root.children = [make(Item, { parent: root })];
    const dto = mapping(Item, ItemDto).apply(root);
    expect(dto.children[0]).to.be.instanceOf(ItemDto);
    expect(dto.children[0]!.parent).to.equal(dto);
  });

  it('keeps an object that two members share, unless they want different types', () => {
    class Order {
      billing = new Address();
      shipping = new Address();
      label = new Address();
    }
    class OrderDto {
      billing = new StoredAddress();
      shipping = new StoredAddress();
      label = { street: '' };
    }
    const toDto = mapping(Order, OrderDto);
    const apart = toDto.apply(new Order());
    expect(apart.billing).not.to.equal(apart.shipping);
    const { address } = ada();
    const dto = toDto.apply({ billing: address, shipping: address, label: address });
    expect(dto.billing).to.equal(dto.shipping);
    expect(dto.label).to.eql({ street: 'St James' });
  });

  it('keeps an item that a list holds twice, be the list short or long', () => {
    const copy = mapping(Person, Person);
    for (const length of [1, 40]) {
      const phones = Array.from({ length }, () => new Phone());
      const mapped = copy.apply(make(Person, { phones: [...phones, phones.at(-1)!] })).phones;
      expect(new Set(mapped).size).to.equal(length);
      expect(mapped.at(-1)).to.equal(mapped.at(-2));
    }
  });

  it('maps 1,000 levels, and reports more as an error', () => {
    const copy = mapping(linkSchema, linkSchema);
    expect(JSON.stringify(copy.apply(chain(1000)))).to.equal(JSON.stringify(chain(1000)));
    for (const source of [chain(1001), chain(50_000, (next) => ({ list: [next] }))]) {
      expect(errorFrom(() => copy.apply(source)).code).to.equal('limit');
    }
  });
});

describe('the shape of a merged graph', () => {
  it('follows cycles into the instances that are there', () => {
    const source: Link = { next: {} };
    source.next!.next = source;
    const next: Link = {};
    const target = merge<Link>({ next }, source);
    expect(target.next).to.equal(next);
    expect(next.next).to.equal(target);
  });

  it('joins what the source shares, and parts what it keeps apart', () => {
    const shared = { n: 1 };
    const joined = merge({ a: { n: 0 }, b: { n: 0 } }, { a: shared, b: shared });
    expect(joined.a).to.equal(joined.b).and.not.equal(shared);
    expect(merge(joined, { a: { n: 2 }, b: { n: 3 } })).to.eql({ a: { n: 2 }, b: { n: 3 } });
  });

  it('keeps an entity shared when the source has copies with its key', () => {
    const product = { id: 1, price: 1 };
    const copies = { a: { id: 1, price: 2 }, b: { id: 1, price: 2 } };
    const target = merge({ a: product, b: product }, copies, { key: 'id' });
    expect(target.a).to.equal(product).and.equal(target.b);
  });

  it("takes a source that is made of the target's own objects", () => {
    const [a, b] = [{ n: 1 }, { n: 2 }];
    const { list } = merge({ list: [a, b] }, { list: [b, a] });
    expect(list).to.have.ordered.members([b, a]);
    expect(merge({ a, b }, { a: b, b: a })).to.eql({ a: { n: 2 }, b: { n: 1 } });
    expect([a, b]).to.eql([{ n: 1 }, { n: 2 }]);
  });

  it('merges 1,000 levels, and reports more as an error with nothing changed', () => {
    const deep = merge(
      chain(1000),
      chain(1000, (next) => ({ next, list: undefined })),
    );
    expect(JSON.stringify(deep)).to.equal(JSON.stringify(chain(1000)));
    const target = { name: 'old' };
    for (const deeper of [chain(1001), chain(50_000, (next) => ({ list: [next] }))]) {
      expect(errorFrom(() => merge(target, { name: 'new', ...deeper })).code).to.equal('limit');
    }
    expect(target).to.eql({ name: 'old' });
  });
});
