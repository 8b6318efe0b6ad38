// zod's interpreter runs a copy of the user's schema, made of zod's own classes and the user's checks. Each node of the
// copy resolves a stand-in before anything else sees it. For `z.object({ age: z.int() })` and `{ "age": "x" }`, the input
// has a Rejected as its `age`, and the node for `z.int()` makes of it the issue that zod would have made of `"x"`.
// So errors come in the schema's order, and `.catch()` works. The copy also doesn't coerce a second time, and stops a
// list after too many issues.

import { WRAPPERS } from '../schema/shape-of.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { holdsStandIn, plainInput, StandIn, sentOf } from '../schema/stand-ins/stand-in.js';
import { mapSubschemas, someSchema, withParts } from '../schema/subschemas.js';
import {
  afterRun,
  CONTAINERS,
  type Def,
  defOf,
  derive,
  forTrees,
  isOverwrite,
  isRefinement,
  type Payload,
  type RunResult,
  run,
  type Schema,
  withChecksOf,
  withRun,
} from '../schema/zod.js';
import { once } from '../support/memo.js';
import { hasCallbacks } from './callbacks.js';
import { compiledFor } from './compiled.js';
import { containerCheck } from './container-check.js';
import { type Check, type Context, type CopyOf, checkBy, type LoggedResult } from './context.js';
import { intersectionCheck } from './intersection-check.js';
import { MISSING, withReason } from './issues.js';

import { oncePerValue } from './once-per-value.js';
import { checkHeld } from './output-check.js';
import { withOwnChecks } from './overwrite-check.js';
import { catchCheck, pipeCheck } from './pipe-check.js';
import { resolving } from './resolving.js';
import { withChecksSafe, withOwnChecksSafe } from './safe-checks.js';

const TAKING_ANYTHING = new Set(['any', 'unknown', 'custom', 'transform']);

/** Whether it hands the value as it is to a schema within it. */
const isWrapper = ({ type }: Def): boolean => WRAPPERS.has(type) || type === 'lazy' || type === 'pipe';

/** Copies schemas. For an input `z.coerce` is off, as reqbind has converted the value already; after a pipe it is on. */
function copier(isInput: boolean): CopyOf {
  const copies = new WeakMap<Schema, Schema>();
  const copyOf: CopyOf = (schema) => {
    const known = copies.get(schema);
    if (known) return known;
    // Known before it is built, as the schema may contain itself.
    let check: Check;
    const copy = withRun(schema, (payload, context: Context) => check(payload, context));
    copies.set(schema, copy);
    try {
      check = isInput ? forTrees(() => nodeOf(schema, copyOf, true)) : nodeOf(schema, copyOf, false);
    } catch (error) {
      copies.delete(schema);
      throw error;
    }
    copies.set(schema, withRun(schema, check));
    return copies.get(schema) as Schema;
  };
  return copyOf;
}

/** The copy of what comes after a pipe. */
export const afterPipeCopy = copier(false);

/** The copy of a schema, which is made once. */
export const checkedCopy: CopyOf = copier(true);

/** Whether the user's own schema will do for any input but a stand-in. */
const needsNoCopy = (schema: Schema, isInput: boolean): boolean =>
  !someSchema(
    schema,
    (def) =>
      (isInput && def.coerce === true) ||
      CONTAINERS.has(def.type) ||
      TAKING_ANYTHING.has(def.type) ||
      def.type === 'intersection',
  );

/** What will do in place of the copy for a primitive, which is no stand-in. */
export const copyForPrimitives: CopyOf = (schema) => (needsNoCopy(schema, true) ? withChecksSafe : checkedCopy)(schema);

function nodeOf(schema: Schema, copyOf: CopyOf, isInput: boolean): Check {
  const def = defOf(schema);
  const safe = withOwnChecksSafe(schema);
  const resolve = isWrapper(def) ? wrapperCheck(safe, copyOf) : coreCheck(safe, copyOf, isInput);
  const isOwn = needsNoCopy(schema, isInput);
  const plain = isOwn ? (isInput ? leafCheck : checkBy)(withChecksSafe(schema)) : resolve;
  const node: Check = (payload, context) => {
    const { value } = payload;
    if (context.logged?.length) {
      const result = takeLogged(schema, value, context.logged);
      // Not `plain`, which may be the user's own schema and so wouldn't look into the log for those within it.
      const check = result ? () => result : resolve;
      if (value instanceof Deferred && !value.opened && result) return checkDeferred(value, check, payload, context);
      if (result || !(value instanceof StandIn)) return check(payload, context);
    }
    if (typeof value !== 'object' || !(value instanceof StandIn)) {
      // A container that was converted for an intersection's other side is no scalar, and is shown as it was sent.
      if (isOwn && context.shared) payload.value = sentOf(value);
      return plain(payload, context);
    }
    if (value instanceof FromTarget) return checkHeld(safe, value, node, payload, context);
    // Compiled code counts no conversions for a union, and knows nothing of an intersection's other side.
    if (value instanceof Deferred && value.shortcut?.schema === schema && !context.tally && !context.shared) {
      const output = value.shortcut.accept(value.value);
      if (typeof output !== 'symbol') {
        payload.value = output;
        return payload;
      }
    }
    return value instanceof Deferred && !value.opened
      ? checkDeferred(value, resolve, payload, context)
      : resolve(payload, context);
  };
  return node;
}

