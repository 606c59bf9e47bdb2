import { expect } from 'chai';
import { mount } from '../../support/mount.js';
import { named, shownIssues, type } from '../../support/person.js';

const person = () => ({
  firstName: 'Ada',
  title: 'Dr',
  authorId: 1,
  address: { postCode: '1' },
  items: [{ qty: 1 }, { qty: 2 }],
  'a.b': '',
});

async function placed(body, properties = {}) {
  const { form } = await mount({ value: person(), ...properties });
  form.setIssues(body);
  return form.issues.map(({ path, message }) => `${path.join('/')}: ${message}`).sort();
}

const ALL = [': Whole.', 'address/postCode: Code.', 'firstName: Name.', 'items/1/qty: Qty.'];
const attribute = (path) => ({ pointer: `/data/attributes/${path}` });

const BODIES = {
  'RFC 9457': {
    type: 'https://example.net/validation-error',
    title: 'Not valid.',
    errors: [
      { detail: 'Name.', pointer: '#/firstName' },
      { detail: 'Code.', pointer: '#/address/post%43ode' },
      { detail: 'Qty.', pointer: '/items/1/qty' },
      { detail: 'Whole.', pointer: '#' },
    ],
  },
  'RFC 7807': {
    title: 'Not valid.',
    'invalid-params': [
      { name: 'firstName', reason: 'Name.' },
      { name: 'address.postCode', reason: 'Code.' },
      { name: 'items[1].qty', reason: 'Qty.' },
      { reason: 'Whole.' },
    ],
  },
  'a list of errors that name their field': {
    errors: [
      { field: 'firstName', detail: 'Name.' },
      { field: 'address.postCode', title: 'Code.' },
      { field: 'items[1].qty', message: 'Qty.' },
      { detail: 'Whole.' },
    ],
  },
  'JSON:API': {
    errors: [
      { status: '422', source: attribute('first-name'), title: 'Invalid', detail: 'Name.' },
      { source: attribute('address/post-code'), title: 'Code.' },
      { source: attribute('items/1/qty'), detail: 'Qty.' },
      { source: { pointer: '/data' }, detail: 'Whole.' },
    ],
  },
  FastAPI: {
    detail: [
      { loc: ['body', 'first_name'], msg: 'Name.', type: 'value_error' },
      { loc: ['body', 'person', 'address', 'post_code'], msg: 'Code.', type: 'value_error' },
      { loc: ['body', 'items', 1, 'Bulk', 'qty', 'int'], msg: 'Qty.', type: 'int_type' },
      { loc: ['body', '__root__'], msg: 'Whole.', type: 'value_error' },
    ],
  },
  'ASP.NET Core': {
    title: 'One or more validation errors occurred.',
    status: 400,
    errors: {
      'dto.FirstName': ['Name.'],
      '$.address.postCode': ['Code.'],
      'Items[1].Qty': ['Qty.'],
      '': ['Whole.'],
    },
  },
  'ASP.NET Web API': {
    Message: 'The request is invalid.',
    ModelState: {
      'person.FirstName': ['Name.'],
      'person.Address.PostCode': ['Code.'],
      'person.Items[1].Qty': ['Qty.'],
      $: ['Whole.'],
    },
  },
  Laravel: {
    message: 'Name. (and 3 more errors)',
    errors: {
      first_name: ['Name.'],
      'address.post_code': ['Code.'],
      'items.1.qty': ['Qty.'],
      '': ['Whole.'],
    },
  },
  Rails: {
    first_name: ['Name.'],
    'address.post_code': ['Code.'],
    'items_attributes[1].qty': ['Qty.'],
    base: ['Whole.'],
  },
  'Django REST framework': {
    first_name: ['Name.'],
    address: { post_code: [{ message: 'Code.', code: 'invalid' }] },
    items: [{}, { qty: ['Qty.'] }],
    non_field_errors: ['Whole.'],
  },
  'Standard Schema': {
    issues: [
      { message: 'Name.', path: ['firstName'] },
      { message: 'Code.', path: [{ key: 'address' }, { key: 'postCode' }] },
      { message: 'Qty.', path: ['items', { key: 1 }, 'qty'] },
      { message: 'Whole.' },
    ],
  },
};

describe('an error body', () => {
  for (const [name, body] of Object.entries(BODIES)) {
    it(`of ${name} goes to its fields`, async () => {
      expect(await placed(body)).to.eql(ALL);
    });
  }

  it('that names no field shows at the top', async () => {
    for (const body of [
      { title: 'Forbidden', status: 403, detail: 'No.' },
      { title: 'No.', status: 400, errors: {} },
      { detail: 'No.' },
      { message: 'No.' },
      { error: 'No.' },
      { errors: ['No.'] },
      { errors: [{ title: 'No.', source: { parameter: 'include' } }] },
      ['No.'],
    ]) {
      expect(await placed(body)).to.eql([': No.']);
    }
  });

  it("may name fields that are called as an envelope's members are", async () => {
    expect(await placed({ title: ['Short.'] })).to.eql(['title: Short.']);
    const value = { detail: '', base: '', errors: '', message: '' };
    const body = Object.fromEntries(Object.keys(value).map((key) => [key, ['No.']]));
    const expected = Object.keys(value).map((key) => `${key}: No.`);
    expect(await placed(body, { value })).to.eql(expected.sort());
  });

  it("finds a key with a dot, an association's column, and names after the form's own", async () => {
    const body = { 'a.b': ['Dot.'], author: ['Gone.'], 'user[title]': ['Title.'] };
    expect(await placed(body, { name: 'user' })).to.eql([
      'a.b: Dot.',
      'authorId: Gone.',
      'title: Title.',
    ]);
  });

  it('keeps a message about an object that the form lacks off a namesake', async () => {
    const expected = ['owner/title: No.', 'title: Short.'];
    expect(await placed({ title: ['Short.'], owner: { title: ['No.'] } })).to.eql(expected);
    expect(await placed([{ path: 'owner.title', message: 'No.' }])).to.eql([expected[0]]);
  });

  it('may be a list with gaps and bare sentences', async () => {
    const body = [null, { path: 'title', message: 'Short.' }, 'Whole.'];
    expect(await placed(body)).to.eql([': Whole.', 'title: Short.']);
  });

  it('clears the issues when it has none', async () => {
    for (const body of [{}, { errors: {} }, { issues: [] }, { value: { a: 1 } }]) {
      expect(await placed(body)).to.eql([]);
    }
  });
});

describe("a server's issue", () => {
  it('stops a submit only until anything is edited', async () => {
    const { form, save } = await mount({ value: { name: 'Anvil', weight: 1 } });
    form.setIssues([{ path: 'weight', message: 'Too light.' }]);
    expect(await save()).to.equal(false);
    await type(named(form, 'Name'), 's');
    expect(shownIssues(form)).to.eql(['Too light.']);
    expect([await save(), form.issues]).to.eql([true, []]);
  });
});
