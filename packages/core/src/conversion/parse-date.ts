import { commonIsoParts, type DateParts, dateOf, type ReadDate } from './dates.js';
import { knownTimeZone, type TimeZone } from './time-zone.js';

export const MONTH_NAMES: readonly string[] = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

const MONTHS = MONTH_NAMES.map((name) => name.slice(0, 3));
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = `(?<month>${MONTHS.join('|')})`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;
const SHORT_TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION})?`;
// A space in place of the sign is a "+" that a query string turned into one.
const OFFSET = String.raw`[+ -]\d\d(?::?\d\d)?`;
const ISO_DAY = String.raw`(?<year>\d{4}|[+-]\d{6})-(?<month>\d\d)-(?<day>\d\d)`;
const ZONE_REMARK = String.raw`(?: \([^()]*(?:\([^()]*\))?\))?`;
/** RFC 9557's, as Java and Temporal write them. */
const SUFFIXES = String.raw`(?:\[!?(?<zone>[\w+ /:-]{1,64})\])?(?:\[!?u-ca=(?:iso8601|gregory)\])?`;

const anchored = (flags: string) => (source: string) => new RegExp(`^${source}$`, flags);

const ISO_DATES = [
  String.raw`${ISO_DAY}(?:[T ](?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d{1,9}))?)?(?<offset>Z|${OFFSET})?)?`,
].map(anchored('i'));

/** The three forms of RFC 9110, 5.6.7, which are in UTC. */
const HTTP_DATES = [
  String.raw`${WEEKDAY}, (?<day>\d\d?) ${MONTH} (?<year>\d{4}) ${TIME} GMT`,
  String.raw`${WEEKDAY}[a-z]{0,3}day, (?<day>\d\d)-${MONTH}-(?<year>\d\d) ${TIME} GMT`,
  String.raw`${WEEKDAY} ${MONTH} (?<day>[ \d]\d) ${TIME} (?<year>\d{4})`,
].map(anchored(''));

/** Other spellings that name one instant. */
const RARE_DATES = [
  `${ISO_DAY}[T ]${SHORT_TIME}(?: ?(?<offset>Z|UTC|GMT|${OFFSET}))?${SUFFIXES}`,
  // ISO 8601's basic format.
  String.raw`(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)T(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)${FRACTION})?(?<offset>Z|${OFFSET})?${SUFFIXES}`,
  // Go's String(), with the zone's name and the monotonic clock.
  String.raw`${ISO_DAY} ${SHORT_TIME} (?<offset>[+ -]\d{4}) (?:[a-z]{2,5}|[+ -]\d{2,4})(?: m=[+ -][\d.]+)?`,
  // RFC 2822.
  String.raw`(?:${WEEKDAY}, {1,2})?(?<day>\d\d?) ${MONTH} (?<year>\d{4}) ${SHORT_TIME} (?<offset>UTC?|GMT|Z|[+ -]\d{4})${ZONE_REMARK}`,
  // Java's Date.toString() in UTC, and Ruby's and Twitter's with an offset.
  String.raw`${WEEKDAY} ${MONTH} (?<day>\d\d) ${TIME} (?<offset>UTC|GMT|[+ -]\d{4}) (?<year>\d{4})`,
  // Date.prototype.toString().
  String.raw`${WEEKDAY} ${MONTH} (?<day>\d\d) (?<year>\d{4}) ${TIME} GMT(?<offset>[+ -]\d{4})${ZONE_REMARK}`,
].map(anchored('i'));

/** A two-digit year is the latest that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length > 2) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}

/** The number of a month that is written in digits or by its English name. */
export const monthNumber = (text: string): number =>
  /^\d/.test(text)
    ? Number(text)
    : MONTHS.findIndex((name) => name.toLowerCase() === text.slice(0, 3).toLowerCase()) + 1;

type Groups = Record<string, string | undefined>;

const matchedParts = ({
  year = '',
  month = '',
  day,
  hour,
  minute,
  second,
  fraction = '',
  offset,
}: Groups): DateParts => ({
  year: fullYear(year),
  month: monthNumber(month),
  day: Number(day),
  hour: Number(hour ?? 0),
  minute: Number(minute ?? 0),
  second: Number(second ?? 0),
  millisecond: Number(fraction.slice(0, 3).padEnd(3, '0')),
  offset: offset !== undefined && /^[a-z]/i.test(offset) ? 'Z' : offset,
});

const groupsOf = (forms: readonly RegExp[], text: string): Groups | undefined =>
  forms.find((form) => form.test(text))?.exec(text)?.groups;

/** Reads ISO 8601 and HTTP dates; if `lenient`, also every other usual spelling that names one instant. */
export function parseDate(text: string, zone: TimeZone, lenient: boolean): ReadDate {
  const common = commonIsoParts(text, 0, text.length);
  if (common) return dateOf(common, zone);
  const http = groupsOf(HTTP_DATES, text);
  if (http) return dateOf(matchedParts({ ...http, offset: 'Z' }), zone);
  const groups = groupsOf(ISO_DATES, text) ?? (lenient ? groupsOf(RARE_DATES, text) : undefined);
  if (!groups) return undefined;
  // An offset alone names the instant, and Java reads it so too.
  const own = groups.offset === undefined && groups.zone !== undefined ? knownTimeZone(groups.zone) : zone;
  return own && dateOf(matchedParts(groups), own);
}
