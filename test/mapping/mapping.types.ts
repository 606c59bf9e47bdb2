import { compile } from '../../src/mapping/compile.js';
import { mapping, mappings, merge, registerConverter } from '../../src/mapping/index.js';
import { Car, CarDto, Engine, Person, StoredPerson } from './models.js';

const car = new Car();
const toDto = mapping(Car, CarDto).map('colour', 'color').map('engine', 'engine');
toDto.apply(car) satisfies CarDto;
compile(toDto).applyAll([car]) satisfies CarDto[];
toDto.reverse().apply(new CarDto()) satisfies Car;
toDto.bridge(mapping(CarDto, Engine)).apply(car) satisfies Engine;
mappings.add(toDto).map(car, CarDto) satisfies CarDto;
mapping(Person, StoredPerson).map('phones', 'phones').map('name', 'phones.0.number');
merge(new StoredPerson(), new Person(), { first: ['street'] }) satisfies StoredPerson;

// @ts-expect-error A misspelt member of the target.
toDto.map('colur', 'color');
// @ts-expect-error A misspelt path of the source.
toDto.map('engine.capacity', 'engine.capasity');
// @ts-expect-error A misspelt member to ignore.
toDto.ignore('colur');
// @ts-expect-error A misspelt member to write first.
merge(new StoredPerson(), new Person(), { first: ['stret'] });

// @ts-expect-error A number for text needs `convert`.
toDto.map('colour', 'engine.capacity');
toDto.convert('colour', 'engine.capacity');
// @ts-expect-error An object is no text.
toDto.map('colour', 'engine');
// @ts-expect-error A function of the wrong type.
toDto.map('colour', (source) => source.make.length);
// @ts-expect-error A constant of the wrong type.
toDto.constant('colour', 5);
// @ts-expect-error A source of the wrong type.
toDto.apply(new Engine());
// @ts-expect-error A bridge whose halves don't meet.
toDto.bridge(mapping(Person, Engine));
// @ts-expect-error A converter of the wrong type.
registerConverter(Number, Date, (seconds) => seconds);

// @ts-expect-error The source is read-only.
toDto.map('colour', (source) => (source.color = 'red'));
mapping(Person, StoredPerson).after((source, target) => {
  target.name = source.name;
  // @ts-expect-error At any depth.
  source.address.position.latitude = 0;
  // @ts-expect-error Its lists too.
  source.phones.pop();
});

class Badge {
  setSize(size: number) {
    return size;
  }
}
mapping(Engine, Badge).call('setSize', 'capacity');
// @ts-expect-error A misspelt method.
mapping(Engine, Badge).call('setSise', 'capacity');
// @ts-expect-error An argument of the wrong type.
mapping(Car, Badge).call('setSize', 'make');

const toLabel = mapping<Car, { title: string; size: number; note?: string }>().map('title', 'make');
// @ts-expect-error With no model for the target, every member must be given.
toLabel.apply(car);
toLabel.map('size', 'engine.capacity').apply(car).size satisfies number;
