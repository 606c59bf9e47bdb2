/** Letters that Unicode doesn't take apart. */
// prettier-ignore
const PLAIN_LETTERS: Record<string, string> =
  { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ', '’': "'" };

/** Text as a search compares it: without case and accents. */
export function fold(text: string): string {
  return (
    text
      .normalize('NFKD')
      // Only accents: in other scripts a mark can make another letter.
      .replace(/[\u0300-\u036f\u064b-\u065f]/g, '')
      .toLowerCase()
      .replace(/[ßæœøłđıς’]/g, (letter) => PLAIN_LETTERS[letter]!)
      .trim()
  );
}
