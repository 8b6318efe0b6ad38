import { type NameTable, START } from '../request/name-table.js';
import { decodeValue } from '../request/percent.js';
import type { Entry } from './entries.js';

const BANG = 33;
const QUOTE = 34;
const PERCENT = 37;
const AMPERSAND = 38;
const APOSTROPHE = 39;
const PLUS = 43;
const DOT = 46;
const EQUALS = 61;
const OPEN = 91;
const CLOSE = 93;
const UNDERSCORE = 95;

// Bytes are read in half the time of a string's characters. A scan never waits, so one buffer serves all.
const bytes = new Uint8Array(16_384);
const encoder = new TextEncoder();

/** The bracket that a browser has escaped at this `%`, or 0. */
function escapedBracket(at: number): number {
  if ((bytes[at + 1] as number) !== 53) return 0;
  const letter = (bytes[at + 2] as number) | 32;
  return letter === 98 ? OPEN : letter === 100 ? CLOSE : 0;
}

/** A field's own name where it is one, as that string has been hashed already. */
function stepAt(text: string, from: number, to: number, known: NameTable, state: number): string {
  const position = known.positionAt(state);
  return position < 0 ? text.slice(from, to) : (known.names[position] as string);
}

/** Most paths are short, and a literal is far cheaper than `slice`. */
function firstOf(steps: readonly string[], count: number): string[] {
  if (count === 1) return [steps[0] as string];
  if (count === 2) return [steps[0] as string, steps[1] as string];
  return count === 3 ? [steps[0] as string, steps[1] as string, steps[2] as string] : steps.slice(0, count);
}

/**
 * Adds an entry for each pair of a UTF-8 form: the fast path beside `parseFields` and `addEntries`.
 * Returns false for long text, text beyond ASCII, a marker, or any name but a plain path, which are left to those.
 */
export function scanEntries(entries: Entry[], text: string, rank: number, depth: number, known: NameTable): boolean {
  if (text === '') return true;
  if (text.length >= bytes.length - 2) return false;
  const { read, written } = encoder.encodeInto(text, bytes);
  if (read !== written || read < text.length) return false;
  // Ends the last pair, so that no loop below has to watch the length.
  bytes[written] = AMPERSAND;
  const found = ['', '', ''];
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = start;
    const first = bytes[start] as number;
    if (first === AMPERSAND) continue;
    if (first === UNDERSCORE || first === BANG) return false;

    let count = 0;
    // The character that began the current step, or CLOSE between steps.
    let opener = DOT;
    let state = START;
    let from = start;
    let at = start;
    for (; ; at++) {
      let code = bytes[at] as number;
      if (code > CLOSE) {
        state = known.after(state, code);
        continue;
      }
      if (code === EQUALS || code === AMPERSAND) break;
      const stepEnd = at;
      if (code === PERCENT) {
        code = escapedBracket(at);
        if (code === 0) return false;
        at += 2;
      } else if (code === PLUS || code === QUOTE || code === APOSTROPHE) return false;
      if (code !== OPEN && code !== CLOSE && (code !== DOT || opener === OPEN)) {
        state = known.after(state, code);
        continue;
      }
      if ((code === CLOSE) !== (opener === OPEN) || (stepEnd === from) !== (opener === CLOSE)) return false;
      if (opener !== CLOSE) found[count++] = stepAt(text, from, stepEnd, known, state);
      if (count > depth) return false;
      opener = code;
      state = START;
      from = at + 1;
    }
    if (opener === OPEN || (at === from) !== (opener === CLOSE)) return false;
    if (opener === DOT) found[count++] = stepAt(text, from, at, known, state);
    if (count > depth) return false;
    const steps = firstOf(found, count);
    let escaped = false;
    for (end = at; ; end++) {
      const code = bytes[end] as number;
      if (code > PLUS) continue;
      if (code === AMPERSAND) break;
      escaped = true;
    }
    entries.push({
      steps,
      values: escaped ? decodeValue(text, at + 1, end) : text.slice(at + 1, end),
      rank,
      marker: '',
    });
  }
  return true;
}
