import { expect } from 'chai';
import { describe as describeModel, exchange, WidgetFactory, widgets } from '../../src/index.js';
import { emulateTimeZone } from '../support/commands.js';
import { fixture, mount, object } from '../support/mount.js';
import { click, named, shownIssues } from '../support/person.js';

// Nothing in these models calls for a feature, so `npm run test:auto` runs them on the core alone.

const text = { type: 'string' };

describe('whichever entry is loaded', () => {
  for (const [path, label] of [
    ['first_name', 'First name'],
    ['person[email]', 'Email'],
  ]) {
    it(`a server's issue at ${path} is on its field at once`, async () => {
      const { form } = await mount({
        model: object({ firstName: text, email: text }),
        name: 'person',
      });
      form.setIssues([{ path, message: 'Taken.' }]);
      expect([form.checkValidity(), shownIssues(form)]).to.eql([false, ['Taken.']]);
      expect(named(form, label).getAttribute('aria-invalid')).to.equal('true');
    });
  }

  it('a date box on a plain string stores an instant', async function () {
    if (!(await emulateTimeZone('Europe/Oslo'))) this.skip();
    try {
      const box = { tag: 'input', attributes: { type: 'datetime-local' } };
      const factory = new WidgetFactory(widgets).register(({ key }) => key === 'at', box);
      const { form } = await mount({ model: object({ at: text }), widgets: factory });
      Object.assign(named(form, 'At'), { value: '2031-03-01T10:30' }).dispatchEvent(
        new Event('input'),
      );
      expect(form.value.at).to.equal('2031-03-01T09:30:00Z');
    } finally {
      await emulateTimeZone();
    }
  });

  it('a text with a line break has its count', async () => {
    const { form } = await mount({
      model: object({ a: { ...text, maxLength: 50 } }),
      value: { a: 'a\nb' },
    });
    expect(form.querySelector('.tie-count').textContent).to.equal('3 of 50 characters');
  });

  it('a widget can say the text of another', async () => {
    const factory = new WidgetFactory(widgets).register('string', {
      render: (field) => field.say('noMatches'),
    });
    const { form } = await mount({ model: object({ a: text }), widgets: factory });
    expect(form.textContent).to.contain('Nothing matches.');
  });

  // From here on, features come.

  it('an output shows a result by its scale', async () => {
    const to = fixture('<tie-output path="price"></tie-output>').firstChild;
    const model = describeModel(
      { price: 1999 },
      { fields: { price: { scale: 2, default: 1999 } } },
    );
    await exchange(model, { to });
    expect(to.textContent).to.equal('19.99');
  });

  it('a closed object shows a key too many, so that it can be removed', async () => {
    const model = object({ a: text }, { additionalProperties: false });
    const { form } = await mount({ model, value: { a: '', extra: 1 } });
    expect(form.issues.map(({ path }) => path)).to.eql([['extra']]);
    await click(named(form, 'Remove extra'));
    expect([{ ...form.value }, form.issues]).to.eql([{ a: '' }, []]);
  });
});
