import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type as ark } from 'arktype';
import { expect } from 'chai';
import * as v from 'valibot';
import { z } from 'zod';
import { mount } from '../../support/mount.js';
import { choose, click, descriptionOf, named, retype, type } from '../../support/person.js';
import { optionsOf, shownOf } from './form-state.js';

const said = async (form) =>
  (await form.validate()).map(({ path, message }) => `${path.join('.')}: ${message}`);
const same = ({ password, again }) => password === again;

const zod = {
  labelled: z.object({
    name: z.string().meta({ title: 'Full name', description: 'As in your passport' }),
  }),
  native: z.object({ born: z.date(), points: z.bigint(), left: z.date().nullable() }),
  limited: z.object({
    name: z.string().min(2),
    email: z.email(),
    age: z.int().min(18),
    nick: z.string().optional(),
  }),
  shapes: z.object({
    shape: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('disc'), radius: z.number() }),
      z.object({ kind: z.literal('box'), side: z.number() }),
    ]),
  }),
  either: z.object({ id: z.union([z.number(), z.object({ code: z.string().min(2) })]) }),
  refined: z
    .object({ password: z.string(), again: z.string() })
    .refine(same, { path: ['again'], error: 'They differ.' }),
  parsed: z.object({ count: z.string().transform(Number), size: z.number().default(3) }),
  rows: z.object({
    rows: z.array(z.object({ size: z.enum(['s', 'm']), note: z.string().min(1) })),
  }),
};

const valibot = {
  labelled: v.object({
    name: v.pipe(v.string(), v.title('Full name'), v.description('As in your passport')),
  }),
  native: v.object({ born: v.date(), points: v.bigint(), left: v.nullable(v.date()) }),
  limited: v.object({
    name: v.pipe(v.string(), v.minLength(2)),
    email: v.pipe(v.string(), v.email()),
    age: v.pipe(v.number(), v.integer(), v.minValue(18)),
    nick: v.optional(v.string()),
  }),
  shapes: v.object({
    shape: v.variant('kind', [
      v.object({ kind: v.literal('disc'), radius: v.number() }),
      v.object({ kind: v.literal('box'), side: v.number() }),
    ]),
  }),
  either: v.object({
    id: v.union([v.number(), v.object({ code: v.pipe(v.string(), v.minLength(2)) })]),
  }),
  refined: v.pipe(
    v.object({ password: v.string(), again: v.string() }),
    v.forward(v.check(same, 'They differ.'), ['again']),
  ),
  parsed: v.object({
    count: v.pipe(v.string(), v.transform(Number)),
    size: v.optional(v.number(), 3),
  }),
  rows: v.object({
    rows: v.array(
      v.object({ size: v.picklist(['s', 'm']), note: v.pipe(v.string(), v.minLength(1)) }),
    ),
  }),
};

const arktype = {
  labelled: ark({
    name: ark('string').configure({ title: 'Full name', description: 'As in your passport' }),
  }),
  native: ark({ born: 'Date', points: 'bigint', left: 'Date | null' }),
  limited: ark({
    name: 'string >= 2',
    email: 'string.email',
    age: 'number.integer >= 18',
    'nick?': 'string',
  }),
  shapes: ark({
    shape: ark({ kind: "'disc'", radius: 'number' }).or({ kind: "'box'", side: 'number' }),
  }),
  either: ark({ id: ark('number').or({ code: 'string >= 2' }) }),
  refined: ark({ password: 'string', again: 'string' }).narrow(
    (value, context) => same(value) || context.reject({ path: ['again'], message: 'They differ.' }),
  ),
  parsed: ark({ count: 'string.numeric.parse', size: 'number = 3' }),
  rows: ark({ rows: ark({ size: "'s' | 'm'", note: 'string >= 1' }).array() }),
};

const libraries = [
  ['Zod', zod, (schema) => schema],
  ['Valibot', valibot, toStandardJsonSchema],
  ['ArkType', arktype, (schema) => schema],
];

for (const [library, schemas, convert] of libraries) {
  const open = (name, value) => mount({ model: convert(schemas[name]), value });

  describe(`a ${library} schema`, () => {
    it('gives labels and descriptions from its metadata', async () => {
      const { form } = await open('labelled');
      expect(descriptionOf(named(form, 'Full name'))).to.equal('As in your passport');
    });

    it('edits a Date and a bigint as such', async () => {
      const value = { born: new Date(2031, 2, 1), points: 9007199254740993n, left: null };
      const { form } = await open('native', value);
      expect([named(form, 'Born').value, named(form, 'Left').type]).to.eql(['2031-03-01', 'date']);
      await type(named(form, 'Points'), '1');
      expect([value.points, await said(form)]).to.eql([90071992547409931n, []]);
    });

    it("has its stock messages put in formtie's words, one for each field", async () => {
      const { form } = await open('limited', { name: 'a', email: 'a', age: 3 });
      expect(await said(form)).to.have.members([
        'name: Enter at least 2 characters.',
        'email: Enter an email address, such as name@example.com.',
        'age: Enter 18 or more.',
      ]);
    });

    it('asks for what is missing', async () => {
      const { form } = await open('limited');
      expect(await said(form)).to.have.members(
        ['name', 'email', 'age'].map((key) => `${key}: This field is required.`),
      );
    });

    it('switches a discriminated union by its tag', async () => {
      const value = { shape: { kind: 'disc', radius: 1 } };
      const { form } = await open('shapes', value);
      expect(optionsOf(named(form, 'Kind'))).to.have.members(['disc', 'box']);
      await choose(named(form, 'Kind'), 'box');
      expect([shownOf(form, 'Radius', 'Side'), await said(form)]).to.eql([
        ['Side'],
        ['shape.side: This field is required.'],
      ]);
      await type(named(form, 'Side'), '2');
      expect([value.shape, await said(form)]).to.eql([{ kind: 'box', side: 2 }, []]);
    });

    it('asks for the tag of a union that has none yet', async () => {
      const { form } = await open('shapes');
      expect(await said(form)).to.eql(['shape.kind: This field is required.']);
    });

    it('reports only the chosen branch of a plain union', async () => {
      const { form } = await open('either', { id: {} });
      expect(await said(form)).to.eql(['id.code: This field is required.']);
    });

    it('puts a refinement on the field that it names, and clears it from another', async () => {
      const { form, save } = await open('refined', { password: 'a', again: 'ab' });
      expect(await save()).to.equal(false);
      expect(descriptionOf(named(form, 'Again'))).to.equal('They differ.');
      await type(named(form, 'Password'), 'b');
      expect(descriptionOf(named(form, 'Again'))).to.equal('');
    });

    it('submits the parsed output, and keeps editing the input', async () => {
      const value = { count: '4' };
      const { form, save, submits } = await open('parsed', value);
      await type(named(form, 'Count'), '2');
      await save();
      expect([submits, value]).to.eql([[{ count: 42, size: 3 }], { count: '42' }]);
    });

    it('puts issues on the fields of a new row', async () => {
      const { form } = await open('rows', { rows: [] });
      await click(named(form, /^Add/));
      await choose(named(form, 'Size'), 'm');
      expect(await said(form)).to.eql(['rows.0.note: This field is required.']);
    });
  });
}

