import { AMPERSAND, DOT, EQUALS, OPEN_BRACKET, PERCENT, PLUS } from '../support/char-codes.js';
import { ascii, loadQuery, pairEnd, values } from './ascii.js';
import { type SentValues, withValue } from './fields.js';
import { type NameTable, START } from './name-table.js';

/**
 * The values of the declared names alone, by their position: the fast path beside `parseFields`. Undefined for
 * a URL that is long or beyond ASCII, or if a name in the query is escaped or has brackets, which is left to that.
 * With `dotsMakePaths`, so is a name with a dot.
 */
export function scanQuery(
  url: string,
  from: number,
  table: NameTable,
  dotsMakePaths = false,
): (SentValues | undefined)[] | undefined {
  if (from < url.length && !loadQuery(url, from)) return undefined;
  const found: (SentValues | undefined)[] = new Array(table.names.length);
  for (let start = from, end = 0; start < url.length; start = end + 1) {
    let state = START;
    let at = start;
    for (; ; at++) {
      const code = ascii[at] as number;
      if (code === EQUALS || code === AMPERSAND) break;
      if (code === PERCENT || code === PLUS || code === OPEN_BRACKET || (code === DOT && dotsMakePaths))
        return undefined;
      state = table.after(state, code);
    }
    const slot = at > start ? table.positionAt(state) : -1;
    if (slot >= 0) found[slot] = withValue(found[slot], values.after(url, at));
    end = slot < 0 ? pairEnd(at) : values.end;
  }
  return found;
}
