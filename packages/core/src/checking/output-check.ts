// A target's value is an output of its schema already, so running the schema on it again would change or refuse it.
// With `z.string().transform((text) => text.length)`, a target has `3`. It is checked by the schema of the output instead.

import { $ZodBoolean, $ZodNumber, $ZodString } from 'zod/v4/core';
import { mayCatch } from '../schema/shape.js';
import { anything, isPreprocess, shapeOf } from '../schema/shape-of.js';
import type { FromTarget } from '../schema/stand-ins/from-target.js';
import { mapSubschemas, rewriting, someSchema } from '../schema/subschemas.js';
import {
  afterRun,
  changesValue,
  type Def,
  defOf,
  derive,
  isOverwrite,
  isPlainUnion,
  type Payload,
  type Run,
  type RunResult,
  run,
  type Schema,
  withChecksOf,
  withRun,
} from '../schema/zod.js';
import { hasFields, isPlainObject, isSameData } from '../support/plain-data.js';
import { ignore } from '../support/quietly.js';
import { adopt, type Check, type Context, type CopyOf } from './context.js';
import { intersectionCheck } from './intersection-check.js';
import { isMismatch } from './issues.js';

/**
 * Checks an output by the input side of its pipe, where the input can be told from it. For
 * `z.codec(z.string().max(3), z.int(), …)`, a target's `1234` is encoded, and `'1234'` is too long.
 */
function inputChecker(def: Def, before: Schema): Run | undefined {
  const { reverseTransform } = def;
  const keepsValue = !someSchema(def.out, (one) => changesValue(one) || one.coerce === true);
  if (!keepsValue || isPreprocess(def)) return undefined;
  return (payload, context) => {
    if (context.skipChecks) return payload;
    const encoded = reverseTransform
      ? reverseTransform(payload.value, { value: payload.value, issues: [] })
      : payload.value;
    if (encoded instanceof Promise) {
      encoded.catch(ignore);
      return payload;
    }
    return afterRun(run(before, { value: encoded, issues: [] }, context), ({ issues }) => {
      payload.issues.push(...issues.filter((issue) => !isMismatch(issue) && issue.code !== 'unrecognized_keys'));
      return payload;
    });
  };
}

/** The schema for its own output: with all checks that an output has passed, and nothing that would change it. */
export const outputSchema: CopyOf = rewriting((schema, again) => {
  const def = defOf(schema);
  const { type, checks: all = [] } = def;
  // In `z.string().min(3).trim()`, `.min(3)` saw another value: `'a'` is a valid output.
  const checks = all.slice(all.findLastIndex(isOverwrite) + 1);
  const anyValue = anything().schema;
  if (type === 'transform') return anyValue;
  if (type === 'success') return new $ZodBoolean({ type: 'boolean' });
  if (type === 'pipe') {
    const checker = inputChecker(def, again(def.in));
    const out = checker ? withRun(anyValue, checker) : anyValue;
    return derive(schema, { in: again(def.out), out, checks, transform: (value: unknown) => value });
  }
  if (checks.length < all.length && def.format !== undefined && (type === 'string' || type === 'number')) {
    const bare = { checks, error: def.error } as never as object;
    return type === 'string' ? new $ZodString({ type, ...bare }) : new $ZodNumber({ type, ...bare });
  }
  const copy = derive(schema, { ...mapSubschemas(schema, again), checks, coerce: false });
  // Asking for a value's type mustn't freeze it, and an instance of a class may be the provider's own.
  if (type === 'readonly')
    return withRun(copy, (payload, context) =>
      run(
        context.skipChecks || (hasFields(payload.value) && !isPlainObject(payload.value)) ? again(def.innerType) : copy,
        payload,
        context,
      ),
    );
  // `z.instanceof()` tests the type by a check, which therefore can't be skipped.
  if (type === 'custom')
    return withRun(copy, (payload, context) => run(copy, payload, { ...context, skipChecks: false }));
  if (type === 'intersection' || isPlainUnion(def)) {
    const parse = type === 'union' ? keepingMost(copy) : intersectionCheck(copy, (side) => side);
    return withRun(copy, withChecksOf(copy, parse));
  }
  if (type !== 'default' && type !== 'catch') return copy;
  return withRun(copy, (payload, context) => {
    const { value } = payload;
    if (type === 'catch' && context.skipChecks) return run(again(def.innerType), payload, context);
    // zod doesn't check a default, so it needn't pass now.
    return type === 'default' && value !== undefined && isSameData(value, def.defaultValue)
      ? payload
      : run(copy, payload, context);
  });
});

/** How well an option's result keeps the value's keys. One that is kept outweighs any number that defaults add. */
function keptScore({ value: made, issues }: Payload, value: unknown): number {
  if (!hasFields(made) || !hasFields(value)) return 0;
  return Object.keys(made).reduce((score, key) => score + (key in value ? 2 ** 20 : -1), -issues.length / 2);
}

/**
 * A union that takes the option which keeps most of an output: for `z.union([z.object({ a }), z.object({ a, b })])` and
 * `{ a, b }`, the second. Even in `z.xor` two may take it, as they may have had different inputs.
 */
function keepingMost(union: Schema): Run {
  const unchecked = derive(union, { checks: [] });
  const { options } = defOf(union);
  return (payload, context) => {
    const { value } = payload;
    const tryFrom = (at: number, best: Payload | undefined): RunResult => {
      const option = options[at];
      if (!option) return best ? adopt(payload, best) : run(unchecked, payload, context);
      return afterRun(run(option, { value, issues: [] }, context), (result) => {
        // An intersection drops an unknown key's issue if its other side knows the key.
        const isShared = (context as Context).shared;
        if (result.issues.some(({ code }) => !isShared || code !== 'unrecognized_keys')) return tryFrom(at + 1, best);
        if (isSameData(result.value, value)) return adopt(payload, result);
        return tryFrom(at + 1, best && keptScore(best, value) >= keptScore(result, value) ? best : result);
      });
    };
    return tryFrom(0, undefined);
  };
}

/** Checks a target's value as an output. If that fails and a form has filled it in, `otherwise` checks the form's input. */
export function checkHeld(
  schema: Schema,
  held: FromTarget,
  otherwise: Check,
  payload: Payload,
  context: Context,
): RunResult {
  const { value } = held;
  return afterRun(run(outputSchema(schema), { value, issues: [] }, context), (result) => {
    if (result.issues.length > 0 && held.fallsBackToMade)
      return otherwise(Object.assign(payload, { value: held.made }), context);
    // Even a check may write a value, and only an object has keys to drop.
    if (typeof value !== 'object' && !mayCatch(shapeOf(schema))) result.value = value;
    return adopt(payload, result);
  });
}
