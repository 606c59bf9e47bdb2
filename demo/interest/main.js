import { loadModifiers, registerModel } from '../../dist/formtie.min.js';
import { PaymentLabel } from './payment-label.js';
import { RateInputs } from './rate-inputs.js';
import { CompoundRate, SimpleRate } from './rates.js';

registerModel('SimpleRate', SimpleRate);
registerModel('CompoundRate', CompoundRate);
customElements.define('rate-inputs', RateInputs);
customElements.define('payment-label', PaymentLabel);

await loadModifiers('modifiers.json');
