const ASCII = 128;

/** The state before a name's first character. State 0 is for text that is no name. */
export const START = 1;

/** Recognizes declared names one character at a time, so that a scan needn't cut out and hash what it reads. */
export class NameTable {
  private readonly next: Uint32Array;
  private readonly positions: number[] = [-1, -1];

  constructor(readonly names: readonly string[]) {
    const next = new Uint32Array((names.join('').length + 2) * ASCII);
    names.forEach((name, position) => {
      if (/[^\0-\x7f]/.test(name)) return;
      let state = START;
      for (let at = 0; at < name.length; at++) {
        const edge = state * ASCII + name.charCodeAt(at);
        next[edge] ||= this.positions.push(-1) - 1;
        state = next[edge];
      }
      this.positions[state] = position;
    });
    this.next = next;
  }

  after(state: number, code: number): number {
    return code < ASCII ? (this.next[state * ASCII + code] as number) : 0;
  }

  /** The position of the name that ends in this state, or -1. Names beyond ASCII are never found. */
  positionAt(state: number): number {
    return this.positions[state] as number;
  }
}
