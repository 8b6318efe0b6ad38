/**
 * All generated readers scan one buffer, into which a body is copied and padded with zeros. Strings are cut from the
 * decoded text.
 */

import { DEFAULT_LIMITS } from '../../problem/limits.js';
import { utf8Encoder } from '../../request/charset.js';

/** The most bytes that are scanned. The system gives the buffer memory only as far as bodies reach. */
export const CAPACITY: number = DEFAULT_LIMITS.bodyBytes;

/** Every scan stops at a zero byte and looks at most a word ahead, so none reaches an earlier body. */
const PADDING = 16;

/**
 * What reading a value by generated code saves or costs against `JSON.parse`, in tens of nanoseconds as they
 * were measured on Node 20. A scan adds these up, so that bodies on which it loses can be left to `JSON.parse`.
 */
export const BALANCE = {
  DOCUMENT: 10,
  KEY: 3,
  COPIED_STRING: -3,
  ESCAPED_STRING: -10,
  LONG_NUMBER: -7,
  PARSED_VALUE: -15,
  /** For eight characters that are both skipped and parsed. */
  PARSED_TEXT: -1,
} as const;

/** Where the scan stands. None of the user's code runs during one, so one cursor serves all. */
class Cursor {
  /** The offset of the next byte. */
  at = 0;
  /** How many more bytes than characters lie before it. */
  shift = 0;
  /** The offset of the last escape before it. */
  escape = 0;
  /** How many more bytes may be read twice, to find the option of a union. */
  lookahead = 0;
  longestNumber = 0;
  /** What the scan has saved so far. */
  balance = 0;
  /** The document that the bytes spell. */
  text = '';
  /** The last key that wasn't where it was expected. */
  key = '';
}

const bytes = new Uint8Array(CAPACITY + PADDING);
const view = new DataView(bytes.buffer);
const cursor = new Cursor();

/** A module takes these into constants of its own, which the JIT folds where it can't an import. */
export const SCAN: { readonly bytes: Uint8Array; readonly view: DataView; readonly cursor: Cursor } = {
  bytes,
  view,
  cursor,
};

/** Thrown for anything unusual, valid or not, to leave the document to the general path. */
export const GIVEN_UP: unique symbol = Symbol('given up');

export function giveUp(): never {
  throw GIVEN_UP;
}

/** Puts a document into the buffer, from its UTF-8 if that is at hand, and gives its length in bytes. */
export function load(text: string, utf8: Uint8Array | undefined, longestNumber: number): number {
  const length = utf8 ? utf8.length : encodeIntoBuffer(text);
  if (length > CAPACITY) giveUp();
  if (utf8) bytes.set(utf8);
  for (let at = length; at < length + PADDING; at += 4) view.setInt32(at, 0);
  cursor.at = 0;
  cursor.shift = 0;
  cursor.escape = 0;
  cursor.lookahead = 4 * length;
  cursor.longestNumber = Math.min(longestNumber, CAPACITY);
  cursor.balance = BALANCE.DOCUMENT;
  cursor.text = text;
  return length;
}

/** A lone surrogate becomes three bytes, and so still counts as one character. */
function encodeIntoBuffer(text: string): number {
  const { read, written } = utf8Encoder.encodeInto(text, bytes);
  return read === text.length ? written : giveUp();
}

/** Lets go of the document's text. */
export function unload(): void {
  cursor.text = '';
  cursor.key = '';
}

/** Skips white space, and gives the byte after it. */
export function next(): number {
  const byte = bytes[cursor.at] as number;
  return byte > 32 ? byte : afterSpace();
}

function afterSpace(): number {
  let at = cursor.at;
  let byte = bytes[at] as number;
  while (byte === 32 || byte === 10 || byte === 13 || byte === 9) {
    at++;
    while (view.getInt32(at, true) === 0x20202020) at += 4;
    byte = bytes[at] as number;
  }
  cursor.at = at;
  return byte;
}

/** Steps over this byte, which has to come next. */
export function take(byte: number): void {
  if (next() !== byte) giveUp();
  cursor.at++;
}

/** Steps into a container that has `room` for more levels, and tells whether it has members. */
export function enter(room: number, closing: number): boolean {
  if (room === 0) giveUp();
  cursor.at++;
  if (next() !== closing) return true;
  cursor.at++;
  return false;
}

/** Steps over what follows a member, and tells whether another one comes. */
export function hasMore(closing: number): boolean {
  const byte = next();
  cursor.at++;
  if (byte === 44) return true;
  return byte === closing ? false : giveUp();
}

const LARGE_TEXT = 262_144;

/** `push` reserves room for 17 items, which adds up in a large document of short lists. */
export const compact = (list: unknown[]): unknown[] => (cursor.text.length > LARGE_TEXT ? list.slice() : list);

/** Goes back to where the scan has been. */
export function rewind(at: number, shift: number): void {
  cursor.at = at;
  cursor.shift = shift;
  cursor.escape = 0;
}
