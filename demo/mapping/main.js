import { describe, flattening, mapping, snakeCase } from '../../dist/formtie.min.js';
import { showJson } from '../site/code.js';

class Address {
  street = '';
  city = '';
}

class Phone {
  phoneId = null;
  phoneNumber = '';
}

class Customer {
  customerId = 0;
  fullName = '';
  birthday = null;
  address = new Address();
  phones = [];
}

const model = describe(Customer, {
  fields: {
    customerId: { hidden: true },
    birthday: { type: Date, format: 'date' },
    phones: { type: [Phone], items: { label: 'Phone' } },
    'phones.*.phoneId': { type: Number, hidden: true },
  },
});

const load = async () => (await fetch('customer.json')).json();
const dto = await load();

// The DTO is its own model: a sample.
const toCustomer = mapping(dto, model, { naming: [snakeCase, flattening], key: 'phoneId' })
  .map('birthday', 'dob')
  .map('phones', 'phone_numbers');
const toDto = toCustomer.reverse();

const form = document.querySelector('tie-form');
form.model = model;
form.value = toCustomer.apply(dto);

function showDto() {
  showJson(document.querySelector('#dto'), toDto.apply(form.value));
}
form.addEventListener('tie-change', showDto);
showDto();

// Only what differs is written, so the other controls are left as they are.
document.querySelector('#reload').addEventListener('click', async () => {
  toCustomer.apply(await load(), form.value);
  showDto();
});
