import { toChoices } from '../../shape.js';
import { isObject, readKey, type Data } from '../../values/data.js';
import type { Quirk } from './quirk.js';

// Each keyword holds a list in the order of `enum`, or a map by value. Words for people come first.
const LABELS =
  'enumNames enumItemLabels meta:enum x-enumTitles x-enum-labels x-enumNames x-enum-names x-enum-varnames x-speakeasy-enums';
const DESCRIPTIONS = 'enumDescriptions x-enumDescriptions x-enum-descriptions';

export const enumLabels: Quirk = (schema) => {
  if (!Array.isArray(schema.enum)) return false;
  const listed = (schema['x-ms-enum'] as { values?: unknown } | undefined)?.values;
  const options = schema.enum.map((value: unknown, position) => {
    const textIn = (keywords: string): unknown =>
      keywords
        .split(' ')
        .map((keyword) => schema[keyword])
        .filter(isObject)
        .map((texts) => readKey(texts, Array.isArray(texts) ? position : String(value)))
        .find(Boolean);
    // AutoRest describes each value in an object.
    const entry = [listed as Data].flat().find((one) => isObject(one) && one.value === value);
    return {
      value,
      label: textIn(LABELS) ?? entry?.name,
      description: textIn(DESCRIPTIONS) ?? entry?.description,
    };
  });
  const isNamed = options.some(({ label, description }) => label ?? description);
  return isNamed && { node: { namedValues: toChoices(options) } };
};
