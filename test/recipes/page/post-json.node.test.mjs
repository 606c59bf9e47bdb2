import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../../demo/visitor.mjs';
import { elements, loaders, turbo, visit } from './pages.mjs';

for (const [loading, script] of Object.entries(loaders)) {
  for (const [kind, element] of Object.entries(elements)) {
    test(`Turbo posts a ${kind} as JSON, once it is valid (${loading})`, async (t) => {
      const byTurbo = [];
      const answer = (path, { method, headers }) => {
        if (method === 'POST') {
          byTurbo.push('x-turbo-request-id' in headers);
          return '<turbo-frame id="person"><p id="done">Saved</p></turbo-frame>';
        }
        return `${turbo()}${script}<body><turbo-frame id="person">
          <form method="post" action="/other"><input type="hidden" name="token" value="t">
          ${element('Ann').replace('>', ' post="json">')}
          <button id="send" name="go" value="1">Send</button></form></turbo-frame>`;
      };
      const { page, posts, retype } = await visit(t, answer);

      await retype('age', 'old');
      await page.click('#send');
      await eventually(() => page.$eval('[name=age]', (box) => box.ariaInvalid), 'true');
      await retype('age', '4');
      await page.click('::-p-text(Add)');
      await page.keyboard.type('new');
      await page.click('#send');
      await page.waitForSelector('#done');

      assert.deepEqual(byTurbo, [true]);
      const { value, ...own } = Object.fromEntries(new URLSearchParams(posts[0]));
      assert.deepEqual(own, { token: 't', go: '1' });
      assert.deepEqual(JSON.parse(value), { name: 'Ann', age: 4, tags: ['new'] });
    });
  }
}
