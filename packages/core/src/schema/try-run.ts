import { ignore } from '../support/quietly.js';
import { type Payload, type RunContext, run, type Schema } from './zod.js';

/** How a trial run of a schema has ended. One that is pending may have found an issue before it had to wait. */
export type Tried =
  | { readonly status: 'passed' | 'failed'; readonly value: unknown }
  | { readonly status: 'pending'; readonly hasIssues: boolean }
  | { readonly status: 'threw'; readonly error: unknown };

/** Runs a schema only to learn what it makes of a value. It never throws and never waits. */
export function tryRun(schema: Schema, value: unknown, context: RunContext = {}): Tried {
  const payload: Payload = { value, issues: [] };
  try {
    const result = run(schema, payload, context);
    if (!(result instanceof Promise))
      return { status: result.issues.length === 0 ? 'passed' : 'failed', value: result.value };
    result.catch(ignore);
    return { status: 'pending', hasIssues: payload.issues.length > 0 };
  } catch (error) {
    return { status: 'threw', error };
  }
}

/** For a value that the user's code was written for: its exception is then a fault, and is thrown again. */
export function rethrowing(tried: Tried): Exclude<Tried, { status: 'threw' }> {
  if (tried.status === 'threw') throw tried.error;
  return tried;
}
