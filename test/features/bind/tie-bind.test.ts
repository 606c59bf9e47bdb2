import { expect } from 'chai';
import { field, observe, raw, WidgetFactory, widgets } from '../../../src/index.js';
import { fixture, mount, object } from '../../support/mount.js';
import {
  choose,
  click,
  descriptionOf,
  leave,
  named,
  pause,
  press,
  retype,
  shownIssues,
  type,
} from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';

const bind = (markup, properties = {}) => mount(properties, `<tie-bind>${markup}</tie-bind>`);
const box = (label, attributes) => `<label>${label}<input ${attributes}></label>`;
const string = { type: 'string' };
const number = { type: 'number' };

describe('<tie-bind>, by name', () => {
  it('takes dotted and bracketed names, and edits the object in place', async () => {
    const value = { address: { city: 'Oslo' }, phones: [{ number: '1' }] };
    const { form, changes } = await bind(
      box('City', 'name="address.city"') + box('Phone', 'name="phones[0][number]"'),
      { value },
    );
    await type(named(form, 'City'), '!');
    await type(named(form, 'Phone'), '2');
    expect(value).to.eql({ address: { city: 'Oslo!' }, phones: [{ number: '12' }] });
    expect(changes.at(-1)).to.eql({ path: ['phones', 0, 'number'], value: '12', previous: '1' });
    form.undo();
    expect(named(form, 'Phone').value).to.equal('1');
  });

  it('leaves its own name off the front of theirs', async () => {
    const { form } = await mount(
      { value: { age: 3 } },
      `<tie-bind name="person">${box('Age', 'name="person[age]"')}</tie-bind>`,
    );
    await type(named(form, 'Age'), '0');
    expect(raw(form.value)).to.eql({ age: 30 });
  });

  it('takes a repeated name for the rows of a list, where the value has one', async () => {
    const value = { tags: ['a', 'b'] };
    const { form } = await bind(box('One', 'name="tags"') + box('Two', 'name="tags"'), { value });
    await type(named(form, 'Two'), '!');
    expect([named(form, 'One').value, value]).to.eql(['a', { tags: ['a', 'b!'] }]);
  });

  it('leaves a CSRF token to the server, whatever the model', async () => {
    for (const model of [
      undefined,
      object({ a: string }),
      { type: 'object', additionalProperties: string },
    ]) {
      const value = { a: 'x' };
      const { native, errors } = await bind(
        '<input type="hidden" name="_token" value="t"><input name="a">',
        { model, value },
      );
      expect([String([...new FormData(native)]), value, errors]).to.eql([
        '_token,t,a,x',
        { a: 'x' },
        [],
      ]);
    }
  });

  it('binds the controls of a design system', async () => {
    await Promise.all(
      ['input', 'switch', 'button'].map(
        (name) =>
          import(`/node_modules/@awesome.me/webawesome/dist-cdn/components/${name}/${name}.js`),
      ),
    );
    const value = { age: 3, on: true };
    const { form, native, errors } = await bind(
      '<wa-input name="age" label="Age"></wa-input><wa-switch name="on">On</wa-switch><wa-button name="intent">Go</wa-button>',
      { value },
    );
    const [age, on] = form.children;
    expect([age.value, on.checked]).to.eql(['3', true]);
    await type(age, '0');
    await click(on);
    expect([value, errors, [...new FormData(native)]]).to.eql([
      { age: 30, on: false },
      [],
      [['age', '30']],
    ]);
    expect(age.shadowRoot.querySelector('input').labels[0].textContent).to.include('Age');
  });

  it('keeps two controls of one name in step', async () => {
    const { form } = await bind(
      box('Rough', 'type="range" name="n" value="5"') +
        box('Exact', 'type="number" name="n" value="5"'),
    );
    await retype(named(form, 'Exact'), '42');
    expect([form.value.n, named(form, 'Rough').value]).to.eql([42, '42']);
  });

  it('gives the options of selects, radios and checkboxes the type of the model', async () => {
    const model = object({
      ids: { type: 'array', items: number },
      size: number,
      on: { type: 'boolean' },
      plan: string,
    });
    const value = { ids: [9, 1], size: 2, on: true };
    const { form } = await bind(
      `<select name="ids[]" multiple aria-label="Ids"><option>1</option><option>2</option></select>
       <select name="size" aria-label="Size"><option>1</option><option>2.0</option></select>
       ${box('Yes', 'type="radio" name="on" value="1"')}${box('No', 'type="radio" name="on" value="0"')}
       ${box('Pro', 'type="checkbox" name="plan" value="pro"')}`,
      { model, value },
    );
    expect([
      named(form, 'Size').value,
      named(form, 'Yes').checked,
      named(form, 'Ids').value,
    ]).to.eql(['2.0', true, '1']);
    await choose(named(form, 'Size'), '1');
    await click(named(form, 'No'));
    await click(named(form, 'Pro'));
    named(form, 'Ids').focus();
    await press('End');
    expect(value).to.eql({ ids: [9, 2], size: 1, on: false, plan: 'pro' });
    await click(named(form, 'Pro'));
    expect(value).not.to.have.property('plan');
  });

  it('keeps an <output> current with a getter', async () => {
    class Line {
      @field() count = 2;
      @field({ display: { currency: 'USD' } }) get total() {
        return this.count * 1.5;
      }
    }
    const { form } = await bind(`${box('Count', 'name="count"')}<output name="total"></output>`, {
      value: new Line(),
    });
    await retype(named(form, 'Count'), '1000');
    expect(form.querySelector('output').value).to.equal('$1,500.00');
  });

  it('reports a name that the model lacks, with the nearest match, until it is mended', async () => {
    const { form, errors } = await bind(
      `${box('Mail', 'name="emial"')}${box('Name', 'name="name"')}<input type="hidden" name="_token" value="t">
       <input name="q" data-tie-ignore><button name="intent" type="button">Go</button><a name="top"></a>`,
      { model: object({ email: string, name: string }), value: { email: 'a@b.c' } },
    );
    expect(errors.map(({ code, message }) => [code, message])).to.eql([
      ['unknown-path', 'emial: The model has no "emial". Did you mean "email"?'],
    ]);
    expect(form.querySelector('.tie-error').textContent).to.equal(errors[0].message);
    await type(named(form, 'Name'), 'Ada');
    named(form, 'Mail').name = 'email';
    await form.updateComplete;
    expect([form.querySelector('.tie-error'), named(form, 'Mail').value, form.value.name]).to.eql([
      null,
      'a@b.c',
      'Ada',
    ]);
    expect([errors.length, form.querySelector('[name=_token]').value]).to.eql([1, 't']);
  });

  it('leaves the controls of a nested binder or form alone', async () => {
    const { form, errors } = await bind(
      `${box('Outer', 'name="a" value="1"')}<tie-bind name="in">${box('Inner', 'name="a" value="2"')}</tie-bind><tie-form name="gen"></tie-form>`,
    );
    form.querySelector('tie-form').value = { b: 'x' };
    await type(named(form, 'Inner'), '0');
    expect([raw(form.value), raw(form.querySelector('tie-bind').value), errors]).to.eql([
      { a: '1' },
      { a: '20' },
      [],
    ]);
  });

  const open = {
    type: 'object',
    additionalProperties: { type: 'object', additionalProperties: string },
  };
  for (const [title, properties] of [
    ['a record', () => ({ model: open, value: {} })],
    ['a record with no value', () => ({ model: open })],
    ['a value with no model', () => ({ value: {} })],
    ['markup alone', () => ({})],
  ]) {
    it(`never writes to a prototype through a name, in ${title}`, async () => {
      const { form } = await bind(
        box('A', 'name="__proto__.flag"') + box('B', 'name="constructor.prototype.flag"'),
        properties(),
      );
      await type(named(form, 'A'), 'x');
      await type(named(form, 'B'), 'x');
      const value = raw(form.value);
      expect([{}.flag, Object.flag, Object.getPrototypeOf(value)]).to.eql([
        undefined,
        undefined,
        Object.prototype,
      ]);
      expect(Object.getOwnPropertyDescriptor(value, '__proto__').value).to.eql({ flag: 'x' });
    });
  }
});

