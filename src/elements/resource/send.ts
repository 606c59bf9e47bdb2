import { attempt } from '../../model/errors/attempt.js';
import { parseExact } from '../../state/json/exact-json.js';
import { jsonParts } from '../../state/json/json-parts.js';
import { fire } from '../events.js';
import type { ResourceRequest, TieResource } from '../tie-resource.js';

/** An upload may take longer, and has no limit. */
const TIMEOUT = 60_000;

/** What came of a request. */
export interface Reply {
  /** How the key of the sentence for its failure ends. None if it went well. */
  readonly failure?: '' | '.signIn' | '.offline';
  readonly isCancelled?: true;
  /** Only where the server has accepted or refused the request. */
  readonly response?: Response;
  readonly body?: unknown;
}

/** What to store. */
export interface Content {
  readonly json: unknown;
  /** The field for the JSON, where it has files beside it. */
  readonly field: string;
  readonly etag?: string | null;
}

/** Calls the element's address, and no other. */
export async function send(
  element: TieResource,
  method: string,
  content?: Content,
): Promise<Reply> {
  const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/json';
  const reply = await sendAs(element, method, type, content);
  // Many servers take a merge patch only as plain JSON.
  const isUnsupported = method === 'PATCH' && reply.response?.status === 415;
  return isUnsupported ? sendAs(element, method, 'application/json', content) : reply;
}

async function sendAs(
  element: TieResource,
  method: string,
  type: string,
  content?: Content,
): Promise<Reply> {
  const waits: PromiseLike<unknown>[] = [];
  const headers = new Headers({ accept: 'application/json' });
  const request: ResourceRequest = {
    url: element.url!,
    method,
    headers,
    body: content && bodyOf(content),
    cache: 'no-cache',
    redirect: 'manual',
    waitUntil: (promise) => void waits.push(promise),
  };
  if (typeof request.body === 'string') headers.set('content-type', type);
  if (content?.etag) headers.set('if-match', content.etag);
  if (!fire(element, 'tie-request', request)) return { failure: '', isCancelled: true };
  try {
    await Promise.all(waits);
    if (!(request.body instanceof FormData)) request.signal ??= AbortSignal.timeout(TIMEOUT);
    request.headers = new Headers(request.headers);
    if (content) addToken(request);
    const response = await fetch(request.url, request);
    return replyOf(response, await response.clone().text());
  } catch {
    return { failure: '.offline' };
  }
}

function bodyOf({ json, field }: Content): string | FormData {
  const parts = jsonParts(json, field);
  const data = new FormData();
  for (const [name, part] of parts) data.set(name, part);
  return parts.length > 1 ? data : parts[0][1];
}

/** Rails and Laravel call the `<meta>` `csrf-token`. Spring calls it `_csrf`, and names its header. */
function addToken({ url, headers }: ResourceRequest): void {
  const meta = (name: string): string | undefined =>
    document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;
  const token = meta('csrf-token') ?? meta('_csrf');
  const header = meta('_csrf_header') ?? 'x-csrf-token';
  const isOwn = new URL(url, document.baseURI).origin === location.origin;
  if (token && isOwn && !headers.has(header)) headers.set(header, token);
}

function replyOf(response: Response, text: string): Reply {
  const { ok, status, type, headers } = response;
  const body = attempt(() => parseExact(text));
  // An answer that was meant for a browser is likely to be a login page.
  if (type === 'opaqueredirect' || (ok && /^\s*</.test(text))) return { failure: '.signIn' };
  if (status >= 500) return { failure: '' };
  if (!ok) return { failure: status === 401 ? '.signIn' : '', response, body };
  // A word such as "OK" is an answer, but JSON that was cut off is not.
  const isWord = !text.trim() || /^text\/plain/i.test(headers.get('content-type') ?? '');
  return body !== undefined || isWord ? { response, body } : { failure: '' };
}
