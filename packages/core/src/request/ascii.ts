// What the scans of queries and forms share. They take ASCII text of up to 16 KB, and refuse nothing: whatever is
// unusual is left to `parseFields`, to which property tests hold them equal.

import type { Rejected } from '../schema/stand-ins/rejected.js';
import { AMPERSAND, PERCENT, PLUS, SPACE } from '../support/char-codes.js';
import { UTF_8, utf8Encoder } from './charset.js';

/** A value that is cut from a text up to this long may keep it alive. */
export const LONGEST_SHARED = 16_384;

/**
 * The text that is being scanned, as bytes are read in half the time of a string's characters. A scan never waits
 * and runs no code of the user's, so one buffer serves all.
 */
export const ascii: Uint8Array = new Uint8Array(LONGEST_SHARED + 3);

/** Puts a text in `ascii`, unless it is long or beyond ASCII. */
export function loadAscii(text: string): boolean {
  const { length } = text;
  if (length > LONGEST_SHARED) return false;
  const { read, written } = utf8Encoder.encodeInto(text, ascii);
  if (read !== length || written !== length) return false;
  // These end the last pair, even within an escape, so that no loop has to watch the length.
  ascii[length] = ascii[length + 1] = ascii[length + 2] = AMPERSAND;
  return true;
}

const LONGEST_COPIED_BY_HAND = 40;

/** As `loadAscii`, for what follows `from`. For a short text, a call into the runtime costs more than a loop. */
export function loadQuery(text: string, from: number): boolean {
  const { length } = text;
  if (length - from > LONGEST_COPIED_BY_HAND || length > LONGEST_SHARED) return loadAscii(text);
  let all = 0;
  for (let at = from; at < length; at++) {
    const code = text.charCodeAt(at);
    all |= code;
    ascii[at] = code;
  }
  ascii[length] = ascii[length + 1] = ascii[length + 2] = AMPERSAND;
  return all < 128;
}

const NO_HEX_DIGIT = 256;
const HEX_DIGITS = Uint16Array.from({ length: 256 }, (_, code) =>
  /[\da-f]/i.test(String.fromCharCode(code)) ? Number.parseInt(String.fromCharCode(code), 16) : NO_HEX_DIGIT,
);

/** The byte that the escape at this place stands for, or more than any byte. */
export const escapedAt = (at: number): number =>
  ascii[at] === PERCENT
    ? (HEX_DIGITS[ascii[at + 1] as number] as number) * 16 + (HEX_DIGITS[ascii[at + 2] as number] as number)
    : NO_HEX_DIGIT;

/** Where the pair that goes on at this place ends. */
export function pairEnd(from: number): number {
  let at = from;
  while (ascii[at] !== AMPERSAND) at++;
  return at;
}

const unescaped = new Uint8Array(LONGEST_SHARED);

/** As `percentDecode`, with a space for each `+`. It calls into the runtime once, where that would twice. */
function decode(start: number, end: number): string | Rejected {
  let length = 0;
  for (let at = start; at < end; at++) {
    const code = ascii[at] as number;
    const byte = escapedAt(at);
    if (byte < NO_HEX_DIGIT) at += 2;
    unescaped[length++] = byte < NO_HEX_DIGIT ? byte : code === PLUS ? SPACE : code;
  }
  return UTF_8.decode(unescaped.subarray(0, length)) ?? UTF_8.malformed;
}

/** Reads the values of the text in `ascii`. */
export class ValueReader {
  /** Where the last value ended. */
  end = 0;

  /** The value of the pair whose name ends at `nameEnd`. */
  after(text: string, nameEnd: number): string | Rejected {
    let escapes = 0;
    let last = 0;
    let end = nameEnd;
    for (; ; end++) {
      const code = ascii[end] as number;
      if (code > PLUS) continue;
      if (code === AMPERSAND) break;
      if (code !== PLUS && code !== PERCENT) continue;
      escapes++;
      last = end;
    }
    this.end = end;
    const start = nameEnd + 1;
    if (escapes === 0) return text.slice(start, end);
    const isTwoWords = escapes === 1 && ascii[last] === PLUS;
    return isTwoWords ? `${text.slice(start, last)} ${text.slice(last + 1, end)}` : decode(start, end);
  }
}

export const values: ValueReader = new ValueReader();
