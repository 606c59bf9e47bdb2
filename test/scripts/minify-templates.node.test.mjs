import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseAst } from 'rollup/parseAst';
import { minifyTemplates } from '../../scripts/minify-templates.mjs';

const minify = (code) => minifyTemplates().transform.call({ parse: parseAst }, code).code;

describe('minifyTemplates', () => {
  it('minifies a sheet and keeps the spaces that mean something', () => {
    const sheet = 'css`\n  /* é */\n  a :hover {\n    width: calc(1px + 2%);\n  }\n`';
    assert.equal(minify(sheet), 'css`a :hover{width:calc(1px + 2%)}`');
  });

  it('keeps a CSS escape escaped', () => {
    assert.equal(minify('css`.a\\\\:b { top: 0; }`'), 'css`.a\\\\:b{top:0}`');
  });

  it('drops the indentation of nested markup and keeps a break between elements', () => {
    const markup = '"é😀"; html`<b>a  b</b>\n    ${html`<i\n      id=${x}></i>`}\n  `';
    assert.equal(minify(markup), '"é😀"; html`<b>a  b</b>\n${html`<i\nid=${x}></i>`}\n`');
  });

  it('leaves preformatted text, partial sheets and other literals alone', () => {
    const code = 'html`<pre>\n  a</pre>`; css`a { top: ${b}; }`; other`\n  c`; `\n  d`';
    assert.equal(minify(code), code);
  });
});