describe('<tie-bind>, starting from its markup', () => {
  const markup = `
    <input name="text" value="Ada"><input name="blank"><textarea name="notes">a\nb</textarea>
    <input name="age" type="number" value="36"><input name="none" type="number"><input name="level" type="range" value="7">
    <input name="day" type="date" value="2031-03-01"><input name="at" type="datetime-local" value="2031-03-01T09:30">
    <input name="time" type="time" value="09:30"><input name="month" type="month" value="2031-03"><input name="hue" type="color" value="#112233">
    <input name="id" type="hidden" value="007"><input name="photo" type="file">
    <input name="news" type="hidden" value="0"><input name="news" type="checkbox" value="1" checked><input name="terms" type="checkbox">
    <input name="tags" type="checkbox" value="a" checked><input name="tags" type="checkbox" value="b">
    <input name="size" type="radio" value="s"><input name="size" type="radio" value="m" checked>
    <select name="land"><option>no</option><option selected>pe</option></select>
    <select name="langs" multiple><option selected>de</option><option>fr</option><option selected>ja</option></select>
    <input name="aka[]" value="x"><input name="aka[]" value="y"><input name="rows[0][n]" type="number" value="1"><input name="rows[1][n]" type="number">
    <input name="stock[42]" type="number" value="3">`;

  it('takes types from the controls and values from the markup', async () => {
    const { form, changes, errors } = await bind(markup);
    expect(raw(form.value)).to.eql({
      ...{
        text: 'Ada',
        blank: '',
        notes: 'a\nb',
        age: 36,
        level: 7,
        day: '2031-03-01',
        at: '2031-03-01T09:30',
      },
      ...{
        time: '09:30',
        month: '2031-03',
        hue: '#112233',
        id: '007',
        news: true,
        terms: false,
        tags: ['a'],
      },
      ...{
        size: 'm',
        land: 'pe',
        langs: ['de', 'ja'],
        aka: ['x', 'y'],
        rows: [{ n: 1 }, {}],
        stock: { 42: 3 },
      },
    });
    expect([form.dirty, changes, errors, form.issues]).to.eql([false, [], [], []]);
  });

  it('leaves the markup as it is, and posts what it would post alone', async () => {
    const plain = fixture(`<form>${markup}</form>`).firstChild;
    const { form, native } = await bind(markup);
    const posted = (of) => [...new FormData(of)].filter(([name]) => name !== 'photo');
    expect(form.innerHTML).to.equal(plain.innerHTML);
    expect(posted(native)).to.eql(posted(plain));
  });

  it('reads the markup as the types of a model, over its defaults', async () => {
    class Order {
      @field() count = 1;
      @field() note = 'none';
      @field({ type: Date }) due?: Date;
      @field({ type: Number }) weight?: number;
    }
    const { form } = await bind(
      `<input name="count" value="1,200"><input name="note"><input name="due" type="date" value="2031-03-01">${box('Weight', 'name="weight" value="heavy"')}`,
      { model: Order },
    );
    expect(raw(form.value)).to.be.instanceOf(Order);
    expect({ ...raw(form.value) }).to.eql({
      count: 1200,
      note: 'none',
      due: new Date('2031-03-01'),
      weight: 'heavy',
    });
    expect([named(form, 'Weight').value, form.issues.map(({ code }) => code)]).to.eql([
      'heavy',
      ['type'],
    ]);
  });

  it('makes no optional object out of blank controls', async () => {
    const model = object({
      proxy: object({ host: string, tls: { type: 'boolean' } }, { required: ['host'] }),
    });
    const { form } = await bind(
      '<input name="proxy.host"><input name="proxy.tls" type="checkbox">',
      { model },
    );
    expect([raw(form.value), form.issues]).to.eql([{}, []]);
  });

  it('lets a given value win over the markup, and types what it lacks by the control', async () => {
    const value = { age: 3 };
    const { form } = await bind(
      box('Age', 'name="age" value="9"') + box('Size', 'name="size" type="number" value="9"'),
      { value },
    );
    expect([value, named(form, 'Age').value, named(form, 'Size').value]).to.eql([
      { age: 3 },
      '3',
      '',
    ]);
    await type(named(form, 'Size'), '4');
    expect(value).to.eql({ age: 3, size: 4 });
  });

  it('posts a number in canonical form, whatever the locale shows', async () => {
    const { form, posts, save } = await bind(box('Price', 'name="price"'), {
      model: object({ price: number }),
      locale: 'de',
    });
    await type(named(form, 'Price'), '1.234,5');
    await save();
    expect(posts).to.eql([[['price', '1234.5']]]);
  });
});

