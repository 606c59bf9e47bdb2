import type { Steps } from './steps.js';

/** Does work that has nothing to wait for, since its features are plugged in. */
export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
