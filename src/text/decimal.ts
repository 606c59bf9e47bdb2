/**
 * The canonical form of a JavaScript number literal, times ten to the power `shift`: no exponent,
 * no needless zeros, no `-0`. It moves the point among the digits, so nothing is rounded.
 */
export function toDecimal(literal: string, shift = 0): string {
  const [mantissa = '', exponent = 0] = literal.replace(/^-/, '').split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const point = whole.length + Number(exponent) + shift;
  const digits = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = digits.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  // The lookbehind keeps a long run of zeros from being scanned once for each of them.
  const after = digits.slice(Math.max(point, 0)).replace(/(?<!0)0+$/, '');
  const unsigned = after ? `${before}.${after}` : before;
  return literal.startsWith('-') && unsigned !== '0' ? `-${unsigned}` : unsigned;
}
