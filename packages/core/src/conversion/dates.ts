import { shortDigits } from './numbers.js';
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

// A space before the offset is a "+" that a query string turned into one.
const ISO =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?(Z|[+ -]\d\d(?::?\d\d)?)?)?$/i;

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = `(?<month>${MONTHS.join('|')})`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)`;

/** The three forms of RFC 9110, 5.6.7. */
const HTTP_DATES = [
  String.raw`^${WEEKDAY}, (?<day>\d\d?) ${MONTH} (?<year>\d{4}) ${TIME} GMT$`,
  String.raw`^${WEEKDAY}[a-z]{0,3}day, (?<day>\d\d)-${MONTH}-(?<year>\d\d) ${TIME} GMT$`,
  String.raw`^${WEEKDAY} ${MONTH} (?<day>[ \d]\d) ${TIME} (?<year>\d{4})$`,
].map((source) => new RegExp(source));

/** A two-digit year is the latest that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length === 4) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}

function httpParts(text: string): DateParts | undefined {
  const found = HTTP_DATES.find((form) => form.test(text))?.exec(text)?.groups;
  return (
    found && {
      year: fullYear(found.year as string),
      month: MONTHS.indexOf(found.month as string) + 1,
      day: Number(found.day),
      hour: Number(found.hour),
      minute: Number(found.minute),
      second: Number(found.second),
      millisecond: 0,
      offset: 'Z',
    }
  );
}

function isoParts(text: string): DateParts | undefined {
  const found = ISO.exec(text);
  if (!found) return undefined;
  return {
    year: found[1]?.length === 4 ? shortDigits(found[1]) : Number(found[1]),
    month: shortDigits(found[2] as string),
    day: shortDigits(found[3] as string),
    hour: Number(found[4] ?? 0),
    minute: Number(found[5] ?? 0),
    second: Number(found[6] ?? 0),
    millisecond: found[7] === undefined ? 0 : Number(found[7].padEnd(3, '0').slice(0, 3)),
    offset: found[8],
  };
}

/** Reads ISO 8601 and HTTP dates. */
export function parseDate(text: string, zone: TimeZone): Date | undefined {
  const parts = isoParts(text) ?? httpParts(text);
  return parts && dateOf(parts, zone);
}
