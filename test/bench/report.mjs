export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median of one measure over several runs. */
export const medianOf = (runs, measure) => median(runs.map((run) => run[measure]));

/** The median of each round's own ratio, which a slow spell of the machine hardly moves. */
export const ratioOf = (runs, bases, measure) =>
  median(runs.map((run, round) => run[measure] / bases[round][measure]));

export const ms = (time) => `${time.toFixed(time < 10 ? 2 : time < 100 ? 1 : 0)} ms`;
export const kB = (bytes) => `${(bytes / 1e3).toFixed(1)} kB`;
export const MB = (bytes) => `${(bytes / 1e6).toFixed(2)} MB`;
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : ratio < 100 ? 1 : 0)}x`;

/** Prints a Markdown table under a heading. The first column is text and the others are figures. */
export function printTable(title, head, rows) {
  const widths = head.map((_, n) => Math.max(3, ...[head, ...rows].map((r) => `${r[n]}`.length)));
  const pad = (cell, n) => (n ? `${cell}`.padStart(widths[n]) : `${cell}`.padEnd(widths[n]));
  const rule = widths.map((width, n) => '-'.repeat(width - 1) + (n ? ':' : '-'));
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.map(pad).join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

/** Says on a terminal what is running, and leaves standard output to the tables. */
export function progress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${text}\r`);
}
