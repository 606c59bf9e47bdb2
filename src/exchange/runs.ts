/** One exchange under way. */
export interface Run {
  readonly controller: AbortController;
  readonly identity: unknown;
  /** Each target, with the functions that are to receive the value. */
  readonly targets: ReadonlyMap<object, readonly unknown[]>;
}

/** Oldest first. */
export const runs = new Set<Run>();

/**
 * Aborts the older runs whose results this one replaces. One target may show two models side by
 * side, each by its own function; such a run is aborted only when it has been `overtaken`.
 */
export function abortOlder(run: Run, overtaken: boolean): void {
  for (const older of runs) {
    if (older === run) return;
    const clashes = [...run.targets].some(([target, steps]) =>
      older.targets
        .get(target)
        ?.some((step) => overtaken || older.identity === run.identity || steps.includes(step)),
    );
    if (clashes) older.controller.abort();
  }
}

/** Rejects as soon as the signal aborts, whether or not the work heeds it. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}
