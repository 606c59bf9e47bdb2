import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startSite } from '../support/site.mjs';
import { openWatched } from './audit.mjs';
import { eventually, visitor } from './visitor.mjs';

// Without the site's own script, which leaves the bundle alone on the page.
const site = await startSite({ routes: { '/demo/site.js': '' } });
after(() => site.close());

test('the bundle and a schema make a form that validates and posts', async (t) => {
  const { page, problems } = await openWatched(t, site, '/demo/schema/');
  const user = visitor(page);
  const scripts = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => new URL(name).pathname)
      .filter((name) => name.endsWith('.js')),
  );
  assert.deepEqual(scripts.sort(), ['/demo/site.js', '/dist/formtie.min.js']);

  await user.type('Name', 'Ada');
  await user.type('Email', 'ada@example.com');
  await page.type('[name=date]', '03032031');
  await user.press('Terrace', 'radio');
  await user.press('Vegan', 'checkbox');
  await user.press('Remind me the day before', 'checkbox');
  await user.press('Book');
  await eventually(() => user.notesOn('Mobile number'), /required/);
  await Promise.all([page.waitForNavigation(), user.type('Mobile number', '555 0100\n')]);

  assert.deepEqual(Object.fromEntries(new URL(page.url()).searchParams), {
    name: 'Ada',
    email: 'ada@example.com',
    date: '2031-03-03',
    guests: '2',
    seating: 'Terrace',
    'diets[]': 'Vegan',
    notes: '',
    reminder: 'true',
    mobile: '555 0100',
  });
  assert.deepEqual(problems, []);
});
