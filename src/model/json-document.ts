import { attempt } from './errors/attempt.js';
import { FormtieError, messageOf } from './errors/formtie-error.js';
import { MAX_BYTES, overLimit } from './errors/limits.js';
import { loadFeatures, provider } from './features.js';

/** @internal */
declare module './features.js' {
  interface Feature {
    parseYaml?(text: string, name: string): unknown;
  }
}

const HTML = /^\s*</;
const YAML_START = /^\s*(#|%YAML|---|["']?[\w$-]+["']?:\s)/;

/** A document, and where redirects led. */
export interface JsonDocument {
  json: unknown;
  url: string;
}

/** Fetches a JSON file, however it was saved. */
export function fetchJson(url: string, signal?: AbortSignal): Promise<JsonDocument> {
  return readJson(fetch(url, { signal }), url);
}

/** Reads the answer to a request for `url`, and stops once it is too long. */
export async function readJson(
  answer: Response | Promise<Response>,
  url: string,
): Promise<JsonDocument> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let response: Response;
  try {
    response = await answer;
    if (!response.ok) throw new Error(`the server answered ${response.status}.`);
    const reader = response.body?.getReader();
    for (let chunk; (chunk = (await reader?.read())?.value);) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_BYTES) await reader?.cancel();
    }
  } catch (cause) {
    const message = `${url} could not be loaded: ${messageOf(cause)}`;
    throw new FormtieError('load-failed', message, { cause });
  }
  if (size > MAX_BYTES) throw overLimit(`bytes in ${url}`, MAX_BYTES);
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  const text = decode(bytes, url);
  const type = response.headers.get('content-type');
  const json = isYaml(text, url, type) ? await parseYaml(text, url) : parseJson(text, url);
  return { json, url: response.url || url };
}

/** Servers seldom know YAML's media type, so the name and the first line count too. */
function isYaml(text: string, url: string, type: string | null): boolean {
  const isNamed = /\.ya?ml$/i.test(url.replace(/[?#].*/, '')) || /yaml/.test(type ?? '');
  const mayBe = YAML_START.test(text) || (isNamed && !HTML.test(text));
  return mayBe && attempt((): unknown => JSON.parse(text)) === undefined;
}

async function parseYaml(text: string, name: string): Promise<unknown> {
  await loadFeatures(['YAML file']);
  const parse = provider('parseYaml');
  if (parse) return parse(text, name);
  const message = `${name} is YAML. To read it, import 'formtie/yaml' or use formtie.auto.js.`;
  throw new FormtieError('needs-yaml', message);
}

function decode(bytes: Uint8Array, name: string): string {
  // A document begins with an ASCII character, so UTF-16 shows even without its mark.
  const [first, second] = bytes;
  let encoding = 'utf-8';
  if (first === 0xfe || first === 0) encoding = 'utf-16be';
  else if (first === 0xff || second === 0) encoding = 'utf-16le';
  const text = new TextDecoder(encoding).decode(bytes);
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = lineAt(text, text.indexOf('\ufffd'));
    const message = `${name}, line ${line}: the text is in another encoding, such as Windows-1252. Save it as UTF-8.`;
    // An error page is reported as HTML whatever its encoding.
    if (!HTML.test(text)) throw new FormtieError('bad-encoding', message);
  }
  if (text.slice(0, 2).includes('\0')) {
    throw new FormtieError(
      'bad-encoding',
      `${name} is in UTF-32, or is no text. Save it as UTF-8.`,
    );
  }
  return text;
}

/** Parses JSON, which may have comments and trailing commas, naming the line of an error. */
export function parseJson(source: string, name: string): unknown {
  if (source.length > MAX_BYTES) throw overLimit(`bytes in ${name}`, MAX_BYTES);
  const plain = attempt((): unknown => JSON.parse(source));
  if (plain !== undefined) return plain;
  const text = withoutComments(source.replace(/^(\s*)\ufeff/, '$1'));
  try {
    return JSON.parse(text);
  } catch (cause) {
    const message = HTML.test(text)
      ? `${name} is HTML, not JSON. Check the address, and whether it needs a login.`
      : `${name}, line ${lineAt(text, errorOffset(text))}: not valid JSON (${messageOf(cause)}).`;
    throw new FormtieError('bad-json', message, { cause });
  }
}

/** Blanks out comments and trailing commas, and leaves every line where it is. */
function withoutComments(text: string): string {
  const string = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?/.source;
  const comments = new RegExp(`(${string})|//[^\\r\\n]*|/\\*[^]*?(?:\\*/|($))`, 'g');
  const commas = new RegExp(`(${string}|[[{]\\s*,)|,(?=\\s*[\\]}])`, 'g');
  return text
    .replace(comments, (found, kept?: string, unclosed?: string) =>
      (kept ?? unclosed) === undefined ? found.replace(/[^\r\n]/g, ' ') : found,
    )
    .replace(commas, (_, kept?: string) => kept ?? ' ');
}

/** Engines differ in whether they say where JSON went wrong, so the tokens are walked here. */
function errorOffset(text: string): number {
  const token =
    /[ \t\r\n]*(?:("[ !#-[\]-\uffff]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[ !#-[\]-\uffff]*)*")|([[\]{}:,])|true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)/y;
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
