import type { FormtieError } from '../../model/errors/formtie-error.js';
import { loadFeatures, missing } from '../../model/features.js';
import type { Model } from '../../model/model.js';
import { remember } from '../../model/values/remember.js';
import type { Edit } from '../../state/edit.js';
import type { Field } from '../../state/field.js';
import { fieldTriggers, modelsWithin, modelTriggers } from './triggers.js';

/** Imports the features that one element needs, and knows how that is going. */
export class FeatureLoader {
  /** A feature could not be imported. Nothing more is asked for until `retry()`. */
  error: FormtieError | undefined;

  /** The imports under way, by the names of their features. */
  readonly #loading = new Map<string, Promise<unknown>>();
  /** The models whose features are all here. */
  readonly #ready = new WeakSet<Model>();

  /** `settled` is called when an import has ended, be it with an `error`. */
  constructor(readonly settled: () => void) {}

  get pending(): Promise<unknown> | undefined {
    return this.#loading.size ? Promise.all(this.#loading.values()) : undefined;
  }

  /** Whether all that these triggers call for is here. What is not gets imported. */
  has(triggers: readonly string[]): boolean {
    const names = missing(triggers).join();
    if (!names || this.error) return !names;
    remember(this.#loading, names, () =>
      loadFeatures(triggers)!
        .catch((error: FormtieError) => (this.error ??= error))
        .then(() => {
          this.#loading.delete(names);
          this.settled();
        }),
    );
    return false;
  }

  /** Like `has`, for a model and every member that it can have, so that all is imported at once. */
  hasFor(model: Model): boolean {
    if (this.#ready.has(model)) return true;
    const models = modelsWithin(model);
    if (!this.has(models.flatMap((one) => [...modelTriggers(one)]))) return false;
    for (const one of models) this.#ready.add(one);
    return true;
  }

  /** What a value turns out to be, such as a subclass, may need more than its model did. */
  check(field: Field, _changed: boolean, edit: Edit): void {
    this.hasFor(field.model);
    const triggers = [...fieldTriggers(field, edit)];
    if (triggers.length) this.has(triggers);
  }

  lacksText(): undefined {
    this.has(['other text']);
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
