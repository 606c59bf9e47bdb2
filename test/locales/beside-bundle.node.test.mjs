import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';

const site = await startSite();
after(() => site.close());

for (const files of [
  ['formtie.min.js', 'locales/ja.js'],
  ['locales/ja.js', 'formtie.min.js'],
]) {
  test(`a locale works with no import map, loading ${files.join(' and then ')}`, async () => {
    // Any document of the origin will do, and this one has no import map.
    const { page } = await site.open('/LICENSE?source');
    const message = await page.evaluate(async (files) => {
      for (const file of files) await import(`/dist/${file}`);
      const form = Object.assign(document.createElement('tie-form'), {
        locale: 'ja',
        model: { type: 'object', required: ['name'] },
        value: {},
      });
      document.body.append(form);
      return (await form.validate())[0].message;
    }, files);
    assert.equal(message, 'この項目は必須です。');
  });
}
