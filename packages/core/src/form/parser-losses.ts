import { BindingError } from '../problem/binding-error.js';
import type { Entry } from './entries.js';

/** An earlier parser has lost what a form meant. That is the server's mistake, and no value of the client's is at fault. */
function lostByParser(what: string): BindingError {
  const message =
    `An earlier body parser has ${what}, so this form can't be read. ` +
    'Leave the parser off this route, give it { extended: false }, or have it keep the bytes as rawBody.';
  return new BindingError({
    status: 500,
    detail: message,
    errors: [{ in: 'body', name: '', code: 'malformed', message }],
  });
}

/** Whether a value can be meant for a whole object, as JSON or a file can. */
const fitsAnObject = (value: unknown): boolean => typeof value !== 'string' || /^\s*(\{|\[\s*[[{\]])/.test(value);

/** Throws if text that stands for an object may be what a parser has left of `rows[0].name` or `a[b].c`. */
export function checkNamesAreWhole(entries: readonly Entry[]): void {
  if (entries.some(({ reshaped, values }) => reshaped && ![values].flat().every(fitsAnObject)))
    throw lostByParser('cut off the names after a bracket, as in items[0].sku');
}

/** Throws if a parser has made a list of a record's keys, which were numbers. */
export function checkKeysAreKept(entries: readonly Entry[], level: number): void {
  if (entries.some(({ reshaped }) => reshaped?.lists.has(level)))
    throw lostByParser("taken a record's keys for a list's indexes, as in prices[7]");
}

/** Throws if a parser may have moved values to other rows of a list whose target has `held` of them. */
export function checkRowsAreInPlace(
  entries: readonly Entry[],
  level: number,
  held: number,
  takesRepeats: (entry: Entry) => boolean,
): void {
  let rows: number | undefined;
  for (const entry of entries) {
    const length = entry.reshaped?.lists.get(level);
    if (length === undefined) continue;
    // Markers, as in `!rows[1][n]`, are in a list of their own, which has closed up on its own.
    rows ??= length;
    if (length < held || length !== rows) throw lostByParser("closed the gaps between a list's indexes");
    if (length === 1 && Array.isArray(entry.values) && !takesRepeats(entry))
      throw lostByParser('merged the rows of a list, as in items[][name]');
  }
}
