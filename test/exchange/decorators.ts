import { expect } from 'chai';
import { exchange, FormtieError } from '../../src/index.js';

export class Simple {
  n = 0;
}
export class Compound {
  m = 0;
}

/** What `@source` and `@target` must do in either dialect, given classes that were compiled in it. */
export function decoratorContract(dialect, { Inputs, Label, LoudLabel, onStatic }) {
  describe(`@source and @target, under ${dialect}`, () => {
    it('let one object serve several models', async () => {
      const [from, to] = [new Inputs(), new Label()];
      await exchange(Simple, { from, to });
      await exchange(Compound, { from, to });
      expect(to.shown).to.eql(['{"n":5}', '{"m":10}']);
    });

    it('are inherited, and call an overriding method once', async () => {
      const to = new LoudLabel();
      await exchange(Simple, { to });
      await exchange(Compound, { to });
      expect(to.shown).to.eql(['!', '!']);
    });

    it('refuse a static method', () => {
      expect(onStatic).to.throw(FormtieError, 'instance method');
    });
  });
}
