import type { Json } from '../components.js';
import { rangeOf } from './bounds.js';
import { escapeRegExp, sentences } from './json-schema.js';
import type { Place } from './place.js';
import { exampleOf } from './values.js';
import type { Schema } from './zod.js';

const EXAMPLE = new Date('2024-02-29T10:20:30Z');
const DAY = 86_400_000;

/** The milliseconds from 1970 to either end of what a `Date` can hold. */
const FURTHEST = 8.64e15;

const EPOCHS: Readonly<Record<string, readonly [string, number]>> = {
  'epoch-seconds': ['seconds', 1000],
  'epoch-millis': ['milliseconds', 1],
};

const [MONTH, DAY_OF_MONTH, HOUR] = ['1[0-2]', '[12]\\d|3[01]', '1\\d|2[0-3]'];
const MONTHS = 'January|February|March|April|May|June|July|August|September|October|November|December';

/** What each of a pattern's letters is written as. The binder reads more, such as any letter case. */
const WRITTEN: Readonly<Record<string, string>> = {
  yy: '\\d{2}',
  yyyy: '\\d{4}',
  M: `[1-9]|${MONTH}`,
  MM: `0[1-9]|${MONTH}`,
  MMM: MONTHS.replace(/(\w{3})\w*/g, '$1'),
  MMMM: MONTHS,
  d: `[1-9]|${DAY_OF_MONTH}`,
  dd: `0[1-9]|${DAY_OF_MONTH}`,
  H: `\\d|${HOUR}`,
  HH: `0\\d|${HOUR}`,
  h: `[1-9]|${MONTH}`,
  hh: `0[1-9]|${MONTH}`,
  a: 'AM|PM',
  mm: '[0-5]\\d',
  ss: '[0-5]\\d',
  SSS: '\\d{3}',
  XXX: 'Z|[+-](?:0\\d|1[0-7]):[0-5]\\d',
  Z: '[+-](?:0\\d|1[0-7])[0-5]\\d',
};

function regExpOf(pattern: string): string {
  const source = pattern.replace(/''|'((?:[^']|'')+)'|([a-zA-Z])\2*|./gs, (text, quoted?: string, letter?: string) =>
    letter ? `(?:${WRITTEN[text] ?? '.+'})` : escapeRegExp((quoted ?? text).replaceAll("''", "'")),
  );
  return `^${source}$`;
}

export function dateSchema(place: Place, schema: Schema): Json {
  const pattern = place.raw ? undefined : place.datePattern;
  const range = rangeOf(schema);
  const [first, last] = [range.first, range.last].map((bound) => (bound === undefined ? undefined : Number(bound)));
  const bound = (words: string, time: number | undefined): string | undefined =>
    time === undefined ? undefined : `${words} ${new Date(time).toISOString()}.`;
  const bounds = [bound('Not before', first), bound('Not after', last)];
  // A pattern may cut off the time of day, and a bound with it.
  const times = [EXAMPLE.getTime(), (first ?? Number.NaN) + DAY, (last ?? Number.NaN) - DAY, first ?? Number.NaN];
  const examples = (): unknown[] | undefined => {
    const isWithin = (time: number): boolean => time >= (first ?? -FURTHEST) && time <= (last ?? FURTHEST);
    const sent = times.filter(isWithin).map((time) => exampleOf(place, schema, new Date(time)));
    const found = sent.find((one) => one !== undefined);
    return found === undefined ? undefined : [found];
  };

  if (pattern === undefined || pattern === 'yyyy-MM-dd') {
    const description = sentences(...bounds);
    const format = pattern === undefined ? 'date-time' : 'date';
    return { type: 'string', format, description, examples: description && examples() };
  }
  if (!Object.hasOwn(EPOCHS, pattern)) {
    const description = sentences(`A date as ${pattern}`, ...bounds);
    return { type: 'string', pattern: regExpOf(pattern), description, examples: examples() };
  }
  const [unit, millis] = EPOCHS[pattern] as readonly [string, number];
  return {
    type: 'number',
    minimum: (first ?? -FURTHEST) / millis,
    maximum: (last ?? FURTHEST) / millis,
    description: `A date as ${unit} since 1970`,
    examples: examples(),
  };
}
