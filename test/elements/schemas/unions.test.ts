import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import {
  allNamed,
  choose,
  click,
  descriptionOf,
  named,
  retype,
  shownIssues,
  type,
} from '../../support/person.js';
import { chooserOf, chosenIn, number, optionsOf, problemsOf, shownOf, text } from './form-state.js';

const disc = object({ radius: number }, { title: 'Disc', required: ['radius'] });
const box = object({ side: { ...number, minimum: 1 } }, { title: 'Box', required: ['side'] });
const open = (it, value, rest) => mount({ model: object({ it }, rest), value });

describe('allOf', () => {
  it('is one group, in which every constraint holds', async () => {
    const allOf = [
      object({ a: { ...text, minLength: 2 } }),
      object({ a: { maxLength: 2 }, b: text }, { required: ['b'] }),
    ];
    const { form } = await mount({ model: { allOf }, value: {} });
    expect(form.querySelectorAll('input')).to.have.length(2);
    await type(named(form, 'A'), 'x');
    expect(await problemsOf(form)).to.eql(['a minLength', 'b required']);
    await type(named(form, 'A'), 'yz');
    expect(await problemsOf(form)).to.eql(['a maxLength', 'b required']);
  });
});

for (const keyword of ['oneOf', 'anyOf']) {
  describe(keyword, () => {
    it('opens on the branch that the data fits', async () => {
      const { form } = await open({ [keyword]: [disc, box] }, { it: { side: 2 } });
      expect(chosenIn(chooserOf(form, 'It'))).to.equal('Box');
      expect(shownOf(form, 'Radius', 'Side')).to.eql(['Side']);
    });

    it('opens bad data on the nearest branch, with one issue on the field at fault', async () => {
      const { form } = await open({ [keyword]: [disc, box] }, { it: { side: 0 } });
      expect(await problemsOf(form)).to.eql(['it side minimum']);
      expect(shownIssues(form)).to.eql([descriptionOf(named(form, 'Side'))]);
    });

    it('stays on a branch while its only member is emptied and typed again', async () => {
      const value = { it: { side: 2 } };
      const { form } = await open({ [keyword]: [disc, box] }, value, { required: ['it'] });
      await retype(named(form, 'Side'));
      expect(await problemsOf(form)).to.eql(['it side required']);
      await type(named(form, 'Side'), '3');
      expect(value).to.eql({ it: { side: 3 } });
    });

    it('switches to another branch and back after a validation', async () => {
      const value = { it: { side: 2 } };
      const { form } = await open({ [keyword]: [disc, box, text] }, value);
      for (const other of ['Disc', 'Text']) {
        await form.validate();
        await choose(chooserOf(form, 'It'), other);
        expect(chosenIn(chooserOf(form, 'It'))).to.equal(other);
        await form.validate();
        await choose(chooserOf(form, 'It'), 'Box');
        expect(value).to.eql({ it: { side: 2 } });
      }
    });

    it('follows the code to another branch', async () => {
      const { form } = await open({ [keyword]: [disc, box] }, { it: { side: 2 } });
      form.value.it = { radius: 1 };
      await form.updateComplete;
      expect(named(form, 'Radius').value).to.equal('1');
    });

    it('gives a newly chosen branch its defaults, and keeps what the branches share', async () => {
      const branch = (title, own) =>
        object({ name: text, ...own }, { title, required: Object.keys(own) });
      const value = { it: { name: 'n', a: 1 } };
      const branches = [branch('A', { a: number }), branch('B', { b: { ...number, default: 5 } })];
      const { form } = await open({ [keyword]: branches }, value);
      await choose(chooserOf(form, 'It'), 'B');
      expect(value.it).to.eql({ name: 'n', b: 5 });
    });

    it("takes a record's entries away with its branch, and brings them back", async () => {
      const record = { type: 'object', title: 'Record', additionalProperties: text };
      const value = { it: { x: 'one' } };
      const { form } = await open({ [keyword]: [record, box] }, value);
      await choose(chooserOf(form, 'It'), 'Box');
      expect(value.it).to.eql({});
      await choose(chooserOf(form, 'It'), 'Record');
      expect(value.it).to.eql({ x: 'one' });
    });

    it('switches between a text and a list, and remembers each', async () => {
      const value = { it: 'one' };
      const { form } = await open({ [keyword]: [text, { type: 'array', items: text }] }, value);
      await choose(chooserOf(form, 'It'), 'List');
      await click(named(form, /^Add/));
      await type(named(form, 'It 1'), 'two');
      expect(value.it).to.eql(['two']);
      await choose(chooserOf(form, 'It'), 'Text');
      expect(value.it).to.equal('one');
    });

    it('lets a discriminating const be the chooser', async () => {
      const tagged = (tag, { title, properties, required }) =>
        object({ kind: { const: tag }, ...properties }, { title, required: ['kind', ...required] });
      const value = { it: { kind: 'd', radius: 2 } };
      const { form } = await open({ [keyword]: [tagged('d', disc), tagged('b', box)] }, value);
      expect(form.querySelectorAll('select')).to.have.length(1);
      await choose(named(form, 'Kind'), 'Box');
      expect(value.it).to.eql({ kind: 'b' });
      expect(await problemsOf(form)).to.eql(['it side required']);
      await choose(named(form, 'Kind'), 'Disc');
      expect(value.it).to.eql({ kind: 'd', radius: 2 });
      form.value.it.kind = 'neither';
      expect(await problemsOf(form)).to.eql(['it kind enum']);
    });

    it('is a plain select of constants, by their titles', async () => {
      const value = {};
      const { form } = await open(
        { [keyword]: [{ const: 1, title: 'One' }, { enum: ['x', 'y'] }] },
        value,
      );
      expect(form.querySelectorAll('select')).to.have.length(1);
      expect(optionsOf(named(form, 'It'))).to.eql(['One', 'x', 'y']);
      await choose(named(form, 'It'), 'One');
      expect(value).to.eql({ it: 1 });
    });

    it('is a plain select of constants and yes or no', async () => {
      const value = { it: 'auto' };
      const { form } = await open({ [keyword]: [{ const: 'auto' }, { type: 'boolean' }] }, value);
      expect(optionsOf(named(form, 'It'))).to.eql(['auto', 'Yes', 'No']);
      await choose(named(form, 'It'), 'No');
      expect([value, await problemsOf(form)]).to.eql([{ it: false }, []]);
    });

    it('is just X for X or null', async () => {
      const value = { it: 5 };
      const { form } = await open({ [keyword]: [{ type: 'null' }, number] }, value);
      expect(form.querySelector('select')).to.equal(null);
      await retype(named(form, 'It'));
      expect([value, await problemsOf(form)]).to.eql([{ it: null }, []]);
    });

    it('shows no chooser where it only adds constraints', async () => {
      const either = { [keyword]: [{ required: ['email'] }, { required: ['phone'] }] };
      const { form } = await mount({
        model: object({ email: text, phone: text }, either),
        value: {},
      });
      expect(form.querySelector('select')).to.equal(null);
      const [{ message }, ...others] = await form.validate();
      expect(message).to.match(/^Fill in one of these: Email\b.*Phone\.$/);
      expect(others).to.eql([]);
      await type(named(form, 'Phone'), '1');
      expect(await problemsOf(form)).to.eql([]);
      await type(named(form, 'Email'), 'a');
      expect(await problemsOf(form)).to.eql(keyword === 'oneOf' ? ['oneOf'] : []);
    });

    it('gives each row of a list a branch of its own', async () => {
      const value = { it: [{ side: 1 }, { radius: 2 }] };
      const { form } = await open({ type: 'array', items: { [keyword]: [disc, box] } }, value);
      await click(allNamed(form, /^Move down/)[0]);
      expect(allNamed(form, /^Kind of/).map(chosenIn)).to.eql(['Disc', 'Box']);
    });
  });
}

