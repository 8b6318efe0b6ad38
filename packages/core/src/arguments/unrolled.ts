import { generate, quoted } from '../schema/generate.js';

type Step<Context> = (context: Context) => unknown;

export interface Loop<Context> {
  readonly keys: readonly string[];
  readonly steps: readonly Step<Context>[];
  /** Whether an outcome is no plain value, and so ends the unrolled part. */
  readonly interrupts: (outcome: unknown) => boolean;
  /** Goes on from a step that has interrupted, or thrown. */
  readonly resume: (
    context: Context,
    index: number,
    values: Record<string, unknown>,
    outcome: unknown,
    threw: boolean,
  ) => unknown;
  readonly finish: (values: Record<string, unknown>) => unknown;
}

/** The loop over a handler's arguments as generated code, so that each step has a call site that the JIT can inline. */
export function unroll<Context>({ keys, steps, interrupts, resume, finish }: Loop<Context>): Step<Context> | undefined {
  const body = keys.map(
    (key, index) => `
      index = ${index};
      outcome = step${index}(context);
      if (typeof outcome === 'object' && interrupts(outcome)) break steps;
      if (outcome !== undefined) values[${quoted(key)}] = outcome;`,
  );
  const source = `
    const [${keys.map((_, index) => `step${index}`)}] = all, interrupts = test;
    return (context) => {
      const values = {};
      let index = 0, outcome, threw = false;
      steps: try { ${body.join('')}
        return finish(values);
      } catch (thrown) { outcome = thrown; threw = true; }
      return resume(context, index, values, outcome, threw);
    };`;
  return generate({ all: steps, test: interrupts, resume, finish }, source);
}
