/** Calls back for a syntax node and all below it, but not below one for which the answer is `false`. */
export function walk(node, visit) {
  if (visit(node) === false) return;
  for (const child of Object.values(node))
    if (child && typeof child === 'object') walk(child, visit);
}

/** Code with each text put in the place of its node. The nodes must not overlap. */
export function edited(code, edits) {
  return edits
    .toSorted(([a], [b]) => b.start - a.start)
    .reduce((text, [{ start, end }, put]) => text.slice(0, start) + put + text.slice(end), code);
}
