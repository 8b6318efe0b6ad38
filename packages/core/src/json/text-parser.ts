import { type Shape, someShape } from '../schema/shape.js';
import { mindsDigits, readsAsIs } from './as-is.js';
import { inspectData } from './data.js';
import type { JsonSettings } from './json-reading.js';
import { acceptedNamesOf } from './wire-names.js';

/** Whether two keys of an object can mean one member, or a map keeps their order, which `JSON.parse` loses. */
const mindsKeyOrder = (shape: Shape, settings: JsonSettings): boolean =>
  shape.kind === 'object'
    ? settings.caseInsensitive || shape.fields().some((field) => acceptedNamesOf(field, settings).length > 1)
    : shape.kind === 'dictionary' && (shape.isMap || shape.key().kind !== 'string' || settings.converters.length > 0);

/** Whether the user's code can get keys that the schema doesn't name. */
const keepsKeys = (shape: Shape): boolean =>
  shape.catches ||
  ['raw', 'opaque', 'dictionary'].includes(shape.kind) ||
  (shape.kind === 'object' && shape.rest() !== undefined);

/** Whether a key may be `__proto__`, as it is or with one of its letters escaped. */
export const mayHoldProtoKey = (text: string): boolean =>
  text.includes('__proto__') || (text.includes('\\') && /\\u00[5-7]/.test(text));

/**
 * Uses `JSON.parse` where that is good enough for a schema. It is faster than the exact parser, but rounds numbers,
 * drops the earlier value of a repeated key, keeps a `__proto__` key and knows no limits.
 */
export class TextParser {
  readonly #mindsDigits: boolean;
  readonly #mindsKeyOrder: boolean;
  readonly #keepsKeys: boolean;

  constructor(
    shape: Shape,
    private readonly settings: JsonSettings,
  ) {
    this.#mindsDigits = mindsDigits(shape) && !readsAsIs(shape, settings);
    this.#mindsKeyOrder = someShape(shape, (one) => mindsKeyOrder(one, settings));
    this.#keepsKeys = someShape(shape, keepsKeys);
  }

  /** Data that the fast paths may accept, or `undefined` where only the exact parser will do. */
  parse(text: string): unknown {
    const { limits } = this.settings;
    if (mayHoldLongNumber(text, limits.numberLength) || looksTooDeep(text, limits.depth)) return undefined;
    // `JSON.parse` would make an Error, which costs more than reading the text.
    if (looksCutShort(text)) return undefined;
    if (this.#mindsDigits && mayHoldUnusualNumber(text)) return undefined;
    try {
      const data: unknown = JSON.parse(text);
      const brackets = countBrackets(text);
      if (!this.#keepsKeys && brackets <= limits.depth) return data;
      const { isClean, containers, spareLevels } = inspectData(data, limits);
      // The data lacks what stood under a key that is repeated, and that may be the deepest.
      const mayHideLevels = brackets - containers > spareLevels;
      return isClean && !(mayHideLevels && nestsDeeper(text, limits.depth)) ? data : undefined;
    } catch {
      // The exact parser says where and why.
      return undefined;
    }
  }

  /** Whether what `parse` has made of the text will do for the general path too, whose `error` functions see any key. */
  isLossless(text: string): boolean {
    return !this.#mindsKeyOrder && !mayHoldUnusualNumber(text) && !mayHoldProtoKey(text);
  }
}

const isNumberChar = (code: number): boolean =>
  (code >= 48 && code <= 57) || code === 46 || code === 45 || code === 43 || code === 101 || code === 69;

/** Whether the text may hold a number longer than `limit`. Such a run crosses one of the sampled positions. */
export function mayHoldLongNumber(text: string, limit: number): boolean {
  for (let at = limit; at < text.length; at += limit + 1) {
    let start = at;
    let end = at;
    while (end - start <= limit && isNumberChar(text.charCodeAt(end))) end++;
    while (end > start && end - start <= limit && isNumberChar(text.charCodeAt(start - 1))) start--;
    if (end - start > limit) return true;
  }
  return false;
}

/** Whether a value may begin after this character: white space, a comma, a colon or `[`. */
const mayPrecedeValue = (code: number): boolean => code <= 32 || code === 44 || code === 58 || code === 91;

/** How many lists and objects valid JSON has at most. The bracket in `"a, {b}"` counts too, and that in `"/users{/id}"` doesn't. */
export function countBrackets(text: string): number {
  let count = 0;
  for (const bracket of ['[', '{'])
    for (let at = text.indexOf(bracket); at >= 0; at = text.indexOf(bracket, at + 1))
      if (at === 0 || mayPrecedeValue(text.charCodeAt(at - 1))) count++;
  return count;
}

/** Whether valid JSON has more levels than `depth`. It takes half as long as `JSON.parse`. */
export function nestsDeeper(text: string, depth: number): boolean {
  let inString = false;
  for (let at = 0, level = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '"') inString = !inString;
    else if (char === '\\') at++;
    else if (inString) continue;
    else if (char === ']' || char === '}') level--;
    else if ((char === '[' || char === '{') && ++level > depth) return true;
  }
  return false;
}

const LARGE_TEXT = 262_144;

/** Whether a large text has the usual look of absurd nesting, which `JSON.parse` would build before it is refused. */
const looksTooDeep = (text: string, depth: number): boolean =>
  text.length > LARGE_TEXT &&
  depth < 1000 &&
  ['[', '}', ']}'].some((bracket) => text.includes(bracket.repeat(depth + 1)));

/** Whether the text opens a list or an object, and ends in something else than its bracket or white space. */
function looksCutShort(text: string): boolean {
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  // Each closing bracket comes two after its opening one.
  return (first === 123 || first === 91) && last !== first + 2 && last > 32;
}

/** It has to begin and end as a value does, which `:10.000Z` in a timestamp doesn't. */
const UNUSUAL_NUMBER = /(?:^|[:,[])\s*(?:-0|-?(?:\d+\.\d*0|[\d.]{16,}|0\.0{6}\d*|[\d.]+[eE][+-]?\d+))\s*(?:[,\]}]|$)/;

/** Whether the text may hold a number that `String()` wouldn't write as it was written. */
export const mayHoldUnusualNumber = (text: string): boolean => UNUSUAL_NUMBER.test(text);
