import { expect } from 'chai';
import { describeBoth, errorFrom } from './engines.js';
import { ada, Car, CarDto, Engine, EngineDto, make, Person } from './models.js';

describeBoth('explicit members', (mapping) => {
  it("maps a book to one with the author's full name", () => {
    class Book {
      title = 'Emma';
      author = { first: 'Jane', last: 'Austen' };
    }
    class Listing {
      title = '';
      author = '';
    }
    const toListing = mapping(Book, Listing).map(
      'author',
      (b) => `${b.author.first} ${b.author.last}`,
    );
    expect(toListing.apply(new Book())).to.eql({ title: 'Emma', author: 'Jane Austen' });
  });

  it('reads and writes paths, and passes on a null that is in the way', () => {
    const toSpec = mapping<Car, { size: { cc: number } }>(Car).map('size.cc', 'engine.capacity');
    expect(toSpec.apply(new Car())).to.eql({ size: { cc: 1998 } });
    const toEngine = mapping(Car, Engine).map('capacity', 'engine.capacity');
    expect(toEngine.apply(make(Car, { engine: null }))).to.eql({ capacity: null });
  });

  it('calls a function afresh each time, and copies a constant', () => {
    let next = 1;
    const toTicket = mapping<object, { id: number; tags: string[] }>()
      .map('id', () => next++)
      .constant('tags', ['new']);
    const [first, second] = toTicket.applyAll([{}, {}]);
    expect([first, second]).to.eql([1, 2].map((id) => ({ id, tags: ['new'] })));
    expect(first!.tags).not.to.equal(second!.tags);
  });

  it("keeps an instance that a function gives, and maps anything else to the target's class", () => {
    const engine = new EngineDto();
    expect(mapping(Car, CarDto).constant('engine', engine).apply(new Car()).engine).to.equal(
      engine,
    );
    const fromCar = mapping(Car, CarDto).map('engine', (car) => car.engine);
    expect(fromCar.apply(new Car()).engine).to.be.instanceOf(EngineDto);
  });

  it('goes through a setter method, ignores a member, and runs actions last', () => {
    class Badge {
      make = 'none';
      log: string[] = [];
      setModel(model: string) {
        this.log.push(model);
      }
    }
    const badge = mapping(Car, Badge)
      .after((car, target) => target.log.push(car.color))
      .call('setModel', 'model')
      .ignore('make')
      .apply(new Car());
    expect(badge).to.eql({ make: 'none', log: ['A4', 'red'] });
  });

  it('heeds the latest word on a member, also after it has been used', () => {
    const toDto = mapping(Car, CarDto).map('colour', 'color');
    expect(toDto.apply(new Car()).colour).to.equal('red');
    toDto.constant('colour', 'blue');
    expect(toDto.apply(new Car()).colour).to.equal('blue');
  });

  it('uses the mapping that a member is given, for each of its items too', () => {
    const toText = mapping<{ number: string }, { text: string }>().map('text', 'number');
    const toCard = mapping<Person, { lines: { text: string }[] }>(Person).map(
      'lines',
      'phones',
      toText,
    );
    expect(toCard.apply(ada())).to.eql({ lines: [{ text: '1' }, { text: '2' }] });
  });

  it('constructs a target that needs arguments, and says so when it is not told how', () => {
    class Plate {
      model = '';
      readonly code: string;
      constructor(make: string) {
        this.code = make.toUpperCase();
      }
    }
    const toPlate = mapping(Car, Plate);
    expect(errorFrom(() => toPlate.apply(new Car())).message).to.match(/new Plate\(\).*construct/);
    toPlate.construct((car) => new Plate(car.make));
    expect(toPlate.apply(new Car())).to.eql({ model: 'A4', code: 'AUDI' });
  });

  it('updates an existing target and keeps its instances', () => {
    const existing = make(CarDto, { colour: 'green' });
    const { engine } = existing;
    expect(mapping(Car, CarDto).apply(new Car(), existing)).to.equal(existing);
    expect(existing.engine).to.equal(engine).and.eql({ capacity: 1998 });
    expect(existing.colour).to.equal('green');
  });

  it('matches existing items by a key that is renamed and converted', () => {
    const existing = { lines: [1, 2].map((lineId) => ({ lineId, qty: 0, own: lineId })) };
    const json = { lines: [{ LINEID: '2', qty: 5 }] };
    const kept = existing.lines[1];
    mapping(json, { lines: [{ lineId: 0, qty: 0 }] }, { key: 'lineId' }).apply(json, existing);
    expect(existing.lines).to.eql([{ lineId: 2, qty: 5, own: 2 }]);
    expect(existing.lines[0]).to.equal(kept);
  });

  it('names the member whose function throws, and puts an existing target back', () => {
    const cause = new Error('No paint.');
    const toDto = mapping(Car, CarDto).map('colour', () => {
      throw cause;
    });
    const existing = new CarDto();
    for (const target of [undefined, undefined, existing]) {
      const error = errorFrom(() => toDto.apply(new Car(), target));
      expect(error).to.deep.include({ path: ['colour'], cause, message: 'colour: No paint.' });
    }
    expect(existing).to.eql(new CarDto());
  });

  it('refuses an argument of the wrong kind', () => {
    const wrong = {} as never;
    const mistakes = [
      () => mapping(Car, CarDto).map('colour', wrong),
      () => mapping(Car, CarDto).map('engine', 'engine', wrong),
      () => mapping(Car, CarDto).after(wrong),
      () => mapping(Car, CarDto).construct(wrong),
      () => mapping(Car, CarDto).bridge(wrong),
      () => mapping(Car, CarDto, { naming: wrong }).unmapped(),
    ];
    for (const mistake of mistakes) expect(errorFrom(mistake).code).to.equal('bad-mapping');
  });

  it('refuses a misspelt member, a missing method and a getter', () => {
    const misspelt = mapping(Car, CarDto).map('colur' as 'colour', 'color');
    expect(errorFrom(() => misspelt.unmapped()).message).to.contain('Did you mean "colour"?');
    const deep = mapping(Car, Engine).map('capacity', 'engine.capasity' as never);
    expect(errorFrom(() => deep.apply(new Car())).path).to.eql(['engine', 'capasity']);
    const call = mapping(Car, CarDto).call('paint' as never, 'color' as never);
    expect(errorFrom(() => call.apply(new Car())).path).to.eql(['paint']);
    class Fixed {
      get make() {
        return '';
      }
    }
    const getter = mapping(Car, Fixed).map('make', 'model');
    expect(errorFrom(() => getter.apply(new Car())).code).to.equal('read-only');
  });
});

