import { sameItems } from '../model/data.js';

/** Makes each name have just these values. One that the browser got right keeps its place. */
export function replaceEntries(
  data: FormData,
  entries: Iterable<[name: string, values: (string | Blob)[]]>,
): void {
  const native = new Map<string, unknown[]>();
  for (const [name, value] of data) native.set(name, [...(native.get(name) ?? []), value]);
  for (const [name, values] of entries) {
    if (sameItems(values, native.get(name) ?? [])) continue;
    if (values.length === 1) data.set(name, values[0]!);
    else {
      data.delete(name);
      for (const value of values) data.append(name, value);
    }
  }
}
