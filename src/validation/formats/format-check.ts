import { format as table } from '@cfworker/json-schema';
import { attempt } from '../../model/errors/attempt.js';
import type { Feature } from '../../model/features.js';
import { withFormats, wordedAs } from './formats.js';

/** @internal */
declare module '../../model/features.js' {
  interface Feature {
    /** A typed address, spelt as its format asks. */
    mendAddress?(format: string, address: string): string;
  }
}

/** The check of a text's `format`. One that is not known is ignored. */
export const formats: Feature = {
  name: 'formats',
  mendAddress: (format, address) => (format.startsWith('uri') ? toAscii(address) : address),
  checkFormat(format, text) {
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
