import assert from 'node:assert/strict';
import { test } from 'node:test';
import { editsSince } from '../../dist/elements/page/stored-edits.js';
import { plainCodec } from '../../dist/features/resource/codec.js';
import { StoredRecord } from '../../dist/features/resource/stored-record.js';
import { Restoration } from '../../dist/features/unsaved/restore-edits.js';
import { openModel } from '../../dist/server/validate.js';
import { historyOf } from '../../dist/state/history/history.js';
import { nearestField } from '../../dist/state/issues/findings.js';
import { Session } from '../../dist/state/session.js';
import { schema } from './records.mjs';
import { walk } from './walk.mjs';

const model = openModel(schema);
const secrets = { has: ({ options }) => options.format === 'password' };
const replyOf = (body) => ({ body, response: { headers: new Headers({ etag: body.version }) } });

/** A session with no page. Reloading stores its edits as a draft has them, and so does Back. */
function start(records) {
  let session, record, stored;
  let conflicts = [];
  const at = (...path) => nearestField(session.root, path)[0];
  const load = () => {
    session = new Session({ changed() {}, failed: assert.ifError });
    historyOf(session);
    session.setConnected(true);
    record = new StoredRecord(plainCodec(model));
    session.load(model, record.open(replyOf(records.get(1))));
    conflicts = [];
  };
  const reopen = (yields) => {
    stored = JSON.stringify(editsSince(session, secrets, historyOf(session).clean));
    load();
    conflicts = new Restoration(session.root, secrets, JSON.parse(stored), yields).apply();
  };
  load();
  return [
    {
      hasDrafts: true,
      lacks: ['other record', 'other tab'],

      show() {},
      look: () => ({
        value: structuredClone(session.value),
        dirty: historyOf(session).dirty,
        notice: conflicts.map(({ key }) => key[0].toUpperCase() + key.slice(1)).join(),
        stores: stored ?? '',
      }),
      type: (path, text) => (at(...path).setText(text), at(...path).touch()),
      add: (list) => at(list).add(),
      remove: (list, index) => at(list, index).remove(),
      moveUp: (list, index) => at(list, index).move(index - 1),
      choose: (kind) => at('method', 'kind').set(kind),
      undo: () => historyOf(session).undo(),
      redo: () => historyOf(session).redo(),
      restoreAll: () => ({}),
      reload: () => reopen(false),
      back: () => reopen(true),
      save() {
        const { json, etag, arrived } = record.beginSave(session, 'PUT');
        return {
          body: json,
          version: Number(etag),
          answer: (body) => (conflicts = arrived(replyOf(body))),
          refuse: () => historyOf(session).refused(),
          conflict: () => (conflicts = record.catchUp(session, replyOf(records.get(1)))),
        };
      },
    },
  ];
}

test('each edit stays on its row or is named, and nothing untouched changes', async (t) => {
  const tally = {};
  const walks = Number(process.env.WALKS ?? 100);
  for (let seed = 1; seed <= walks; seed++) await walk(seed, 50, start, tally);
  t.diagnostic(JSON.stringify(tally));
  // A walk in which nothing ever clashes would prove little.
  assert.ok(tally.conflicts > walks && tally['edits named as lost'] > 0);
});
