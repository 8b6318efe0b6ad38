import { EXACT_DIGITS } from '../conversion/numbers.js';
import { type Limits, pastLimit } from '../problem/limits.js';
import { type Rejected, rejected } from '../schema/stand-ins/rejected.js';
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  isDigit,
  MINUS,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  ZERO,
} from '../support/char-codes.js';
import { detached } from '../support/detached.js';

/** An object with its keys in the order of the text, repeats included. */
export class ExactObject {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly unknown[],
  ) {}
}

const NO_MEMBERS: readonly never[] = [];

/** A number whose text says more than its value: anything but a short integer. */
export class ExactNumber {
  constructor(readonly text: string) {}
}

export const tooDeep = (limits: Limits): Rejected => rejected('too_large', pastLimit(limits, 'depth'));

const LARGE_TEXT = 65_536;

const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const WORDS = [true, false, null].map((value) => ({ value, text: String(value) }));

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(\/[/*]|#)/, 'JSON has no comments.'],
  [/^(NaN|Infinity|undefined)/, 'JSON has no NaN, Infinity or undefined.'],
  [/^['“”]/, 'JSON takes plain double quotes only.'],
  [/^```/, 'Send it without the Markdown fence.'],
  [/^\0/, 'If it is UTF-16, declare the charset in Content-Type.'],
];

/** Reads JSON, keeping what `JSON.parse` loses: the order of keys and the digits of numbers. It throws a Rejected. */
export function parseExact(text: string, limits: Limits): unknown {
  return new Parser(text, limits).document();
}

class Parser {
  at = 0;

  constructor(
    readonly text: string,
    readonly limits: Limits,
  ) {}

  document(): unknown {
    const value = this.value(1);
    this.next();
    if (this.at < this.text.length) throw this.malformed('the end of the document');
    return value;
  }

  /** Skips white space, and gives the code of the character after it. */
  next(): number {
    let code = this.text.charCodeAt(this.at);
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at);
    return code;
  }

  value(depth: number): unknown {
    const code = this.next();
    if (code === QUOTE) return this.string();
    if (code === MINUS || isDigit(code)) return this.number();
    if (code === OPEN_BRACE || code === OPEN_BRACKET) {
      if (depth > this.limits.depth) throw tooDeep(this.limits);
      this.at++;
      return code === OPEN_BRACE ? this.object(depth) : this.list(depth);
    }
    for (const word of WORDS) {
      if (!this.text.startsWith(word.text, this.at)) continue;
      this.at += word.text.length;
      return word.value;
    }
    throw this.malformed('a value');
  }

  object(depth: number): ExactObject {
    if (this.take(CLOSE_BRACE)) return new ExactObject(NO_MEMBERS, NO_MEMBERS);
    const keys: string[] = [];
    const values: unknown[] = [];
    do {
      if (this.next() !== QUOTE) throw this.malformed('a key in double quotes');
      keys.push(this.string());
      if (!this.take(COLON)) throw this.malformed('":"');
      values.push(this.value(depth + 1));
    } while (this.take(COMMA));
    if (!this.take(CLOSE_BRACE)) throw this.malformed('"," or "}"');
    return new ExactObject(this.compact(keys), this.compact(values));
  }

  list(depth: number): unknown[] {
    const list: unknown[] = [];
    if (this.take(CLOSE_BRACKET)) return list;
    do list.push(this.value(depth + 1));
    while (this.take(COMMA));
    if (!this.take(CLOSE_BRACKET)) throw this.malformed('"," or "]"');
    return this.compact(list);
  }

  /** `push` reserves room for 17 items, which adds up in a large document of small containers. */
  compact<Item>(items: Item[]): Item[] {
    return this.text.length > LARGE_TEXT ? items.slice() : items;
  }

  take(code: number): boolean {
    if (this.next() !== code) return false;
    this.at++;
    return true;
  }

  string(): string {
    const { text } = this;
    const start = this.at;
    let at = start + 1;
    let escaped = false;
    for (let code = text.charCodeAt(at); code !== QUOTE; code = text.charCodeAt(++at)) {
      if (code >= 32 && code !== BACKSLASH) continue;
      this.at = at;
      if (code !== BACKSLASH)
        throw this.malformed(at < text.length ? 'an escape for a control character' : 'a closing quote');
      ESCAPE.lastIndex = ++at;
      if (!ESCAPE.test(text)) throw this.malformed('a valid escape');
      escaped = true;
    }
    this.at = at + 1;
    return escaped ? JSON.parse(text.slice(start, at + 1)) : detached(text.slice(start + 1, at));
  }

  number(): number | ExactNumber {
    const { text } = this;
    const start = this.at;
    if (text.charCodeAt(start) === MINUS) this.at++;
    if (text.charCodeAt(this.at) === ZERO) this.at++;
    else this.digits();
    const wholeEnd = this.at;
    if (text[this.at] === '.') {
      this.at++;
      this.digits();
    }
    if (text[this.at] === 'e' || text[this.at] === 'E') {
      this.at += text[this.at + 1] === '+' || text[this.at + 1] === '-' ? 2 : 1;
      this.digits();
    }
    const length = this.at - start;
    if (length > this.limits.numberLength) throw rejected('too_large', pastLimit(this.limits, 'numberLength'));
    const written = text.slice(start, this.at);
    return this.at > wholeEnd || length > EXACT_DIGITS || written === '-0' ? new ExactNumber(written) : Number(written);
  }

  digits(): void {
    const start = this.at;
    while (isDigit(this.text.charCodeAt(this.at))) this.at++;
    if (this.at === start) throw this.malformed('a digit');
  }

  /** The usual mistake that the text shows here, if any. */
  cause(): string | undefined {
    const ahead = this.text.slice(this.at, this.at + 10);
    if (/^[\]}]/.test(ahead) && this.text.slice(0, this.at).trimEnd().endsWith(','))
      return 'JSON allows no trailing comma.';
    return CAUSES.find(([start]) => start.test(ahead))?.[1];
  }

  malformed(what: string): Rejected {
    let line = 1;
    let lineStart = 0;
    for (let at = this.text.indexOf('\n'); at >= 0 && at < this.at; at = this.text.indexOf('\n', at + 1)) {
      line++;
      lineStart = at + 1;
    }
    const ended = this.at >= this.text.length ? ', where the text ends' : '';
    const cause = this.cause();
    return rejected(
      'malformed',
      `Malformed JSON: expected ${what} at line ${line}, column ${this.at - lineStart + 1}${ended}.${cause ? ` ${cause}` : ''}`,
    );
  }
}
