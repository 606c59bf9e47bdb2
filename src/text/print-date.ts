import { cached, usable } from './intl.js';
import {
  calendarWall,
  instantOf,
  isUtcMidnight,
  isValidDate,
  readIso,
  type DateStyle,
  type WallClock,
} from './wall-clock.js';

type Options = Intl.DateTimeFormatOptions;

const dateOptions = ['dateStyle', 'weekday', 'year', 'month', 'day'] as const;
const timeOptions = ['timeStyle', 'dayPeriod', 'hour', 'minute', 'second'] as const;

/** The parts that the options ask for, if they ask for any. */
function requestedStyle(options: Options): DateStyle | undefined {
  const hasDate = dateOptions.some((name) => options[name]);
  const hasTime = timeOptions.some((name) => options[name]);
  if (hasDate) return hasTime ? 'date-time' : 'date';
  return hasTime ? 'time' : undefined;
}

/** Prints the parts that the options ask for, or else those of `style`. */
function printInstant(date: Date, locale: string, given: Options, style: DateStyle): string {
  // Single fields rather than `dateStyle`, which Intl won't combine with `timeZoneName` or `era`.
  const second = date.getUTCSeconds() ? '2-digit' : undefined;
  const options: Options = requestedStyle(given)
    ? given
    : {
        ...(style !== 'time' && { year: 'numeric', month: 'short', day: 'numeric' }),
        ...(style !== 'date' && { hour: 'numeric', minute: '2-digit', second }),
        ...given,
      };
  // A formatter keeps the zone that it was built in, and a laptop's zone changes as it travels.
  const zone = options.timeZone ?? [String(new Date(0)), date.getTimezoneOffset()];
  return cached(
    ['date', locale, options, zone],
    () => new Intl.DateTimeFormat(usable(locale), options),
  ).format(date);
}

/** Prints a value that has no zone, so none may shift it and none is named. */
function printWall(wall: WallClock, locale: string, options: Options, style: DateStyle): string {
  const timeStyle = options.timeStyle && (options.timeStyle === 'short' ? 'short' : 'medium');
  const zoneless: Options = { ...options, timeStyle, timeZone: 'UTC', timeZoneName: undefined };
  return printInstant(wall, locale, zoneless, style);
}

/** Read-only text for a `Date`. With nothing else to go by, one at midnight is a calendar date. */
export function printDate(date: Date, locale: string, options: Options, style?: DateStyle): string {
  if (!isValidDate(date)) return String(date);
  const wall = calendarWall(date);
  const shown = style ?? requestedStyle(options) ?? (isUtcMidnight(wall) ? 'date' : 'date-time');
  const isCalendarDate = style ? style === 'date' : shown === 'date' && !options.timeZone;
  return isCalendarDate
    ? printWall(wall, locale, options, shown)
    : printInstant(date, locale, options, shown);
}

/** Read-only text for an ISO string, when `style` or the options say that it is one. */
export function printIso(text: string, locale: string, options: Options, style?: DateStyle) {
  const wanted = requestedStyle(options) ?? style;
  if (!wanted) return text;
  for (const written of ['date-time', 'date', 'time'] as const) {
    const reading = readIso(text, written);
    // A time alone has no day to print.
    if (!reading || (written === 'time' && wanted !== 'time')) continue;
    const instant = written === 'date-time' && instantOf(reading);
    return isValidDate(instant)
      ? printInstant(instant, locale, options, wanted)
      : printWall(reading.wall, locale, options, written === 'date' ? written : wanted);
  }
  return text;
}
