/** Starts each step, so that every spelling of a path is one text, and no key can pass for two steps. */
const SEPARATOR = '\u0000';
const PATTERN_END = '\u0001';

const stepsText = (steps: readonly string[]): string =>
  steps.map((step) => SEPARATOR + step.replaceAll(SEPARATOR, '\ufffd').replaceAll(PATTERN_END, '\ufffd')).join('');

/** How far a path has come in each pattern that it may still match, as positions in their text. */
export type Progress = readonly number[];

/** Patterns of steps, in which `*` is any text, matched against a path one step at a time. */
export class Globs {
  readonly start: Progress;
  readonly #text: string;

  constructor(patterns: readonly (readonly string[])[]) {
    const texts = patterns.map((steps) => stepsText(steps) + PATTERN_END);
    this.#text = texts.join('');
    this.start = texts.map((_, count) => texts.slice(0, count).join('').length);
  }

  /** The progress after a place that goes by any of these names. */
  after(progress: Progress, names: readonly (readonly string[])[]): Progress {
    const reached = names.flatMap((steps) => this.#through(progress, stepsText(steps)));
    return [...new Set(reached)].sort((a, b) => a - b);
  }

  matches(progress: Progress): boolean {
    return progress.some((at) => this.#text[at] === PATTERN_END);
  }

  #through(progress: Progress, path: string): Progress {
    const text = this.#text;
    let current = progress;
    for (let index = 0; index < path.length && current.length > 0; index++) {
      const next: number[] = [];
      for (const at of current) {
        if (text[at] !== '*' && text[at] !== path[index]) continue;
        for (let to = text[at] === '*' ? at : at + 1; !next.includes(to); to++) {
          next.push(to);
          if (text[to] !== '*') break;
        }
      }
      current = next;
    }
    return current;
  }
}
