import { listOf } from '../request/fields.js';
import type { Entry } from './entries.js';

/** Whether the values came column by column, or else row by row with the columns in one order or in any. */
function arrangementOf(entries: readonly Entry[]): 'columns' | 'rows' | 'shuffled rows' | undefined {
  const sent = entries
    .flatMap((entry, column) => (entry.order ?? []).map((position) => ({ position, column })))
    .sort((a, b) => a.position - b.position)
    .map(({ column }) => column);
  const width = entries.length;
  if (width > 1 && sent.every((column, at) => column === sent[at % width])) return 'rows';
  if (sent.filter((column, at) => column !== sent[at - 1]).length === width) return 'columns';
  const isWhole = (start: number): boolean => new Set(sent.slice(start, start + width)).size === width;
  return sent.every((_, at) => at % width > 0 || isWhole(at)) ? 'shuffled rows' : undefined;
}

/** The rows of `list[].x=1&list[].x=2`, unless it isn't clear which values belong together. */
export function rowsOf(
  entries: readonly Entry[],
  holdsList: (column: Entry) => boolean,
  isBox: (column: Entry) => boolean,
): Entry[][] | undefined {
  const columns = entries.map((entry) => {
    entry.rows ??= listOf(entry.values).map((value) => ({ ...entry, values: value }));
    return entry.rows;
  });
  const [first = []] = columns;
  if (columns.some((column) => column.length !== first.length)) return undefined;
  if (first.length > 1) {
    const ordered = entries.every(({ order, rank }) => order && rank === entries[0]?.rank);
    const arrangement = ordered ? arrangementOf(entries) : 'columns';
    // Two values of a list may as well be one row's.
    if (!arrangement || (arrangement !== 'rows' && entries.some(holdsList))) return undefined;
    // So may those of a ticked box and its hidden input.
    if (arrangement === 'shuffled rows' && entries.some(isBox)) return undefined;
  }
  return first.map((_, row) => columns.map((column) => column[row] as Entry));
}
