import assert from 'node:assert/strict';
import { Session } from '../../dist/state/session.js';
import { formEntries } from '../../dist/state/text/form-entries.js';
import { openModel } from '../../dist/server/validate.js';

export const text = { type: 'string' };
export const list = (items) => ({ type: 'array', items });
export const object = (properties, required = []) => ({ type: 'object', properties, required });

export const query = (...parts) => new URLSearchParams(parts.join('&'));

/** What `post="json"` sends. */
export const asJson = (value) => new URLSearchParams({ value: JSON.stringify(value) });

export function request(type, body, method = 'POST') {
  const headers = { 'content-type': type };
  return new Request('http://localhost/', { method, headers, body, duplex: 'half' });
}

export const jsonRequest = (value, method) =>
  request('application/json', JSON.stringify(value), method);

export const said = (issues) => issues.map(({ path, message }) => `${path.join('.')} ${message}`);

/** The entries that a generated form posts. */
export function bracketed(schema, value) {
  const session = new Session({ changed() {}, failed: assert.ifError });
  session.load(openModel(schema), value);
  const entries = [...formEntries(session.root)];
  return new URLSearchParams(entries.flatMap(([name, all]) => all.map((one) => [name, one])));
}