/** The next logged result, if it is this schema's for this value. A container has been converted anew since. */
function takeLogged(schema: Schema, value: unknown, logged: LoggedResult[]): RunResult | undefined {
  const next = logged.at(-1) as LoggedResult;
  const isDue = next.schema === schema && (typeof value === 'object' || Object.is(value, next.input));
  return isDue ? logged.pop()?.result : undefined;
}

/** Checks a scalar. Most pass, even in a document that fails, so compiled code is asked first. */
function leafCheck(schema: Schema): Check {
  if (!defOf(schema).checks?.length) return checkBy(schema);
  const compiledOf = once(() => (hasCallbacks(schema) ? undefined : compiledFor(schema)));
  return (payload, context) => {
    const compiled = payload.issues.length === 0 ? compiledOf() : undefined;
    const output = compiled?.(payload.value);
    if (!compiled || typeof output === 'symbol') return run(schema, payload, context);
    payload.value = output;
    return payload;
  };
}

/** Converts a deferred container one level deep. That is kept only if it fails, for the names of its errors. */
function checkDeferred(deferred: Deferred, check: Check, payload: Payload, context: Context): RunResult {
  const { input, reading } = deferred.open();
  if (context.tally) context.tally.conversions += reading.conversions;
  // Wrappers have to see that there is no value.
  if (typeof input !== 'object' || input === null) payload.value = input;
  const close = (result: Payload): Payload => {
    if (result.issues.length === 0) deferred.opened = undefined;
    return result;
  };
  return afterRun(check(payload, context), close);
}

function wrapperCheck(schema: Schema, copyOf: CopyOf): Check {
  const { type } = defOf(schema);
  if (type === 'pipe') return pipeCheck(schema, copyOf, afterPipeCopy);
  if (type === 'catch') return catchCheck(schema, copyOf);
  const check = checkBy(withParts(schema, copyOf));
  if (type !== 'prefault' || copyOf === afterPipeCopy) return check;
  // In `z.coerce.number().prefault('5')` nobody has converted `'5'`, so zod has to coerce it.
  const asWritten = checkBy(afterPipeCopy(schema));
  return (payload, context) => (payload.value === undefined ? asWritten : check)(payload, context);
}

function coreCheck(schema: Schema, copyOf: CopyOf, isInput: boolean): Check {
  const def = defOf(schema);
  if (def.type === 'intersection') return oncePerValue(schema, withChecksOf(schema, intersectionCheck(schema, copyOf)));
  if (def.type !== 'union') {
    // In `z.array(Pet).max(9).refine(f)`, `f` runs once all stand-ins are resolved. `.max(9)` stays within, as it
    // spares checking the items of a list that is too long.
    const { checks = [] } = def;
    const first = checks.findIndex((check) => isRefinement(check) || (CONTAINERS.has(def.type) && isOverwrite(check)));
    const resolved = (one: Schema): Check => resolving(schema, copyOf, plainCheck(one, copyOf, isInput));
    if (first < 0) return resolved(schema);
    return withOwnChecks(schema, resolved(derive(schema, { checks: checks.slice(0, first) })), checks.slice(first));
  }
  const options = checkBy(derive(schema, { ...mapSubschemas(schema, copyOf), checks: [] }));
  const check = withChecksOf(schema, resolving(schema, copyOf, options));
  return def.discriminator === undefined ? oncePerValue(schema, check) : check;
}

/** Checks a value that is no stand-in, though its members may be. */
function plainCheck(schema: Schema, copyOf: CopyOf, isInput: boolean): Check {
  const { type, coerce } = defOf(schema);
  if (CONTAINERS.has(type)) return containerCheck(schema, copyOf);
  if (!TAKING_ANYTHING.has(type)) return checkBy(isInput && coerce ? derive(schema, { coerce: false }) : schema);
  return (payload, context) => {
    // It holds stand-ins if it was converted for an intersection's other side, or guarded after a pipe.
    if (holdsStandIn(payload.value)) payload.value = plainInput(payload.value);
    if (payload.value !== undefined || type !== 'custom') return run(schema, payload, context);
    // z.custom() has no issue of its own for a missing value.
    return afterRun(run(schema, payload, context), (result) => {
      for (const issue of result.issues) withReason(issue, MISSING);
      return result;
    });
  };
}
