import { type SentValues, withValue } from './fields.js';
import { type NameTable, START } from './name-table.js';
import { decodeValue } from './percent.js';

const PERCENT = 37;
const PLUS = 43;
const EQUALS = 61;
const BRACKET = 91;

/**
 * The values of the declared names alone, by their position: the fast path beside `parseFields`.
 * Undefined if a name in the query is escaped, beyond ASCII or has brackets, which is left to that.
 */
export function scanQuery(url: string, from: number, table: NameTable): (SentValues | undefined)[] | undefined {
  const found: (SentValues | undefined)[] = new Array(table.names.length);
  for (let start = from, end = 0; start < url.length; start = end + 1) {
    end = url.indexOf('&', start);
    if (end < 0) end = url.length;
    let state = START;
    let at = start;
    for (; at < end; at++) {
      const code = url.charCodeAt(at);
      if (code === EQUALS) break;
      if (code === PERCENT || code === PLUS || code === BRACKET || code > 127) return undefined;
      state = table.after(state, code);
    }
    const slot = end > start ? table.positionAt(state) : -1;
    if (slot >= 0) found[slot] = withValue(found[slot], decodeValue(url, at + 1, end));
  }
  return found;
}