describe('a union', () => {
  it('shows the members of every anyOf branch that the data fits', async () => {
    const { form } = await open({ anyOf: [disc, box] }, { it: { radius: 1, side: 2 } });
    expect(shownOf(form, 'Radius', 'Side')).to.eql(['Radius', 'Side']);
  });

  it('reports a whole number that fits both an integer and a number', async () => {
    const oneOf = [{ type: 'integer' }, { type: 'number' }, { type: 'array' }];
    const { form } = await open({ oneOf }, { it: 2 });
    expect(await problemsOf(form)).to.eql(['it oneOf']);
  });

  it('reads no other member for a key, where its branch is the only object', async () => {
    let reads = 0;
    const other = () => (reads++, 'x');
    const it = new Proxy(
      { a: '', b: 'x' },
      { get: (of, key) => (key === 'b' ? other() : of[key]) },
    );
    const text = { type: 'string' };
    const { form } = await open({ oneOf: [object({ a: text, b: text }), text] }, { it });
    await type(named(form, 'A'), 'a');
    reads = 0;
    await type(named(form, 'A'), 'bc');
    expect([it.a, reads]).to.eql(['abc', 0]);
  });

  it('reports data that fits two branches of a oneOf', async () => {
    const { form } = await open({ oneOf: [disc, box] }, { it: { radius: 1, side: 2 } });
    expect(await problemsOf(form)).to.eql(['it oneOf']);
  });

  it('keeps digits as text in the text branch of a list of types', async () => {
    const value = {};
    const { form } = await open({ type: ['string', 'number'] }, value);
    await type(named(form, 'It'), '12');
    expect(value.it).to.equal('12');
    await choose(chooserOf(form, 'It'), 'Number');
    await type(named(form, 'It'), '12');
    expect(value.it).to.equal(12);
  });

  it('offers the constants beside any text as suggestions', async () => {
    const { form } = await open({ anyOf: [{ enum: ['red', 'blue'] }, text] }, {});
    expect([...named(form, 'It').list.options].map(({ value }) => value)).to.eql(['red', 'blue']);
  });

  const list = (items) => ({ type: 'array', items });
  const names = [
    ['their definitions', [{ $ref: '#/$defs/homeAddress' }, text], ['Home address', 'Text']],
    [
      'their own members',
      [object({ id: text, url: text }), object({ id: text, path: text })],
      ['Url', 'Path'],
    ],
    [
      'their values',
      [{ enum: ['a', 'b', 'c', 'd'] }, { const: 0 }, list(text)],
      ['a, b, c…', '0', 'List'],
    ],
    ['their items', [list(number), list(list(number))], ['List (Number)', 'List (List (Number))']],
    [
      'their formats',
      [{ ...text, format: 'email' }, { ...text, format: 'uri' }, number],
      ['Text (email)', 'Text (uri)', 'Number'],
    ],
    ['their own branches', [{ type: ['string', 'number'] }, list(text)], ['Text / Number', 'List']],
    [
      'their descriptions',
      [{ ...text, description: 'A tag' }, { ...text, description: 'A hash' }, number],
      ['A tag', 'A hash', 'Number'],
    ],
  ];
  for (const [by, anyOf, expected] of names) {
    it(`names branches without titles by ${by}`, async () => {
      const { form } = await open(
        { anyOf },
        {},
        { $defs: { homeAddress: object({ street: text }) } },
      );
      expect(optionsOf(allNamed(form, /^Kind of/)[0])).to.eql(expected);
    });
  }
});

