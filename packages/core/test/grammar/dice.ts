/** Seeded choices. One seed gives the same choices again, so two samples can differ only in their marks. */
export class Dice {
  #state: number;

  constructor(readonly seed: number) {
    this.#state = seed >>> 0;
  }

  /** A whole number from 0 up to but not including `bound`. */
  below(bound: number): number {
    this.#state = (this.#state + 0x9e3779b9) >>> 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return Math.floor((((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32) * bound);
  }

  chance(probability: number): boolean {
    return this.below(10_000) < probability * 10_000;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** From `least` to `most` of the items, in any order. */
  some<T>(items: readonly T[], least: number, most: number): T[] {
    const left = [...items];
    const length = Math.min(left.length, least + this.below(most - least + 1));
    return Array.from({ length }, () => left.splice(this.below(left.length), 1)[0]);
  }

  nextSeed(): number {
    return this.below(2 ** 32);
  }
}
