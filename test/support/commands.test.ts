import { expect } from 'chai';
import {
  commitComposition,
  compose,
  emulateMediaFeatures,
  emulateTimeZone,
  sendKeys,
  sendMouse,
} from './commands.js';

describe('browser commands', () => {
  let input: HTMLInputElement;

  beforeEach(() => {
    input = document.body.appendChild(document.createElement('input'));
  });

  afterEach(async () => {
    input.remove();
    await emulateTimeZone();
    await emulateMediaFeatures();
  });

  it('clicks a control and types into it, doubled letters too', async () => {
    const { x, y } = input.getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
    await sendKeys({ type: 'Balloons' });
    await sendKeys({ press: 'Backspace' });
    expect(input.value).to.equal('Balloon');
  });

  it('moves the page to another time zone', async function () {
    if (!(await emulateTimeZone('Asia/Tokyo'))) this.skip();
    expect(new Date(0).getHours()).to.equal(9);
  });

  it('emulates a media feature', async function () {
    if (!(await emulateMediaFeatures({ 'forced-colors': 'active' }))) this.skip();
    expect(matchMedia('(forced-colors: active)').matches).to.equal(true);
  });

  it('composes text as an input method does', async function () {
    const confirmed: string[] = [];
    input.addEventListener('compositionend', (event) => confirmed.push(event.data));
    input.focus();
    if (!(await compose('やま'))) this.skip();
    expect([input.value, confirmed]).to.deep.equal(['やま', []]);
    await commitComposition('山');
    expect([input.value, confirmed]).to.deep.equal(['山', ['山']]);
  });
});
