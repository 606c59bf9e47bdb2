import { describe, registerModel } from '../../dist/formtie.min.js';

class Line {
  price = 0;
  quantity = 0;

  get amount() {
    return this.price * this.quantity;
  }
}

class Order {
  name = '';
  email = '';
  address = { street: '', zip: '' };
  shipping = 'standard';
  giftWrap = false;
  lines = [];

  get extras() {
    return (this.shipping === 'express' ? 12 : 4) + (this.giftWrap ? 3 : 0);
  }

  get total() {
    return this.lines.reduce((sum, line) => sum + line.amount, this.extras);
  }
}

registerModel('Order', describe(Order, { fields: { lines: { type: [Line] } } }));

// This page has no server, so it shows what would be posted. A real one would let the submit go on.
const form = document.querySelector('form');
const receipt = document.querySelector('#receipt');
form.addEventListener('tie-submit', (event) => {
  event.preventDefault();
  const lines = Array.from(new FormData(form), ([name, value]) => `${name}=${value}`);
  receipt.querySelector('pre').textContent = lines.join('\n');
  receipt.hidden = false;
});
form.addEventListener('tie-change', () => (receipt.hidden = true));
