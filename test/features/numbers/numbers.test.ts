import { expect } from 'chai';
import { raw } from '../../../src/index.js';
import { stringifyExact } from '../../../src/state/json/exact-json.js';
import { ask } from '../../support/answer.js';
import { mount, object } from '../../support/mount.js';
import { click, leave, named, press, retype, type } from '../../support/person.js';

const money = (currency) => ({ type: 'number', 'x-tie': { display: { currency } } });

describe('an amount of money', () => {
  it('in another currency stays in the box, with an issue', async () => {
    const { enter } = await ask(money('EUR'));
    for (const text of ['$12', '12 USD', 'Rs. 12']) {
      await enter('');
      const [, shown, issue] = await enter(text);
      expect([shown, issue]).to.eql([text, 'Enter the amount in EUR.']);
    }
    expect(await enter('12 EUR')).to.eql([12, '€12.00']);
  });
});

describe('a number with a scale', () => {
  const cents = (keywords, options) => ({
    type: 'integer',
    ...keywords,
    'x-tie': { scale: 2, ...options },
  });

  it('is shown and typed as an amount, and is stored and posted whole', async () => {
    const { box, enter, posted } = await ask(cents({ minimum: 0 }), 1999);
    expect([box().value, box().inputMode, posted()]).to.eql(['19.99', 'decimal', '1999']);
    expect(await enter('1.1')).to.eql([110, '1.10']);
    expect(await enter('4.35')).to.eql([435, '4.35']);
    expect([await enter('20'), posted()]).to.eql([[2000, '20.00'], '2000']);
  });

  it('is never rounded', async () => {
    const { enter } = await ask(cents());
    expect(await enter('1.005')).to.eql([100, '1.005', 'Enter at most 2 decimal places.']);
    expect((await enter('x'))[2]).to.equal('Enter a number, such as 1234.5.');
  });

  it('has its limits, default and label as amounts, in the locale', async () => {
    const euros = { display: { currency: 'EUR' } };
    const { box, enter } = await ask(cents({ minimum: 500, default: 750 }, euros), undefined, {
      locale: 'nl',
    });
    expect(box().placeholder).to.equal('€\u00a07,50');
    expect(await enter('4,99')).to.eql([499, '€\u00a04,99', 'Enter € 5,00 or more.']);
    expect((await ask(cents({}, { widget: 'label' }), 1990)).box().textContent).to.equal('19.90');
  });

  it('is an amount in the author’s native number box too', async () => {
    const markup = '<tie-bind><input name="price" type="number" step="any"></tie-bind>';
    const value = { price: 1999 };
    const { native } = await mount({ model: object({ price: cents() }), value }, markup);
    expect(native.price.value).to.equal('19.99');
    await retype(native.price, '5.5');
    expect([value.price, new FormData(native).get('price')]).to.eql([550, '550']);
  });

  it('is an amount in an output', async () => {
    const markup =
      '<tie-bind><tie-output path="price" display="currency:USD"></tie-output></tie-bind>';
    const { form } = await mount(
      { model: object({ price: cents() }), value: { price: 1999 } },
      markup,
    );
    expect(form.textContent).to.equal('$19.99');
  });

  it('is an error where that counts no places', async () => {
    const { errors } = await ask(cents({}, { scale: 100 }), 1);
    expect(errors[0].message).to.include('"scale" counts decimal places');
  });
});

