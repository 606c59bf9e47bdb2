import { expect } from 'chai';
import { ask } from '../support/answer.js';
import { sendKeys } from '../support/commands.js';
import { paste } from '../support/paste.js';
import { click, named, press, retype, type } from '../support/person.js';
import { expectAccessible } from './screen-reader.js';

const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
};

describe('a password', () => {
  const password = { type: 'string', format: 'password' };

  it('is revealed by a click, which leaves the caret where it is', async () => {
    const { box, form, value } = await ask(password, 'sesame');
    box().focus();
    box().setSelectionRange(2, 2);
    await click(named(form, 'Show Answer'));
    await sendKeys({ type: '!' });
    expect([box().type, box().spellcheck, value.answer]).to.eql(['text', false, 'se!same']);
    await expectAccessible(form);
  });

  it('is revealed and hidden by keyboard', async () => {
    const { box, form } = await ask(password, 'sesame');
    box().focus();
    await press('Tab');
    await press('Enter');
    expect([box().type, document.activeElement]).to.eql(['text', named(form, 'Hide Answer')]);
    await press(' ');
    expect(box().type).to.equal('password');
  });

  it('is hidden again for a submit, and for another value', async () => {
    const { box, form, save } = await ask(password, 'sesame');
    await click(named(form, 'Show Answer'));
    expect([await save(), box().type]).to.eql([true, 'password']);
    await click(named(form, 'Show Answer'));
    form.value = { answer: 'another' };
    await form.updateComplete;
    expect(box().type).to.equal('password');
  });

  it('takes its button along when another widget takes over', async () => {
    const { form } = await ask(password, 'sesame');
    form.value.answer = 5;
    await form.updateComplete;
    expect(form.querySelector('button')).to.equal(null);
  });
});

describe('a textarea', () => {
  const long = (keywords) => ({ type: 'string', ...keywords, 'x-tie': { widget: 'textarea' } });
  const isAllSeen = (area) => area.scrollHeight <= area.clientHeight + 1;

  it('grows with lines and with wrapped text, and shrinks again', async () => {
    const { box } = await ask(long());
    const least = box().offsetHeight;
    for (const text of ['a\nb\nc\nd\ne\nf', 'word '.repeat(200)]) {
      await paste(box(), text);
      expect([box().offsetHeight > least, isAllSeen(box())]).to.eql([true, true]);
      await retype(box());
      expect(box().offsetHeight).to.equal(least);
    }
  });

  it('fits a loaded text, and scrolls a very long one', async () => {
    const [fitting, endless] = [
      await ask(long(), 'word '.repeat(200)),
      await ask(long(), 'a\n'.repeat(500)),
    ];
    await frames();
    expect([isAllSeen(fitting.box()), isAllSeen(endless.box())]).to.eql([true, false]);
  });

  it('counts towards maxLength, aloud near the end, and cuts nothing off', async () => {
    const { box, form, value } = await ask(long({ maxLength: 5 }), '😀');
    const count = form.querySelector('.tie-count');
    expect([count.textContent, count.ariaLive]).to.eql(['1 of 5 characters', null]);
    await type(box(), 'abcde');
    expect([count.textContent, count.ariaLive]).to.eql(['6 of 5 characters', 'polite']);
    expect(value.answer).to.equal('😀abcde');
    await expectAccessible(form);
  });
});
