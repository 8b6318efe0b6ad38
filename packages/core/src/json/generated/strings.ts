/** Strings are scanned a word of four bytes at a time. */

import { BACKSLASH, QUOTE } from '../../support/char-codes.js';
import { detached, LONGEST_SLICE } from '../../support/detached.js';
import { BALANCE, giveUp, SCAN } from './cursor.js';

const { bytes, view, cursor } = SCAN;
const { COPIED_STRING, ESCAPED_STRING } = BALANCE;
const HIGH_BITS = 0x80808080 | 0;

/** Among ASCII bytes, sets the high bit of the first quote, backslash or control character, and of none before it. */
const stopsIn = (word: number): number =>
  ((word ^ 0x22222222) - 0x01010101) | ((word ^ 0x5c5c5c5c) - 0x01010101) | (word - 0x20202020);

/** The offset of the first byte that isn't plain ASCII within a string. */
export function plainEnd(start: number): number {
  for (let at = start; ; at += 4) {
    const word = view.getInt32(at, true);
    const stops = (stopsIn(word) | word) & HIGH_BITS;
    if (stops !== 0) return at + ((31 - Math.clz32(stops & -stops)) >> 3);
  }
}

const countHighBits = (word: number): number => Math.imul((word & HIGH_BITS) >>> 7, 0x01010101) >>> 24;

/** A byte that continues a character adds one, and one that starts a surrogate pair takes one back. */
const shiftOf = (word: number): number =>
  countHighBits(word & ~(word << 1)) - countHighBits(word & (word << 1) & (word << 2) & (word << 3));

const SHORT_ESCAPES = Uint8Array.from({ length: 256 }, (_, byte) => +'"\\/bfnrt'.includes(String.fromCharCode(byte)));

const isHex = (byte: number): boolean => (byte >= 48 && byte <= 57) || ((byte | 32) >= 97 && (byte | 32) <= 102);

function escapeEnd(at: number): number {
  cursor.escape = at;
  const kind = bytes[at + 1] as number;
  if (SHORT_ESCAPES[kind] === 1) return at + 2;
  if (kind !== 117) giveUp();
  for (let digit = at + 2; digit < at + 6; digit++) if (!isHex(bytes[digit] as number)) giveUp();
  return at + 6;
}

/** The offset of the closing quote of a string with escapes or other characters than ASCII. */
function mixedEnd(start: number): number {
  let at = start;
  let shift = cursor.shift;
  for (;;) {
    const word = view.getInt32(at, true);
    const stops = stopsIn(word) & ~word & HIGH_BITS;
    if (stops === 0) {
      shift += shiftOf(word);
      at += 4;
      continue;
    }
    const before = (31 - Math.clz32(stops & -stops)) >> 3;
    shift += shiftOf(word & ~(-1 << (before << 3)));
    at += before;
    if (bytes[at] === QUOTE) break;
    at = bytes[at] === BACKSLASH ? escapeEnd(at) : giveUp();
  }
  cursor.shift = shift;
  return at;
}

/** Steps over the string whose quote is at the cursor. */
export function skipString(): void {
  const end = plainEnd(cursor.at + 1);
  cursor.at = (bytes[end] === QUOTE ? end : mixedEnd(end)) + 1;
}

/** The string at the cursor, which may be a view of the document's text, and so isn't for keeping. */
export function transientString(): string {
  const start = cursor.at;
  const from = start - cursor.shift;
  skipString();
  const to = cursor.at - cursor.shift;
  if (cursor.escape <= start) return cursor.text.slice(from + 1, to - 1);
  cursor.balance += ESCAPED_STRING;
  return JSON.parse(cursor.text.slice(from, to));
}

/** The string at the cursor. */
export function string(): string {
  const start = cursor.at;
  const text = transientString();
  if (text.length <= LONGEST_SLICE || cursor.escape > start) return text;
  cursor.balance += COPIED_STRING;
  return detached(text);
}

/** Up to four ASCII characters as the buffer gives them at once. */
export const wordOf = (text: string): number =>
  text.charCodeAt(0) | (text.charCodeAt(1) << 8) | (text.charCodeAt(2) << 16) | (text.charCodeAt(3) << 24);
