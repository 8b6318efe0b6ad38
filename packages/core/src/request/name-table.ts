const ASCII = 128;

/** The state before a name's first character. State 0 is for text that is no name. */
export const START = 1;

/** Recognizes declared names one character at a time, so that a scan needn't cut out and hash what it reads. */
export class NameTable {
  /** A column for each character of the names, and column 0 for all others. A small table stays in the cache. */
  private readonly columns = new Uint8Array(ASCII);
  private readonly width: number;
  private readonly next: Uint16Array | Uint32Array;
  private readonly positions: number[] = [-1, -1];

  constructor(readonly names: readonly string[]) {
    const all = names.join('');
    let width = 1;
    for (let at = 0; at < all.length; at++)
      if (all.charCodeAt(at) < ASCII) this.columns[all.charCodeAt(at)] ||= width++;
    const states = all.length + 2;
    const next = new (states > 0xffff ? Uint32Array : Uint16Array)(states * width);
    names.forEach((name, position) => {
      if (/[^\0-\x7f]/.test(name)) return;
      let state = START;
      for (let at = 0; at < name.length; at++) {
        const edge = state * width + (this.columns[name.charCodeAt(at)] as number);
        next[edge] ||= this.positions.push(-1) - 1;
        state = next[edge];
      }
      this.positions[state] = position;
    });
    this.width = width;
    this.next = next;
  }

  after(state: number, code: number): number {
    return code < ASCII ? (this.next[state * this.width + (this.columns[code] as number)] as number) : 0;
  }

  /** The position of the name that ends in this state, or -1. Names beyond ASCII are never found. */
  positionAt(state: number): number {
    return this.positions[state] as number;
  }
}
