import { expect } from 'chai';
import { mount, object } from '../support/mount.js';

describe('a format inside another schema', () => {
  const codes = async (format, text) => {
    const model = object({ all: { type: 'array', contains: { format } } });
    const { form } = await mount({ model, value: { all: [text] } });
    return (await form.validate()).map(({ code }) => code);
  };

  for (const [format, good, bad] of [
    ['time', '09:30', '25:00'],
    ['regex', 'a\\-b', 'a('],
    ['email', 'ann@example.org', 'ann@'],
  ]) {
    it(`takes the same ${format} as a field does`, async () => {
      expect([await codes(format, good), await codes(format, bad)]).to.eql([[], ['contains']]);
    });
  }
});
