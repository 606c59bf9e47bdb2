import { declareSource, exchange, registerModifier, source, target } from '../../src/index.js';

class Simple {
  payment = 0;
}
class Compound {
  payment = 0;
  times = 2;
}

export class Party extends HTMLElement {
  @source(Compound) fill(_rate: Compound): void {}
  @target(Simple, Compound) show(_rate: { payment: number }): void {}
  @target('Named') showNamed(_rate: Simple): void {}
  // @ts-expect-error A simple rate has no `times`.
  @target(Simple, Compound) wrong(_rate: Compound): void {}
}

declareSource(HTMLInputElement, Simple, function (rate, { signal }) {
  rate.payment = this.valueAsNumber;
  signal satisfies AbortSignal;
});
// @ts-expect-error The value is typed by the model.
registerModifier(Simple, (rate) => rate.times);
exchange(Compound, { from: document.querySelector('tie-bind') }) satisfies Promise<Compound>;

document.querySelector('tie-exchange')!.busy satisfies boolean;
document.querySelector('tie-output')!.display = { currency: 'USD' };
document.querySelector('tie-field')!.path = ['a', 0];
document.addEventListener('tie-result', ({ detail }) => detail.value);
