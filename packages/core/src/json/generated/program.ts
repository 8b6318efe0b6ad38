import type { Shape } from '../../schema/shape.js';
import { CLOSE_BRACE, CLOSE_BRACKET, COLON, OPEN_BRACE, OPEN_BRACKET } from '../../support/char-codes.js';
import { generate } from '../../support/generate.js';
import type { JsonReaderOf, JsonSettings } from '../json-reading.js';
import { compact, enter, giveUp, hasMore, next, take } from './cursor.js';
import { END, findOption, recordKey, UNKNOWN, unknownKey } from './keys.js';
import { bigintOr, booleanOr, dateOr, enumOr, integerOr, numberOr, scalar, skip, stringOr } from './values.js';

/**
 * What a reader may convert. A function of the user's has to run as often with the reader as without it, so the compiled
 * checks must get the same input. For `z.object({ n: z.int().refine(f) })` that is the data `'as parsed'`, and the reader
 * gives up on `{"n":"1"}`. With a date beside `n`, it is the `'converted'` data. A schema without such a function,
 * or with logged checks, is `'free'`.
 */
export type Mode = 'as parsed' | 'converted' | 'free';

/** Thrown while a reader is written, for a shape that can have none. */
export const UNSUPPORTED: unique symbol = Symbol('unsupported');

/** What all generated readers may call. */
const RUNTIME = {
  ...{ COLON, OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE },
  ...{ compact, enter, giveUp, hasMore, next, take, skip, findOption, recordKey, unknownKey, END, UNKNOWN },
  ...{ bigintOr, booleanOr, dateOr, enumOr, integerOr, numberOr, stringOr, scalar },
  /** A field that the object hasn't had so far. */
  UNSEEN: Symbol('unseen'),
};

/** Reads the value at the cursor, within which there is `room` for so many levels. */
export type Scan = (room: number) => unknown;

/** The source of a generated reader, as it is being written: a function for each container. */
export class Program {
  readonly #constants: Record<string, unknown> = {};
  readonly #functions: string[] = [];
  readonly #names = new Map<object, string>();
  #count = 0;

  constructor(
    readonly settings: JsonSettings,
    readonly readerOf: JsonReaderOf,
    readonly mode: Mode,
    /** An expression that reads the next value for a shape, where `room` is an expression too. */
    readonly valueFor: (shape: Shape, room: string) => string,
  ) {}

  /** The name under which the source sees a value. */
  constant(kind: string, value: unknown): string {
    const name = `${kind}${this.#count++}`;
    this.#constants[name] = value;
    return name;
  }

  /** The name of a function of `room`, whose body is written once for each `identity`, and may call it. */
  function(kind: string, identity: object, body: () => string): string {
    const known = this.#names.get(identity);
    if (known) return known;
    const name = `${kind}${this.#count++}`;
    this.#names.set(identity, name);
    const source = `const ${name} = (room) => {${body()}\n};`;
    this.#functions.push(source);
    return name;
  }

  /** The function of this name, unless generated code is forbidden. */
  compile(name: string): Scan | undefined {
    return generate<Scan>({ ...RUNTIME, ...this.#constants }, `${this.#functions.join('\n')}\nreturn ${name};`);
  }
}
