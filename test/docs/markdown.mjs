import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** The README and every page of docs/, by path from the checkout. */
export const pages = [
  ...readdirSync(checkout).filter((name) => name.endsWith('.md')),
  ...readdirSync(path.join(checkout, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const FENCED = /^( *)(`{3,})(\S*).*\n([^]*?)^\1\2$/gm;

const read = (page) => readFileSync(path.resolve(checkout, page), 'utf8').replaceAll('\r', '');

/** A page's text without its code blocks. */
export const proseOf = (page) => read(page).replace(FENCED, '');

/** A page's code blocks, each with its section and the file name that the line before it gives. */
export function samplesOf(page) {
  const text = read(page);
  return [...text.matchAll(FENCED)].map(({ 3: language, 4: code, index }) => {
    const before = text.slice(0, index);
    return {
      language,
      code,
      line: before.split('\n').length,
      section: before.match(/(?<=^## ).*/gm)?.at(-1),
      file: /^`(\S+)`:$/.exec(before.trimEnd().split('\n').at(-1))?.[1],
    };
  });
}
