import { CLOSE_BRACE, COLON, QUOTE } from '../../support/char-codes.js';
import { isFrozenKey } from '../../support/plain-data.js';
import { BALANCE, enter, giveUp, hasMore, next, rewind, SCAN, take } from './cursor.js';
import { type Guess, guessOf, type KnownValues, stepOver } from './guesses.js';
import { transientString } from './strings.js';
import { plainScalar, skip } from './values.js';

const { cursor } = SCAN;
const { KEY } = BALANCE;

/** In place of a position: a key that isn't listed, and the end of the object. */
export const UNKNOWN = -1;
export const END = -2;

/** A key as it is usually sent. */
interface UsualKey {
  readonly name: string;
  readonly isRequired: boolean;
}

const nextKey = (): string => (next() === QUOTE ? transientString() : giveUp());

/**
 * Steps from key to key of an object, and stops before each value. Keys mostly come in the declared order, so the
 * guess is the next field, and any after it as long as they are optional.
 */
export class ObjectKeys {
  private readonly expected: (Guess<number> | undefined)[];
  /** A bit for each length that a listed key has, modulo 32. It spares hashing most other keys. */
  private readonly lengths: number;

  constructor(
    private readonly positions: ReadonlyMap<string, number>,
    private readonly ignoresCase: boolean,
    usual: readonly UsualKey[],
  ) {
    this.lengths = [...positions.keys()].reduce((bits, key) => bits | (1 << key.length), 0);
    this.expected = Array.from({ length: usual.length + 1 }, () => undefined);
    for (const [at, { name, isRequired }] of [...usual.entries()].reverse()) {
      const position = positions.get(ignoresCase ? name.toLowerCase() : name) as number;
      this.expected[at] = guessOf(name, ':', position, isRequired ? undefined : this.expected[at + 1]);
    }
  }

  /** Enters the object at the cursor, and gives the position of its first key, UNKNOWN or END. */
  first(room: number): number {
    return enter(room, CLOSE_BRACE) ? this.key(0) : END;
  }

  /** The same for the key after the value that has just been read, where `likeliest` is tried first. */
  next(likeliest: number): number {
    return hasMore(CLOSE_BRACE) ? this.key(likeliest) : END;
  }

  private key(likeliest: number): number {
    next();
    cursor.balance += KEY;
    return stepOver(this.expected[likeliest]) ?? this.lookUp();
  }

  private lookUp(): number {
    const key = nextKey();
    take(COLON);
    cursor.key = key;
    const name = this.ignoresCase ? key.toLowerCase() : key;
    return this.lengths & (1 << name.length) ? (this.positions.get(name) ?? UNKNOWN) : UNKNOWN;
  }
}

// The runtime copies a string when it becomes a property's name, so these keys don't keep the body alive.
const assignable = (key: string): string => (key === '__proto__' || isFrozenKey(key) ? giveUp() : key);

/** The key for which the last step gave UNKNOWN. */
export const unknownKey = (): string => assignable(cursor.key);

/** The next key of a record. */
export function recordKey(): string {
  cursor.balance += KEY;
  return assignable(nextKey());
}

/**
 * Looks ahead in the object at the cursor for the first of `keys`, and comes back. It gives that key's position, or
 * with `tags`, the option that the key's value names.
 */
export function findOption(keys: ObjectKeys, room: number, tags?: KnownValues<number>): number {
  const { at, shift } = cursor;
  let found = keys.first(room);
  for (; found === UNKNOWN; found = keys.next(0)) skip(room - 1);
  if (found === END) giveUp();
  if (tags) found = (next() === QUOTE ? tags.nextString() : tags.all.get(plainScalar())) ?? UNKNOWN;
  // Unions within unions would read the innermost value once for each level.
  cursor.lookahead -= cursor.at - at;
  if (cursor.lookahead < 0) giveUp();
  rewind(at, shift);
  return found;
}
