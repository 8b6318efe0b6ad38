import type { Charset } from './charset.js';
import type { Sent } from './fields.js';
import { percentDecode } from './percent.js';

/** How the values of a name were sent, which decides how a list is read from them. */
export interface Spelling {
  /** Whether commas split a lone value even where an item may hold one. */
  readonly splitsText: boolean;
  /** Whether a lone JSON array of strings, as in `tags=["a","b"]`, is that list. */
  readonly readsStrings: boolean;
  /** Whether it is a query parameter or a form field, as someone may have typed it. */
  readonly isParam: boolean;
  readonly inForm: boolean;
  /** The items between a lone value's bare commas, where it has escaped ones too: `a,b` and `c` of `a%2Cb,c`. */
  readonly pieces?: readonly string[];
}

export const AS_TEXT: Spelling = { splitsText: false, readsStrings: false, isParam: false, inForm: false };
export const IN_HEADER: Spelling = { ...AS_TEXT, splitsText: true };
export const IN_PATH: Spelling = { ...IN_HEADER, readsStrings: true };
export const IN_PART: Spelling = { ...AS_TEXT, readsStrings: true };
/** A parameter that is one item, as under `v[]`. */
export const AS_PARAM: Spelling = { ...AS_TEXT, isParam: true };
export const IN_QUERY: Spelling = { ...IN_PATH, isParam: true };
export const IN_FORM: Spelling = { ...AS_PARAM, inForm: true };

const ESCAPED_COMMA = /%2c/i;
const NO_SPELLINGS: ReadonlyMap<string, Spelling> = new Map();

/** The spellings of those names of a query whose value has both bare and escaped commas, as `tags=a%2Cb,c` has. */
export function mixedCommas(query: string, charset: Charset): ReadonlyMap<string, Spelling> {
  if (!query.includes(',') || !ESCAPED_COMMA.test(query)) return NO_SPELLINGS;
  const decode = (text: string): Sent => percentDecode(text.replaceAll('+', ' '), charset);
  const spellings = new Map<string, Spelling>();
  for (const pair of query.split('&')) {
    const equals = pair.indexOf('=');
    const value = pair.slice(equals + 1);
    if (equals < 0 || !value.includes(',') || !ESCAPED_COMMA.test(value)) continue;
    const [name, ...pieces] = [pair.slice(0, equals), ...value.split(',')].map(decode);
    if (typeof name === 'string' && pieces.every((piece) => typeof piece === 'string'))
      spellings.set(name, { ...IN_QUERY, pieces });
  }
  return spellings;
}
