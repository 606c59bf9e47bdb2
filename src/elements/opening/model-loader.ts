import { toFormtieError } from '../../model/errors/formtie-error.js';
import { prefetchFeatures } from '../../model/features.js';
import { parseJson } from '../../model/json-document.js';
import { readSchema } from '../../model/json-schema/schema-reader.js';
import type { ModelSource } from '../../model/model-names.js';
import { Model } from '../../model/model.js';
import { readModel } from '../../model/read-model.js';
import type { Resumable } from '../../model/resumable.js';
import { askFor, readAddress, type RefResolver } from '../../model/schema-files.js';
import { unreadTriggers } from './triggers.js';

/** The ways in which an element can be told its model. The first that is given counts. */
export interface ModelRequest {
  model: ModelSource | null | undefined;
  src: string | null | undefined;
  /** The text of a child `<script type="application/schema+json">`. */
  inline: string | undefined;
  resolveRef: RefResolver | undefined;
}

/** Gets an element's model, and the features that read it. Only the latest request counts. */
export class ModelLoader {
  model: Model | undefined;
  error: unknown;
  pending: Promise<unknown> | undefined;
  #requested: { source: unknown } | undefined;
  #resolveRef: RefResolver | undefined;
  /** Aborted to end the wait for the work in hand, whether that is done or given up. */
  #work: AbortController | undefined;

  constructor(readonly loaded: () => void) {}

  /** Starts on a request, unless it is the same as the last. What needs no waiting is done at once. */
  request(request: ModelRequest): void {
    const { model, src, inline, resolveRef } = request;
    const source = model ?? (src || inline);
    // A template may make a new resolver at each render, so only the first one calls for another try.
    const retries = this.error && resolveRef && !this.#resolveRef;
    this.#resolveRef = resolveRef;
    if (this.#requested && this.#requested.source === source && !retries) return;
    this.#requested = { source };
    this.#work?.abort();
    this.model = this.error = this.pending = undefined;
    if (source === undefined) return;
    const { signal } = (this.#work = new AbortController());
    this.#advance(this.#read(request, signal), signal);
    // Waiting to see what the model needs would cost a round trip.
    if (this.pending) prefetchFeatures(unreadTriggers(request));
  }

  /** Makes the next request count as new. */
  forget(): void {
    this.#requested = undefined;
  }

  *#read({ model, src, inline, resolveRef }: ModelRequest, signal: AbortSignal): Resumable<Model> {
    const ask = (uri: string): Promise<unknown> => askFor(this.#resolveRef, uri);
    const context = { base: document.baseURI, ask: resolveRef && ask };
    if (model !== undefined && model !== null) return yield* readModel(model, context);
    if (src) return yield* readAddress(src, { ...context, ask }, signal);
    return Model.of(yield* readSchema(parseJson(inline!, 'The inline schema'), context));
  }

  /** Works until the steps end or have to wait. */
  #advance(steps: Resumable<Model>, signal: AbortSignal): void {
    if (signal.aborted) return;
    try {
      let step = steps.next();
      while (!step.value) step = steps.next();
      if (step.done) return this.#finish(step.value);
      this.pending ??= new Promise((resolve) => (signal.onabort = resolve));
      step.value.then(
        () => this.#advance(steps, signal),
        (error) => signal.aborted || this.#finish(undefined, toFormtieError(error, 'load-failed')),
      );
    } catch (error) {
      this.#finish(undefined, error);
    }
  }

  #finish(model: Model | undefined, error?: unknown): void {
    const waited = this.pending;
    this.model = model;
    this.error = error;
    this.pending = undefined;
    if (!waited) return;
    this.loaded();
    this.#work?.abort();
  }
}

/** The text of an element's child `<script type="application/…">`, once the parser can't add to it. */
export function inlineScript(element: Element, type: string): string | undefined {
  if (document.readyState === 'loading') return undefined;
  const selector = `script[type="application/${type}"]`;
  return [...element.children].find((child) => child.matches(selector))?.textContent;
}
