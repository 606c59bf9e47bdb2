import { expect } from 'chai';
import { raw } from '../../../src/index.js';
import { fixture, mount, object } from '../../support/mount.js';
import { click, leave, pause, retype, shownIssues, type } from '../../support/person.js';

const string = { type: 'string' };
const number = { type: 'number' };

async function bind(markup, properties = {}) {
  const mounted = await mount(properties, `<tie-bind>${markup}</tie-bind>`);
  const { form, native } = mounted;
  return {
    ...mounted,
    all: () => [...form.querySelectorAll('input, select, textarea')],
    value: () => pause().then(() => form.updateComplete.then(() => raw(form.value))),
    posted: () => [...new FormData(native)].map((entry) => entry.join('=')).join('&'),
  };
}

describe('The rows in a <tie-bind>', () => {
  const row = (index, text) => `<input name="l[${index}][n]" value="${text}">`;
  const rows = (texts) => ({ l: [...texts].map((n) => ({ n })) });
  const model = object({ l: { type: 'array', items: object({ n: string }) } });

  for (const [title, properties] of [
    ['no model', {}],
    ['a model', { model }],
  ]) {
    it(`may have gaps in their numbers, with ${title}`, async () => {
      const { form, all, value, posted, save } = await bind(
        row(0, 'A') + row(1, 'B') + row(2, 'C'),
        properties,
      );
      all()[1].remove();
      expect([await value(), await save()]).to.eql([rows('AC'), true]);
      form.insertAdjacentHTML('beforeend', row(3, 'D') + row(1718000000000, 'E'));
      expect(await value()).to.eql(rows('ACDE'));
      await retype(all()[3], 'F');
      all()[0].remove();
      expect(await value()).to.eql(rows('CDF'));
      expect(posted()).to.equal('l[2][n]=C&l[3][n]=D&l[1718000000000][n]=F');
    });
  }

  it('take the next places in a given list when they are numbered by the time', async () => {
    const { form, all, value, errors } = await bind(row(1, ''), { value: rows('AB') });
    for (const [index, text] of ['C', 'D'].entries()) {
      form.insertAdjacentHTML('beforeend', row(1718000000 + index, ''));
      await value();
      await type(all().at(-1), text);
    }
    expect([await value(), all().map((box) => box.value), errors]).to.eql([
      rows('ABCD'),
      ['B', 'C', 'D'],
      [],
    ]);
  });

  it('have their issues put by the number in the markup', async () => {
    const { form } = await bind(
      `${row(0, 'A')}<input name="l[7][n]" required><p data-tie-issue="l[7][n]"></p>`,
    );
    await form.validate();
    expect(form.querySelector('p').textContent).to.equal('This field is required.');
  });

  for (const given of [false, true]) {
    it(`are reordered with their controls, in ${given ? 'a given value' : "the markup's value"}`, async () => {
      const { form, all, value, posted } = await bind(
        [...'xyz'].map((text) => `<input name="t[]" value="${text}">`).join(''),
        given ? { value: { t: [...'xyz'] } } : {},
      );
      await type(all()[0], '!');
      form.append(all()[0]);
      expect([await value(), posted()]).to.eql([{ t: ['y', 'z', 'x!'] }, 't[]=y&t[]=z&t[]=x!']);
      form.prepend(all()[1]);
      expect(await value()).to.eql({ t: ['z', 'y', 'x!'] });
    });
  }

  describe('that the page removes, moves or inserts', () => {
    const stored = () => ({ l: [...'ABC'].map((n, id) => ({ id, n })) });
    const three = row(0, 'A') + row(1, 'B') + row(2, 'C');
    const renumber = (boxes) => boxes.forEach((box, index) => (box.name = `l[${index}][n]`));
    const ids = ({ l }) => l.map(({ id, n }) => `${id ?? ''}${n ?? ''}`).join();
    const texts = (boxes) => boxes.map((box) => box.value).join('');

    it('follow their unnumbered boxes in a given list', async () => {
      const { form, all, value, posted } = await bind('<input name="t[]">'.repeat(4), {
        value: { t: [...'wxyz'] },
      });
      all()[0].remove();
      expect([await value(), posted()]).to.eql([{ t: [...'xyz'] }, 't[]=x&t[]=y&t[]=z']);
      all()[2].remove();
      expect(await value()).to.eql({ t: [...'xy'] });
      form.insertAdjacentHTML('afterbegin', '<input name="t[]">');
      form.insertAdjacentHTML('beforeend', '<input name="t[]">');
      expect(await value()).to.eql({ t: ['', 'x', 'y'] });
      await type(all()[3], 'n');
      all()[0].remove();
      expect(await value()).to.eql({ t: [...'xyn'] });
      form.replaceChildren();
      expect(await value()).to.eql({ t: [...'xyn'] });
    });

    for (const given of [false, true]) {
      it(`follow renumbered controls with all they hold, in ${given ? 'a given value' : "the markup's value"}`, async () => {
        const { form, all, value } = await bind(three, given ? { value: stored() } : {});
        form.value.l.forEach((item, id) => (item.id = id));
        form.setIssues([{ path: 'l.2.n', message: 'Sold out.' }]);
        all()[0].remove();
        renumber(all());
        expect([ids(await value()), texts(all())]).to.eql(['1B,2C', 'BC']);
        form.append(all()[0]);
        renumber(all());
        expect([ids(await value()), texts(all())]).to.eql(['2C,1B', 'CB']);
        expect(form.issues.map(({ path }) => path)).to.eql([['l', 0, 'n']]);
      });
    }

    it('stay in a given list while no other row takes their number', async () => {
      const { all, value } = await bind(three, { value: stored() });
      all()[0].remove();
      expect([ids(await value()), texts(all())]).to.eql(['0A,1B,2C', 'BC']);
    });

    const steps = {
      remove: ({ all }) => all()[0].remove(),
      renumber: ({ all }) => renumber(all()),
      splice: ({ form }) => form.value.l.shift(),
      'splice unseen': ({ form }) => raw(form.value).l.shift(),
      refresh: ({ form }) => form.refresh(),
      wait: ({ value }) => value(),
    };
    for (const order of [
      'remove, splice',
      'remove, wait, splice',
      'splice, wait, remove',
      'splice, remove, renumber',
      'splice, wait, remove, renumber',
      'splice unseen, remove, renumber, refresh',
    ]) {
      it(`go once, and leave the others in their controls: ${order}`, async () => {
        const page = await bind(three, { value: stored() });
        for (const step of order.split(', ')) {
          const done = steps[step](page);
          if (step === 'wait') await done;
        }
        await page.value();
        await type(page.all()[1], '!');
        expect([ids(await page.value()), texts(page.all())]).to.eql(['1B,2C!', 'BC!']);
      });
    }

    it('show an item that is added with its row, after a gap in their numbers', async () => {
      const { form, all, value } = await bind(three, { value: stored() });
      form.value.l.shift();
      all()[0].remove();
      await value();
      form.value.l.push({ id: 3, n: 'D' });
      form.insertAdjacentHTML('beforeend', row(3, ''));
      await value();
      await type(all()[2], '!');
      expect([ids(await value()), texts(all())]).to.eql(['1B,2C,3D!', 'BCD!']);
    });

    it('leave no blank row behind when they were added and never made', async () => {
      const { form, all, value } = await bind(three + row(3, '') + row(4, '') + row(5, ''), {
        value: stored(),
      });
      all()[3].remove();
      await value();
      await type(all()[3], 'D');
      await type(all()[4], 'E');
      expect(ids(await value())).to.equal('0A,1B,2C,D,E');
      all()[3].remove();
      form.value.l.splice(3, 1);
      expect([ids(await value()), texts(all())]).to.eql(['0A,1B,2C,E', 'ABCE']);
    });

    it('may close a gap in their numbers past the end of a given list', async () => {
      const { form, all, value, errors } = await bind(three + row(7, ''), { value: stored() });
      renumber(all());
      await value();
      await type(all()[3], 'D');
      expect([ids(form.value), errors]).to.eql(['0A,1B,2C,D', []]);
    });

    it('are not moved again in a new value that has them moved', async () => {
      const { form, all, value } = await bind(three, { value: stored() });
      form.value = { l: stored().l.reverse() };
      form.append(...all().reverse());
      renumber(all());
      expect(ids(await value())).to.equal('2C,1B,0A');
    });
  });

  it('bring no issue or generated field with them when they are cloned', async () => {
    const { form, all, value } = await bind(
      `<div><input name="l[0][n]" required aria-describedby="hint"><p data-tie-issue="l[0][n]"></p>
        <tie-field path="l[0][m]"></tie-field></div>`,
      { model: object({ l: { type: 'array', items: object({ n: string, m: string }) } }) },
    );
    await form.validate();
    const copy = form.querySelector(':scope > div:last-child').cloneNode(true);
    const [box, slot, generated] = copy.children;
    box.name = slot.dataset.tieIssue = 'l[1][n]';
    generated.setAttribute('path', 'l[1][m]');
    form.append(copy);
    await value();
    await type(box, 'B');
    expect([shownIssues(copy), box.ariaInvalid, box.getAttribute('aria-describedby')]).to.eql([
      [],
      null,
      'hint',
    ]);
    expect([all().length, shownIssues(form).length, all()[0].ariaInvalid]).to.eql([4, 1, 'true']);
  });

  it('take their type from every row', async () => {
    const { form, all, value } = await bind('<input name="l[0][p]"><input name="l[1][p]">', {
      value: { l: [{ p: null }, { p: 5 }] },
    });
    expect(form.issues).to.eql([]);
    await type(all()[0], '6');
    await retype(all()[1]);
    expect(await value()).to.eql({ l: [{ p: 6 }, { p: null }] });
  });
});

