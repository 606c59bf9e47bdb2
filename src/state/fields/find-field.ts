import { didYouMean } from '../../model/errors/did-you-mean.js';
import { FormtieError } from '../../model/errors/formtie-error.js';
import { possibleKeys } from '../../model/schema-node.js';
import { toKeys, type Path } from '../../model/values/path.js';
import { takeKey } from '../../model/values/take-key.js';
import { CODE } from '../edit.js';
import type { Field } from '../field.js';

/**
 * The field at a path, unfolding what is folded on the way. There is none while its row or its
 * branch is absent; a path that the model can never have is an error.
 */
export function findField(root: Field, path: Path): Field | undefined {
  const keys = toKeys(path);
  const rest = keys.map(String);
  let field = root;
  while (rest.length) {
    if (field.folded) {
      field.input.open();
      field.session.reader.read([field], CODE);
    }
    const key =
      typeof path === 'string' ? takeKey(rest, (name) => field.member(name)) : rest.shift()!;
    const member = field.member(key);
    if (!member) return refuseUnknown(field, key, keys);
    field = member;
  }
  return field;
}

function refuseUnknown(
  { base, model, children }: Field,
  key: string,
  path: ReturnType<typeof toKeys>,
): undefined {
  if (
    model.kind === 'array'
      ? /^\d+$/.test(key)
      : model.covers(key) && model.child(key).kind !== 'never'
  )
    return undefined;
  const possible = possibleKeys(base.roots);
  if (possible.includes(key) && !model.options.only) return undefined;
  const known = children.map((child) => String(child.key));
  throw new FormtieError('unknown-path', `The model has no "${key}".${didYouMean(key, known)}`, {
    path,
  });
}
