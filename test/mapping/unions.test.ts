import { expect } from 'chai';
import { z } from 'zod';
import { merge, snakeCase } from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';

const ISO = '2031-03-01T10:00:00.000Z';

const sent = z.discriminatedUnion('k', [
  z.object({
    k: z.literal('paid'),
    at: z.string(),
    cents: z.string(),
    data: z.object({ card_no: z.string() }),
    lines: z.array(z.object({ unit_price: z.string() })),
    ref: z.string(),
  }),
  z.object({
    k: z.literal('sent'),
    at: z.string(),
    data: z.object({ due_at: z.string() }),
    lines: z.array(z.object({ unit_price: z.string() })),
    ref: z.number(),
  }),
]);
const held = z.discriminatedUnion('k', [
  z.object({
    k: z.literal('paid'),
    at: z.date(),
    cents: z.bigint(),
    data: z.object({ cardNo: z.string() }),
    lines: z.array(z.object({ unitPrice: z.number() })),
    ref: z.string(),
  }),
  z.object({
    k: z.literal('sent'),
    at: z.date(),
    data: z.object({ dueAt: z.date() }),
    lines: z.array(z.object({ unitPrice: z.number() })),
    ref: z.number(),
  }),
]);

describeBoth("the members of a union's branches", (mapping) => {
  const toHeld = () => mapping(sent, held, { naming: snakeCase });
  const lines = [{ unit_price: '1.5' }];
  const paid = {
    k: 'paid' as const,
    at: ISO,
    cents: '7',
    data: { card_no: '04' },
    lines,
    ref: '07',
  };
  const shipped = { k: 'sent' as const, at: ISO, data: { due_at: ISO }, lines, ref: 7 };

  it('are converted and renamed, at any depth', () => {
    const common = { at: new Date(ISO), lines: [{ unitPrice: 1.5 }] };
    expect(toHeld().applyAll([paid, shipped])).to.eql([
      { ...common, k: 'paid', cents: 7n, data: { cardNo: '04' }, ref: '07' },
      { ...common, k: 'sent', data: { dueAt: new Date(ISO) }, ref: 7 },
    ]);
  });

  it('come back as they were', () => {
    const sources = [paid, shipped];
    expect(toHeld().reverse().applyAll(toHeld().applyAll(sources))).to.eql(sources);
  });

  it('are named when they fail to convert', () => {
    expect(errorFrom(() => toHeld().apply({ ...paid, at: 'soon' })).path).to.eql(['at']);
  });

  it('are copied as they are where a branch leaves them free', () => {
    const model = z.union([
      z.object({ v: z.object({ a: z.number() }), n: z.number() }),
      z.object({ v: z.record(z.string(), z.string()), n: z.unknown() }),
    ]);
    const source = { v: { a: '1', b: '2' }, n: '3' };
    expect(mapping(model, model).apply(source)).to.eql(source);
  });
});

describe('merging by a contract that is a union', () => {
  it("converts to the types of the branches' members", () => {
    const target = merge({ k: 'paid' }, { at: ISO, cents: '7' }, { contract: held });
    expect(target).to.eql({ k: 'paid', at: new Date(ISO), cents: 7n });
  });
});
