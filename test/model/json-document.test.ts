import { expect } from 'chai';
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

  it('is refused past 10 MB', async () => {
    expect((await failure(`"${'x'.repeat(11 * 2 ** 20)}"`)).code).to.equal('limit');
  });

  const faults = {
    'a trailing comma': ['{\n"a": 1,\n}', 3],
    'a missing comma': ['[\r\n1\r\n2]', 3],
    'a comment': ['{\n// note\n}', 2],
    'a single quote': ['{\n"a":\n\n\'b\'}', 4],
    'a line break in a string': ['[\n"a\nb"]', 2],
    'a second document': ['{}\n{}', 2],
    'an early end': ['{\n"a": [', 2],
    'nothing at all': ['', 1],
    'a fault after a very long string': [`["${'x'.repeat(9e6)}",\n]`, 2],
  };
  for (const [fault, [text, line]] of Object.entries(faults)) {
    it(`names the line of ${fault}`, () => {
      expect(() => parseJson(text, 'a.json'))
        .to.throw(`a.json, line ${line}: not valid JSON`)
        .with.property('code', 'bad-json');
    });
  }
});
