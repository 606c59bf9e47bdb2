import { Model } from '../../model/model.js';
import { ANYTHING } from '../../model/part.js';
import { readKey } from '../../model/values/data.js';
import { fits } from '../../validation/fits.js';
import type { Field } from '../field.js';

export function isTaken({ model, container = {} }: Field, key: string): boolean {
  return readKey(container, key) !== undefined || model.declares(key);
}

/** Whether an object can take one more entry. */
export function hasRoom(field: Field): boolean {
  const { model, container } = field;
  const { maxProperties, only, propertyNames } = model.options;
  if (model.kind !== 'object' || only || !(model.open || model.freeForm)) return false;
  if (Object.keys(container ?? {}).length >= (maxProperties ?? Infinity)) return false;
  const names = propertyNames && Model.of(propertyNames).choices;
  if (names?.every(({ value }) => isTaken(field, String(value)))) return false;
  return model.parts.some((part) => part.patternProperties) || model.hasControl('');
}

/** A name for a new entry: if possible, one that the record allows. */
export function unusedKey(field: Field): string {
  const { model } = field;
  const free = (key: string): boolean => !isTaken(field, key);
  const { propertyNames } = model.options;
  const names = Model.of(propertyNames ?? ANYTHING);
  const allowed = (key: string): boolean =>
    free(key) && fits(propertyNames ?? ANYTHING, key) && model.hasControl(key);
  const patterns = model.parts.flatMap((part) => Object.keys(part.patternProperties ?? {}));
  const prefixes = [...patterns, names.options.pattern].flatMap(
    (pattern) => /^\^([\w/-]+)/.exec(String(pattern))?.[1] ?? [],
  );
  let number = 2;
  while (!free(`key${number}`) || prefixes.some((prefix) => !free(`${prefix}key${number}`)))
    number++;
  const plain = ['key', `key${number}`];
  const candidates = [
    ...(names.choices?.map(({ value }) => String(value)) ?? []),
    ...['', ...prefixes].flatMap((prefix) => plain.map((name) => prefix + name)),
  ];
  return candidates.find(allowed) ?? plain.find(free)!;
}
