// Makes entries straight from ASCII text of up to 16 KB, without an object of fields between.

import { ascii, escapedAt, loadAscii, values } from '../request/ascii.js';
import { type NameTable, START } from '../request/name-table.js';
import {
  AMPERSAND,
  APOSTROPHE,
  CLOSE_BRACKET,
  DOT,
  EQUALS,
  OPEN_BRACKET,
  PERCENT,
  PLUS,
  QUOTE,
} from '../support/char-codes.js';
import type { Entry } from './entries.js';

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
 * Returns false for long text, text beyond ASCII, or any name but a plain path, which are left to those.
 */
export function scanEntries(
  entries: Entry[],
  text: string,
  rank: number,
  depth: number,
  known: NameTable,
  isField: (step: string) => boolean,
): boolean {
  if (text === '') return true;
  if (!loadAscii(text)) return false;
  const found = ['', '', ''];
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = start;
    if (ascii[start] === AMPERSAND) continue;

    let count = 0;
    // The character that began the current step, or CLOSE_BRACKET between steps.
    let opener = DOT;
    let state = START;
    let from = start;
    let at = start;
    for (; ; at++) {
      let code = ascii[at] as number;
      if (code > CLOSE_BRACKET) {
        state = known.after(state, code);
        continue;
      }
      if (code === EQUALS || code === AMPERSAND) break;
      const stepEnd = at;
      if (code === PERCENT) {
        code = escapedAt(at);
        if (code !== OPEN_BRACKET && code !== CLOSE_BRACKET) return false;
        at += 2;
      } else if (code === PLUS || code === QUOTE || code === APOSTROPHE) return false;
      if (code !== OPEN_BRACKET && code !== CLOSE_BRACKET && (code !== DOT || opener === OPEN_BRACKET)) {
        state = known.after(state, code);
        continue;
      }
      if ((code === CLOSE_BRACKET) !== (opener === OPEN_BRACKET) || (stepEnd === from) !== (opener === CLOSE_BRACKET))
        return false;
      if (opener !== CLOSE_BRACKET) found[count++] = stepAt(text, from, stepEnd, known, state);
      if (count > depth) return false;
      opener = code;
      state = START;
      from = at + 1;
    }
    if (opener === OPEN_BRACKET || (at === from) !== (opener === CLOSE_BRACKET)) return false;
    if (opener === DOT) found[count++] = stepAt(text, from, at, known, state);
    if (count > depth) return false;
    const first = text[start];
    const marker = (first === '_' || first === '!') && !isField(found[0] as string) ? first : '';
    if (marker) found[0] = (found[0] as string).slice(1);
    if (found[0] === '') return false;
    entries.push({ steps: firstOf(found, count), values: values.after(text, at), rank, marker });
    end = values.end;
  }
  return true;
}
