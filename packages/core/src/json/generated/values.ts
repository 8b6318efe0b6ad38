import { commonIsoParts, dateOf } from '../../conversion/dates.js';
import type { TimeZone } from '../../conversion/time-zone.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../../support/char-codes.js';
import { BALANCE, enter, giveUp, hasMore, next, rewind, SCAN, take } from './cursor.js';
import type { KnownValues } from './guesses.js';
import { bigint, integer, number, plainInteger, skipNumber, startsNumber } from './numbers.js';
import { plainEnd, skipString, string, wordOf } from './strings.js';

const { bytes, view, cursor } = SCAN;
const { KEY, PARSED_VALUE, PARSED_TEXT } = BALANCE;

const TRUE = wordOf('true');
const NULL = wordOf('null');
const FALS = wordOf('fals');
const ALSE = wordOf('alse');

/** The `true`, `false` or `null` at the cursor. */
function keyword(): boolean | null {
  const { at } = cursor;
  const word = view.getInt32(at, true);
  cursor.at = at + 4;
  if (word === TRUE) return true;
  if (word === NULL) return null;
  if (word !== FALS || view.getInt32(at + 1, true) !== ALSE) giveUp();
  cursor.at = at + 5;
  return false;
}

/** The next value, which is no container. */
export function scalar(): unknown {
  const byte = next();
  if (byte === QUOTE) return string();
  return startsNumber(byte) ? number() : keyword();
}

/** As `scalar`, for a conversion, which may depend on how a number is written. */
export const plainScalar = (): unknown => (startsNumber(next()) ? plainInteger() : scalar());

/** The next value, which is `null`. */
export const onlyNull = (): null => (next() === (NULL & 255) ? (keyword() as null) : giveUp());

/** Steps over the next value, and checks its syntax. */
export function skip(room: number): void {
  const byte = next();
  if (byte === QUOTE) skipString();
  else if (byte === OPEN_BRACE) {
    for (let more = enter(room, CLOSE_BRACE); more; more = hasMore(CLOSE_BRACE)) {
      if (next() !== QUOTE) giveUp();
      skipString();
      take(COLON);
      cursor.balance += KEY;
      if (next() === QUOTE) skipString();
      else skip(room - 1);
    }
  } else if (byte === OPEN_BRACKET) {
    for (let more = enter(room, CLOSE_BRACKET); more; more = hasMore(CLOSE_BRACKET)) skip(room - 1);
  } else if (startsNumber(byte)) skipNumber();
  else keyword();
}

/** The text of the next value, for `JSON.parse`. */
export function valueText(room: number): string {
  next();
  const { at, shift, balance } = cursor;
  skip(room);
  cursor.balance = balance + PARSED_VALUE + PARSED_TEXT * ((cursor.at - at) >> 3);
  return cursor.text.slice(at - shift, cursor.at - cursor.shift);
}

// Each of the following gives the next value if it has the shape's own type, and else what `other` makes of it.
// All readers share them, so they are warm long before one reader is.

type Other = () => unknown;

export const stringOr = (other: Other): unknown => (next() === QUOTE ? string() : other());

export const integerOr = (other: Other): unknown => (startsNumber(next()) ? integer() : other());

export const numberOr = (other: Other): unknown => (startsNumber(next()) ? number() : other());

export const bigintOr = (other: Other): unknown => (startsNumber(next()) ? bigint() : other());

export function booleanOr(other: Other): unknown {
  const byte = next();
  return byte === (TRUE & 255) || byte === (FALS & 255) ? keyword() : other();
}

/** `values` maps each string to itself. The schema's own string is one that zod finds without hashing it. */
export function enumOr(values: KnownValues<string>, other: Other): unknown {
  if (next() !== QUOTE) return other();
  const { at, shift } = cursor;
  const value = values.nextString();
  if (value !== undefined) return value;
  rewind(at, shift);
  return other();
}

export function dateOr(zone: TimeZone, other: Other): unknown {
  if (next() !== QUOTE) return other();
  const { at, shift, text } = cursor;
  const end = plainEnd(at + 1);
  const parts = bytes[end] === QUOTE ? commonIsoParts(text, at + 1 - shift, end - shift) : undefined;
  const date = parts && dateOf(parts, zone);
  if (!(date instanceof Date)) return other();
  cursor.at = end + 1;
  return date;
}
