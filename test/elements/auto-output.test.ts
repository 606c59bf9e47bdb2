import { expect } from 'chai';
import '../../src/auto.js';
import { loadedFeatures, withhold } from '../support/lazy-features.js';
import { click } from '../support/person.js';
import { inShadow } from './in-shadow.js';

describe('the outputs of formtie/auto', () => {
  it('say so when an output’s part fails to load, and try again when asked', async () => {
    const restore = withhold('bind');
    const { find, errors } = inShadow('<tie-output display="currency:USD"></tie-output>');
    const output = Object.assign(find('tie-output'), { value: 12 });
    await output.updateComplete;
    expect([errors, output.textContent.includes('Offline.')]).to.eql([['part-failed'], true]);
    restore();
    await click(find('button'));
    await output.updateComplete;
    expect([output.textContent, loadedFeatures().sort()]).to.eql(['$12.00', ['bind', 'numbers']]);
  });
});
