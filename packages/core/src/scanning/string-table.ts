import { BYTES, giveUp, next, SCAN } from './cursor.js';
import { passingString, plainEnd } from './strings.js';

const { bytes, cursor } = SCAN;
const { QUOTE } = BYTES;

/** What a table gives for a string that it doesn't have. */
export const UNKNOWN = -1;

/** Whether JSON spells the text with its own characters, each one byte. */
export const isPlainText = (text: string): boolean => /^[ -~]*$/.test(text) && !/["\\]/.test(text);

interface Entry {
  readonly spelling: Uint8Array;
  readonly position: number;
  readonly next: Entry | undefined;
}

function hashOf(source: Uint8Array, start: number, end: number): number {
  let hash = end - start;
  if (hash === 0) return 0;
  hash = hash * 31 + (source[start] as number);
  hash = hash * 31 + (source[(start + end) >> 1] as number);
  return hash * 31 + (source[end - 1] as number);
}

function isAt(spelling: Uint8Array, start: number, end: number): boolean {
  if (spelling.length !== end - start) return false;
  for (let at = 0; at < spelling.length; at++) if (spelling[at] !== bytes[start + at]) return false;
  return true;
}

/** Finds keys or an enum's values by their bytes, so that no string is made of them. */
export class StringTable {
  private readonly buckets: (Entry | undefined)[];

  constructor(
    private readonly positions: ReadonlyMap<string, number>,
    /** Gives the text that `positions` would have for a string, where that isn't the string itself. */
    private readonly fold?: ((text: string) => string) | undefined,
  ) {
    this.buckets = Array.from({ length: 2 ** Math.ceil(Math.log2(4 * positions.size + 1)) }, () => undefined);
    for (const [text, position] of positions) {
      if (fold && fold(text) !== text) continue;
      const spelling = new TextEncoder().encode(text);
      const bucket = hashOf(spelling, 0, spelling.length) & (this.buckets.length - 1);
      this.buckets[bucket] = { spelling, position, next: this.buckets[bucket] };
    }
  }

  /** Steps over the string that comes next, and gives its position or UNKNOWN. */
  find(): number {
    if (next() !== QUOTE) giveUp();
    const start = cursor.at + 1;
    const end = plainEnd(start);
    if (bytes[end] !== QUOTE) return this.findByText();
    let entry = this.buckets[hashOf(bytes, start, end) & (this.buckets.length - 1)];
    while (entry !== undefined && !isAt(entry.spelling, start, end)) entry = entry.next;
    if (entry === undefined && this.fold) return this.findByText();
    cursor.at = end + 1;
    return entry === undefined ? UNKNOWN : entry.position;
  }

  private findByText(): number {
    const text = passingString();
    return this.positions.get(this.fold ? this.fold(text) : text) ?? UNKNOWN;
  }
}
