const SCRIPT = new Set(['FunctionCall', 'RunMicrotasks']);
const RENDERING = new Set(['UpdateLayoutTree', 'Layout']);

const contains = (outer, inner) => outer.ts <= inner.ts && inner.ts < outer.ts + outer.dur;

function outermost(events) {
  const kept = [];
  for (const event of events.toSorted((a, b) => a.ts - b.ts || b.dur - a.dur)) {
    if (!kept.length || !contains(kept.at(-1), event)) kept.push(event);
  }
  return kept;
}

const cpuTime = (events) => events.reduce((sum, { tdur = 0 }) => sum + tdur, 0) / 1000;

/**
 * For each of `count` keys, the milliseconds of script, less any layout that it forced. It takes
 * a trace, because the `ScriptDuration` metric leaves out microtasks.
 */
export async function scriptTimePerKey(trial, count) {
  await trial.startTyping();
  await trial.page.tracing.start({ categories: ['-*', 'devtools.timeline', 'v8.execute'] });
  for (let n = 0; n < count; n++) await trial.press();
  const { traceEvents } = JSON.parse(Buffer.from(await trial.page.tracing.stop()).toString());

  const marks = (message) =>
    traceEvents
      .filter(({ name, args }) => name === 'TimeStamp' && args.data.message === message)
      .sort((a, b) => a.ts - b.ts);
  const [starts, ends] = [marks('start'), marks('end')];
  if (starts.length !== count || ends.length !== count) throw new Error('The trace lacks keys.');

  return starts.map((start, n) => {
    const key = { ts: start.ts, dur: ends[n].ts - start.ts };
    const events = traceEvents.filter(
      (event) => event.pid === start.pid && event.tid === start.tid && contains(key, event),
    );
    // The calls that make the two marks are the benchmark's own.
    const script = outermost(events.filter(({ name }) => SCRIPT.has(name))).filter(
      (call) => !contains(call, ends[n]) && !call.args.data?.url?.includes('/page/'),
    );
    const forced = outermost(events.filter(({ name }) => RENDERING.has(name))).filter((event) =>
      script.some((call) => contains(call, event)),
    );
    return cpuTime(script) - cpuTime(forced);
  });
}
