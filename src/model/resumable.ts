/** Work that may have to wait for a feature or a document. It goes straight on past `undefined`. */
export type Resumable<T> = Generator<Promise<unknown> | undefined, T, void>;

/** Runs steps that have nothing to wait for, since their features are registered. */
export function atOnce<T>(steps: Resumable<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
