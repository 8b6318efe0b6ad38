import { afterRun, intercept, type Payload, run, type Schema } from '../schema/zod.js';
import type { Context } from './context.js';

/** The code of the issue that stands for all that a container left unchecked. */
export const TRUNCATED = 'reqbind_truncated';

interface Count {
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
  #count: Count | undefined;

  container(schema: Schema): Schema {
    return intercept(schema, (payload, context: Context) => {
      // zod starts all items before it returns, even async ones, so a saved variable is enough.
      const outer = this.#count;
      this.#count = { issues: 0, index: 0, keyIssues: 0, stopped: false };
      try {
        return run(schema, payload, context);
      } finally {
        this.#count = outer;
      }
    });
  }

  item(schema: Schema): Schema {
    return intercept(schema, (payload, context: Context) => {
      const count = this.#count;
      if (!count) return run(schema, payload, context);
      count.issues += count.keyIssues;
      count.keyIssues = 0;
      if (isFull(count, context)) return stop(count, payload);
      const result = run(schema, payload, context);
      count.issues += (result instanceof Promise ? payload : result).issues.length;
      return result;
    });
  }

  /** zod gives the issues of a set no position. */
  setItem(schema: Schema): Schema {
    const item = this.item(schema);
    return intercept(schema, (payload, context: Context) => {
      const index = this.#count ? this.#count.index++ : 0;
      return afterRun(run(item, payload, context), (result) => {
        for (const issue of result.issues) issue.path = [index, ...(issue.path ?? [])];
        return result;
      });
    });
  }

  key(schema: Schema): Schema {
    return intercept(schema, (payload, context: Context) => {
      const count = this.#count;
      // The other side of an intersection may yet take a key that this one refuses.
      if (!count || context.shared) return run(schema, payload, context);
      // A record tries a refused key again as a number, and then the first try doesn't count.
      if (typeof payload.value !== 'number') count.issues += count.keyIssues;
      count.keyIssues = 0;
      if (isFull(count, context)) return payload;
      const result = run(schema, payload, context);
      count.keyIssues = result instanceof Promise ? 0 : result.issues.length;
      return result;
    });
  }
}

const isFull = (count: Count, context: Context): boolean => count.issues > context.issueLimit;

function stop(count: Count, payload: Payload): Payload {
  // An issue that aborts keeps the container's refinements away from the unchecked items.
  if (!count.stopped) payload.issues.push({ code: TRUNCATED, message: 'Too many errors.' });
  count.stopped = true;
  payload.value = undefined;
  return payload;
}
