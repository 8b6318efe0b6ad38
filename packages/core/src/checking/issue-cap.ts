import { afterRun, intercept, type Payload, type RunContext, run, type Schema } from '../schema/zod.js';

/** The code of the issue that stands for all that a container left unchecked. */
export const TRUNCATED = 'reqbind_truncated';

interface Tally {
  issues: number;
  index: number;
  keyIssues: number;
  stopped: boolean;
}

/**
 * Stops one container's checks once it has more issues than a problem lists, or a million bad
 * items would cost a million issues. Items are skipped only in a container that has failed.
 */
export class IssueCap {
  #tally: Tally | undefined;

  container(schema: Schema): Schema {
    return intercept(schema, (payload, context) => {
      // zod starts all items before it returns, even async ones, so a saved variable is enough.
      const outer = this.#tally;
      this.#tally = { issues: 0, index: 0, keyIssues: 0, stopped: false };
      try {
        return run(schema, payload, context);
      } finally {
        this.#tally = outer;
      }
    });
  }

  item(schema: Schema): Schema {
    return intercept(schema, (payload, context) => {
      const tally = this.#tally;
      if (!tally) return run(schema, payload, context);
      tally.issues += tally.keyIssues;
      tally.keyIssues = 0;
      if (isFull(tally, context)) return stop(tally, payload);
      const result = run(schema, payload, context);
      tally.issues += (result instanceof Promise ? payload : result).issues.length;
      return result;
    });
  }

  /** zod gives the issues of a set no position. */
  setItem(schema: Schema): Schema {
    const item = this.item(schema);
    return intercept(schema, (payload, context) => {
      const index = this.#tally ? this.#tally.index++ : 0;
      return afterRun(run(item, payload, context), (result) => {
        for (const issue of result.issues) issue.path = [index, ...(issue.path ?? [])];
        return result;
      });
    });
  }

  key(schema: Schema): Schema {
    return intercept(schema, (payload, context) => {
      const tally = this.#tally;
      if (!tally) return run(schema, payload, context);
      // A record tries a refused key again as a number, and then the first try doesn't count.
      if (typeof payload.value !== 'number') tally.issues += tally.keyIssues;
      tally.keyIssues = 0;
      if (isFull(tally, context)) return payload;
      const result = run(schema, payload, context);
      tally.keyIssues = result instanceof Promise ? 0 : result.issues.length;
      return result;
    });
  }
}

const isFull = (tally: Tally, context: RunContext): boolean => tally.issues > (context.issueLimit ?? Infinity);

function stop(tally: Tally, payload: Payload): Payload {
  // An issue that aborts keeps the container's refinements away from the unchecked items.
  if (!tally.stopped) payload.issues.push({ code: TRUNCATED, message: 'Too many errors.' });
  tally.stopped = true;
  return payload;
}
