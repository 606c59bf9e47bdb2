/** A sentence that suggests the known name nearest to a mistyped one; empty when there is none. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let nearest = '';
  let least = Infinity;
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    const isAlike = edits < Math.max(name.length, candidate.length);
    if (isAlike && edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest && ` Did you mean "${nearest}"?`;
}

/** How many letters must be added, removed or changed. */
export function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length]!;
}
