import { declareTarget } from '../../dist/formtie.min.js';
import { CompoundRate, SimpleRate } from './rates.js';

const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });

/** Prints a payment. It knows nothing of where that came from. */
export class PaymentLabel extends HTMLElement {
  show({ payment, caption }) {
    const amount = document.createElement('strong');
    amount.textContent = dollars.format(payment);
    this.replaceChildren(amount, ' ', caption);
  }
}

declareTarget(PaymentLabel, SimpleRate, PaymentLabel.prototype.show);
declareTarget(PaymentLabel, CompoundRate, PaymentLabel.prototype.show);
