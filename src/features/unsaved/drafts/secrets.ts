import type { Model } from '../../../model/model.js';
import { isContainer } from '../../../model/values/data.js';
import type { Field, FieldViewer } from '../../../state/field.js';

const SECRET_NAME = /passw(or)?d|passphrase/i;
const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-number|cc-csc/;

/** A page may have a button that shows the password, in a box of another type. */
const everMasked = new WeakSet<Field>();

/** Remembers a field whose box hides what is typed. */
export function noteMask(field: Field): void {
  const isMasked = ({ element }: FieldViewer): unknown =>
    element?.matches('[type=password]') || element?.querySelector('[type=password]');
  if (!field.isGroup && field.viewers.some(isMasked)) everMasked.add(field);
}

/** Whether a member is a password or a file, or a list of them, by what is known of it. */
export function isSecret(json: unknown, key: unknown, field: Field | undefined): boolean {
  const isText = typeof (json ?? '') === 'string';
  if (isText && SECRET_NAME.test(String(key))) return true;
  if ([json].flat().some((item) => item instanceof Blob)) return true;
  if (!field) return false;
  noteMask(field);
  const { model, children } = field;
  if (everMasked.has(field) || saysSecret(model)) return true;
  return (
    model.kind === 'array' &&
    (saysSecret(model.child(0)) || children.some((row) => isSecret(null, '', row)))
  );
}

function saysSecret({ kind, options }: Model): boolean {
  const { format, widget, writeOnly, encoding, autocomplete = '' } = options;
  return (
    kind === 'file' ||
    [format, widget].includes('password') ||
    Boolean(writeOnly || encoding) ||
    SECRET_AUTOCOMPLETE.test(autocomplete)
  );
}

/** JSON without its secret members. */
export function withoutSecrets(json: unknown, field: Field | undefined): unknown {
  if (!isContainer(json)) return json;
  if (Array.isArray(json)) return json.map((row, at) => withoutSecrets(row, field?.member(at)));
  const members = Object.entries(json).flatMap(([key, member]) => {
    const inner = field?.member(key);
    return isSecret(member, key, inner) ? [] : [[key, withoutSecrets(member, inner)]];
  });
  return Object.fromEntries(members);
}