describe('What a script puts in a control of a <tie-bind>', () => {
  const markup = '<input type="hidden" name="token" value="old"><input name="n" type="number">';

  it('is taken in before a submit, validate() and FormData', async () => {
    const { form, all, posted, posts, save } = await bind(
      `${markup}<textarea name="c" required></textarea>`,
    );
    const [token, n, captcha] = all();
    captcha.value = 'solved';
    await save();
    expect(posts[0]).to.deep.include(['c', 'solved']);
    n.value = '4';
    await form.validate();
    expect(form.value.n).to.equal(4);
    token.value = 'new';
    expect([posted(), form.value.token]).to.eql(['token=new&n=4&c=solved', 'new']);
  });

  it('is taken in before a button calls requestSubmit()', async () => {
    const { form, native, all, posts } = await bind(
      '<input name="c" required><button type="button">Send</button>',
    );
    const button = form.querySelector('button');
    button.addEventListener('click', () => native.requestSubmit());
    all()[0].value = 'solved';
    await click(button);
    expect(posts).to.eql([[['c', 'solved']]]);
  });

  it('outlasts a change to the markup, and leaving the control', async () => {
    const { form, all, value } = await bind(markup);
    all()[0].value = 'new';
    form.insertAdjacentHTML('beforeend', '<iframe name="captcha"></iframe>');
    await type(all()[1], '1');
    all()[1].value = '2';
    await leave();
    expect(await value()).to.eql({ token: 'new', n: 2 });
  });

  it('counts for checkboxes, radios and selects', async () => {
    const pair = (type, name) =>
      `<input type="${type}" name="${name}" value="a" checked><input type="${type}" name="${name}" value="b">`;
    const { form, all, value } = await bind(
      `${pair('checkbox', 'c')}${pair('radio', 'r')}<select name="s"><option>a<option>b</select>`,
    );
    const [a, b, , radio, select] = all();
    [a.checked, b.checked, radio.checked, select.value] = [false, true, true, 'b'];
    await form.validate();
    expect(await value()).to.eql({ c: ['b'], r: 'b', s: 'b' });
  });

  it('gives way to a newer value in the object, and to a reset', async () => {
    const { form, native, all, posted } = await bind(markup, { value: { token: 'given', n: 1 } });
    all()[0].value = 'script';
    form.value.token = 'code';
    expect(posted()).to.equal('token=code&n=1');
    native.reset();
    expect(posted()).to.equal('token=given&n=1');
  });
});

