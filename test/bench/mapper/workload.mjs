/** How many different pairs of classes every contender has in use. */
export const FAMILIES = 20;

const SCALARS = {
  id: 0,
  firstName: '',
  lastName: '',
  email: '',
  age: 0,
  height: 0.5,
  active: false,
  title: '',
  score: 0,
  verified: false,
};
const ADDRESS = { street: '', city: '', postcode: '' };
const PHONE = { kind: '', number: '' };

/**
 * The classes of one family, with a hand-written mapper for them. They are written out as source so
 * that no two families share a shape or a function, as in an application.
 */
export function family(number) {
  const name = (key) => (number ? `${key}${number}` : key);
  const fields = (initial) =>
    Object.entries(initial)
      .map(([key, value]) => `${name(key)} = ${JSON.stringify(value)};`)
      .join(' ');
  const copy = (initial) =>
    Object.keys(initial)
      .map((key) => `target.${name(key)} = source.${name(key)};`)
      .join(' ');
  const fullName = `source.${name('firstName')} + ' ' + source.${name('lastName')}`;
  const source = `
    class Address { ${fields(ADDRESS)} }
    class AddressDto { ${fields(ADDRESS)} }
    class Phone { ${fields(PHONE)} }
    class PhoneDto { ${fields(PHONE)} }
    class Person { ${fields(SCALARS)} address = null; phones = null; }
    class PersonDto { ${fields(SCALARS)} address = null; phones = null; fullName = ''; }
    function toAddress(source) { const target = new AddressDto(); ${copy(ADDRESS)} return target; }
    function toPhone(source) { const target = new PhoneDto(); ${copy(PHONE)} return target; }
    function byHand(source) {
      const target = new PersonDto();
      ${copy(SCALARS)}
      target.address = toAddress(source.address);
      target.phones = source.phones.map(toPhone);
      target.fullName = ${fullName};
      return target;
    }
    const fullName = (source) => ${fullName};
    return { Address, AddressDto, Phone, PhoneDto, Person, PersonDto, byHand, fullName };`;
  // eslint-disable-next-line no-new-func -- the source is the text above
  const classes = new Function(source)();

  const fill = (Type, initial, index) => {
    const object = new Type();
    for (const [key, value] of Object.entries(initial)) {
      const samples = { string: `${key} ${index}`, number: value + index, boolean: index % 2 > 0 };
      object[name(key)] = samples[typeof value];
    }
    return object;
  };
  const person = (index) =>
    Object.assign(fill(classes.Person, SCALARS, index), {
      address: fill(classes.Address, ADDRESS, index),
      phones: [0, 1, 2].map((place) => fill(classes.Phone, PHONE, index + place)),
    });
  return {
    ...classes,
    number,
    people: (count) => Array.from({ length: count }, (_, i) => person(i)),
  };
}
