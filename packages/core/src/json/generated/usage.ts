import { LONGEST_EAGER_TEXT } from '../fast-paths.js';

/** For tests: `true` has every reader generated at once and tried on every body, and `false` none. */
export const forcing: { on: boolean | undefined } = { on: undefined };

/**
 * V8 takes tens of milliseconds to optimise a reader, which is slower than `JSON.parse` until then, and afterwards saves
 * about a microsecond for a small body. So a schema gets one only when it has read this much text.
 */
const WARM_CHARACTERS = 3 * 1024 * 1024;
/** How many times as much it saves where the data can't be checked as it was parsed, as with a date or a union. */
const CONVERSION = 8;
/** A miss wastes about as much time as two hits save. */
const MISS = 2;
const MOST_MISSES = 32;

/** How many bodies go past the reader after too many misses. A rare try runs cold code, which costs several bodies. */
const PAUSE = 256;

/**
 * Tells whether a generated reader saves time. It doesn't before its schema has read many thousand small bodies, some
 * large ones or a huge one. Nor does it while it mostly gives up, or is slower than `JSON.parse`, as on escaped strings.
 */
export class Usage {
  #characters = 0;
  #misses = 0;
  #pause = 0;

  isWorthTrying(length: number, needsConversion = false): boolean {
    if (forcing.on !== undefined) return forcing.on;
    if (this.#characters < WARM_CHARACTERS) {
      this.#characters += length > LONGEST_EAGER_TEXT ? WARM_CHARACTERS : length * (needsConversion ? CONVERSION : 1);
      if (this.#characters < WARM_CHARACTERS) return false;
    }
    if (this.#pause === 0) return true;
    this.#pause--;
    return false;
  }

  /** Notes whether the reader's input was accepted. */
  note(isHit: boolean): void {
    if (isHit) {
      if (this.#misses > 0) this.#misses--;
    } else if (this.#misses < MOST_MISSES) this.#misses += MISS;
    else this.#pause = PAUSE;
  }
}