describe('The choices in a <tie-bind>', () => {
  const news = '<input type="checkbox" name="tags" value="news">';

  it('fill an empty list from one checkbox', async () => {
    const { all, value } = await bind(news, { value: { tags: [] } });
    await click(all()[0]);
    expect(await value()).to.eql({ tags: ['news'] });
  });

  it('switch a number between 1 and 0', async () => {
    const { all, value } = await bind('<input type="checkbox" name="c" value="1">', {
      value: { c: 1 },
    });
    await click(all()[0]);
    expect(await value()).to.eql({ c: 0 });
    await click(all()[0]);
    expect(await value()).to.eql({ c: 1 });
  });

  it('become a list when more checkboxes of the name arrive', async () => {
    const { form, all, value, save } = await bind(news);
    await click(all()[0]);
    form.insertAdjacentHTML('beforeend', news.replace('news', 'sport'));
    expect([await value(), all()[0].checked, await save()]).to.eql([
      { tags: ['news'] },
      true,
      true,
    ]);
    form.insertAdjacentHTML('beforeend', news.replace('"news"', '"art" checked'));
    expect(await value()).to.eql({ tags: ['news', 'art'] });
  });

  const berlin = '<select name="city"><option>Berlin</select>';
  for (const given of [false, true]) {
    it(`follow a select's new options, in ${given ? 'a given value' : "the markup's value"}`, async () => {
      const { all, value } = await bind(berlin, given ? { value: { city: 'Berlin' } } : {});
      for (const [options, city] of [
        ['<option>Rome<option selected>Milan', 'Milan'],
        ['<option>Turin<option>Milan', 'Milan'],
        ['<option>Paris<option>Lyon', 'Paris'],
        ['', ''],
        ['<option>Oslo<option selected>Bergen', 'Bergen'],
        ['', ''],
        ['<option>Graz<option>Linz', 'Graz'],
      ]) {
        all()[0].innerHTML = options;
        expect([(await value()).city ?? '', all()[0].value]).to.eql([city, city]);
      }
    });
  }

  it('follow a select that is replaced whole, or say that it lacks the given value', async () => {
    const own = await bind(berlin);
    const given = await bind(berlin, { value: { city: 'Berlin' } });
    for (const { form } of [own, given]) form.innerHTML = berlin.replace('Berlin', 'Rome');
    expect([await own.value(), await given.value()]).to.eql([{ city: 'Rome' }, { city: 'Berlin' }]);
    expect(given.form.issues.map(({ code }) => code)).to.eql(['enum']);
  });
});

