import { Model } from '../../model/model.js';
import { Field } from '../../state/field.js';
import { Session } from '../../state/session.js';
import type { Wording } from '../../validation/wording.js';

let idle: Session | undefined;

/** A field in no form, for reading and writing a control where the value has no place for it yet. */
export function looseField(model = Model.of(), wording?: Wording, value?: unknown): Field {
  idle ??= new Session({ changed() {}, failed() {} });
  idle.configure(idle.settings, wording ?? idle.wording);
  return new Field(idle, undefined, '').standFor(model, value);
}
