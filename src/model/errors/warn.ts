const said = new Set<string>();

/** Tells the author of an error that leaves the form working. */
export function warnOnce(message: string): void {
  if (!said.has(message)) console.warn(`formtie: ${message}`);
  said.add(message);
}
