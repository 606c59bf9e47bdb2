import { sameItems } from '../../model/values/data.js';
import { groupValues } from '../../model/values/group-values.js';

export type Entry = [name: string, value: string | Blob];

/** Makes each name have just these values. One that the browser got right keeps its place. */
export function replaceEntries(
  data: FormData,
  entries: Iterable<[name: string, values: Entry[1][]]>,
): void {
  const native = groupValues(data);
  for (const [name, values] of entries) {
    if (sameItems(values, native.get(name) ?? [])) continue;
    if (values.length === 1) data.set(name, values[0]!);
    else {
      data.delete(name);
      for (const value of values) data.append(name, value);
    }
  }
}
