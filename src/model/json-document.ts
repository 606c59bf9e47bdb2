import { FormtieError, messageOf } from './formtie-error.js';
import { MAX_BYTES, overLimit } from './limits.js';

/** Fetches a JSON file, however it was saved. `url` in the result is where redirects led. */
export async function fetchJson(
  url: string,
  signal?: AbortSignal,
): Promise<{ json: unknown; url: string }> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let response: Response;
  try {
    response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_BYTES) await reader?.cancel();
    }
  } catch (cause) {
    throw new FormtieError('load-failed', `${url} could not be loaded: ${messageOf(cause)}`, {
      cause,
    });
  }
  if (size > MAX_BYTES) throw overLimit(`bytes in ${url}`, MAX_BYTES);
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  return { json: parseJson(decode(bytes, url), url), url: response.url || url };
}

function decode(bytes: Uint8Array, name: string): string {
  // JSON begins with an ASCII character, so UTF-16 shows even without its mark.
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  else if (first === 0xff || second === 0) encoding = 'utf-16le';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const line = lineAt(text, text.indexOf('\ufffd'));
    const message = `${name}, line ${line}: the text is in another encoding, such as Windows-1252. Save it as UTF-8.`;
    throw new FormtieError('bad-encoding', message);
  }
}

/** Parses JSON, naming the line of a fault. */
export function parseJson(source: string, name: string): unknown {
  if (source.length > MAX_BYTES) throw overLimit(`bytes in ${name}`, MAX_BYTES);
  const text = source.replace(/^(\s*)\ufeff/, '$1');
  try {
    return JSON.parse(text);
  } catch (cause) {
    const message = /^\s*</.test(text)
      ? `${name} is HTML, not JSON. Check the address, and whether it needs a login.`
      : `${name}, line ${lineAt(text, faultAt(text))}: not valid JSON (${messageOf(cause)}).`;
    throw new FormtieError('bad-json', message, { cause });
  }
}

/** Engines differ in whether they say where JSON went wrong, so the tokens are walked here. */
function faultAt(text: string): number {
  const token =
    /[ \t\r\n]*(?:("(?:[ !#-[\]-\uffff]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")|([[\]{}:,])|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)/y;
  const VALUE = '"0[{';
  const closers: string[] = [];
  let expected = VALUE;
  let end = 0;
  for (let match; (match = token.exec(text)); end = token.lastIndex) {
    const type = match[1] ? '"' : (match[2] ?? '0');
    if (!expected.includes(type)) break;
    if (type === '{' || type === '[') {
      closers.push(type === '{' ? '}' : ']');
      expected = type === '{' ? '"}' : `${VALUE}]`;
    } else if (type === ':') expected = VALUE;
    else if (type === ',') expected = closers.at(-1) === '}' ? '"' : VALUE;
    else if (type === '"' && !expected.includes('0')) expected = ':';
    else {
      if (type === closers.at(-1)) closers.pop();
      expected = closers.length ? `,${closers.at(-1)}` : '';
    }
  }
  return end + Math.max(0, text.slice(end).search(/[^ \t\r\n]/));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}
