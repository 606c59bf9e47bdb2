import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { test } from 'node:test';
import { eventually } from '../demo/visitor.mjs';
import { emptyProject } from '../recipes/project.mjs';
import { serveAndVisit } from '../recipes/visit.mjs';
import { samplesOf } from './markdown.mjs';

const schema = {
  type: 'object',
  required: ['name'],
  properties: { name: { type: 'string' }, age: { type: 'integer', minimum: 0 } },
};
const patch = {
  operationId: 'updatePet',
  requestBody: { content: { 'application/json': { schema } } },
};
const api = { openapi: '3.1.0', paths: { '/api/pets/{id}': { patch } } };

test('the README’s first markup loads a record, checks it and saves it', async (t) => {
  const pet = { id: 7, name: 'Tom', age: 3 };
  const saves = [];
  async function record(request, response) {
    if (request.method !== 'GET') {
      const body = await json(request);
      saves.push([request.method, body]);
      Object.assign(pet, body);
    }
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(pet));
  }
  const [{ code }] = samplesOf('README.md');
  const { page, errors, user } = await serveAndVisit(t, {
    root: emptyProject(t),
    routes: { '/': code, '/openapi.json': JSON.stringify(api), '/api/pets/7': record },
  });

  await eventually(() => user.textIn('Name'), 'Tom');
  await user.type('Age', '-1');
  await user.press('Save');
  await eventually(() => user.notesOn('Age'), 'Enter 0 or more.');
  await user.type('Age', '4');
  await user.press('Save');
  await page.waitForSelector('[data-tie-state=saved]');
  assert.deepEqual(saves, [['PATCH', { age: 4 }]]);
  await page.reload();
  await eventually(() => user.textIn('Age'), '4');
  assert.deepEqual(errors, []);
});
