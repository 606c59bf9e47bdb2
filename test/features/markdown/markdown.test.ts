import { expect } from 'chai';
import { describe as describeModel } from '../../../src/index.js';
import '../../../src/markdown.js';
import { markdownNodes } from '../../../src/features/markdown/markdown-nodes.js';
import { mount, object } from '../../support/mount.js';
import { descriptionOf, named, type } from '../../support/person.js';
import { expectAccessible } from '../../widgets/screen-reader.js';

function rendered(text) {
  const holder = document.createElement('div');
  holder.append(...markdownNodes(text));
  return holder;
}

const help = (description, key = 'description') =>
  object({ name: { type: 'string', [key]: description } });

describe('Markdown', () => {
  for (const [text, markup] of [
    [
      '*a* **b** ~~c~~ `<d> &amp;`',
      '<p><em>a</em> <strong>b</strong> <del>c</del> <code>&lt;d&gt; &amp;amp;</code></p>',
    ],
    ['- a\n  - b', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
    ['3. a\n4. b', '<ol start="3"><li>a</li><li>b</li></ol>'],
    ['```yaml\na:\n  b: 1\n```', '<pre><code>a:\n  b: 1</code></pre>'],
    ['# Title', '<p><strong>Title</strong></p>'],
    ['a &lt; b &#65;&#x42; &what; \\*', '<p>a &lt; b AB &amp;what; *</p>'],
    ['a <b onclick="x">c</b>', '<p>a &lt;b onclick="x"&gt;c&lt;/b&gt;</p>'],
    ['<script>x</script>', '<p>&lt;script&gt;x&lt;/script&gt;</p>'],
    ['![A map](/map.png)', '<p>A map</p>'],
  ]) {
    it(`shows ${JSON.stringify(text)}`, () => expect(rendered(text).innerHTML).to.equal(markup));
  }

  it('links only to http(s), mailto and relative addresses', () => {
    const linkTo = (href) => rendered(`[a](<${href}>)`).querySelector('a')?.getAttribute('href');
    const kept = ['https://example.com/?a&b', 'http://example.com', 'mailto:a@b.c', '../a', '#a'];
    expect(kept.map(linkTo)).to.eql(kept);
    const refused = [
      'javascript:x',
      ' JaVa\tScript:x',
      '&#106;avascript:x',
      'data:,a',
      'file:///a',
    ];
    expect(refused.filter(linkTo)).to.eql([]);
  });

  it('makes only harmless elements and attributes, whatever the text', () => {
    const pieces =
      '[ ]( ) ![ ] ]: < > <a <img <script> </ src= href= onerror= " \' ` ``` * ** _ ~~ | -|- # &# 106; &colon; \\ : javascript: data: vbscript: java script https:// www. a@b.c x - 1. [x]'
        .split(' ')
        .concat(' ', ' ', '\n', '\n\n', '\t', '\0', '[a](', '[a](javascript:', '    ');
    let seed = 14;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    const tags =
      /^(p|a|em|strong|del|code|pre|br|hr|ul|ol|li|blockquote|div|table|thead|tbody|tr|th|td)$/;
    const attributes = /^(href|target|rel|title|start|class|tabindex|style)$/;
    let links = 0;
    for (let run = 0; run < 3000; run++) {
      const text = Array.from({ length: 1 + random(25) }, () => pieces[random(pieces.length)]).join(
        '',
      );
      for (const element of rendered(text).querySelectorAll('*')) {
        expect(element.localName, text).to.match(tags);
        for (const name of element.getAttributeNames()) expect(name, text).to.match(attributes);
        if (element.localName !== 'a') continue;
        expect(element.protocol, text).to.match(/^(https?|mailto):$/);
        links++;
      }
    }
    expect(links).to.be.above(100);
  });

  it('leaves what is too long to read as plain text', async () => {
    const text = '*a* '.repeat(6000);
    const { form } = await mount({ model: help(text), markdown: true });
    expect(form.querySelector('.tie-description').textContent).to.equal(text);
  });

  it('follows the `markdown` attribute, for fields and a layout’s sections', async () => {
    const layout = { description: '*Hello*', fields: ['name'] };
    const { form } = await mount({ model: help('Be *brief*.'), layout });
    const stressed = () => [...form.querySelectorAll('em')].map((em) => em.textContent);
    expect(stressed()).to.eql([]);
    form.toggleAttribute('markdown');
    await form.updateComplete;
    expect([stressed(), descriptionOf(named(form, 'Name'))]).to.eql([
      ['Hello', 'brief'],
      'Be brief.',
    ]);
    form.toggleAttribute('markdown');
    await form.updateComplete;
    expect([stressed(), descriptionOf(named(form, 'Name'))]).to.eql([[], 'Be *brief*.']);
  });

  it('is used for `markdownDescription`, but not for a description that replaces it', async () => {
    const model = help('*a*', 'markdownDescription');
    const { form } = await mount({ model });
    const stressed = form.querySelector('em');
    await type(named(form, 'Name'), 'x');
    expect(stressed.isConnected).to.equal(true);
    form.model = describeModel(model, { fields: { name: { description: '*b*' } } });
    await form.updateComplete;
    expect(descriptionOf(named(form, 'Name'))).to.equal('*b*');
  });

  it('passes axe-core with a link, code and a table that is wider than the form', async () => {
    const text = `See [\`this\`](/a).\n\nKey | Value\n--|--:\n${'a'.repeat(200)} | 1\n\n    code`;
    const { form } = await mount({ model: help(text), markdown: true });
    expect(form.querySelectorAll('th, td')).to.have.length(4);
    expect(form.scrollWidth).to.be.at.most(form.clientWidth);
    await expectAccessible(form);
  });
});
