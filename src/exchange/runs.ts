/** One exchange under way. */
export interface Run {
  readonly controller: AbortController;
  readonly identity: unknown;
  /** Each target, with the functions that are to receive the value. */
  readonly targets: ReadonlyMap<object, readonly unknown[]>;
}

/** Oldest first. */
export const runs = new Set<Run>();

/** The older runs to any of a run's targets. With `strictly`, only those that it evidently replaces. */
function rivalsOf(run: Run, strictly: boolean): Run[] {
  const older = [...runs].slice(0, [...runs].indexOf(run));
  return older.filter(({ targets, identity }) =>
    [...run.targets].some(([target, steps]) =>
      targets
        .get(target)
        ?.some((step) => !strictly || identity === run.identity || steps.includes(step)),
    ),
  );
}

/** Enters a run, and aborts the older ones whose results it replaces. */
export function begin(run: Run): void {
  runs.add(run);
  for (const { controller } of rivalsOf(run, true)) controller.abort();
}

/**
 * One target may show two models, each by its own function. Before the newer result lands, the older
 * run gets a moment to finish, and is aborted if it is slower than that.
 */
export async function overtake(run: Run): Promise<void> {
  if (rivalsOf(run, false).length) await new Promise((resolve) => setTimeout(resolve));
  run.controller.signal.throwIfAborted();
  for (const { controller } of rivalsOf(run, false)) controller.abort();
}

/** Rejects as soon as the signal aborts, whether or not the work heeds it. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}
