/** The label of a property that has none: `firstName` and `first_name` read "First name". */
export function labelFor(key: string): string {
  const words = key
    .replace(/(\p{Ll}|\d)(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1$3 $2$4')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    // Acronyms keep their capitals.
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase());
  return words ? words.charAt(0).toUpperCase() + words.slice(1) : key;
}
