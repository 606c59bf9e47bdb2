import { toFormtieError } from '../model/formtie-error.js';
import { fetchJson, parseJson } from '../model/json-document.js';
import { overLimit } from '../model/limits.js';
import { Model } from '../model/model.js';
import { readJsonSchema } from '../model/read-json-schema.js';
import { MissingDocument } from '../model/schema-index.js';
import { toModel, type ModelSource } from '../model/to-model.js';

/** Gives the schema at an address that a `$ref` names. */
export type RefResolver = (uri: string) => unknown;

/** The ways in which an element can be told its model. The first that is given counts. */
export interface ModelRequest {
  model: ModelSource | null | undefined;
  src: string | null | undefined;
  /** The text of a child `<script type="application/schema+json">`. */
  inline: string | undefined;
  resolveRef: RefResolver | undefined;
}

const MAX_DOCUMENTS = 1000;

/** Gets an element's model, from wherever it is. Only the latest request counts. */
export class ModelLoader {
  model: Model | undefined;
  error: unknown;
  pending: Promise<void> | undefined;
  #request: unknown[] = [];
  #controller: AbortController | undefined;

  constructor(readonly loaded: () => void) {}

  /** Starts on a request, unless it is the same as the last. */
  request(request: ModelRequest): void {
    const key = [request.model ?? request.src ?? request.inline, request.resolveRef];
    if (key.every((part, index) => part === this.#request[index])) return;
    this.#request = key;
    this.#controller?.abort();
    this.model = this.error = this.pending = undefined;
    const { model, src, inline } = request;
    let source: unknown = model ?? undefined;
    try {
      if (source === undefined && src) return this.#load(request);
      if (source === undefined && inline === undefined) return;
      const context = { base: document.baseURI };
      if (source !== undefined) this.model = toModel(source as ModelSource, context);
      else
        this.model = Model.of(
          readJsonSchema((source = parseJson(inline!, 'The inline schema')), context),
        );
    } catch (error) {
      if (error instanceof MissingDocument && request.resolveRef) this.#load(request, source);
      else this.error = error;
    }
  }

  /** Makes the next request count as new. */
  forget(): void {
    this.#request = [];
  }

  #load({ src, resolveRef }: ModelRequest, given?: unknown): void {
    const { signal } = (this.#controller = new AbortController());
    const read = async (): Promise<Model> => {
      const { json, url } = given
        ? { json: given, url: document.baseURI }
        : await fetchJson(src!, signal);
      const documents = new Map<string, unknown>();
      while (!signal.aborted && documents.size <= MAX_DOCUMENTS) {
        try {
          const context = { base: url, documents };
          return typeof json === 'string' && given
            ? toModel(json, context)
            : Model.of(readJsonSchema(json, context));
        } catch (error) {
          if (!(error instanceof MissingDocument)) throw error;
          const found = await resolveRef?.(error.uri);
          if (found === undefined || found === null) throw error;
          documents.set(error.uri, found);
        }
      }
      throw overLimit('documents behind one schema', MAX_DOCUMENTS);
    };
    this.pending = new Promise((resolve) => {
      const finish = (outcome: Partial<ModelLoader>): void => {
        if (signal.aborted) return;
        Object.assign(this, outcome, { pending: undefined });
        this.loaded();
        resolve();
      };
      signal.addEventListener('abort', () => resolve());
      read().then(
        (model) => finish({ model }),
        (error) => finish({ error: toFormtieError(error, 'load-failed') }),
      );
    });
  }
}
