// zod's compiler, `compileFn`, is no public API. So at first use it has to refuse a set of faulty inputs, or else the
// interpreter does all the work.

import * as core from 'zod/v4/core';
import { someSchema, writtenOutSize } from '../schema/subschemas.js';
import { type Schema, uncompiled } from '../schema/zod.js';
import { once, oncePer } from '../support/memo.js';
import { isSameData } from '../support/plain-data.js';
import { hasCallbacks } from './callbacks.js';
import { withDefaultsHidden } from './partial-copy.js';
import { needsCheckedCopy, plainCopy } from './plain-copy.js';
import { withRecordLoops } from './record-loop.js';
import { type Compiled, compileInParts } from './recursion.js';

// z.compile() is this function plus a second validator and a fallback, neither of which is needed here.
export const compileFn = (schema: Schema): Compiled =>
  (core as never as { compileFn: typeof compileFn }).compileFn(withDefaultsHidden(schema));

function probe(): { schema: Schema; valid: object; invalid: readonly unknown[] } {
  const text = new core.$ZodString({ type: 'string', checks: [core._minLength(2)] });
  const even = core._refine(core.$ZodCustom, (value) => (value as number) % 2 === 0, {});
  const count = new core.$ZodNumber({ type: 'number', checks: [core._lte(9), even] });
  const list = new core.$ZodArray({ type: 'array', element: count });
  const schema = new core.$ZodObject({
    type: 'object',
    shape: { text, list },
    catchall: new core.$ZodNever({ type: 'never' }),
  });
  const valid = { text: 'ab', list: [2] };
  const changes = [
    { text: undefined },
    { text: 1 },
    { text: 'a' },
    { list: {} },
    { list: ['2'] },
    { list: [10] },
    { list: [3] },
    { other: 1 },
  ];
  return { schema, valid, invalid: [null, 'ab', ...changes.map((change) => ({ ...valid, ...change }))] };
}

/** Whether compiled code passes what is valid, and gives a symbol for each kind of fault. */
const isTrustworthy = once((): boolean => {
  try {
    const { schema, valid, invalid } = uncompiled(probe);
    const check = compileFn(schema);
    return isSameData(check(valid), valid) && invalid.every((input) => typeof check(input) === 'symbol');
  } catch {
    // This zod has no such function, or the runtime forbids generated code.
    return false;
  }
});

/** zod's compiler copies a shared schema's code to each use, so 20 levels of `z.object({ a: inner, b: inner })` never end. */
const MOST_COMPILED = 10_000;

/** What `compile` makes of the schema's plain copy, if compiled code may check it at all. */
export function compiledBy(schema: Schema, compile: (schema: Schema) => Compiled | undefined): Compiled | undefined {
  if (needsCheckedCopy(schema) || !isTrustworthy()) return undefined;
  if (writtenOutSize(schema) > MOST_COMPILED) return undefined;
  try {
    return compile(plainCopy(schema));
  } catch {
    // Async, or recursive and not cut into parts.
    return undefined;
  }
}

/** As `compiledFor`, also for a recursive schema with functions of the user's. */
export const compiledInParts: (schema: Schema) => Compiled | undefined = oncePer((schema) =>
  compiledBy(schema, (plain) => compileInParts(plain, compileFn)),
);

const compiledOnce = oncePer((schema: Schema): Compiled | undefined => {
  // Most schemas compile whole, and looking for cycles would slow every signature.
  const whole = compiledBy(schema, (plain) => compileFn(withRecordLoops(plain, compiledFor)));
  if (whole && !someSchema(schema, ({ type }) => type === 'lazy')) return whole;
  return hasCallbacks(schema) ? whole : compiledInParts(schema);
});

/**
 * zod's compiled code for input without stand-ins, which gives the output or a symbol; none where that isn't sound.
 * The interpreter checks again what it refuses, so a recursive schema with functions of the user's has none.
 */
export const compiledFor = (schema: Schema): Compiled | undefined =>
  core.config().jitless ? undefined : compiledOnce(schema);
