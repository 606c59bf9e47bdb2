import { expect } from 'chai';
import yaml from '../../src/features/yaml/index.js';
import { features, register } from '../../src/model/features.js';
import { fetchJson, parseJson } from '../../src/model/json-document.js';

const TEXT = '{\n  "title": "Größe €"\n}\n';

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++)
    view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
  return view;
}

const load = (content) => fetchJson(URL.createObjectURL(new Blob([content])));
const failure = (content) =>
  load(content).then(
    () => expect.fail('It loaded.'),
    (error) => error,
  );

describe('a JSON file', () => {
  const files = {
    'UTF-8': TEXT,
    'UTF-8 with a byte-order mark': `\ufeff${TEXT}`,
    'UTF-16LE with a byte-order mark': utf16(`\ufeff${TEXT}`, true),
    'UTF-16BE with a byte-order mark': utf16(`\ufeff${TEXT}`, false),
    'UTF-16LE without one': utf16(TEXT, true),
    'UTF-16BE without one': utf16(TEXT, false),
    CRLF: TEXT.replaceAll('\n', '\r\n'),
  };
  for (const [saved, content] of Object.entries(files)) {
    it(`reads the same as ${saved}`, async () => {
      expect((await load(content)).json).to.eql({ title: 'Größe €' });
    });
  }

  it('is refused in a legacy encoding, with the line', async () => {
    const error = await failure(
      Uint8Array.from(TEXT.replace('€', ''), (char) => char.charCodeAt(0)),
    );
    expect(error.code).to.equal('bad-encoding');
    expect(error.message).to.match(/line 2: .*Save it as UTF-8/);
  });

  it('is refused in UTF-32', async () => {
    const error = await failure(Uint32Array.from('\ufeff{}', (char) => char.charCodeAt(0)));
    expect(error.message).to.contain('UTF-32');
  });

  it('is called HTML if it is, in any encoding', async () => {
    for (const page of ['\n<!doctype html>', Uint8Array.of(0x3c, 0x70, 0x3e, 0xe9)]) {
      expect((await failure(page)).message).to.contain('is HTML, not JSON');
    }
  });

  it('is refused past 64 MB', async () => {
    expect((await failure(`"${'x'.repeat(65 * 2 ** 20)}"`)).code).to.equal('limit');
  });

  it('may have comments and trailing commas', async () => {
    const text = '// a: b\r{"a": "http://x/*,]", /* "b": 1, */ "c": [1, // one\r\n],\n}';
    expect((await load(text)).json).to.eql({ a: 'http://x/*,]', c: [1] });
  });

  const faults = {
    'two commas': ['{\n"a": 1,\n,}', 3],
    'a lone comma': ['[\n,]', 2],
    'a missing comma': ['[\r\n1\r\n2]', 3],
    'a fault after a comment': ['{/* a\nb */\nc}', 3],
    'a comment without an end': ['{}\n/* a', 2],
    'a single quote': ['{\n"a":\n\n\'b\'}', 4],
    'a line break in a string': ['[\n"a\nb"]', 2],
    'a second document': ['{}\n{}', 2],
    'an early end': ['{\n"a": [', 2],
    'nothing at all': ['', 1],
    'a fault after a very long string': [`["${'x'.repeat(9e6)}",\nx]`, 2],
  };
  for (const [fault, [text, line]] of Object.entries(faults)) {
    it(`names the line of ${fault}`, () => {
      expect(() => parseJson(text, 'a.json'))
        .to.throw(`a.json, line ${line}: not valid JSON`)
        .with.property('code', 'bad-json');
    });
  }
});

describe('a YAML file', () => {
  const YAML = '# Sizes\nbase: &base\n  title: Größe €\nit:\n  <<: *base\n  day: 2031-03-01\n';
  beforeEach(() => register(yaml));

  it('says what to import', async () => {
    features.splice(features.indexOf(yaml), 1);

    expect((await failure(YAML)).message).to.match(/is YAML.*formtie\/yaml/);
  });

  const files = {
    'UTF-8 with a byte-order mark': `\ufeff${YAML}`,
    'UTF-16LE': utf16(YAML, true),
    'UTF-16BE with a byte-order mark': utf16(`\ufeff${YAML}`, false),
    CRLF: YAML.replaceAll('\n', '\r\n'),
    CR: YAML.replaceAll('\n', '\r'),
  };
  for (const [saved, content] of Object.entries(files)) {
    it(`reads the same as ${saved}`, async () => {
      expect((await load(content)).json.it).to.eql({ title: 'Größe €', day: '2031-03-01' });
    });
  }

  it('names the line of a fault', async () => {
    expect((await failure('a: 1\nb: 2\n c: 3')).message).to.match(/line [23]: not valid YAML/);
  });

  it('is refused if its aliases multiply', async () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    expect((await failure(['a0: &a0 [1]', ...levels].join('\n'))).code).to.equal('bad-yaml');
  });
});
