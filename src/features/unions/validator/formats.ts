import { format as table } from '@cfworker/json-schema';
import { attempt } from '../../../model/errors/attempt.js';
import { EVERYDAY_FORMATS } from '../../../model/everyday-formats.js';
import type { Feature } from '../../../model/features.js';

type Check = (text: string) => boolean;

const stock = { ...table };

/** Checks international text as the ASCII that stands for it. */
const asAscii = (isValid: Check, substitute: string) => (text: string) =>
  isValid(text.replace(/[^\0-\x9f\s]/gu, substitute));

const email = EVERYDAY_FORMATS.get('email')!;
const iri = asAscii(stock.uri!, '%41');

/** The standard formats that the validator lacks, and those that it judges too harshly for a form. */
const FORMATS: Record<string, Check> = {
  // Servers often leave out the offset, and a date input the seconds.
  'date-time': (text) =>
    stock['date-time']!(text) ||
    stock['date-time']!(`${text.replace(/[T ]\d\d:\d\d$/i, '$&:00')}Z`),
  // A time input has no offset to give.
  time: (text) => /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(text) || stock.time!(text),
  // A pattern need not be valid under the `u` flag.
  regex: (text) => ['', 'u'].some((flags) => attempt(() => new RegExp(text, flags))),
  email,
  'idn-email': asAscii(email, 'a'),
  'idn-hostname': asAscii(stock.hostname!, 'a'),
  iri,
  'iri-reference': asAscii(stock['uri-reference']!, '%41'),
  // The validator's own refuses local addresses, and can take exponential time.
  url: iri,
};

const REPLACED = Object.fromEntries(Object.keys(FORMATS).map((name) => [name, stock[name]]));

/** Runs the validator with these formats. Its table is put back, since the page may use it too. */
export function withFormats<T>(check: () => T): T {
  Object.assign(table, FORMATS);
  try {
    return check();
  } finally {
    Object.assign(table, REPLACED);
  }
}

/** The format whose message suits this one too. */
export function wordedAs(format: string | undefined): string | undefined {
  return format?.replace(/^idn-/, '').replace(/^(iri|url)$/, 'uri');
}

/** The check of a text's `format`. One that is not known is ignored. */
export const formats: Feature['formats'] = {
  normalize: (format, address) => (format.startsWith('uri') ? toAscii(address) : address),
  check(format, text) {
    if (withFormats(() => table[format]?.(text) ?? true)) return undefined;
    return { code: 'format', variant: wordedAs(format), limit: format };
  },
};

/** A URI is ASCII, and browsers show an address with its letters decoded. */
function toAscii(address: string): string {
  if (/^[!-~]*$|\s/.test(address)) return address;
  const encode = (): string => address.replace(/[^!-~]+/g, encodeURI);
  return attempt(() => new URL(address).href) ?? attempt(encode) ?? address;
}