describe('<tie-bind>, with issues', () => {
  const model = object(
    {
      name: { type: 'string', minLength: 3 },
      code: string,
      address: object({ zip: { type: 'string', minLength: 4 } }),
    },
    { required: ['code'] },
  );

  it('puts an issue in the marked place, and adds to the ARIA of the author', async () => {
    const { form } = await bind(
      `${box('Name', 'name="name" aria-describedby="hint" aria-invalid="false"')}<p id="hint">In full.</p><p data-tie-issue="name"></p>`,
      { model, value: { code: 'x' } },
    );
    const before = form.innerHTML;
    await type(named(form, 'Name'), 'A');
    expect(shownIssues(form)).to.eql([]);
    await leave();
    expect(form.querySelector('[data-tie-issue]').textContent).to.equal(
      'Enter at least 3 characters.',
    );
    expect(descriptionOf(named(form, 'Name'))).to.equal('In full. Enter at least 3 characters.');
    expect(named(form, 'Name').ariaInvalid).to.equal('true');
    await type(named(form, 'Name'), 'da');
    expect(form.innerHTML).to.equal(before);
  });

  it('shows every issue somewhere: at an enclosing mark, else at the top', async () => {
    const { form, save } = await bind(
      `${box('Your name:', 'name="name"')}${box('Postcode', 'name="address.zip"')}<div data-tie-issue="address"></div>`,
      { model, value: { name: 'A', address: { zip: '1' } } },
    );
    expect(await save()).to.equal(false);
    expect(shownIssues(form.firstElementChild)).to.have.members([
      'Your name: Enter at least 3 characters.',
      'Code: This field is required.',
    ]);
    expect(shownIssues(form.lastElementChild)).to.eql(['Postcode: Enter at least 4 characters.']);
    await expectAccessible(form);
  });

  it('gives a mark with no name all the other issues', async () => {
    const { form } = await bind(`${box('Name', 'name="name"')}<div data-tie-issue></div>`, {
      model,
      value: { name: 'A' },
    });
    await form.validate();
    expect([shownIssues(form.lastChild).length, form.children.length]).to.eql([2, 2]);
    await type(named(form, 'Name'), 'da');
    form.value.code = 'x';
    await form.updateComplete;
    expect(form.lastChild.innerHTML).to.equal('');
  });

  it('holds the constraints that the author wrote, as they change', async () => {
    const { form, save } = await bind(
      box('A', 'name="a" required') +
        box('B', 'name="b" type="number" min="5" value="2"') +
        box('C', 'name="c" pattern="\\d+" value="x"'),
    );
    expect((await form.validate()).map(({ path, code }) => `${path} ${code}`)).to.eql([
      'a required',
      'b minimum',
      'c pattern',
    ]);
    expect(shownIssues(form)).to.include('B: Enter 5 or more.');
    expect(await save()).to.equal(false);
    expect(document.activeElement).to.equal(named(form, 'A'));
    named(form, 'A').required = false;
    named(form, 'C').disabled = true;
    await retype(named(form, 'B'), '5');
    expect([await save(), shownIssues(form)]).to.eql([true, []]);
  });

  it('says once what both the model and the markup ask', async () => {
    const { form } = await bind(box('Code', 'name="code" required'), { model, value: {} });
    expect(await form.validate()).to.have.length(1);
  });

  it('gives the locks of the author back', async () => {
    const { form } = await bind(
      '<input name="a" readonly><input name="b" disabled><select name="c"></select>',
    );
    const before = form.innerHTML;
    for (const lock of [true, false]) {
      Object.assign(form, { readonly: lock, disabled: lock });
      await form.updateComplete;
    }
    expect(form.innerHTML).to.equal(before);
  });
});

