import { expect } from 'chai';
import { mount, object } from '../../support/mount.js';
import { named, type } from '../../support/person.js';

const text = { type: 'string' };

describe('post="json"', () => {
  it("posts the whole value in one field, beside the page's own", async () => {
    const model = object({
      name: text,
      size: { enum: ['S', 'M'], 'x-tie': { widget: 'radios' } },
      tags: { type: 'array', items: text },
      rows: { type: 'array', items: object({ sku: text }) },
      odd: { type: 'object', additionalProperties: text },
    });
    const odd = { 'a]b': '1', '': '2' };
    const value = { name: 'A', size: 'S', tags: [], rows: [{ id: 91, sku: 'A' }], odd, n: null };
    const markup = '<tie-form post="json"><input type="hidden" name="_token" value="t"></tie-form>';
    const { form, save, posts } = await mount({ model, value }, markup);
    await type(form.querySelector('[name=name]'), 'b');
    await save();
    const { value: json, ...others } = Object.fromEntries(posts[0]);
    expect([JSON.parse(json), others]).to.eql([{ ...value, name: 'Ab' }, { _token: 't' }]);
  });

  it("takes the place of the page's own controls, under the element's name", async () => {
    const markup = `<tie-bind post="json" name="p">
      <input type="hidden" name="_token" value="t"><label>Age <input name="p[age]"></label>
      <input type="radio" name="p[size]" value="S"><input type="radio" name="p[size]" value="M">
    </tie-bind>`;
    const model = object({ age: { type: 'number' }, size: text });
    const { form, save, posts } = await mount({ model, value: { age: 3, size: 'M' } }, markup);
    await type(named(form, 'Age'), '4');
    await save();
    expect(Object.fromEntries(posts[0])).to.eql({ _token: 't', p: '{"age":34,"size":"M"}' });
  });

  it('sends each file as a part, whose name no text in the value has', async () => {
    const scan = new File(['abc'], 'a.txt');
    const { native } = await mount({ post: 'json', value: { note: 'value_file_0', scan } });
    const data = new FormData(native);
    const json = JSON.parse(data.get('value'));
    expect([data.get(json.scan).name, data.get(json.note)]).to.eql(['a.txt', null]);
    expect([...data.keys()]).to.have.length(2);
  });

  it('writes accessors, dates, sets and big integers, and the digits of an inline value', async () => {
    class Part {
      #code = 'A';
      made = new Date(0);
      serial = 9007199254740993n;
      marks = new Set([1]);
      get code() {
        return this.#code;
      }
      set code(code) {
        this.#code = code;
      }
    }
    const { native } = await mount({ post: 'json', model: Part });
    expect(JSON.parse(new FormData(native).get('value'))).to.eql({
      made: '1970-01-01T00:00:00.000Z',
      serial: '9007199254740993',
      marks: [1],
      code: 'A',
    });
    const json = '{"rows":[{"id":9007199254740993}]}';
    const markup = `<tie-form post="json"><script type="application/json">${json}</script></tie-form>`;
    expect(new FormData((await mount({}, markup)).native).get('value')).to.equal(json);
  });

  it('refuses another word', async () => {
    const { errors } = await mount({ post: 'xml', value: { a: 1 } });
    expect(errors.map(({ message }) => message)).to.eql(['post takes "json", not "xml".']);
  });
});

describe('changes()', () => {
  it('is a patch for what toJSON() gives', async () => {
    class Count {
      c = 1;
      toJSON() {
        return String(this.c);
      }
    }
    class Row {
      count = new Count();
      toJSON() {
        return { the_count: this.count };
      }
    }
    const { form } = await mount({ value: { m: new Count(), rows: [new Row()] } });
    form.value.m.c = form.value.rows[0].count.c = 2;
    form.value.rows.push(new Row());
    form.value.rows[1].count.c = 3;
    expect(form.changes()).to.eql([
      { op: 'replace', path: '/m', value: '2' },
      { op: 'replace', path: '/rows/0/the_count', value: '2' },
      { op: 'add', path: '/rows/1', value: { the_count: '3' } },
    ]);
  });
});
