import { field } from '../../src/mapping/index.js';

export class Engine {
  capacity = 0;
}
export class EngineDto {
  capacity = 0;
}
export class Car {
  make = 'Audi';
  model = 'A4';
  color = 'red';
  engine: Engine | null = Object.assign(new Engine(), { capacity: 1998 });
}
export class CarDto {
  make = '';
  colour = '';
  fullDescription = '';
  engine: EngineDto | null = new EngineDto();
}

/** What the business layer and the storage layer agree on. */
export const personContract = {
  type: 'object',
  properties: {
    name: { type: 'string' },
    address: {
      type: 'object',
      properties: {
        street: { type: 'string' },
        position: { type: 'object', properties: { latitude: {}, longitude: {} } },
      },
    },
    phones: { type: 'array', items: { type: 'object', properties: { number: {} } } },
  },
};

export class Position {
  latitude = 0;
  longitude = 0;
}
export class Address {
  street = '';
  position = new Position();
}
export class Phone {
  number = '';
}
export class Person {
  @field() id = 0;
  @field() name = '';
  @field() address = new Address();
  @field({ type: [Phone] }) phones: Phone[] = [];
}

export class StoredPosition {
  latitude = 0;
  longitude = 0;
}
export class StoredAddress {
  street = '';
  position = new StoredPosition();
}
export class StoredPhone {
  rowId = -1;
  number = '';
}
export class StoredPerson {
  @field() id = -1;
  @field() name = '';
  @field() address = new StoredAddress();
  @field({ type: [StoredPhone] }) phones = new Set<StoredPhone>();
}

/** An instance with some members set. */
export function make<T extends object>(Type: new () => T, members: Partial<T>): T {
  return Object.assign(new Type(), members);
}

export function ada(): Person {
  const position = make(Position, { latitude: 51.5, longitude: -0.1 });
  return make(Person, {
    id: 7,
    name: 'Ada',
    address: make(Address, { street: 'St James', position }),
    phones: [make(Phone, { number: '1' }), make(Phone, { number: '2' })],
  });
}