describeBoth('the way back', (mapping) => {
  it('inverts conventional and path members, and names the others', () => {
    const toDto = mapping(Car, CarDto)
      .map('colour', 'color')
      .map('make', (car) => car.make.toUpperCase())
      .constant('fullDescription', '');
    expect(toDto.irreversible()).to.eql(['make', 'fullDescription']);
    const car = toDto.reverse().apply(make(CarDto, { colour: 'blue', make: 'FIAT' }));
    expect(car).to.be.instanceOf(Car).and.include({ color: 'blue', make: 'Audi' });
    expect(toDto.reverse().unmapped()).to.eql(['make', 'model']);
  });

  it('makes the objects on the way to a nested member', () => {
    const flat = mapping<Car, { cc: number }>(Car).map('cc', 'engine.capacity');
    const { engine } = flat.reverse().apply({ cc: 5 }, make(Car, { engine: null }));
    expect(engine).to.be.instanceOf(Engine).and.eql({ capacity: 5 });
  });
});

describeBoth('a bridge', (mapping) => {
  class Advert {
    headline = '';
    colour = '';
    model = '';
    fullDescription = '';
  }
  const bridge = () =>
    mapping(Car, CarDto)
      .map('colour', 'color')
      .bridge(mapping(CarDto, Advert).map('headline', 'make'));

  it('goes through both mappings, and back', () => {
    const advert = bridge().apply(new Car());
    expect(advert).to.be.instanceOf(Advert).and.include({ headline: 'Audi', colour: 'red' });
    const car = bridge()
      .reverse()
      .apply(make(Advert, { headline: 'Fiat', colour: 'blue' }));
    expect(car).to.include({ make: 'Fiat', color: 'blue' });
  });

  it('can be configured further, from the first source', () => {
    expect(bridge().unmapped()).to.eql(['model', 'fullDescription']);
    const further = bridge().map('model', 'model').ignore('colour', 'fullDescription');
    expect(further.unmapped()).to.eql([]);
    const existing = make(Advert, { colour: 'own' });
    expect(further.apply(new Car(), existing)).to.include({
      headline: 'Audi',
      model: 'A4',
      colour: 'own',
    });
  });
});
