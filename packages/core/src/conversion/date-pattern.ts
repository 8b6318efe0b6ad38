import { DefinitionError } from '../problem/definition-error.js';
import { escapeRegExp } from '../request/uri-template.js';
import { type DateParts, dateOf } from './dates.js';
import type { TimeZone } from './time-zone.js';

/** A compiled `dateTimeFormat` pattern. */
export interface DatePattern {
  parse(text: string): Date | undefined;
  format(date: Date): string;
}

interface Letters {
  readonly part: keyof DateParts;
  readonly source: string;
}

const LETTERS: Readonly<Record<string, Letters>> = {
  yyyy: { part: 'year', source: '\\d{4}' },
  M: { part: 'month', source: '\\d\\d?' },
  MM: { part: 'month', source: '\\d\\d' },
  d: { part: 'day', source: '\\d\\d?' },
  dd: { part: 'day', source: '\\d\\d' },
  H: { part: 'hour', source: '\\d\\d?' },
  HH: { part: 'hour', source: '\\d\\d' },
  mm: { part: 'minute', source: '\\d\\d' },
  ss: { part: 'second', source: '\\d\\d' },
  SSS: { part: 'millisecond', source: '\\d{3}' },
  XXX: { part: 'offset', source: 'Z|[+ -]\\d\\d:\\d\\d' },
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

type Token = string | (Letters & { readonly width: number });

function tokenize(pattern: string): Token[] {
  const mistake = (what: string): DefinitionError => new DefinitionError(`The date pattern "${pattern}" ${what}.`);
  const tokens = Array.from(
    pattern.matchAll(/''|'((?:[^']|'')+)'|([a-zA-Z])\2*|./gs),
    ([text, quoted, letter]): Token => {
      if (text === "'") throw mistake('has a quote without its partner');
      if (!letter) return (quoted ?? text).replaceAll("''", "'");
      const letters = LETTERS[text];
      if (!letters) throw mistake(`has "${text}". Use ${Object.keys(LETTERS).join(' ')}, and quote other letters`);
      return { ...letters, width: text.length };
    },
  );
  const parts = tokens.flatMap((token) => (typeof token === 'string' ? [] : token.part));
  if (parts.length === 0) throw mistake('has no part of a date');
  if (new Set(parts).size < parts.length) throw mistake('has one part twice');
  return tokens;
}

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

function partsOf(date: Date, offsetMillis: number): DateParts {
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

export function compileDatePattern(pattern: string, zone: TimeZone): DatePattern {
  const tokens = tokenize(pattern);
  const sources = tokens.map((token) =>
    typeof token === 'string' ? escapeRegExp(token) : `(?<${token.part}>${token.source})`,
  );
  const matcher = new RegExp(`^${sources.join('')}$`);
  const writesOffset = tokens.some((token) => typeof token !== 'string' && token.part === 'offset');
  return {
    parse(text) {
      const found = matcher.exec(text)?.groups;
      if (!found) return undefined;
      const read = Object.entries(found).map(([part, value]) => [part, part === 'offset' ? value : Number(value)]);
      return dateOf({ ...EPOCH, ...Object.fromEntries(read) }, zone);
    },
    format(date) {
      const offset = zone.offsetAt(date.getTime());
      // Old local mean times have seconds in their offset, which XXX can't write.
      const parts = partsOf(date, writesOffset ? offset - (offset % 60_000) : offset);
      return tokens
        .map((token) => (typeof token === 'string' ? token : write(parts[token.part], token.width)))
        .join('');
    },
  };
}

const write = (value: number | string | undefined, width: number): string =>
  typeof value === 'number' ? pad(value, width) : (value ?? '');
