import { attempt } from '../../../model/errors/attempt.js';
import { Model } from '../../../model/model.js';
import {
  isRecord,
  keysOfBoth,
  readKey,
  readSafely,
  type Data,
} from '../../../model/values/data.js';
import { emptyObject } from '../../../model/values/new-value.js';
import { valueAt, type Key } from '../../../model/values/path.js';
import { takeOut, write } from '../../../state/edits/write.js';
import type { Field } from '../../../state/field.js';
import { nearestField } from '../../../state/issues/findings.js';
import { carryDigits } from '../../../state/json/exact-json.js';
import { identityOf, idOf, pairRows } from '../../../state/json/pair-rows.js';
import { membersJson } from '../../../state/json/plain-json.js';
import { assign, erase } from '../../../state/observe.js';
import type { Session } from '../../../state/session.js';
import type { Draft } from './draft.js';
import { withoutSecrets } from './secrets.js';

/** Makes a draft's changes to the value. One that no longer has a place, or is refused, is left out. */
export function applyDraft(session: Session, { changes, texts }: Draft): void {
  const { root, pipeline } = session;
  // Each change is read before the next, which may be to a member of the branch that it brings.
  for (const { path, value } of changes)
    pipeline.amend(() => attempt(() => change(...nearestField(root, path), value)));
  for (const { path, text } of texts) {
    const [field, rest] = nearestField(root, path);
    if (rest.length) continue;
    field.setText(text);
    field.touch();
  }
}

function change(field: Field, [key, ...deeper]: readonly Key[], json: unknown): void {
  const { container, model, base, value } = field;
  if (field.readonly || deeper.length) return;
  if (key !== undefined) {
    // A record's new entry, or a member that the model doesn't describe.
    if (json === undefined) erase(container!, key);
    else assign(container!, key, revive(model.child(key), json));
  } else if (json === undefined) takeOut(field, false);
  else {
    const shown = withoutSecrets(membersJson(value), field);
    const revived = revive(base.isInferred ? model : base, json, value, shown);
    carryDigits(json, revived);
    write(field, revived);
  }
}

/**
 * The model's value for stored JSON. The objects of `current` are kept, with their passwords and
 * files, which `shown`, its own JSON, leaves out.
 */
function revive(model: Model, json: unknown, current?: unknown, shown?: unknown): unknown {
  if (Array.isArray(json)) {
    const rows = Array.isArray(current) && Array.isArray(shown) ? shown : [];
    const key = identityOf(rows);
    const pairs = pairRows(json, rows, [
      (row) => idOf(row, key),
      (row) => JSON.stringify(row),
      (_, index) => (!key && json.length === rows.length ? String(index) : ''),
    ]);
    const list = pairs.map((from = -1, index) =>
      revive(model.child(index), json[index], valueAt(current, [from]), rows[from]),
    );
    return current instanceof Set ? new Set(list) : list;
  }
  if (isRecord(json)) {
    const shape = subclassFor(model, json);
    const stays = isRecord(current) && (!shape.class || current.constructor === shape.class);
    const object = stays ? current : emptyObject(shape);
    const before = stays && isRecord(shown) ? shown : {};
    for (const key of keysOfBoth(json, before)) {
      const [member, held] = [readKey(json, key), readSafely(object, key)];
      if (member === undefined) erase(object, key);
      else assign(object, key, revive(shape.child(key), member, held, readKey(before, key)));
    }
    return object;
  }
  if (typeof json !== 'string') return json;
  if (model.options.scalar) return model.options.scalar.parse(json);
  if (model.type === 'bigint') return BigInt(json);
  return model.type === 'date' ? new Date(json) : json;
}

/** The declared subclass whose tag the JSON has. */
function subclassFor(model: Model, json: Data): Model {
  const hasTag = (branch: Model): boolean =>
    branch.keys.some((key) => key in json && branch.child(key).options.const === json[key]);
  const branches = (model.class && model.options.oneOf) ?? [];
  return branches.map((node) => Model.of(node)).find(hasTag) ?? model;
}
