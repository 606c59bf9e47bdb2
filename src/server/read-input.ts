import { FormtieError } from '../model/errors/formtie-error.js';
import { isObject } from '../model/values/data.js';
import { Allowance, RequestError, tooMany } from './limits.js';

/** The request of Node's `http`, and so of Express, while its body is still unread. */
export interface NodeRequest extends AsyncIterable<Uint8Array> {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly method?: string;
  readonly url?: string;
  readonly readableEnded?: boolean;
}

export type Input = Request | FormData | URLSearchParams | NodeRequest;
export type FormEntry = readonly [name: string, value: string | Blob];

/** What was sent: a form's entries, or the text of a JSON body. */
export type Sent = ({ entries: FormEntry[] } | { json: string }) & { isPatch?: boolean };

const JSON_TYPE = /^application\/([\w.-]+\+)?json\s*(;|$)/i;

/** Reads an input, but no further than the limits. */
export async function readInput(input: Input, maxBytes: number): Promise<Sent> {
  if ('getAll' in Object(input)) return { entries: entriesOf(input as FormData, maxBytes) };
  if (!isObject(input) || !isObject(input.headers)) {
    throw new FormtieError('bad-source', 'parse needs a Request, FormData or URLSearchParams.');
  }
  const request = input as Request | NodeRequest;
  if (request.method === 'GET' || request.method === 'HEAD') {
    return { entries: readQuery(/\?([^#]*)/.exec(request.url ?? '')?.[1] ?? '', maxBytes) };
  }
  const isPatch = request.method === 'PATCH';
  const type = headerOf(request, 'content-type');
  const body = await readBody(request, maxBytes);
  if (JSON_TYPE.test(type)) {
    return { json: await body.text(), isPatch: isPatch || /merge-patch/i.test(type) };
  }
  if (/^multipart\/form-data/i.test(type)) {
    const data = await new Response(body, { headers: { 'content-type': type } })
      .formData()
      .catch(() => Promise.reject(new RequestError('bad-request', 'The form arrived damaged.')));
    return { entries: entriesOf(data, maxBytes), isPatch };
  }
  if (/^application\/x-www-form-urlencoded/i.test(type) || !(type || body.size)) {
    return { entries: readQuery(await body.text(), maxBytes), isPatch };
  }
  throw new RequestError('bad-request', 'The request is neither a form nor JSON.');
}

function readQuery(text: string, maxBytes: number): FormEntry[] {
  const allowance = new Allowance();
  for (let at = 0; (at = text.indexOf('&', at) + 1);) allowance.spend();
  return entriesOf(new URLSearchParams(text), maxBytes);
}

function entriesOf(data: Iterable<FormEntry>, maxBytes: number): FormEntry[] {
  const allowance = new Allowance();
  const entries: FormEntry[] = [];
  let size = 0;
  for (const [name, value] of data) {
    allowance.spend();
    size += name.length + (typeof value === 'string' ? value.length : value.size);
    if (size > maxBytes) throw tooMany('bytes', maxBytes);
    // A file input with nothing chosen sends a file with no name and no content.
    if (typeof value === 'string' || value.size || (value as File).name)
      entries.push([name, value]);
  }
  return entries;
}

function headerOf(request: Request | NodeRequest, name: string): string {
  return String(('bodyUsed' in request ? request.headers.get(name) : request.headers[name]) ?? '');
}

async function readBody(request: Request | NodeRequest, maxBytes: number): Promise<Blob> {
  if ('bodyUsed' in request ? request.bodyUsed : request.readableEnded) {
    const message = "The request's body has been read already. Put no body parser before parse.";
    throw new FormtieError('bad-source', message);
  }
  if (Number(headerOf(request, 'content-length')) > maxBytes) throw tooMany('bytes', maxBytes);
  const next = chunksOf(request);
  const chunks: Uint8Array[] = [];
  // The rest of a body that is too large is left unread, and the connection open for the answer.
  for (let size = 0; ;) {
    const chunk = await next().catch(() => {
      throw new RequestError('bad-request', 'The request was broken off.');
    });
    if (!chunk) return new Blob(chunks as BlobPart[]);
    if ((size += chunk.length) > maxBytes) throw tooMany('bytes', maxBytes);
    chunks.push(chunk);
  }
}

function chunksOf(request: Request | NodeRequest): () => Promise<Uint8Array | undefined> {
  if ('bodyUsed' in request) {
    const reader = request.body?.getReader();
    return async () => (await reader?.read())?.value;
  }
  const iterator = request[Symbol.asyncIterator]();
  return async () => (await iterator.next()).value as Uint8Array | undefined;
}
