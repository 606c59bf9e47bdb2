import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { eventually } from '../demo/visitor.mjs';
import { projectOf } from './project.mjs';
import { serveAndVisit, visit } from './visit.mjs';

for (const [where, open] of Object.entries({
  'a server': (t, root) => serveAndVisit(t, { root }),
  'file://': (t, root) => visit(t, pathToFileURL(path.join(root, 'index.html')).href),
})) {
  test(`a classic script tag ties a form to an object, from ${where}`, async (t) => {
    const { root } = projectOf(t, 'A classic script tag');
    const { page, errors, user } = await open(t, root);
    await user.type('Nickname', 'Grace');
    await user.press('Mute');
    await eventually(() => user.textIn('Volume'), '0');
    assert.deepEqual(await page.evaluate('({ ...settings })'), { nickname: 'Grace', volume: 0 });
    assert.deepEqual(errors, []);
  });
}

test('a bundled class gives a form that validates and submits', async (t) => {
  const { errors, user } = await serveAndVisit(t, projectOf(t, 'A bundler'));
  await user.press('Order');
  await eventually(() => user.notesOn('Product'), /required/);
  await user.type('Product', 'Kettle');
  await user.type('Quantity', '3\n');
  await eventually(() => user.read('#result'), 'Ordered 3 × Kettle');
  assert.deepEqual(errors, []);
});

test('Vue sees the form’s edits, and the form sees Vue’s', async (t) => {
  const { page, errors, user } = await serveAndVisit(t, projectOf(t, 'Vue'));
  await user.type('Name', 'Larks');
  await eventually(() => user.read('#summary'), 'Larks: Ada');
  await user.press('Invite Grace');
  await (await page.waitForSelector('[name="members[1][name]"]')).focus();
  await page.keyboard.press('End');
  await page.keyboard.type(' H');
  await eventually(() => user.read('#summary'), 'Larks: Ada, Grace H');
  await user.press('Move up Members 2');
  await eventually(() => user.read('#summary'), 'Larks: Grace H, Ada');
  await user.press('Remove Members 1');
  await eventually(() => user.read('#summary'), 'Larks: Ada');
  assert.deepEqual(errors, []);
});

test('htmx swaps a form in, posts only valid canonical values, and brings issues back', async (t) => {
  const { root, samples } = projectOf(t, 'htmx');
  const refusal = samples.find(({ language }) => language === 'http').code;
  const [, status, header, content] = /^\S+ (\d+).*\n(\S+): (.*)/.exec(refusal);
  const posts = [];
  async function donate(request, response) {
    posts.push(await text(request));
    if (posts.length === 1) response.writeHead(Number(status), { [header]: content }).end();
    else response.end('<p>Thank you.</p>');
  }
  const { page, errors, user } = await serveAndVisit(t, { root, routes: { '/donations': donate } });

  await user.press('Donate');
  await user.type('Amount', '0\n');
  await eventually(() => user.notesOn('Amount'), 'Enter 1 or more.');
  await user.type('Amount', '12,000.5\n');
  await eventually(() => user.notesOn('Amount'), 'The most we take is 5,000.');
  await page.evaluate(() => {
    document.addEventListener('htmx:before:request', (event) => event.preventDefault(), {
      once: true,
    });
  });
  await user.type('Amount', '10\n');
  await user.type('Amount', '20\n');
  await eventually(() => user.read('body'), 'Thank you.');
  assert.deepEqual(posts, ['amount=12000.5', 'amount=20']);
  assert.deepEqual(errors, []);
});

test('a plain POST comes back with the server’s issues on their fields', async (t) => {
  const { root } = projectOf(t, 'A plain POST, with field errors');
  const server = spawn(process.execPath, ['server.mjs'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  const [address] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
  const { page, errors, user } = await visit(t, String(address).trim());
  const signUp = () => Promise.all([page.waitForNavigation(), user.press('Sign up')]);

  await user.type('Username', '</script>');
  await user.type('Age', '12');
  await signUp();
  await eventually(() => user.notesOn('Age'), 'You must be 16 or older.');
  assert.equal(await user.notesOn('Username'), 'Use letters and digits.');
  assert.equal(await user.textIn('Username'), '</script>');

  await user.type('Username', 'ada');
  await eventually(() => user.notesOn('Username'), '');
  assert.equal(await user.notesOn('Age'), 'You must be 16 or older.');
  await user.type('Age', '36');
  await signUp();
  assert.equal(await user.read('body'), 'Welcome, ada.');
  assert.deepEqual(errors, []);
});
