/** Makes DevTools send the main thread's CPU time as it is at this very moment. */
export const mark = (name) => console.timeStamp(name);

export const nextTask = () => scheduler.postTask(() => {});

/** Resolves once the main thread has painted the next frame. */
export async function nextPaint() {
  await new Promise(requestAnimationFrame);
  await nextTask();
}

/** Takes one `step` after another until `done`. */
export async function until(done, step, failure) {
  const deadline = performance.now() + 30_000;
  while (!done()) {
    if (performance.now() > deadline) throw new Error(failure);
    await step();
  }
}

/** Marks the time that `act` takes with layout forced, and then painted. `check` is not timed. */
export async function timed(act, check) {
  mark('start');
  await act();
  void document.body.offsetHeight;
  mark('laid out');
  check();
  mark('checked');
  // The second frame catches what was put off until the first, by a library or by the browser.
  await nextPaint();
  await nextPaint();
  mark('end');
}