describe('OpenAPI', () => {
  const pet = (own) => object({ petType: text, ...own }, { required: ['petType'] });
  const components = { schemas: { Cat: pet({ lives: number }), Dog: pet({ breed: text }) } };
  const oneOf = ['Cat', 'Dog'].map((name) => ({ $ref: `#/components/schemas/${name}` }));

  it("tells branches apart by a discriminator's names and mapping", async () => {
    const discriminator = { propertyName: 'petType', mapping: { hound: oneOf[1].$ref } };
    const value = { it: { petType: 'Cat', lives: 9 } };
    const { form } = await open({ oneOf, discriminator }, value, { components });
    expect(await problemsOf(form)).to.eql([]);
    await choose(named(form, 'Pet type'), 'hound');
    await type(named(form, 'Breed'), 'pug');
    expect([value.it, await problemsOf(form)]).to.eql([{ petType: 'hound', breed: 'pug' }, []]);
  });

  it('takes a base that lists the branches which extend it', async () => {
    const Pet = { ...pet({}), oneOf, discriminator: { propertyName: 'petType' } };
    const extend = (own) => ({ allOf: [{ $ref: '#/components/schemas/Pet' }, object(own)] });
    const schemas = { Pet, Cat: extend({ lives: number }), Dog: extend({ breed: text }) };
    const model = object(
      { any: { $ref: '#/components/schemas/Pet' }, cat: oneOf[0] },
      { components: { schemas } },
    );
    const value = { any: { petType: 'Dog', breed: 'pug' }, cat: { lives: 9 } };
    const { form } = await mount({ model, value });
    expect([named(form, 'Breed').value, named(form, 'Lives').value]).to.eql(['pug', '9']);
    expect(await problemsOf(form)).to.eql(['cat petType required']);
  });

  it('empties a nullable value to null', async () => {
    const value = { it: 'x' };
    const { form } = await open({ ...text, nullable: true, minLength: 1, title: 'Note' }, value);
    await retype(named(form, 'Note'));
    expect([value, await problemsOf(form)]).to.eql([{ it: null }, []]);
  });
});

