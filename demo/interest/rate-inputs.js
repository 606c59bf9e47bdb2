import { declareSource } from '../../dist/formtie.min.js';
import { CompoundRate, SimpleRate } from './rates.js';

/** A plain custom element with four boxes. It knows nothing of who reads them. */
export class RateInputs extends HTMLElement {
  #boxes = {};

  connectedCallback() {
    if (this.firstChild) return;
    this.#add('investment', 'Amount ($)', { value: 1000 });
    this.#add('rate', 'Yearly rate (%)', { value: 5 });
    this.#add('time', 'Years', { value: 10 });
    this.#add('timesPerYear', 'Times compounded a year', { value: 2, min: 1, step: 1 });
  }

  /** An exchange asks this first, and stops if the answer is no. */
  reportValidity() {
    return Object.values(this.#boxes).every((box) => box.reportValidity());
  }

  copyTo(rate, names) {
    for (const name of names) rate[name] = this.#boxes[name].valueAsNumber;
  }

  #add(name, text, limits) {
    const box = document.createElement('input');
    Object.assign(box, { type: 'number', required: true, min: 0, step: 'any' }, limits);
    this.#boxes[name] = box;
    this.appendChild(document.createElement('label')).append(text, box);
  }
}

declareSource(RateInputs, SimpleRate, function (rate) {
  this.copyTo(rate, ['investment', 'rate', 'time']);
});
declareSource(RateInputs, CompoundRate, function (rate) {
  this.copyTo(rate, ['investment', 'rate', 'time', 'timesPerYear']);
});
