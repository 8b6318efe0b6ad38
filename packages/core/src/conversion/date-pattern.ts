import { DefinitionError } from '../problem/definition-error.js';
import { escapeRegExp } from '../request/uri-template.js';
import { type DateParts, dateOf, NO_SUCH_DATE, type ReadDate } from './dates.js';
import { MONTH_NAMES, monthNumber } from './parse-date.js';
import { LAST_INSTANT, type TimeZone } from './time-zone.js';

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

type DatePart = keyof DateParts | 'half';

interface Letters {
  readonly part: DatePart;
  readonly source: string;
  read(text: string): number | string;
  write(parts: DateParts): string;
}

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

type Numeric = Exclude<keyof DateParts, 'offset'>;

const digits = (part: Numeric, width: number): Letters => ({
  part,
  source: width === 1 ? '\\d\\d?' : `\\d{${width}}`,
  read: Number,
  write: (parts) => pad(parts[part], width),
});

const anyCase = (word: string): string =>
  word.replace(/./g, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);

const monthName = (length: number): Letters => ({
  part: 'month',
  source: MONTH_NAMES.map((name) => anyCase(name.slice(0, length))).join('|'),
  read: monthNumber,
  write: ({ month }) => (MONTH_NAMES[month - 1] as string).slice(0, length),
});

const clockHour = (width: number): Letters => ({
  ...digits('hour', width),
  write: ({ hour }) => pad(hour % 12 || 12, width),
});

const LETTERS: Readonly<Record<string, Letters>> = {
  yy: { ...digits('year', 2), read: (text) => 2000 + Number(text), write: ({ year }) => pad(year - 2000, 2) },
  yyyy: digits('year', 4),
  M: digits('month', 1),
  MM: digits('month', 2),
  MMM: monthName(3),
  MMMM: monthName(Infinity),
  d: digits('day', 1),
  dd: digits('day', 2),
  H: digits('hour', 1),
  HH: digits('hour', 2),
  h: clockHour(1),
  hh: clockHour(2),
  a: {
    part: 'half',
    source: '[AaPp][Mm]',
    read: (text) => (/^p/i.test(text) ? 12 : 0),
    write: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  },
  mm: digits('minute', 2),
  ss: digits('second', 2),
  SSS: digits('millisecond', 3),
  XXX: { part: 'offset', source: 'Z|[+ -]\\d\\d:\\d\\d', read: String, write: ({ offset = '' }) => offset },
  Z: {
    part: 'offset',
    source: '[+ -]\\d{4}',
    read: String,
    write: ({ offset = '' }) => (offset === 'Z' ? '+0000' : offset.replace(':', '')),
  },
};

const EPOCH: DateParts = {
  year: 1970,
  month: 1,
  day: 1,
  hour: 0,
  minute: 0,
  second: 0,
  millisecond: 0,
  offset: undefined,
};

type PatternToken = string | Letters;

const hasClockHour = (tokens: readonly PatternToken[]): boolean =>
  tokens.some((token) => token === LETTERS.h || token === LETTERS.hh);

function tokenize(pattern: string): PatternToken[] {
  const mistake = (what: string): DefinitionError => new DefinitionError(`The date pattern "${pattern}" ${what}.`);
  const tokens = Array.from(
    pattern.matchAll(/''|'((?:[^']|'')+)'|([a-zA-Z])\2*|./gs),
    ([text, quoted, letter]): PatternToken => {
      if (text === "'") throw mistake('has a quote without its partner');
      if (!letter) return (quoted ?? text).replaceAll("''", "'");
      const letters = LETTERS[text];
      if (!letters) throw mistake(`has "${text}". Use ${Object.keys(LETTERS).join(' ')}, and quote other letters`);
      return letters;
    },
  );
  const parts = tokens.flatMap((token) => (typeof token === 'string' ? [] : token.part));
  if (parts.length === 0) throw mistake('has no part of a date');
  if (new Set(parts).size < parts.length) throw mistake('has one part twice');
  if (hasClockHour(tokens) && !parts.includes('half'))
    throw mistake('has "h" without "a". For a 24-hour clock, use "H"');
  if (parts.includes('half') && !parts.includes('hour')) throw mistake('has "a" without an hour');
  return tokens;
}

