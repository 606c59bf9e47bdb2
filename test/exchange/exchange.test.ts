import { expect } from 'chai';
import {
  declareSource,
  declareTarget,
  describe as describeModel,
  exchange,
  FormtieError,
  registerModel,
  registerModifier,
} from '../../src/index.js';
import { pause } from '../support/person.js';

const failure = (promise) =>
  promise.then(
    () => expect.fail('It did not reject.'),
    (error) => error,
  );

/** A model, a source and a target that nothing else knows. */
function setUp(fill = (sum) => void (sum.n = 2)) {
  class Sum {
    n = 0;
  }
  const [from, to] = [{}, { shown: [] }];
  declareSource(from, Sum, fill);
  declareTarget(to, Sum, ({ n }) => to.shown.push(n));
  return { Sum, from, to };
}

describe('exchange()', () => {
  it('runs sources, modifiers and targets in order on a fresh value, waiting for each', async () => {
    const { Sum, from, to } = setUp((sum) => pause(2).then(() => (sum.n += 1)));
    const second = {};
    declareSource(second, Sum, (sum) => (sum.n *= 10));
    registerModifier(Sum, (sum) => pause(2).then(() => (sum.n += 2)));
    const remove = registerModifier(Sum, (sum) => (sum.n *= 3));
    const result = await exchange(Sum, { from: [from, second], to });
    expect(result).to.be.instanceOf(Sum);
    remove();
    await exchange(Sum, { from: new Set([from, second]), to });
    expect(to.shown).to.eql([36, 12]);
  });

  it('knows a model by its name and through describe(), and keeps schemas apart', async () => {
    const schema = { type: 'object', properties: { n: { type: 'number', default: 4 } } };
    registerModifier('Doubled', (value) => (value.n *= 2));
    registerModel('Doubled', schema);
    expect(await exchange(describeModel(schema, { label: 'Other' }))).to.eql({ n: 8 });
    expect(await exchange({ ...schema })).to.eql({ n: 4 });
  });

  it('serves every instance of a declared class, and a model by its nearest base class', async () => {
    const { Sum } = setUp();
    class LongSum extends Sum {}
    class Dial {
      turn = 7;
    }
    declareSource(Dial, Sum, function (sum) {
      sum.n += this.turn;
    });
    const from = new (class extends Dial {})();
    expect((await exchange(LongSum, { from })).n).to.equal(7);
    declareSource(Dial, LongSum, (sum) => (sum.n += 1));
    expect((await exchange(LongSum, { from })).n).to.equal(1);
  });

  it('touches no target when a source or a modifier fails', async () => {
    const boom = new Error('Boom');
    const broken = setUp(() => Promise.reject(boom));
    expect(await failure(exchange(broken.Sum, broken))).to.equal(boom);
    const sound = setUp();
    registerModifier(sound.Sum, () => {
      throw boom;
    });
    expect(await failure(exchange(sound.Sum, sound))).to.equal(boom);
    expect([broken.to.shown, sound.to.shown]).to.eql([[], []]);
  });

  it('stops at a source with issues, or at an invalid native control', async () => {
    const { Sum, from, to } = setUp();
    const issues = [{ path: ['n'], code: 'custom', message: 'No.' }];
    from.validate = async () => issues;
    expect(await failure(exchange(Sum, { from, to }))).to.include({
      code: 'invalid-source',
      message: 'A source has issues. n: No.',
    });
    const select = Object.assign(document.createElement('select'), { required: true });
    declareSource(select, Sum, () => {});
    expect((await failure(exchange(Sum, { from: select, to }))).code).to.equal('invalid-source');
    expect(to.shown).to.eql([]);
  });

  it('aborts an older run to the same target, even one that ignores its signal', async () => {
    const gates = [];
    const { Sum, from, to } = setUp(async (sum, { signal }) => {
      sum.n = await new Promise((open) => gates.push({ open, signal }));
    });
    const older = failure(exchange(Sum, { from, to }));
    await pause();
    const newer = exchange(Sum, { from, to });
    expect([(await older).name, gates[0].signal.aborted]).to.eql(['AbortError', true]);
    await pause();
    gates[1].open(2);
    await newer;
    gates[0].open(1);
    await pause();
    expect(to.shown).to.eql([2]);
  });

  it('lets runs to other targets, and of two models side by side, both finish', async () => {
    const [a, b] = [setUp(), setUp()];
    declareTarget(a.to, b.Sum, () => a.to.shown.push('other'));
    await Promise.all([
      exchange(a.Sum, a),
      exchange(b.Sum, b),
      exchange(b.Sum, { from: b.from, to: a.to }),
    ]);
    expect([a.to.shown, b.to.shown]).to.eql([[2, 'other'], [2]]);
  });

  it('never lets a slow result of one model land after a newer one of another', async () => {
    const [slow, quick] = [setUp(() => new Promise(() => {})), setUp()];
    declareTarget(slow.to, quick.Sum, () => slow.to.shown.push('quick'));
    const older = failure(exchange(slow.Sum, slow));
    await exchange(quick.Sum, { to: slow.to });
    expect([(await older).name, slow.to.shown]).to.eql(['AbortError', ['quick']]);
  });

  it('stops when the signal of the caller aborts', async () => {
    const { Sum, from, to } = setUp();
    const controller = new AbortController();
    const run = exchange(Sum, { from, to, signal: controller.signal });
    controller.abort('Enough');
    expect([await failure(run), to.shown]).to.eql(['Enough', []]);
  });

  it('names the party and the model that do not belong together', async () => {
    const { Sum, from } = setUp();
    const to = Object.assign(document.createElement('div'), { id: 'total' });
    const error = await failure(exchange(Sum, { from, to }));
    expect(error).to.be.instanceOf(FormtieError);
    expect(error.message).to.equal(
      '<div id="total"> is not a target for Sum. Use @target or declareTarget().',
    );
    expect((await failure(exchange(Sum, { from: null }))).message).to.equal(
      'A source is an object, not null.',
    );
    expect((await failure(exchange(Number))).code).to.equal('bad-model');
    expect(() => declareSource(null, Sum, () => {})).to.throw(FormtieError, 'not null');
    expect(() => declareTarget({}, Sum)).to.throw(FormtieError, 'needs a function');
    expect(() => registerModifier(undefined, () => {})).to.throw(FormtieError, 'not a model');
  });
});
