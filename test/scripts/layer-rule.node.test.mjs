import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

describe('the layers of src/', () => {
  const allowed = [
    ['src/state/a.ts', "import '../model/b.js';"],
    ['src/elements/lit/a.ts', "import '../b.js'; import '../../widgets/c.js'; import 'lit';"],
    ['src/locales/de.ts', "import '../validation/b.js';"],
    ['src/index.ts', "import './elements/b.js';"],
    ['src/widgets/a.ts', 'document.createElement("input");'],
    ['src/state/a.ts', 'queueMicrotask(() => new AbortController());'],
  ];
  const badImports = [
    ['src/model/a.ts', "import '../state/b.js';"],
    ['src/elements/a.ts', "export type { B } from '../features/bind/b.js';"],
    ['src/mapping/a.ts', "import '../features/models/b.js';"],
    ['src/text/a.ts', "export * from '../model/b.js';"],
    ['src/adapters/a.ts', "export type { B } from '../elements/b.js';"],
    ['src/widgets/built-in/a.ts', "await import('../../elements/b.js');"],
    ['src/model/a.ts', "export type B = import('../state/b.js').B;"],
    ['src/locales/de.ts', "import '../model/b.js';"],
    ['src/elements/a.ts', "import '../locales/de.js';"],
    ['src/elements/a.ts', "import '../index.js';"],
    ['src/elements/a.ts', "import 'formtie';"],
    ['src/exchange/a.ts', "import 'lit/directives/ref.js';"],
    ['src/unlisted/a.ts', 'export {};'],
  ];
  const badGlobals = [
    ['src/state/a.ts', 'document.createElement("input");'],
    ['src/model/a.ts', 'export const a = globalThis.HTMLElement;'],
  ];

  for (const [cases, verb, rules] of [
    [allowed, 'allow', []],
    [badImports, 'forbid', ['formtie/layers']],
    [badGlobals, 'forbid', ['no-restricted-globals']],
  ]) {
    for (const [file, code] of cases) {
      it(`${verb} \`${code}\` in ${file}`, async () => {
        assert.deepEqual(await brokenRules(file, code), rules);
      });
    }
  }
});
