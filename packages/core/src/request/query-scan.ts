import { type SentValues, withValue } from './fields.js';
import { percentDecode } from './percent.js';

const PERCENT = 37;
const PLUS = 43;
const EQUALS = 61;
const BRACKET = 91;

/**
 * The values of the declared `names` alone, by their position: the fast path beside `parseFields`.
 * Undefined if a name in the query is escaped or has brackets, which is left to the general parser.
 */
export function scanQuery(query: string, names: readonly string[]): (SentValues | undefined)[] | undefined {
  const found: (SentValues | undefined)[] = new Array(names.length);
  for (let start = 0, end = 0; start < query.length; start = end + 1) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    let nameEnd = start;
    for (; nameEnd < end; nameEnd++) {
      const code = query.charCodeAt(nameEnd);
      if (code === EQUALS) break;
      if (code === PERCENT || code === PLUS || code === BRACKET) return undefined;
    }
    for (let slot = 0; slot < names.length; slot++) {
      const name = names[slot] as string;
      if (name.length !== nameEnd - start || !query.startsWith(name, start)) continue;
      const text = query.slice(nameEnd + 1, end);
      found[slot] = withValue(found[slot], percentDecode(text.includes('+') ? text.replaceAll('+', ' ') : text));
      break;
    }
  }
  return found;
}
