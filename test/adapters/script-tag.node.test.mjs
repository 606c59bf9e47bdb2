import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';

const site = await startSite();
after(() => site.close());

for (const [file, name, selector] of [
  ['bootstrap', 'useBootstrap', 'input.form-control'],
  ['material', 'useMaterial', 'md-outlined-text-field'],
  ['webawesome', 'useWebAwesome', 'wa-input'],
]) {
  test(`the ${file} adapter works beside the bundle, and loads nothing else`, async () => {
    const { page } = await site.open('/package.json');
    const scripts = [];
    page.on('request', (request) => scripts.push(new URL(request.url()).pathname));
    const files = ['/dist/formtie.min.js', `/dist/adapters/${file}.js`];
    const shown = await page.evaluate(
      async (files, name, selector) => {
        const { widgets } = await import(files[0]);
        (await import(files[1]))[name](widgets);
        const form = document.body.appendChild(document.createElement('tie-form'));
        form.value = { name: 'Ada' };
        await form.updateComplete;
        return form.querySelector(selector).value;
      },
      files,
      name,
      selector,
    );
    assert.equal(shown, 'Ada');
    assert.deepEqual(
      scripts.filter((path) => path.endsWith('.js')),
      files,
    );
  });
}
