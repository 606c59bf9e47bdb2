import { FormtieError, messageOf } from './errors/formtie-error.js';
import { fetchJson, readJson, type JsonDocument } from './json-document.js';
import { readSchema, type SchemaContext } from './json-schema/schema-reader.js';
import { Model } from './model.js';
import type { Resumable } from './resumable.js';
import { isObject, type Data } from './values/data.js';
import { remember } from './values/remember.js';

/** Gives the schema at an address that a `$ref` names, a `Response` with it, or a promise of either. */
export type RefResolver = (uri: string) => unknown;

/** A file, and by fragment the models that have been read from it. */
interface SchemaFile extends JsonDocument {
  models: Map<string, Model>;
}

/** A request that forms share. It lasts while any of them waits for it. */
interface SharedRequest {
  file: Promise<SchemaFile>;
  request: AbortController;
  waiting: number;
}

const requests = new Map<string, SharedRequest>();
/** Files of which a part was read. Each is kept for other parts while one of its models is in use. */
const kept = new Map<string, WeakRef<SchemaFile>>();
const fileOfModel = new WeakMap<Model, SchemaFile>();

function fetchOnce(address: string, url: string, signal: AbortSignal): Promise<SchemaFile> {
  const shared = remember(requests, url, () => {
    const request = new AbortController();
    request.signal.onabort = () => requests.delete(url);
    const file = fetchJson(address, request.signal)
      .then((fetched) => ({ ...fetched, models: new Map() }))
      .finally(() => request.abort());
    return { file, request, waiting: 0 };
  });
  shared.waiting++;
  signal.addEventListener('abort', () => --shared.waiting || shared.request.abort());
  return shared.file;
}

/** A Kubernetes CRD has a schema for each version, and says which of them is stored. */
function storedVersionOf(json: unknown): string {
  const { kind, spec } = Object(json) as { kind?: unknown; spec?: { versions?: Data[] } };
  if (kind !== 'CustomResourceDefinition' || !Array.isArray(spec?.versions)) return '';
  const stored = spec.versions.findIndex(({ storage }) => storage);
  return `/spec/versions/${Math.max(0, stored)}/schema/openAPIV3Schema`;
}

/** Fetches and reads the schema that a `src` names. */
export function* readAddress(
  src: string,
  { base, ask }: SchemaContext,
  signal: AbortSignal,
): Resumable<Model> {
  const [address = '', ...rest] = src.split('#');
  const fragment = rest.join('#');
  const url = URL.canParse(address, base) ? new URL(address, base).href : address;
  let file = fragment ? kept.get(url)?.deref() : undefined;
  if (!file) yield fetchOnce(address, url, signal).then((fetched) => (file = fetched));
  const { json, models } = file!;
  const context = { base: file!.url, ask, fragment: fragment || storedVersionOf(json) };
  const model = models.get(fragment) ?? Model.of(yield* readSchema(json, context));
  models.set(fragment, model);
  if (fragment) {
    kept.set(url, new WeakRef(file!));
    fileOfModel.set(model, file!);
  }
  return model;
}

/** Gets the document that a `$ref` names from the page's resolver. */
export async function askFor(resolveRef: RefResolver | undefined, uri: string): Promise<unknown> {
  let found: unknown;
  try {
    found = await resolveRef?.(uri);
  } catch (cause) {
    const message = `${uri} could not be loaded: ${messageOf(cause)}`;
    throw new FormtieError('load-failed', message, { cause });
  }
  if (!(found instanceof Response)) return found ?? undefined;
  const { json, url } = await readJson(found, uri);
  // Its own references start from where a redirect led, unless it states its address.
  return found.redirected && isObject(json) && !json.id ? { $id: url, ...json } : json;
}