describe('a Standard Schema', () => {
  const isFree = async (name) => name !== 'ada';
  const asynchronous = {
    Zod: z.object({ user: z.string().refine(isFree, 'Taken.') }),
    Valibot: toStandardJsonSchema(
      v.objectAsync({ user: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')) }),
    ),
  };
  for (const [library, model] of Object.entries(asynchronous)) {
    it(`waits for an async ${library} rule`, async () => {
      const { form } = await mount({ model });
      await type(named(form, 'User'), 'ada');
      expect(await said(form)).to.eql(['user: Taken.']);
      await type(named(form, 'User'), 'm');
      expect(await said(form)).to.eql([]);
    });
  }

  it("keeps the author's own message", async () => {
    const model = z.object({ name: z.string().min(2, 'Too short for us.') });
    expect(await said((await mount({ model, value: { name: 'a' } })).form)).to.eql([
      'name: Too short for us.',
    ]);
  });

  const newYear = new Date(2030, 0, 1);
  const ranges = {
    Zod: z.object({ day: z.date().min(newYear), count: z.bigint().max(5n) }),
    Valibot: toStandardJsonSchema(
      v.object({
        day: v.pipe(v.date(), v.minValue(newYear)),
        count: v.pipe(v.bigint(), v.maxValue(5n)),
      }),
    ),
  };
  for (const [library, model] of Object.entries(ranges)) {
    it(`words the limits of a ${library} date and bigint for people`, async () => {
      const { form } = await mount({ model, value: { day: new Date(2020, 0, 1), count: 6n } });
      const messages = (await said(form)).join('\n');
      expect(messages, messages).to.match(
        /^day: Enter .*1, 2030 or later\.\ncount: Enter 5 or less\.$/,
      );
    });
  }

  const isoTexts = {
    Zod: z.object({ at: z.iso.datetime(), day: z.iso.date(), time: z.iso.time() }),
    Valibot: toStandardJsonSchema(
      v.object({
        at: v.pipe(v.string(), v.isoDateTime()),
        day: v.pipe(v.string(), v.isoDate()),
        time: v.pipe(v.string(), v.isoTime()),
      }),
    ),
  };
  for (const [library, model] of Object.entries(isoTexts)) {
    it(`writes ISO dates and times that ${library} accepts`, async () => {
      const { form } = await mount({ model });
      for (const [label, text] of Object.entries({
        At: '2031-03-01T10:30',
        Day: '2031-03-01',
        Time: '10:30',
      })) {
        named(form, label).value = text;
        named(form, label).dispatchEvent(new Event('input', { bubbles: true }));
      }
      expect(await said(form)).to.eql([]);
      expect(named(form, 'Time').type).to.equal(library === 'Zod' ? 'time' : 'text');
    });
  }

  it('may be recursive, and hold records, tuples and files', async () => {
    const Tree = z.object({
      tags: z.record(z.string(), z.number()),
      at: z.tuple([z.number(), z.number()]),
      scan: z.file().optional(),
      get children() {
        return z.array(Tree);
      },
    });
    const leaf = { tags: { a: 1 }, at: [1, 2], children: [] };
    const { form } = await mount({
      model: Tree,
      value: { tags: {}, at: [0, 0], children: [leaf] },
    });
    await retype(named(form, 'a'), '5');
    expect([leaf.tags, await said(form)]).to.eql([{ a: 5 }, []]);
    expect(form.querySelectorAll('[type=file]')).to.have.length(2);
  });

  it('takes presentation options from x-tie in its metadata', async () => {
    const model = z.object({
      story: z.string().meta({ 'x-tie': { widget: 'textarea' } }),
      at: z.coerce.date().meta({ 'x-tie': { widget: 'date-time' } }),
    });
    const { form } = await mount({ model });
    expect([named(form, 'Story').localName, named(form, 'At').type]).to.eql([
      'textarea',
      'datetime-local',
    ]);
  });

  it('says how to convert a bare Valibot schema', async () => {
    const { errors } = await mount({ model: valibot.labelled });
    expect(errors[0].message).to.contain('toStandardJsonSchema');
  });
});
