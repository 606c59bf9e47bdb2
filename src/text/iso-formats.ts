import { aheadBy, isoParts, isValidDate, type IsoReading, type WallClock } from './wall-clock.js';

/** Nanoseconds are the finest that servers write. */
const mostPlaces = 9;

/** The ways to write what follows the minutes without loss, the one most like `before` first. */
function secondsOf(wall: WallClock, before?: IsoReading): string[] {
  const full = wall.toISOString().slice(-8, -1);
  const all = Array.from({ length: mostPlaces }, (_, at) => full.padEnd(15, '0').slice(0, at + 5));
  const exact = ['', full.slice(0, 3), ...all].filter(
    (seconds) => Number(seconds.slice(1)) === Number(full.slice(1)),
  );
  const usual = full.replace('.000', '');
  if (!before) return [usual, ...exact];
  const { seconds } = before;
  // A box shows milliseconds at most, so finer digits stay for as long as those do.
  const kept = seconds.startsWith(full) ? [seconds] : [];
  return [...kept, ...exact.filter(({ length }) => length === seconds.length), usual, ...exact];
}

function localOffset(instant: Date): string {
  const ahead = -Math.round(instant.getTimezoneOffset());
  return (ahead < 0 ? '-' : '+') + new Date(Math.abs(ahead) * 60_000).toISOString().slice(11, 16);
}

/** The RFC 3339 texts for a time of day, the one most like `before` first. */
export function* timeFormats(wall: WallClock, before?: IsoReading): Generator<string> {
  const minutes = isoParts(wall)[1].slice(0, 5);
  for (const offset of [before?.offset ?? '', '', localOffset(new Date()), 'Z'])
    for (const seconds of secondsOf(wall, before)) yield minutes + seconds + offset;
}

/** The same for a local date and time. Without an `instant`, as where the clocks skip it, they have no offset. */
export function* dateTimeFormats(
  wall: WallClock,
  instant: Date | undefined,
  before?: IsoReading,
): Generator<string> {
  const first = before?.offset ?? 'Z';
  if (first && !instant) return;
  for (const offset of instant ? [first, 'Z', localOffset(instant), '+00:00', ''] : ['']) {
    const there = offset ? new Date(instant!.getTime() + aheadBy(offset)) : wall;
    if (!isValidDate(there)) continue;
    const [date, time] = isoParts(there);
    for (const separator of new Set([before?.separator ?? 'T', 'T', ' ']))
      for (const seconds of secondsOf(there, before))
        yield date + separator + time.slice(0, 5) + seconds + offset;
  }
}