describe('The values in the markup of a <tie-bind>', () => {
  it('are read as canonical numbers where they are such', async () => {
    const { all, value, posted } = await bind(
      '<input name="w" value="1.125"><input name="x" value="1.234,5"><input name="i" value="1.000">',
      { model: object({ w: number, x: number, i: { type: 'integer' } }), locale: 'de' },
    );
    expect([await value(), all()[0].value]).to.eql([{ w: 1.125, x: 1234.5, i: 1000 }, '1,125']);
    expect(posted()).to.equal('w=1.125&x=1234.5&i=1000');
  });

  it('are reported and kept where one name has two', async () => {
    const { all, errors, posted, value } = await bind(
      '<input name="phone" value="111"><input name="phone" value="222">',
    );
    expect([errors.map(({ code }) => code), posted()]).to.eql([
      ['duplicate-name'],
      'phone=111&phone=222',
    ]);
    for (const box of all()) box.name = 'phone[]';
    expect((await value()).phone).to.eql(['111', '222']);
  });
});

describe('A <tie-bind> around its form', () => {
  const markup = '<form><input name="id"><input name="n"><button>Save</button></form>';
  async function around() {
    const page = fixture(`<tie-bind locale="de">${markup}</tie-bind>`);
    const model = object({ id: string, n: { ...number, maximum: 9 } });
    const binder = Object.assign(page.firstChild, { model, value: { id: 'a', n: 1.5 } });
    const posts = [];
    page.addEventListener('submit', (event) => {
      event.preventDefault();
      posts.push(Object.fromEntries(new FormData(event.target)));
    });
    await binder.updateComplete;
    const submit = async (text) => {
      await retype(page.querySelector('[name=n]'), text);
      await click(page.querySelector('button'));
      return posts;
    };
    return { binder, submit };
  }

  it('stops an invalid submit, posts canonical values and follows a reset', async () => {
    const { binder, submit } = await around();
    expect([await submit('12,5'), shownIssues(binder).length]).to.eql([[], 1]);
    expect(await submit('2,5')).to.eql([{ id: 'a', n: '2.5' }]);
    binder.querySelector('form').reset();
    await binder.updateComplete;
    expect([binder.value.n, binder.querySelector('[name=n]').value]).to.eql([1.5, '1,5']);
  });

  it('follows when the form is swapped for another, which keeps its own id', async () => {
    const { binder, submit } = await around();
    binder.innerHTML = markup.replace('<form>', '<form id="next">');
    await pause();
    await binder.updateComplete;
    expect([await submit('12'), binder.querySelector('form').getAttribute('id')]).to.eql([
      [],
      'next',
    ]);
  });

  it('is reported where its controls are in two forms', async () => {
    const page = fixture(
      '<tie-bind><form><input name="a"></form><form><input name="b"></form></tie-bind>',
    );
    page.addEventListener('tie-error', (event) => event.preventDefault());
    await page.firstChild.updateComplete;
    expect(page.textContent).to.include('Give each <form> a <tie-bind> of its own.');
  });

  it('leaves alone a form that has none of its controls', async () => {
    const page = fixture(
      '<tie-bind><input name="a"><dialog><form method="dialog"><button>OK</button></form></dialog></tie-bind>',
    );
    await page.firstChild.updateComplete;
    expect(page.querySelector('.tie-error, [form], [id]:is(form)')).to.equal(null);
  });
});

