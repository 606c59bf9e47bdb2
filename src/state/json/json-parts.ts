import { isContainer, writeKey } from '../../model/values/data.js';
import { stringifyExact } from './exact-json.js';
import { plainJson } from './plain-json.js';

/** The field that holds the JSON, for a form with this `name`. */
export function jsonFieldOf(name: string | undefined): string {
  return name || 'value';
}

/** The parts of a post: the value as JSON, and each file under the name that the JSON has in its place. */
export function jsonParts(value: unknown, field: string): [[string, string], ...[string, Blob][]] {
  const holder = [plainJson(value) ?? null];
  // PHP renames a part with a dot or a bracket, and no text in the value may pass for a file.
  let prefix = `${field.replace(/\W/g, '_')}_file_`;
  for (const text = JSON.stringify(holder); text.includes(prefix);) prefix += prefix;
  const files: [string, Blob][] = [];
  const takeFiles = (object: object): void => {
    for (const [key, member] of Object.entries(object)) {
      if (isContainer(member)) takeFiles(member);
      if (!(member instanceof Blob)) continue;
      const name = prefix + files.length;
      files.push([name, member]);
      writeKey(object, key, name);
    }
  };
  takeFiles(holder);
  return [[field, stringifyExact(holder[0])], ...files];
}