describe('a number or its digits as text', () => {
  const decimal = (limits) => ({
    anyOf: [
      { type: 'number', ...limits },
      { type: 'string', pattern: '^-?\\d+(\\.\\d+)?$' },
    ],
  });

  it('keeps the type that it came in, also through an empty box', async () => {
    const text = await ask(decimal(), '19.90', { locale: 'de' });
    expect([text.box().value, text.form.issues, text.posted()]).to.eql(['19,90', [], '19.90']);
    await text.enter('');
    expect(await text.enter('1.234,50')).to.eql(['1234.50', '1234,50']);
    expect(await (await ask(decimal(), 19.9)).enter('20.50')).to.eql([20.5, '20.5']);
  });

  it('keeps digits that a double can’t hold, and compares limits on them', async () => {
    const { enter } = await ask(decimal({ maximum: 1 }));
    const [under, over] = ['0.99999999999999999999', '1.00000000000000000001'];
    expect(await enter(under)).to.eql([under, under]);
    expect(await enter(over)).to.eql([over, over, 'Enter 1 or less.']);
    expect(await enter('0.5')).to.eql([0.5, '0.5']);
  });

  it('is an integer with its limits where ASP.NET lists both types', async () => {
    const age = { type: ['integer', 'string'], pattern: '^-?(?:0|[1-9]\\d*)$', maximum: 120 };
    const { enter } = await ask(age);
    expect(await enter('999')).to.eql([999, '999', 'Enter 120 or less.']);
    expect((await enter('1.5'))[2]).to.equal('Enter a whole number.');
  });

  it('is text where the schema has only that, and steps exactly', async () => {
    const { box, enter, value } = await ask({ type: 'string', format: 'int64' });
    expect((await enter('9007199254740993'))[0]).to.equal('9007199254740993');
    box().focus();
    await press('ArrowUp');
    expect(value.answer).to.equal('9007199254740994');
  });

  it('has a number box, and starts a row as text where it must be that', async () => {
    expect((await ask(decimal({ minimum: 0 }), '1.5')).box().inputMode).to.equal('decimal');
    const { form, value } = await ask(
      { type: 'array', items: { type: 'string', format: 'int64' } },
      [],
    );
    await click(named(form, /^Add/));
    expect(value.answer).to.eql(['0']);
  });

  it('is a number to a union around it', async () => {
    const oneOf = [
      object({ price: decimal({ minimum: 1 }) }, { required: ['price'] }),
      object({ note: { type: 'string' } }, { required: ['note'] }),
    ];
    const { form } = await ask({ oneOf }, { price: '1.50' });
    expect([named(form, 'Price').value, await form.validate()]).to.eql(['1.50', []]);
    const nullable = await ask(
      { anyOf: [{ type: 'string', format: 'int64' }, { type: 'null' }] },
      '12',
    );
    expect([nullable.box().value, await nullable.form.validate()]).to.eql(['12', []]);
  });

  it('reports text that is no number', async () => {
    expect((await ask(decimal(), 'many')).form.issues.map(({ code }) => code)).to.eql(['type']);
  });
});

describe('digits that a double can’t hold', () => {
  const AMOUNT = '1.123456789012345678';
  const model = object({
    name: { type: 'string' },
    amount: { type: 'number' },
    top: { type: 'integer', format: 'int64' },
    ids: { type: 'array', items: { type: 'integer', title: 'Id' } },
  });
  async function open(json) {
    const page = await mount(
      { model },
      `<tie-form><script type="application/json">${json}</script></tie-form>`,
    );
    return { ...page, json: () => stringifyExact(raw(page.form.value)) };
  }

  it('are shown and posted while nobody changes them', async () => {
    const text = `{"name":"a","amount":${AMOUNT},"top":9223372036854775807,"id":1234567890123456789}`;
    const { form, native, json } = await open(text);
    await type(named(form, 'Name'), 'b');
    named(form, 'Amount').focus();
    await leave();
    expect([named(form, 'Amount').value, new FormData(native).get('amount')]).to.eql([
      AMOUNT,
      AMOUNT,
    ]);
    expect([json(), form.issues]).to.eql([text.replace('"a"', '"ab"'), []]);
  });

  it('are posted from the author’s own box', async () => {
    const script = `<script type="application/json">{"amount":${AMOUNT}}</script>`;
    const { native } = await mount(
      { model },
      `<tie-bind>${script}<input name="amount"></tie-bind>`,
    );
    expect([native.amount.value, new FormData(native).get('amount')]).to.eql([AMOUNT, AMOUNT]);
  });

  it('can be typed again after a slip', async () => {
    const { form, json } = await open(`{"amount":${AMOUNT}}`);
    await type(named(form, 'Amount'), 'x');
    await press('Backspace');
    expect([json(), form.issues]).to.eql([`{"amount":${AMOUNT}}`, []]);
  });

  it('give way to a typed number that is the same double, until a reset', async () => {
    const { form, json } = await open('{"amount":0.10000000000000001}');
    await retype(named(form, 'Amount'), '0.1');
    await leave();
    expect([named(form, 'Amount').value, json()]).to.eql(['0.1', '{"amount":0.1}']);
    form.reset();
    expect(json()).to.equal('{"amount":0.10000000000000001}');
  });

  it('follow a row among others that are the same double', async () => {
    const [a, b, c] = ['1234567890123456789', '1234567890123456790', '1234567890123456791'];
    const { form, json } = await open(`{"ids":[${a},${b},${c}]}`);
    await click(named(form, 'Move down Id 1'));
    expect([json(), named(form, 'Id 2').value]).to.eql([`{"ids":[${b},${a},${c}]}`, a]);
    await click(named(form, 'Remove Id 1'));
    expect(json()).to.equal(`{"ids":[${a},${c}]}`);
  });

  it('are not lent to another value', async () => {
    const { form } = await open(`{"amount":${AMOUNT}}`);
    form.value = { amount: Number(AMOUNT) };
    await form.updateComplete;
    expect(named(form, 'Amount').value).to.equal(String(Number(AMOUNT)));
  });
});