describe('<tie-bind>, as its markup changes', () => {
  const settle = (form) => pause().then(() => form.updateComplete);

  it('takes up a control that is added, and lets go of one that is removed', async () => {
    const value = { a: 'one', b: 'two' };
    const { form } = await bind(box('A', 'name="a"'), { value });
    const old = named(form, 'A');
    form.innerHTML = box('B', 'name="b"');
    await form.updateComplete;
    expect(named(form, 'B').value).to.equal('two');
    old.value = 'lost';
    old.dispatchEvent(new Event('input'));
    await type(named(form, 'B'), '!');
    expect(value).to.eql({ a: 'one', b: 'two!' });
  });

  it('follows a swap by htmx', async () => {
    const { default: htmx } = await import('htmx.org');
    const { form } = await bind(`${box('A', 'name="a" value="1"')}<div></div>`);
    const text = box('B', 'name="b" type="number" value="2"');
    await htmx.swap({ text, target: form.lastChild, sourceElement: form, swap: 'innerHTML' });
    await settle(form);
    expect([raw(form.value), form.dirty]).to.eql([{ a: '1', b: 2 }, false]);
  });

  it('has the rows of a value from the markup come and go with it', async () => {
    const row = (text) => `<input name="tags[]" value="${text}">`;
    const { form, changes } = await bind(row('a') + row('b'));
    form.insertAdjacentHTML('beforeend', row('c'));
    await settle(form);
    expect([raw(form.value), changes.map(({ path }) => path)]).to.eql([
      { tags: ['a', 'b', 'c'] },
      [['tags']],
    ]);
    form.firstChild.remove();
    await settle(form);
    expect([raw(form.value), form.firstChild.value]).to.eql([{ tags: ['b', 'c'] }, 'b']);
  });

  it('shows the row that is at an index now, and makes an absent row when it is typed in', async () => {
    const value = observe({ rows: [{ n: 1 }, { n: 2 }] });
    const { form, errors } = await bind(
      box('First', 'name="rows.0.n"') + box('Second', 'name="rows.1.n"'),
      { value },
    );
    const texts = () => [named(form, 'First').value, named(form, 'Second').value];
    value.rows.reverse();
    await form.updateComplete;
    expect(texts()).to.eql(['2', '1']);
    value.rows.shift();
    await form.updateComplete;
    expect(texts()).to.eql(['1', '']);
    await type(named(form, 'Second'), '75');
    expect([raw(value), errors]).to.eql([{ rows: [{ n: 1 }, { n: 75 }] }, []]);
  });

  it('binds the control of a branch only while the branch applies', async () => {
    const model = object(
      { gift: { type: 'boolean' } },
      {
        if: { properties: { gift: { const: true } }, required: ['gift'] },
        then: { properties: { wrap: string } },
      },
    );
    const { form, errors } = await bind(
      box('Gift', 'type="checkbox" name="gift"') + box('Wrap', 'name="wrap"'),
      { model },
    );
    await click(named(form, 'Gift'));
    await type(named(form, 'Wrap'), 'red');
    await click(named(form, 'Gift'));
    expect([raw(form.value), named(form, 'Wrap').value]).to.eql([{ gift: false }, '']);
    await click(named(form, 'Gift'));
    expect([named(form, 'Wrap').value, errors]).to.eql(['red', []]);
  });

  it('locks the control of an absent row with the form', async () => {
    const { form } = await bind('<input name="rows.0">', { value: { rows: [] } });
    form.disabled = true;
    await form.updateComplete;
    expect(form.firstChild.disabled).to.equal(true);
  });

  it('takes an inline value, a schema from an address, and a model that comes later', async () => {
    const src = URL.createObjectURL(new Blob([JSON.stringify(object({ n: number }))]));
    const inline = await bind(
      '<script type="application/json">{ "n": 7 }</script><input name="n" value="1">',
      { src },
    );
    const fetched = await bind('<input name="n" value="1">', { src });
    const late = await bind('<input name="n" value="2">');
    late.form.model = object({ n: number });
    expect([inline, fetched, late].map(({ form }) => form.value.n)).to.eql([7, 1, 2]);
    expect(inline.form.lastChild.value).to.equal('7');
  });

  it('goes on after it has been moved', async () => {
    const { form } = await bind(
      `${box('A', 'name="a" value="x"')}<tie-output path="a"></tie-output>`,
    );
    fixture('').append(form);
    await type(named(form, 'A'), 'y');
    expect([form.value.a, form.lastChild.textContent]).to.eql(['xy', 'xy']);
  });

  it('selects an option that arrives late', async () => {
    const { form } = await bind('<select name="land"><option>no</option></select>', {
      value: { land: 'pe' },
    });
    form.firstChild.add(new Option('pe'));
    await form.updateComplete;
    expect(form.firstChild.value).to.equal('pe');
  });

  it('binds a custom element once it is defined, as the factory says', async () => {
    const factory = new WidgetFactory(widgets).register('stars', {
      tag: 'late-stars',
      property: 'stars',
      event: 'rate',
    });
    const value = { score: 3 };
    const { form, errors, native } = await bind(
      '<late-stars name="score"></late-stars><late-icon name="star"></late-icon>',
      {
        value,
        widgets: factory,
      },
    );
    customElements.define('late-icon', class extends HTMLElement {});
    customElements.define(
      'late-stars',
      class extends HTMLElement {
        stars = 0;
      },
    );
    await settle(form);
    const stars = form.firstChild;
    expect(stars.stars).to.equal(3);
    stars.stars = 5;
    stars.dispatchEvent(new Event('rate'));
    expect([value, errors, [...new FormData(native)]]).to.eql([{ score: 5 }, [], [['score', '5']]]);
  });

  it('touches no other control on a keystroke, with or without issues', async () => {
    let touches = 0;
    customElements.define(
      'counted-box',
      class extends HTMLElement {
        get value() {
          return (touches++, '');
        }
        set value(_text) {
          touches++;
        }
        getAttribute(name) {
          return (touches++, super.getAttribute(name));
        }
      },
    );
    const others = Array.from(
      { length: 20 },
      (_, index) => `<counted-box name="n${index}"></counted-box>`,
    );
    const { form } = await bind(
      `${box('A', 'name="a" pattern="x"')}<output name="a"></output>${others.join('')}`,
    );
    await form.validate();
    await settle(form);
    touches = 0;
    await type(named(form, 'A'), 'xyz');
    await settle(form);
    expect([touches, shownIssues(form).length]).to.eql([0, 1]);
  });
});

