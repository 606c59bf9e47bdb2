/**
 * The canonical form of a JavaScript number literal, times ten to the power `shift`: no exponent,
 * no needless zeros, no `-0`. It moves the point among the digits, so nothing is rounded.
 */
export function toDecimal(literal: string, shift = 0): string {
  const [mantissa = '', exponent = 0] = literal.replace(/^-/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const point = whole.length + Number(exponent) + shift;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  // The lookbehind keeps a long run of zeros from being scanned once for each of them.
  const after = digits.slice(Math.max(point, 0)).replace(/(?<!0)0+$/, '');
  const unsigned = after ? `${before}.${after}` : before;
  return literal.startsWith('-') && unsigned !== '0' ? `-${unsigned}` : unsigned;
}

/** Whether text is a number as programs write it, with an exponent that `toDecimal` can afford. */
export function isLiteral(text: string): boolean {
  return /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,3})?$/i.test(text);
}

/** The number for a canonical decimal, or `undefined` when a `number` would lose a digit of it. */
export function toExactNumber(decimal: string): number | undefined {
  const number = Number(decimal);
  return Number.isFinite(number) && toDecimal(String(number)) === decimal ? number : undefined;
}

/** How many decimal places a literal needs. */
export function placesOf(literal: string): number {
  return toDecimal(literal).split('.')[1]?.length ?? 0;
}

/** Numbers and literals as whole counts of their smallest decimal place, for exact arithmetic. */
export function align(numbers: readonly unknown[]): [(bigint | undefined)[], places: number] {
  const literals = numbers.map(String);
  const places = Math.max(0, ...literals.filter(isLiteral).map(placesOf));
  const wholes = literals.map((one) =>
    isLiteral(one) ? BigInt(toDecimal(one, places)) : undefined,
  );
  return [wholes, places];
}

const significant = (literal: string): string =>
  literal.replace(/e.*|\D/gi, '').replace(/^0+|(?<!0)0+$/g, '');

/** Whether a literal, once it is a double, would be written back as another number. */
export function losesDigits(literal: string): boolean {
  const number = Number(literal);
  return !Number.isFinite(number) || significant(literal) !== significant(String(number));
}
