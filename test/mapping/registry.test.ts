import { expect } from 'chai';
import { field, MappingRegistry, mappings } from '../../src/mapping/index.js';
import { describeBoth, errorFrom } from './engines.js';
import { Car, CarDto, Engine, EngineDto, make } from './models.js';

describeBoth('a registry', (mapping) => {
  const inLitres = () => mapping(Engine, EngineDto).map('capacity', (e) => e.capacity / 1000);

  it('has a default instance, which the others know nothing of', () => {
    class Van extends Car {}
    const toDto = mapping(Van, CarDto);
    mappings.add(toDto);
    expect(mappings.map(new Van(), CarDto).make).to.equal('Audi');
    expect(mappings.find(Van, CarDto)).to.equal(toDto);
    expect(new MappingRegistry().find(Van, CarDto)).to.equal(undefined);
  });

  it('names both types when a mapping is missing', () => {
    const error = errorFrom(() => new MappingRegistry().map(new Car(), CarDto, 'short'));
    expect(error.code).to.equal('no-mapping');
    expect(error.message).to.contain('"short" from Car to CarDto');
    expect(errorFrom(() => mappings.map(null, CarDto)).code).to.equal('bad-source');
  });

  it('uses a nested mapping that is added later, even after the first use', () => {
    const toDto = mapping(Car, CarDto);
    const registry = new MappingRegistry().add(toDto);
    expect(toDto.apply(new Car()).engine).to.eql({ capacity: 1998 });
    registry.add(inLitres());
    expect(toDto.apply(new Car()).engine).to.eql({ capacity: 1.998 });
    expect(new MappingRegistry().add(toDto).map(new Car(), CarDto).engine).to.eql({
      capacity: 1998,
    });
  });

  it('keeps several mappings for a pair apart by identifier', () => {
    const registry = new MappingRegistry()
      .add(mapping(Car, CarDto).map('engine', 'engine', 'litres'), 'metric')
      .add(mapping(Car, CarDto))
      .add(inLitres(), 'litres');
    expect(registry.map(new Car(), CarDto).engine).to.eql({ capacity: 1998 });
    expect(registry.map(new Car(), CarDto, 'metric').engine).to.eql({ capacity: 1.998 });
  });

  it("gives a subclass its own mapping, or else its base's", () => {
    class Diesel extends Engine {}
    class Electric extends Engine {
      range = 400;
    }
    class ElectricDto extends EngineDto {
      range = 0;
    }
    class Fleet {
      @field({ type: [Engine] }) engines: Engine[] = [];
    }
    class FleetDto {
      @field({ type: [EngineDto] }) engines: EngineDto[] = [];
    }
    const registry = new MappingRegistry().add(mapping(Fleet, FleetDto)).add(inLitres());
    registry.add(mapping(Electric, ElectricDto));
    const diesel = make(Diesel, { capacity: 2000 });
    expect(registry.map(diesel, EngineDto)).to.eql({ capacity: 2 });
    const { engines } = registry.map(make(Fleet, { engines: [diesel, new Electric()] }), FleetDto);
    expect(engines).to.eql([{ capacity: 2 }, { capacity: 0, range: 400 }]);
    expect(engines[1]).to.be.instanceOf(ElectricDto);
  });

  it('lets a function stand as a mapping, at the root and nested', () => {
    class Link {
      host = '';
    }
    const registry = new MappingRegistry()
      .provide(URL, Link, (url) => make(Link, { host: url.hostname }))
      .provide(Engine, EngineDto, () => make(EngineDto, { capacity: 1 }))
      .add(mapping(Car, CarDto));
    const url = new URL('https://example.test/');
    expect(registry.map(url, Link)).to.eql({ host: 'example.test' });
    const existing = new Link();
    expect(registry.get(URL, Link).apply(url, existing))
      .to.equal(existing)
      .and.eql({ host: 'example.test' });
    expect(registry.map(new Car(), CarDto).engine).to.eql({ capacity: 1 });
    expect(errorFrom(() => registry.get(URL, Link).reverse()).code).to.equal('irreversible');
  });

  it('finds the mapping for plain data by the schema that fits it', () => {
    const [old, recent] = [{ cc: 0 }, { volume: 0 }];
    const registry = new MappingRegistry()
      .add(mapping(old, Engine).map('capacity', 'cc'))
      .add(mapping(recent, Engine).map('capacity', 'volume'));
    expect(registry.map({ cc: 1 }, Engine)).to.eql({ capacity: 1 });
    expect(registry.map({ volume: 2 }, Engine)).to.eql({ capacity: 2 });
    expect(registry.get(old, Engine).apply({ cc: 3 })).to.eql({ capacity: 3 });
    expect(errorFrom(() => registry.map({ other: 2 }, Engine)).code).to.equal('no-mapping');
  });

  it('reverses the nested mappings too', () => {
    class Motor {
      size = 0;
    }
    class Sheet {
      engine = new Motor();
    }
    const toSheet = mapping(Car, Sheet);
    new MappingRegistry().add(toSheet).add(mapping(Engine, Motor).map('size', 'capacity'));
    expect(toSheet.reverse().apply({ engine: make(Motor, { size: 3 }) }).engine).to.eql({
      capacity: 3,
    });
  });
});
