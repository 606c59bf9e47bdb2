import { expect } from 'chai';
import { html, LitElement } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { bind, FormController } from '../../../src/elements/lit/index.js';
import { field, FormtieError, raw } from '../../../src/index.js';
import { fixture } from '../../support/mount.js';
import { choose, click, leave, named, pause, retype, type } from '../../support/person.js';

class Phone {
  @field() number = '';
}
class Person {
  @field({ minLength: 3 }) name = 'Ada';
  @field() size = 2;
  @field() member = false;
  @field({ type: [Phone] }) phones: Phone[] = [];
}

class TestEditor extends LitElement {
  form = new FormController(this, { model: Person });
  template;
  renders = 0;
  render() {
    this.renders++;
    return this.template(this.form);
  }
}
customElements.define('test-editor', TestEditor);

async function open(template) {
  const host = Object.assign(new TestEditor(), { template });
  const errors = [];
  host.addEventListener(
    'tie-error',
    (event) => (event.preventDefault(), errors.push(event.detail.error)),
  );
  fixture('').append(host);
  await pause();
  return { host, form: host.form, root: host.shadowRoot, errors };
}

const nameBox = (form) =>
  html`<input aria-label="Name" ${bind(form, 'name')} />
    <p>${form.issue('name')}</p>`;

