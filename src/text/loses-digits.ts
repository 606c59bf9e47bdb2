const significant = (literal: string): string =>
  literal.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/** Whether a literal, once it is a double, would be written back as another number. */
export function losesDigits(literal: string): boolean {
  const number = Number(literal);
  return !Number.isFinite(number) || significant(literal) !== significant(String(number));
}
