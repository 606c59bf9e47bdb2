import { attempt } from '../../model/errors/attempt.js';
import { MAX_DEPTH } from '../../model/errors/limits.js';
import { isObject, type Data } from '../../model/values/data.js';
import { pointerSteps, toKeys, type Key } from '../../model/values/path.js';

/** One message of a server's, with the path as the server spells it. */
export interface ServerMessage {
  readonly path: readonly Key[];
  readonly message: string;
  readonly code?: string;
  /** The path may begin with the server's own name for the whole value, such as a parameter's. */
  readonly mayBeWrapped?: boolean;
}

/** Gives the messages of a body that has its shape, and nothing for any other. */
type Reader = (body: Data) => ServerMessage[] | undefined;

/** The first reader that knows a body counts. */
const READERS: readonly Reader[] = [
  // A Standard Schema's result, a list of formtie's own issues, and what `parse()` gives.
  (body) =>
    each(Array.isArray(body) ? body : body.issues, ({ path, message, code }) =>
      serverMessage(message, stepsOf(path), code),
    ),

  // FastAPI.
  ({ detail }) =>
    each(detail, ({ loc, msg, type }) => {
      const steps = stepsOf(loc);
      const inBody = steps[0] === 'body';
      return serverMessage(msg, steps.slice(inBody ? 1 : 0), type, inBody);
    }),

  // JSON:API's and RFC 9457's `errors`, and the `invalid-params` of RFC 7807 before it.
  (body) =>
    each(body.errors ?? body['invalid-params'], (error) => {
      const { pointer, source, name, field, path, detail, reason, message, title, code } = error;
      const inResource =
        isObject(source) && typeof source.pointer === 'string'
          ? source.pointer.replace(/^\/data(\/attributes|\/relationships)?(?=\/|$)/, '')
          : undefined;
      const place = pointer ?? inResource ?? name ?? field ?? path;
      return serverMessage(detail ?? reason ?? message ?? title, stepsOf(place), code);
    }),

  // ASP.NET, Laravel, and Rails with its errors under a key.
  ({ errors, ModelState, modelState }) => {
    const named = errors ?? ModelState ?? modelState;
    return isObject(named) && !Array.isArray(named)
      ? tree(named, { takesBareTexts: true })
      : undefined;
  },

  // Rails' `full_messages`.
  ({ errors, ...others }) => {
    const isAlone = !Object.values(others).some(isObject);
    return isAlone && Array.isArray(errors) ? tree(errors) : undefined;
  },

  // Django REST framework, and Rails' `render json: record.errors`.
  (body) => tree(body),

  // Any of them, where no field is named.
  ({ detail, message, Message, error, title }) => {
    const found = [detail, message, Message, error, title]
      .map((text) => serverMessage(isObject(text) ? text.message : text, []))
      .find(Boolean);
    return found && [found];
  },
];

/** The messages in an error body. Nothing if it has no shape that is known. */
export function readReply(body: unknown): ServerMessage[] | undefined {
  if (!isObject(body)) return undefined;
  for (const read of READERS) {
    const messages = read(body);
    if (messages?.length) return messages;
  }
  return isAllClear(body) ? [] : undefined;
}

/** Whether a body says that nothing is wrong: `{}`, `{ errors: [] }`, or a result with no issues. */
function isAllClear(body: Data): boolean {
  const isEmpty = (member: unknown): boolean => isObject(member) && !Object.keys(member).length;
  if ('issues' in body || 'value' in body) return isEmpty(body.issues ?? []);
  return Object.values(body).every(isEmpty);
}

function serverMessage(
  message: unknown,
  path: readonly Key[],
  code?: unknown,
  mayBeWrapped?: boolean,
): ServerMessage | undefined {
  if (typeof message !== 'string' || !message) return undefined;
  return { path, message, code: typeof code === 'string' ? code : undefined, mayBeWrapped };
}

/** Reads a list of objects, of which each must be readable. */
function each(
  list: unknown,
  read: (entry: Data) => ServerMessage | undefined,
): ServerMessage[] | undefined {
  if (!Array.isArray(list)) return undefined;
  // `Array.from`, because ArkType's lists are of classes of its own.
  const messages = Array.from(list, (entry) => (isObject(entry) ? read(entry) : undefined));
  return messages.every((one) => one !== undefined) ? messages : undefined;
}

/** The steps of a list of keys, of a JSON Pointer, also as a fragment, or of a dotted path. */
function stepsOf(path: unknown): readonly Key[] {
  if (Array.isArray(path)) {
    const keys = Array.from(path, (step: unknown) => (isObject(step) ? step.key : step));
    return keys.map((key) => (typeof key === 'number' ? key : String(key)));
  }
  if (typeof path !== 'string') return [];
  if (/^#(\/|$)/.test(path)) return pointerSteps(attempt(() => decodeURIComponent(path)) ?? path);
  return path.startsWith('/') ? pointerSteps(path) : toKeys(path);
}

/**
 * Reads lists of messages, in objects and lists that mirror the value. A text outside a list is
 * refused by default, so that a record is not mistaken for its errors.
 */
function tree(top: Data | unknown[], { takesBareTexts = false } = {}): ServerMessage[] | undefined {
  const messages: ServerMessage[] = [];
  const isSole = Object.keys(top).length === 1;
  const visit = (node: unknown, path: Key[], inList: boolean): boolean => {
    const text = isObject(node)
      ? inList && !node.path && node.message
      : (inList || takesBareTexts) && node;
    const at = inList ? path.slice(0, -1) : path;
    const code = isObject(node) ? node.code : undefined;
    const found = serverMessage(text, at, code, isSole || at.length === 1);
    if (found) return Boolean(messages.push(found));
    if (!isObject(node) || path.length > MAX_DEPTH) return node === null;
    const isList = Array.isArray(node);
    return Object.entries(node).every(([key, inner]) => visit(inner, [...path, key], isList));
  };
  return visit(top, [], false) ? messages : undefined;
}
