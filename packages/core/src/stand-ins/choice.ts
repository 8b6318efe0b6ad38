import type { Shape } from '../schema/shape.js';
import { afterRun, defOf, type Payload, type RunContext, run, type Schema } from '../schema/zod.js';
import type { Rejected } from './rejected.js';

/** One option of a union, and the value as it converted for that option. */
export interface Candidate {
  readonly shape: Shape;
  readonly input: unknown;
}

/**
 * Stands in a union's input for a value that each option converts differently. The first candidate
 * that passes wins. The result is kept, so a value that several outer options share is checked once,
 * and a recursive union stays linear.
 */
export class Choice {
  /** The candidate that won, or the likeliest one. */
  chosen: Candidate;
  #result: Payload | Promise<Payload> | undefined;

  constructor(
    readonly candidates: readonly [Candidate, ...Candidate[]],
    /** The error if none passes, unless the first is so clearly meant that its own errors say more. */
    readonly mismatch: Rejected | undefined,
  ) {
    this.chosen = candidates[0];
  }

  run(union: Schema, copy: (schema: Schema) => Schema, context: RunContext): Payload | Promise<Payload> {
    const attempt = (index: number, first?: Payload): Payload | Promise<Payload> => {
      const candidate = this.candidates[index];
      if (!candidate) {
        if (!this.mismatch) return first as Payload;
        return { value: undefined, issues: [{ code: 'invalid_type', input: this.mismatch, inst: union }] };
      }
      return afterRun(run(copy(candidate.shape.schema), { value: candidate.input, issues: [] }, context), (result) => {
        if (result.issues.length > 0) return attempt(index + 1, first ?? result);
        this.chosen = candidate;
        // z.xor() also has to see that no other option passes.
        const exclusive = defOf(union).inclusive === false && defOf(union).discriminator === undefined;
        return exclusive ? run(union, { value: candidate.input, issues: [] }, context) : result;
      });
    };
    this.#result ??= attempt(0);
    return this.#result;
  }
}

/** The input that stands, or is likeliest to, in the place of a choice. */
export function chosenInput(input: unknown): unknown {
  return input instanceof Choice ? chosenInput(input.chosen.input) : input;
}