describe('FormController and bind()', () => {
  class Counter {
    name = '';
    #count = 0;
    count() {
      return this.#count;
    }
    raise() {
      this.#count++;
    }
  }
  for (const [controls, box] of [
    ['with', nameBox],
    ['without', () => ''],
  ]) {
    it(`come to rest when a drawing ${controls} controls calls the value’s methods`, async () => {
      const { form, root, host } = await open(() => '');
      // Past a bound it stops asking, so that a loop fails the test rather than freezing it.
      const count = () => host.renders < 50 && form.value.count();
      form.value = new Counter();
      host.template = () => html`${box(form)}<b>${count()}</b>`;
      host.updated = count;
      await pause();
      form.value.raise();
      await pause();
      expect(root.querySelector('b').textContent).to.equal('1');
      expect(host.renders).to.be.below(6);
    });
  }

  it('draw again for a write that updated() makes', async () => {
    const { form, root, host } = await open((form) => html`<b>${form.value.size}</b>`);
    host.updated = () => void (form.value.size < 4 && form.value.size++);
    host.requestUpdate();
    await pause();
    expect(root.querySelector('b').textContent).to.equal('4');
  });
  it('take in what a script has put in a control before validating', async () => {
    const { form, root } = await open(nameBox);
    named(root, 'Name').value = 'Al';
    const issues = await form.validate();
    expect([form.value.name, issues.map(({ code }) => code)]).to.eql(['Al', ['minLength']]);
  });

  it("keep a select's choice through a reload of its options", async () => {
    let sizes;
    const { form, root, host } = await open(
      (form) =>
        html`<select aria-label="Size" ${bind(form, 'size')}>
          ${(sizes ?? [1, 2, 3]).map((n) => html`<option>${n}</option>`)}
        </select>`,
    );
    for (sizes of [[], [1, 2, 3]]) {
      host.requestUpdate();
      await pause();
    }
    expect([form.value.size, named(root, 'Size').value, form.issues]).to.eql([2, '2', []]);
  });

  it("follow a select's new options where they lack the value", async () => {
    let sizes = [1, 2, 3];
    const { form, root, host } = await open(
      (form) =>
        html`<select aria-label="Size" ${bind(form, 'size')}>
            ${sizes.map((n) => html`<option>${n}</option>`)}
          </select>
          <b>${form.value.size}</b>`,
    );
    sizes = [7];
    host.requestUpdate();
    await pause();
    const texts = [named(root, 'Size').value, root.querySelector('b').textContent];
    expect([form.value.size, texts]).to.eql([7, ['7', '7']]);
  });

  it('read a custom element that is defined later as its class says', async () => {
    const { form, root } = await open(
      (form) => html`<late-stars ${bind(form, 'size')}></late-stars>`,
    );
    customElements.define(
      'late-stars',
      class extends HTMLElement {
        static tie = { property: 'stars', event: 'rate' };
        stars = 0;
      },
    );
    await pause();
    const element = root.querySelector('late-stars');
    expect(element.stars).to.equal(2);
    element.stars = 5;
    element.dispatchEvent(new Event('rate'));
    expect(form.value.size).to.equal(5);
  });

  it('tie controls both ways, with the types of the model', async () => {
    const { form, root, host } = await open(
      (form) =>
        html`${nameBox(form)}
          <select aria-label="Size" ${bind(form, 'size')}>
            ${[1, 2, 3].map((n) => html`<option>${n}</option>`)}
          </select>
          <input aria-label="Member" type="checkbox" ${bind(form, 'member')} />
          <output ${bind(form, 'size')}></output><b>${form.dirty}</b>`,
    );
    const paths = [];
    host.addEventListener('tie-change', ({ detail }) => paths.push(...detail.path));
    expect([named(root, 'Name').value, named(root, 'Size').value]).to.eql(['Ada', '2']);
    await choose(named(root, 'Size'), '3');
    await click(named(root, 'Member'));
    form.value.name = 'Grace';
    await pause();
    expect({ ...raw(form.value) }).to.eql({ name: 'Grace', size: 3, member: true, phones: [] });
    expect([
      named(root, 'Name').value,
      root.querySelector('output').value,
      root.querySelector('b').textContent,
    ]).to.eql(['Grace', '3', 'true']);
    expect([paths, form.changes().length]).to.eql([['size', 'member', 'name'], 3]);
    expect([form.undo(), named(root, 'Name').value, form.redo()]).to.eql([true, 'Ada', true]);
    form.reset();
    expect([form.dirty, named(root, 'Member').checked]).to.eql([false, false]);
  });

  it('show an issue from leaving the control until it is mended', async () => {
    const { form, root } = await open(nameBox);
    const shown = () => [root.querySelector('p').textContent, named(root, 'Name').ariaInvalid];
    await retype(named(root, 'Name'), 'A');
    expect([shown(), form.issues.length]).to.eql([['', null], 1]);
    await leave();
    expect(shown()).to.eql(['Enter at least 3 characters.', 'true']);
    await type(named(root, 'Name'), 'my');
    expect([shown(), await form.validate()]).to.eql([['', null], []]);
    form.setIssues([{ path: 'name', message: 'Taken.' }]);
    await pause();
    expect(shown()).to.eql(['Taken.', 'true']);
  });

  it('follow rows that are added, moved and removed', async () => {
    const { form, root, errors } = await open((form) =>
      repeat(
        form.field('phones').children,
        ({ id }) => id,
        ({ key }) => html`<input required ${bind(form, `phones.${key}.number`)} />`,
      ),
    );
    const texts = () =>
      pause().then(() => [...root.querySelectorAll('input')].map(({ value }) => value));
    form.value.phones.push(
      ...['1', '2', ''].map((number) => Object.assign(new Phone(), { number })),
    );
    expect([await texts(), form.issues.map(({ path }) => path)]).to.eql([
      ['1', '2', ''],
      [['phones', 2, 'number']],
    ]);
    form.field('phones.0').move(1);
    form.field('phones.2').remove();
    expect([await texts(), form.issues]).to.eql([['2', '1'], []]);
    await type(root.querySelector('input'), '0');
    expect([form.value.phones.map(({ number }) => number), errors]).to.eql([['20', '1'], []]);
  });

  it('draw the host once for a keystroke, and work after it has been moved', async () => {
    const { host, form, root } = await open(nameBox);
    host.remove();
    form.value = Object.assign(new Person(), { name: 'Grace' });
    fixture('').append(host);
    await pause();
    host.renders = 0;
    await type(named(root, 'Name'), '!');
    await pause();
    expect([form.value.name, host.renders]).to.eql(['Grace!', 1]);
  });

  it('report a wrong path once, and refuse to start with nothing', async () => {
    const { host, errors } = await open((form) => html`<input ${bind(form, 'nmae')} />`);
    host.requestUpdate();
    await pause();
    expect(errors.map(({ message }) => message)).to.eql([
      'nmae: The model has no "nmae". Did you mean "name"?',
    ]);
    expect(() => new FormController(host, {})).to.throw(FormtieError, 'needs a model or a value');
  });
});
