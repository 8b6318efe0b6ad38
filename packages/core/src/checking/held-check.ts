import { $ZodBoolean, $ZodNumber, $ZodString } from 'zod/v4/core';
import { anything, isPreprocess, shapeOf } from '../schema/shape-of.js';
import { mapSubschemas, rewriting, someSchema } from '../schema/subschemas.js';
import {
  afterRun,
  type Def,
  defOf,
  derive,
  intercept,
  type Payload,
  type Run,
  type RunResult,
  run,
  type Schema,
  withChecksOf,
} from '../schema/zod.js';
import type { Held } from '../stand-ins/held.js';
import { isSameData } from '../support/plain-data.js';
import { adopt, type Context, type CopyOf } from './context.js';
import { intersectionCheck } from './intersection-check.js';
import { isMismatch } from './issues.js';

type Checks = NonNullable<Def['checks']>;

const isOverwrite = (check: Checks[number]): boolean => check._zod.def.check === 'overwrite';

/** Whether the schema itself, apart from those within it, may give another value than it gets. */
export const changesValue = ({ type, checks = [] }: Def): boolean =>
  type === 'pipe' || type === 'transform' || type === 'success' || checks.some(isOverwrite);

/** Checks an output by what the input side of its pipe says, where that can be known without decoding it again. */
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
      encoded.catch(() => {});
      return payload;
    }
    return afterRun(run(before, { value: encoded, issues: [] }, context), ({ issues }) => {
      payload.issues.push(...issues.filter((issue) => !isMismatch(issue) && issue.code !== 'unrecognized_keys'));
      return payload;
    });
  };
}

/** The schema for its own output: with all checks that an output has passed, and nothing that would change it. */
const outputSchema: CopyOf = rewriting((schema, again) => {
  const def = defOf(schema);
  const { type, checks: all = [] } = def;
  // The checks before an overwrite saw another value.
  const checks = all.slice(all.findLastIndex(isOverwrite) + 1);
  const anyValue = anything().schema;
  if (type === 'transform') return anyValue;
  if (type === 'success') return new $ZodBoolean({ type: 'boolean' });
  if (type === 'pipe') {
    const checker = inputChecker(def, again(def.in));
    const out = checker ? intercept(anyValue, checker) : anyValue;
    return derive(schema, { in: again(def.out), out, checks, transform: (value: unknown) => value });
  }
  if (checks.length < all.length && def.format !== undefined && (type === 'string' || type === 'number')) {
    const bare = { checks, error: def.error } as never as object;
    return type === 'string' ? new $ZodString({ type, ...bare }) : new $ZodNumber({ type, ...bare });
  }
  const copy = derive(schema, { ...mapSubschemas(schema, again), checks, coerce: false });
  // Asking for a value's type mustn't freeze it.
  if (type === 'readonly')
    return intercept(copy, (payload, context) =>
      run(context.skipChecks ? again(def.innerType) : copy, payload, context),
    );
  // Its type is a check.
  if (type === 'custom')
    return intercept(copy, (payload, context) => run(copy, payload, { ...context, skipChecks: false }));
  if (type === 'intersection')
    return intercept(
      copy,
      withChecksOf(
        copy,
        intersectionCheck(copy, (side) => side),
      ),
    );
  if (type === 'union' && def.discriminator === undefined)
    return intercept(copy, withChecksOf(copy, keepingMost(copy)));
  if (type !== 'default' && type !== 'catch') return copy;
  return intercept(copy, (payload, context) => {
    const { value } = payload;
    if (type === 'catch' && context.skipChecks) return run(again(def.innerType), payload, context);
    // zod doesn't check a default, so it needn't pass now.
    return type === 'default' && value !== undefined && isSameData(value, def.defaultValue)
      ? payload
      : run(copy, payload, context);
  });
});

/** A union that prefers the option which leaves an output as it is. */
function keepingMost(union: Schema): Run {
  const unchecked = derive(union, { checks: [] });
  const { options } = defOf(union);
  return (payload, context) => {
    const { value } = payload;
    const tryFrom = (at: number): RunResult => {
      const option = options[at];
      if (!option) return run(unchecked, payload, context);
      return afterRun(run(option, { value, issues: [] }, context), (result) =>
        result.issues.length === 0 && isSameData(result.value, value) ? adopt(payload, result) : tryFrom(at + 1),
      );
    };
    return tryFrom(0);
  };
}

/** Whether the value has the type of the schema's output, whatever its checks and members would say. */
export function hasOutputType(schema: Schema, value: unknown): boolean {
  const result = run(outputSchema(schema), { value, issues: [] }, { skipChecks: true });
  return (
    result instanceof Promise || result.issues.every(({ path, code }) => path?.length || code === 'unrecognized_keys')
  );
}

export function checkHeld(schema: Schema, { value }: Held, payload: Payload, context: Context): RunResult {
  payload.value = value;
  return afterRun(run(outputSchema(schema), payload, context), (result) => {
    // Even a check may write a value, and only an object has keys to drop.
    if (typeof value !== 'object' && !shapeOf(schema).catches) result.value = value;
    return result;
  });
}
