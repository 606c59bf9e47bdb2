import { dateTimeFormats, timeFormats } from './iso-formats.js';
import {
  calendarWall,
  day,
  instantOf,
  isoParts,
  isUtcMidnight,
  isValidDate,
  localInstant,
  localWall,
  readIso,
  type DateStyle,
  type WallClock,
} from './wall-clock.js';

function timeOfDay(wall: WallClock): number {
  return ((wall.getTime() % day) + day) % day;
}

/** The date of one wall clock with the time of another. */
function combine(date: WallClock, time: WallClock): WallClock {
  return new Date(date.getTime() - timeOfDay(date) + timeOfDay(time));
}

function shownWall(value: Date | string, style: DateStyle): WallClock | undefined {
  if (value instanceof Date) return style === 'date' ? calendarWall(value) : localWall(value);
  const reading = readIso(value, style);
  // A time alone has no day on which to look up the local offset, so it is shown as written.
  const instant = reading && style === 'date-time' && instantOf(reading);
  return instant ? localWall(instant) : reading?.wall;
}

/**
 * The value for an `<input>` of type `date`, `time` or `datetime-local`, or `undefined` when it
 * can't show this value. A calendar date never shifts; an instant is shown in the local zone.
 */
export function toDateText(value: Date | string, style: DateStyle): string | undefined {
  const wall = shownWall(value, style);
  if (!isValidDate(wall) || (style !== 'time' && wall.getUTCFullYear() < 1)) return undefined;
  const [date, fullTime] = isoParts(wall);
  const time = fullTime.replace(/:00$/, '');
  return style === 'date' ? date : style === 'time' ? time : `${date}T${time}`;
}

/** A `Date` for a calendar date, kept in the same fields as `previous` keeps its own. */
function calendarDate(midnight: WallClock, previous?: Date): Date {
  if (!previous || isUtcMidnight(previous)) return midnight;
  const wall = combine(midnight, localWall(previous));
  if (!isValidDate(wall)) return midnight;
  const local = localInstant(wall);
  // Landing on UTC midnight of another day would be misread; a millisecond later is not.
  const nudged = new Date(local.getTime() + 1);
  const wanted = toDateText(midnight, 'date');
  return [local, nudged].find((date) => toDateText(date, 'date') === wanted) ?? midnight;
}

/** When the local clock shows `wall`. If it does so twice, at the offset that `previous` has. */
function exactInstant(wall: WallClock, previous?: Date): Date | undefined {
  const candidates = [localInstant(wall)];
  if (previous) {
    const offset = localWall(previous).getTime() - previous.getTime();
    candidates.unshift(new Date(wall.getTime() - offset));
  }
  return candidates.find((instant) => localWall(instant).getTime() === wall.getTime());
}

function formatsOf(wall: WallClock, style: DateStyle, previous: unknown): Iterable<string> {
  if (style === 'date') return [isoParts(wall)[0]];
  const before = typeof previous === 'string' ? readIso(previous, style) : undefined;
  if (style === 'time') return timeFormats(wall, before);
  return dateTimeFormats(wall, exactInstant(wall, before && instantOf(before)), before);
}

/** What the text of a native date or time input shows, whether or not the local clock ever does. */
export function readWall(text: string, style: DateStyle): WallClock | undefined {
  const reading = readIso(text, style);
  return reading && !reading.offset && reading.wall.getUTCFullYear() >= 1
    ? reading.wall
    : undefined;
}

/**
 * Reads the value of a native date or time input, as a `Date` or as an RFC 3339 string. What the
 * input doesn't show comes from `previous`: the day, the time of day, the offset or the lack of
 * one, and the precision. A string is spelt in another way if only that `fits`.
 * Gives `undefined` for unreadable text, and for a local time that the clocks skip.
 *
 * @example
 * fromDateText('2031-03-15', 'date', 'date'); // new Date('2031-03-15')
 * fromDateText('09:30', 'time', 'string', '08:00:00+02:00'); // '09:30:00+02:00'
 */
export function fromDateText(
  text: string,
  style: DateStyle,
  as: 'date' | 'string',
  previous?: unknown,
  fits: (text: string) => boolean = () => true,
): Date | string | undefined {
  const wall = readWall(text, style);
  if (!wall) return undefined;
  if (as === 'date') {
    const before = isValidDate(previous) ? previous : undefined;
    if (style === 'date') return calendarDate(wall, before);
    const keepsDay = style === 'time' && before;
    return exactInstant(keepsDay ? combine(localWall(before), wall) : wall, before);
  }
  let first: string | undefined;
  for (const candidate of formatsOf(wall, style, previous)) {
    if (fits(candidate)) return candidate;
    first ??= candidate;
  }
  return first;
}