function partsOfDate(date: Date, offsetMillis: number): DateParts {
  const local = new Date(date.getTime() + offsetMillis);
  const minutes = Math.abs(offsetMillis) / 60_000;
  const offset = `${offsetMillis < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}:${pad(minutes % 60, 2)}`;
  return {
    year: local.getUTCFullYear(),
    month: local.getUTCMonth() + 1,
    day: local.getUTCDate(),
    hour: local.getUTCHours(),
    minute: local.getUTCMinutes(),
    second: local.getUTCSeconds(),
    millisecond: local.getUTCMilliseconds(),
    offset: offsetMillis === 0 ? 'Z' : offset,
  };
}

/** The hour of the day, or 24 for one that doesn't exist, such as 0 AM or 14 AM. */
function hourOfDay(hour: number, half: number | undefined, isClockHour: boolean): number {
  if (half === undefined) return hour;
  if (isClockHour) return hour >= 1 && hour <= 12 ? (hour % 12) + half : 24;
  return hour >= half && hour < half + 12 ? hour : 24;
}

const EPOCH_NUMBER = /^([+-]?)(\d{1,30})(?:\.(\d+))?(?:e([+-]?\d\d?))?$/i;

/** Dates as a number of units since 1970. `places` is how many decimal places a unit has in milliseconds. */
function sinceEpoch(unit: string, places: number): DatePattern {
  return {
    expectation: `a date as ${unit} since 1970`,
    isNumeric: true,
    parse(text) {
      const [, sign, whole, fraction = '', exponent = '0'] = EPOCH_NUMBER.exec(text) ?? [];
      if (whole === undefined) return undefined;
      // By its digits, as 1714558830.123 times 1000 is no whole number.
      const point = Math.max(whole.length + Number(exponent) + places, 0);
      const milliseconds = Number(`${sign}0${(whole + fraction).padEnd(point, '0').slice(0, point)}`);
      return Math.abs(milliseconds) <= LAST_INSTANT ? new Date(milliseconds) : NO_SUCH_DATE;
    },
    format(date) {
      const digits = String(Math.abs(date.getTime())).padStart(places + 1, '0');
      const fraction = digits.slice(digits.length - places).replace(/0+$/, '');
      return `${date.getTime() < 0 ? '-' : ''}${digits.slice(0, digits.length - places)}${fraction && `.${fraction}`}`;
    },
  };
}

const EPOCH_PATTERNS: ReadonlyMap<string, DatePattern> = new Map([
  ['epoch-seconds', sinceEpoch('seconds', 3)],
  ['epoch-millis', sinceEpoch('milliseconds', 0)],
]);

export const isEpochPattern = (pattern: string): boolean => EPOCH_PATTERNS.has(pattern);

export function compileDatePattern(pattern: string, zone: TimeZone): DatePattern {
  const epoch = EPOCH_PATTERNS.get(pattern);
  if (epoch) return epoch;
  const tokens = tokenize(pattern);
  const letters = tokens.filter((token) => typeof token !== 'string');
  const sources = tokens.map((token) => (typeof token === 'string' ? escapeRegExp(token) : `(${token.source})`));
  const matcher = new RegExp(`^${sources.join('')}$`);
  const writesOffset = letters.some(({ part }) => part === 'offset');
  const isClockHour = hasClockHour(tokens);
  return {
    expectation: `a date as ${pattern}`,
    isNumeric: false,
    parse(text) {
      const found = matcher.exec(text);
      if (!found) return undefined;
      const read = letters.map((one, at) => [one.part, one.read(found[at + 1] as string)]);
      const parts: DateParts & { half?: number } = { ...EPOCH, ...Object.fromEntries(read) };
      return dateOf({ ...parts, hour: hourOfDay(parts.hour, parts.half, isClockHour) }, zone);
    },
    format(date) {
      const offset = zone.offsetAt(date.getTime());
      // Old local mean times have seconds in their offset, which no letter can write.
      const parts = partsOfDate(date, writesOffset ? offset - (offset % 60_000) : offset);
      if (tokens.includes(LETTERS.yy as Letters) && (parts.year < 2000 || parts.year > 2099)) return undefined;
      return tokens.map((token) => (typeof token === 'string' ? token : token.write(parts))).join('');
    },
  };
}
