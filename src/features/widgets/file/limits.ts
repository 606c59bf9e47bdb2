import { attempt } from '../../../model/errors/attempt.js';
import type { Feature } from '../../../model/features.js';
import type { Finding } from '../../../model/keywords.js';
import type { FieldOptions } from '../../../model/options.js';
import { NONE } from '../../../model/values/data.js';
import type { Field } from '../../../state/field.js';
import { numberFormat } from '../../../text/intl.js';

/** Checks files against `accept` and `maxSize`. A server does so too. */
export const fileLimits: Feature = {
  name: 'file-limits',
  sessionHooks: ({ findings }) => ({
    check: (field) => findings.replace(field, fileLimits, fileFindings(field)),
  }),
};

/** What a file breaks of `accept` and `maxSize`, which a list may state for its rows. */
function fileFindings(field: Field): readonly Finding[] {
  const { value, options, role, parent } = field;
  const list = role === 'item' ? parent!.options : {};
  const accept = options.accept ?? list.accept;
  const maxSize = options.maxSize ?? list.maxSize;
  if ((accept ?? maxSize) === undefined) return NONE;
  const limits = { accept, maxSize };
  const file = value instanceof Blob ? value : typeof value === 'string' && splitEncoded(value);
  const code = file && brokenLimit(file, limits);
  // Worded when it is shown, since the locale may have changed by then.
  return code ? [{ code, limit: { toString: () => limitText(code, limits, field.locale) } }] : [];
}

/** What is known of a file. A string that holds one may tell neither its name nor its type. */
export type FileFacts = Pick<File, 'type' | 'size'> & { readonly name?: string };
export type FileLimits = Pick<FieldOptions, 'accept' | 'maxSize'>;

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Takes a base64 data URL, or plain base64, apart. */
export function splitEncoded(text: string): (FileFacts & { base64: string }) | undefined {
  const [head = '', type = '', rest = ''] = /^data:([^;,]*)([^,]*);base64,/i.exec(text) ?? [];
  const base64 = text.slice(head.length).replace(/\s|=/g, '');
  if (!text || /[^\w+/-]/.test(base64)) return undefined;
  const name = attempt(() => decodeURIComponent(/;name=([^;]*)/.exec(rest)![1]!));
  return { name, type, size: Math.floor(base64.length * 0.75), base64 };
}

/** The limit that a file breaks, if any. */
export function brokenLimit(file: FileFacts, limits: FileLimits): keyof FileLimits | undefined {
  const [name, type] = [file.name?.toLowerCase(), file.type.toLowerCase().split(';')[0]!];
  const takes = (pattern: string): boolean => {
    // A stored file is not refused for a name or a type that was not stored with it.
    if (pattern.startsWith('.')) return !name || name.endsWith(pattern);
    if (!type && !(file instanceof Blob)) return true;
    return pattern.endsWith('*') ? type.startsWith(pattern.split('*')[0]!) : type === pattern;
  };
  const patterns = limits.accept?.toLowerCase().match(/[^\s,]+/g);
  if (patterns && !patterns.some(takes)) return 'accept';
  return file.size > (limits.maxSize ?? Infinity) ? 'maxSize' : undefined;
}

/** A limit as an issue names it. */
export function limitText(code: keyof FileLimits, limits: FileLimits, locale: string): string {
  return code === 'accept'
    ? limits.accept!.replace(/\s*,\s*/g, ', ')
    : sizeText(limits.maxSize!, locale);
}

export function sizeText(bytes: number, locale: string): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), 3);
  const unitDisplay = power ? 'short' : 'long';
  const format = { unit: UNITS[power], unitDisplay, maximumSignificantDigits: 3 } as const;
  return numberFormat(locale, format).format(bytes / 1000 ** power);
}
