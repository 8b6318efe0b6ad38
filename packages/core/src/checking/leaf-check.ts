import { config } from 'zod/v4/core';
import { defOf, run, type Schema } from '../schema/zod.js';
import { once } from '../support/memo.js';
import { hasCallbacks } from './callbacks.js';
import { compiledFor } from './compiled.js';
import { type Check, checkBy } from './context.js';

/** Checks a scalar. Most pass, even in a document that fails, so compiled code is asked first. */
export function leafCheck(schema: Schema): Check {
  if (!defOf(schema).checks?.length || config().jitless) return checkBy(schema);
  const compiledOf = once(() => (hasCallbacks(schema) ? undefined : compiledFor(schema)));
  return (payload, context) => {
    const compiled = payload.issues.length === 0 ? compiledOf() : undefined;
    const output = compiled?.(payload.value);
    if (!compiled || typeof output === 'symbol') return run(schema, payload, context);
    payload.value = output;
    return payload;
  };
}
