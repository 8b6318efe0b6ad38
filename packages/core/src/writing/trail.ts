import type { Outline } from './outline.js';
import { CYCLE, Refusal } from './refusal.js';

/** Few values are deeper, so only below this is it worth looking for a cycle. */
const SHALLOW = 32;

/** Something for each pair of an outline and a value. */
class Pairs<T> {
  readonly #byOutline = new Map<Outline, Map<unknown, T>>();

  of(outline: Outline): Map<unknown, T> {
    let found = this.#byOutline.get(outline);
    if (!found) {
      found = new Map();
      this.#byOutline.set(outline, found);
    }
    return found;
  }
}

/** What one call of `toJson` remembers. A refusal ends the call, so nothing is undone after one. */
export class Trail {
  /** How many members have been kept out of copies. */
  withheld = 0;
  #depth = 0;
  #open: Pairs<true> | undefined;
  #known: Pairs<unknown> | undefined;

  /** An object may recur under another outline, as a parent does of which only the id is declared. */
  enter(outline: Outline, value: unknown): void {
    if (++this.#depth <= SHALLOW) return;
    this.#open ??= new Pairs();
    const open = this.#open.of(outline);
    if (open.has(value)) throw new Refusal(CYCLE);
    open.set(value, true);
  }

  leave(outline: Outline, value: unknown): void {
    if (this.#depth-- > SHALLOW) this.#open?.of(outline).delete(value);
  }

  /** What has been found out about values under an outline. */
  known<T>(outline: Outline): Map<unknown, T> {
    this.#known ??= new Pairs();
    return this.#known.of(outline) as Map<unknown, T>;
  }
}