describe('<tie-field>', () => {
  it('generates one field among the markup, and follows its path', async () => {
    const value = { name: 'Ada', age: 36, tags: ['a'] };
    const { form, native } = await bind(
      `${box('Name', 'name="name"')}<tie-field path="tags"></tie-field>`,
      { value },
    );
    await click(named(form, /^Add/));
    await type(document.activeElement, 'b');
    expect([...new FormData(native)]).to.eql([
      ['name', 'Ada'],
      ['tags[0]', 'a'],
      ['tags[1]', 'b'],
    ]);
    form.querySelector('tie-field').path = 'age';
    await pause();
    expect([named(form, 'Age').value, form.querySelectorAll('input').length]).to.eql(['36', 2]);
  });

  it('reports a wrong path, and being outside a <tie-bind>', async () => {
    const { errors } = await bind('<tie-field path="nmae"></tie-field>', {
      model: object({ name: string }),
    });
    expect(errors[0].message).to.include('Did you mean "name"?');
    const page = fixture('<tie-field path="name"></tie-field>');
    page.addEventListener('tie-error', (event) => event.preventDefault());
    await pause();
    expect(page.textContent).to.equal('<tie-field path="name"> must be inside a <tie-bind>.');
  });
});

describe('<tie-output>', () => {
  it('keeps up with a member, a list and a part of what a getter gives', async () => {
    const value = {
      prices: [1, 2],
      get sums() {
        return { all: this.prices[0] + this.prices[1] };
      },
    };
    const { form, errors } = await bind(
      `${box('Price', 'name="prices.0"')}<tie-output path="prices.0" display="percent"></tie-output>
       <tie-output path="prices"></tie-output><tie-output path="sums.all" display="currency:EUR"></tie-output>`,
      { value },
    );
    await retype(named(form, 'Price'), '5');
    const texts = [...form.querySelectorAll('tie-output')].map(({ textContent }) => textContent);
    expect([texts, errors]).to.eql([['500%', '5, 2', '€7.00'], []]);
  });

  it('shows a value of its own as text, in the language of the page', async () => {
    const page = fixture('<tie-output path="a">none yet</tie-output>');
    const output = page.firstChild;
    const shown = (properties) =>
      Object.assign(output, properties).updateComplete.then(() => output.innerHTML);
    expect(await shown({})).to.equal('none yet');
    expect(await shown({ value: { a: '<b>x</b>' } })).to.equal('&lt;b&gt;x&lt;/b&gt;');
    expect(await shown({ value: { a: 1234.5 }, display: 'number:2' })).to.equal('1,234.50');
    page.lang = 'de';
    await pause();
    expect(await shown({})).to.equal('1.234,50');
  });

  it('reports a wrong display and a wrong path', async () => {
    const page = fixture(
      '<tie-output display="money"></tie-output><tie-output path="totl"></tie-output>',
    );
    const codes = [];
    page.addEventListener(
      'tie-error',
      (event) => (event.preventDefault(), codes.push(event.detail.error.code)),
    );
    page.lastChild.value = { total: 1 };
    await pause();
    expect(codes).to.eql(['bad-display', 'unknown-path']);
    expect(page.lastChild.textContent).to.include('Did you mean "total"?');
  });
});
