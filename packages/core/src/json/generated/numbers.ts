import { EXACT_DIGITS, POWERS_OF_TEN } from '../../conversion/numbers.js';
import { DOT, isDigit, MINUS, PLUS, ZERO } from '../../support/char-codes.js';
import { BALANCE, giveUp, SCAN } from './cursor.js';

const { bytes, cursor } = SCAN;

/** Whether a value that starts with this byte is a number. */
export const startsNumber = (byte: number): boolean => isDigit(byte) || byte === MINUS;

const textFrom = (start: number): string => cursor.text.slice(start - cursor.shift, cursor.at - cursor.shift);

function digitsEnd(start: number): number {
  let at = start;
  while (isDigit(bytes[at] as number)) at++;
  return at > start ? at : giveUp();
}

function wholeEnd(start: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  return bytes[first] === ZERO ? first + 1 : digitsEnd(first);
}

function stopAt(end: number): void {
  if (end - cursor.at > cursor.longestNumber) giveUp();
  cursor.at = end;
}

/** Steps over the number at the cursor. */
export function skipNumber(): void {
  let at = wholeEnd(cursor.at);
  if (bytes[at] === DOT) at = digitsEnd(at + 1);
  if (((bytes[at] as number) | 32) === 101)
    at = digitsEnd(bytes[at + 1] === PLUS || bytes[at + 1] === MINUS ? at + 2 : at + 1);
  stopAt(at);
}

function longNumber(): number {
  const start = cursor.at;
  skipNumber();
  cursor.balance += BALANCE.LONG_NUMBER;
  const value = Number(textFrom(start));
  return Number.isFinite(value) ? value : giveUp();
}

/** The number at the cursor, which is finite. */
export function number(): number {
  const isNegative = bytes[cursor.at] === MINUS;
  const first = isNegative ? cursor.at + 1 : cursor.at;
  let at = first;
  let byte = bytes[at] as number;
  let value = 0;
  for (; isDigit(byte); byte = bytes[++at] as number) value = value * 10 + (byte - ZERO);
  if (at === first || (bytes[first] === ZERO && at > first + 1)) giveUp();
  let decimals = 0;
  if (byte === DOT) {
    const point = at;
    for (byte = bytes[++at] as number; isDigit(byte); byte = bytes[++at] as number) value = value * 10 + (byte - ZERO);
    decimals = at - point - 1;
    if (decimals === 0) giveUp();
  }
  if (at - first > EXACT_DIGITS || (byte | 32) === 101) return longNumber();
  stopAt(at);
  if (decimals > 0) value /= POWERS_OF_TEN[decimals] as number;
  return isNegative ? -value : value;
}

/** So many digits fit into 32 bits. */
const SMALL_DIGITS = 9;

function largeInteger(): number {
  const value = number();
  return Number.isSafeInteger(value) ? value : giveUp();
}

/** The number at the cursor, which is a safe integer. */
export function integer(): number {
  const first = cursor.at;
  let at = first;
  let byte = bytes[at] as number;
  let value = 0;
  for (; isDigit(byte); byte = bytes[++at] as number) value = (Math.imul(value, 10) + byte - ZERO) | 0;
  const isSmall = at === first + 1 || (at > first && at - first <= SMALL_DIGITS && bytes[first] !== ZERO);
  if (!isSmall || byte === DOT || (byte | 32) === 101) return largeInteger();
  stopAt(at);
  return value;
}

/** The sign and the digits at the cursor. No container takes a fraction or an exponent that may follow. */
function wholeText(): string {
  const start = cursor.at;
  stopAt(wholeEnd(start));
  return textFrom(start);
}

/** The integer at the cursor, of any size. */
export const bigint = (): bigint => BigInt(wholeText());

/** The number at the cursor, if its value says all that its text does. */
export function plainInteger(): number {
  const text = wholeText();
  return text.length > EXACT_DIGITS || text === '-0' ? giveUp() : Number(text);
}
