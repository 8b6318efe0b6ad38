import { LAST_INSTANT, type TimeZone } from './time-zone.js';

/** A date as it was written. `offset` is `Z` or signed hours and minutes. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  offset: string | undefined;
}

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function offsetMillis(offset: string): number {
  if (offset.length === 1) return 0;
  const hours = Number(offset.slice(1, 3));
  const minutes = offset.length > 3 ? Number(offset.slice(-2)) : 0;
  if (hours > 18 || minutes > 59) return Number.NaN;
  return (offset[0] === '-' ? -60_000 : 60_000) * (hours * 60 + minutes);
}

/** Text that has the form of a date, but names a day or a time that doesn't exist. */
export const NO_SUCH_DATE: unique symbol = Symbol('no such date');

/** A date, or why the text is none. */
export type ReadDate = Date | typeof NO_SUCH_DATE | undefined;

/** A compiled `dateTimeFormat` pattern. */
export interface DatePattern {
  /** What it takes, to follow "Expected". */
  readonly expectation: string;
  /** Whether JSON has it as a number, and not as a string. */
  readonly isNumeric: boolean;
  parse(text: string): ReadDate;
  /** The text, unless that would be read as a date in another century. */
  format(date: Date): string | undefined;
}

/** The instant, unless there is no such day or time. */
export function dateOf(parts: DateParts, zone: TimeZone): Date | undefined {
  const { year, month, day, hour, minute, second, offset } = parts;
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  if (day < 1 || day > (month === 2 && isLeapYear ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0))) return undefined;
  // Date.UTC() takes the years 0 to 99 for 1900 to 1999.
  const midnight =
    year >= 0 && year < 100 ? new Date(0).setUTCFullYear(year, month - 1, day) : Date.UTC(year, month - 1, day);
  if (Number.isNaN(midnight)) return undefined;
  const wallClock = midnight + ((hour * 60 + minute) * 60 + second) * 1000 + parts.millisecond;
  const instant = offset === undefined ? zone.instantOf(wallClock) : wallClock - offsetMillis(offset);
  return Math.abs(instant) <= LAST_INSTANT ? new Date(instant) : undefined;
}
