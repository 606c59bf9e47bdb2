import { expect } from 'chai';
import { Model } from '../../../src/model/model.js';
import { mount, object } from '../../support/mount.js';

const text = { type: 'string' };
const needing = (key) => object({ [key]: text }, { required: [key] });
const tagged = (n, tag) => object({ [`t${n}`]: { const: tag }, [`${tag}${n}`]: text });

/** The nth union of an object, and what the value has for it. */
const SHAPES = {
  'a chooser': (n) => [{ oneOf: [needing(`a${n}`), needing(`b${n}`)] }, { [`b${n}`]: 'v' }],
  'branches that may both hold': (n) => [
    { anyOf: [needing(`a${n}`), needing(`b${n}`)] },
    { [`a${n}`]: 'v', [`b${n}`]: 'v' },
  ],
  'a tag': (n) => [{ oneOf: [tagged(n, 'a'), tagged(n, 'b')] }, { [`t${n}`]: 'b', [`b${n}`]: 'v' }],
  'a missing tag': (n) => [{ oneOf: [tagged(n, 'a'), tagged(n, 'b')] }, { [`b${n}`]: 'v' }],
  'demands alone': (n) => [
    object(
      { [`a${n}`]: text, [`b${n}`]: text },
      { anyOf: [{ required: [`a${n}`] }, { required: [`b${n}`] }] },
    ),
    { [`b${n}`]: 'v' },
  ],
};

/** Mounts so many unions, and counts the parts put into models and the reads of the value. */
async function workFor(shape, length) {
  const unions = Array.from({ length }, (_, n) => shape(n));
  const counts = { parts: 0, reads: 0 };
  const value = new Proxy(Object.assign({}, ...unions.map(([, members]) => members)), {
    get: (target, key) => (counts.reads++, target[key]),
  });
  const { ofAll } = Model;
  Model.ofAll = (parts) => ((counts.parts += parts.length), ofAll(parts));
  try {
    const model = { type: 'object', allOf: unions.map(([union]) => union) };
    const { form } = await mount({ model, value });
    expect(form.querySelector(`[name=b${length - 1}]`).value).to.equal('v');
  } finally {
    Model.ofAll = ofAll;
  }
  return counts;
}

describe('ten times the unions on one object', () => {
  for (const [name, shape] of Object.entries(SHAPES)) {
    it(`take at most 15 times the work, each with ${name}`, async () => {
      const [few, many] = [await workFor(shape, 25), await workFor(shape, 250)];
      expect(many.parts / few.parts).to.be.at.most(15);
      expect(many.reads / few.reads).to.be.at.most(15);
    });
  }
});
