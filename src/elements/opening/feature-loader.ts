import { attempt } from '../../model/errors/attempt.js';
import type { FormtieError } from '../../model/errors/formtie-error.js';
import { fetchAll, hasOffers, lacking, type Needs } from '../../model/features.js';
import { Model } from '../../model/model.js';
import { alternativesOf, type Part } from '../../model/part.js';
import { isOfKind } from '../../model/shape.js';
import type { Field } from '../../state/field.js';

/** Fetches the features that one form needs, and knows how that is going. */
export class FeatureLoader {
  /** A feature could not be fetched. Nothing more is asked for until `retry()`. */
  error: FormtieError | undefined;

  readonly #fetching = new Set<Promise<unknown>>();
  /** The models whose needs are met. */
  readonly #served = new WeakSet<Model>();

  /** `settled` is called when a fetch has ended, be it with an `error`. */
  constructor(readonly settled: () => void) {}

  get pending(): Promise<unknown> | undefined {
    return this.#fetching.size ? Promise.all(this.#fetching) : undefined;
  }

  /** Whether all that these subjects need is here. What is not gets fetched. */
  has<Kind extends keyof Needs>(kind: Kind, subjects: readonly Needs[Kind][]): boolean {
    const wanted = lacking(kind, subjects);
    if (!wanted.length || this.error) return !wanted.length;
    const fetching: Promise<unknown> = fetchAll(wanted)!
      .catch((error: FormtieError) => (this.error ??= error))
      .then(() => {
        this.#fetching.delete(fetching);
        this.settled();
      });
    this.#fetching.add(fetching);
    return false;
  }

  /** Like `has`, for a model and every member that it can have, so that they are fetched together. */
  serves(model: Model): boolean {
    if (!hasOffers() || this.#served.has(model)) return true;
    if (!this.has('model', modelsWithin(model))) return false;
    this.#served.add(model);
    return true;
  }

  /** What a value turns out to be, such as a subclass or of an unexpected type, may need more than its model did. */
  check({ model, value }: Field): void {
    const isUnexpected = model.isHinted && value !== undefined && !isOfKind(value, model.type);
    this.serves(isUnexpected ? Model.of() : model);
  }

  /** A feature that something else asked for did not come. */
  fail(error: FormtieError): void {
    if (this.error) return;
    this.error = error;
    this.settled();
  }

  retry(): void {
    this.error = undefined;
  }
}

function modelsWithin(top: Model): Model[] {
  const models = new Set([top]);
  const seen = new Set<Part>();
  // A member that is at fault is reported when it is opened.
  const add = (find: () => Model): unknown => attempt(() => models.add(find()));
  for (const model of models) {
    // The same parts can come in countless combinations.
    const parts = model.parts.filter((part) => !seen.has(part) && seen.add(part));
    for (const part of parts) {
      for (const key in part.properties) add(() => model.child(key));
      for (const key of part.required ?? []) add(() => model.child(key));
      for (let index = 0; model.kind === 'array' && index <= model.slots; index++)
        add(() => model.child(index));
      const others = Object.values(part.patternProperties ?? {})
        .concat(part.additionalProperties ?? [], part.unevaluatedProperties ?? [])
        .concat(alternativesOf({ ...part, allOf: undefined, link: undefined }));
      for (const other of others) add(() => Model.of(other));
    }
  }
  return [...models];
}
