import type { Field } from './field.js';

/** What a person, or a script on their behalf, does to one field. */
export interface FieldEdit {
  readonly by: 'user' | 'code';
  readonly field: Field;
  /** The text, where it was typed. */
  readonly typed?: string;
  /** The order that a list's rows are given. It tells equal items apart. */
  readonly rows?: readonly Field[];
}

/** Why the fields are being read again. It is handed to every step of the pipeline. */
export type Edit =
  | FieldEdit
  /** Writes through the live view. */
  | { readonly by: 'code'; readonly field?: undefined }
  /** `load` opens another value, and `reload` the same one with a model that may be new. */
  | { readonly by: 'load' | 'reload' | 'refresh' | 'undo' | 'reset'; readonly field?: undefined }
  /** A newer baseline has come, and the box that has the focus keeps its text. */
  | { readonly by: 'rebase'; readonly field?: undefined }
  /** A refresh that also runs the rules again. With `retry`, so do those whose request failed. */
  | { readonly by: 'review'; readonly field?: undefined; readonly retry: boolean };

export const CODE: Edit = { by: 'code' };
export const REFRESH: Edit = { by: 'refresh' };

/** Whether the value was changed just now. Only then may members leave with their branch, or return. */
export function isChange({ by }: Edit): boolean {
  return by === 'user' || by === 'code';
}

/** Whether a value is being opened, which is no change to it. */
export function isOpening({ by }: Edit): boolean {
  return by === 'load' || by === 'reload';
}

/** Whether an earlier value is back, so that controls must show it whatever is being typed. */
export function isRestoring({ by }: Edit): boolean {
  return by === 'undo' || by === 'reset';
}

/** Whether every field is read, also where nothing seems to have changed. */
export function readsAll(edit: Edit): boolean {
  return !isChange(edit) && edit.by !== 'load';
}