describe('a newly chosen branch', () => {
  it('starts a required member that may be null as null', async () => {
    const branch = (tag, more) =>
      object({ tag: { const: tag }, ...more }, { required: ['tag', ...Object.keys(more)] });
    const model = { oneOf: [branch('a', {}), branch('b', { note: { type: ['string', 'null'] } })] };
    const value = { tag: 'a' };
    const { form } = await mount({ model, value });
    await choose(named(form, 'Tag'), 'b');
    expect([value, form.issues]).to.eql([{ tag: 'b', note: null }, []]);
  });
});

describe('a branch beside one that takes more', () => {
  const anyOf = [{}, { ...text, minLength: 2 }, box];

  it('is the one that a value of its kind opens on', async () => {
    const { form } = await open({ anyOf }, { it: 'ab' });
    expect(chosenIn(chooserOf(form, 'It'))).to.equal('Text');
  });

  it('stays chosen through a validation while its text is too short', async () => {
    const { form } = await open({ anyOf }, { it: 1 }, { required: ['it'] });
    await choose(chooserOf(form, 'It'), 'Text');
    await type(named(form, 'It'), 'a');
    await form.validate();
    expect(chosenIn(chooserOf(form, 'It'))).to.equal('Text');
  });

  it('stays chosen through a validation, with its issue', async () => {
    const { form } = await open({ anyOf }, { it: { side: 2 } });
    await retype(named(form, 'Side'), '0');
    expect(await problemsOf(form)).to.eql(['it side minimum']);
    expect(chosenIn(chooserOf(form, 'It'))).to.equal('Box');
  });

  it('is left when the object has changed behind its view', async () => {
    const value = { it: { side: 2 } };
    const { form } = await open({ anyOf: [disc, box] }, value);
    delete value.it.side;
    value.it.radius = 1;
    expect(await problemsOf(form)).to.eql([]);
    expect(chosenIn(chooserOf(form, 'It'))).to.equal('Disc');
  });
});

describe('a union inside a branch', () => {
  const link = object({ href: text }, { title: 'Link', required: ['href'] });
  const tagged = (kind, key) =>
    object({ kind: { const: kind }, [key]: number }, { required: ['kind'] });
  const cases = {
    'its own chooser': [[disc, box], { side: 2 }],
    'a tag': [[tagged('disc', 'radius'), tagged('box', 'side')], { kind: 'box', side: 2 }],
  };
  for (const [how, [oneOf, held]] of Object.entries(cases)) {
    it(`comes back as it was left, when chosen by ${how}`, async () => {
      const value = { it: { ...held } };
      const { form } = await open({ oneOf: [link, { title: 'Shape', oneOf }] }, value);
      await choose(chooserOf(form, 'It'), 'Link');
      expect(value).to.eql({ it: {} });
      await choose(chooserOf(form, 'It'), 'Shape');
      expect(value).to.eql({ it: held });
    });
  }
});