describe('A <tie-bind> with a form attribute', () => {
  it('posts canonical values in that form', async () => {
    const page = fixture(
      '<form id="far"></form><tie-bind form="far" locale="de"><input name="n" form="far"></tie-bind>',
    );
    page.lastChild.value = { n: 1.5 };
    await page.lastChild.updateComplete;
    const posted = [...new FormData(page.firstChild)];
    expect([page.querySelector('input').value, posted]).to.eql(['1,5', [['n', '1.5']]]);
  });
});

describe('A control with an empty form attribute in a <tie-bind>', () => {
  it('is bound, and not posted', async () => {
    const { value, posted } = await bind(
      '<input name="a" value="1"><input name="b" value="2" form="">',
    );
    expect([await value(), posted()]).to.eql([{ a: '1', b: '2' }, 'a=1']);
  });
});

describe('A select whose options are loaded again', () => {
  const options = (...texts) => texts.map((text) => `<option>${text}</option>`).join('');
  const waiting = '<option value="">Loading</option>';

  async function open() {
    const page = await bind(`<select name="city">${options('Bonn', 'Ulm')}</select>`, {
      value: { city: 'Ulm' },
    });
    const offer = async (markup) => {
      page.all()[0].innerHTML = markup;
      return (await page.value()).city;
    };
    return { ...page, offer };
  }

  for (const [title, meanwhile] of [
    ['no options', ''],
    ['a placeholder', waiting],
  ]) {
    it(`gets its choice back with its option, after having ${title}`, async () => {
      const { form, all, offer } = await open();
      await offer(meanwhile);
      const city = await offer(options('Bonn', 'Kiel', 'Ulm'));
      expect([city, all()[0].value, form.dirty]).to.eql(['Ulm', 'Ulm', false]);
    });
  }

  it('does not take a placeholder for a choice', async () => {
    const { offer } = await open();
    await offer(waiting);
    await offer(waiting);
    expect(await offer(`${waiting}<option selected>Kiel</option>`)).to.equal('Kiel');
  });

  it('forgets that choice once it has another', async () => {
    const { offer } = await open();
    await offer(waiting);
    expect(await offer(options('Lyon', 'Nice'))).to.equal('Lyon');
    await offer(waiting);
    expect(await offer(options('Bonn', 'Ulm'))).to.equal('Bonn');
  });
});

describe('A native number box in a <tie-bind>', () => {
  it('shows a very small number without an exponent', async () => {
    const { all } = await bind('<input name="a" type="number" step="any">', { value: { a: 1e-7 } });
    expect(all()[0].value).to.equal('0.0000001');
  });

  it('does so too where the model has a display', async () => {
    const model = object({ a: { ...number, 'x-tie': { display: { unit: 'meter' } } } });
    const value = { a: 1e-7 };
    const { all } = await bind('<input name="a" type="number" step="any">', { model, value });
    expect(all()[0].value).to.equal('0.0000001');
  });
});
