import { generate, quoted } from '../support/generate.js';

type Values = Record<string, unknown>;
type Step<Context, Result = unknown> = (context: Context) => Result;

export interface Loop<Context, Kept, Result> {
  readonly keys: readonly string[];
  readonly steps: readonly Step<Context>[];
  /** Outcomes of this class are collected, and the loop goes on. */
  readonly collected: abstract new (
    ...args: never[]
  ) => Kept;
  /** An outcome of this class ends the unrolled part, as an exception does. */
  readonly interrupting: abstract new (
    ...args: never[]
  ) => unknown;
  readonly resume: (
    context: Context,
    index: number,
    values: Values,
    kept: Kept[] | undefined,
    outcome: unknown,
    threw: boolean,
  ) => Result;
  readonly finish: (values: Values, kept: Kept[] | undefined) => Result;
}

/** The loop over a handler's arguments as generated code, so that each step has a call site that the JIT can inline. */
export function unroll<Context, Kept, Result>({
  keys,
  ...scope
}: Loop<Context, Kept, Result>): Step<Context, Result> | undefined {
  const body = keys.map(
    (key, index) => `
      index = ${index};
      outcome = step${index}(context);
      if (typeof outcome === 'object' && outcome instanceof interrupting) break steps;
      if (typeof outcome === 'object' && outcome instanceof collected) kept ? kept.push(outcome) : (kept = [outcome]);
      else if (outcome !== undefined) values[${quoted(key)}] = outcome;`,
  );
  const source = `
    const [${keys.map((_, index) => `step${index}`)}] = steps;
    return (context) => {
      const values = {};
      let index = 0, kept, outcome, threw = false;
      steps: try { ${body.join('')}
        return finish(values, kept);
      } catch (thrown) { outcome = thrown; threw = true; }
      return resume(context, index, values, kept, outcome, threw);
    };`;
  return generate(scope, source);
}
