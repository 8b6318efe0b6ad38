// Compiled checks that run no function of the user's twice, and can meet a promise.
//
// A schema with a function of its own is cut in two. For `Pet.refine(f)`, compiled code checks `Pet`, and then zod's
// interpreter runs `f`, just as it does in the checked copy. That result goes into a log, in place of all results
// from within `Pet`. The first one that has issues or is a promise ends the compiled run. The checked copy then comes
// to the same schemas in the same order, and takes each result from the log.

import { absentInput, judgesNull } from '../schema/shape.js';
import { anything, shapeOf } from '../schema/shape-of.js';
import { schemasWithin, someSchema, subschemasOf, withParts } from '../schema/subschemas.js';
import {
  CONTAINERS,
  type Def,
  defOf,
  derive,
  isPlainUnion,
  lazyInner,
  type Schema,
  withChecksOf,
} from '../schema/zod.js';
import { oncePer } from '../support/memo.js';
import { ignore } from '../support/quietly.js';
import { hasCallbacks, hasOwnFormat, isInterpreted, isZodsOwn } from './callbacks.js';
import { afterPipeCopy, copyForPrimitives } from './checked-copy.js';
import { compiledBy, compiledFor, compileFn } from './compiled.js';
import { isUnbounded } from './container-check.js';
import { type Check, type Context, checkBy, type LoggedResult } from './context.js';
import { plainCopy } from './plain-copy.js';
import { withRecordLoops } from './record-loop.js';
import { type Compiled, callTo, holdsRecursion, REFUSED } from './recursion.js';
import { withChecksSafe, withOwnChecksSafe } from './safe-checks.js';

/** One run of logged checks. */
interface Log {
  readonly context: Context;
  readonly results: LoggedResult[];
  /** Set once only the interpreter can go on, so that a union tries no further option. */
  ended: boolean;
}

/** Gives the output or a symbol, and adds to `results`. */
export type LoggedChecks = (input: unknown, context: Context, results: LoggedResult[]) => unknown;

let current: Log;

function end(log: Log): symbol {
  log.ended = true;
  return REFUSED;
}

/** The schema as `before`, which runs no function of its own, and `rest`, which gets what that gives. */
const cutInTwo = (schema: Schema, before: Compiled, rest: Check): Schema => {
  const check: Compiled = (input) => {
    const log = current;
    if (log.ended) return REFUSED;
    const { results } = log;
    const start = results.length;
    const value = before(input);
    if (log.ended) return REFUSED;
    // An object may pass over the refusal of a key that it lacks, but the interpreter would still run a check with `when`.
    if (typeof value === 'symbol') return input === undefined ? end(log) : REFUSED;
    const result = rest({ value, issues: [] }, log.context);
    if (results.length > start) results.length = start;
    results.push({ schema, input, result });
    // The request may yet be refused before anything waits for it.
    if (result instanceof Promise) result.catch(ignore);
    return result instanceof Promise || result.issues.length > 0 || typeof result.value === 'symbol'
      ? end(log)
      : result.value;
  };
  return callTo(schema, () => check);
};

/** Leaves catching to the checked copy, which knows what was sent, and that no value is `null` for `.catch(1).nullable()`. */
const catching =
  (inner: Compiled): Compiled =>
  (input) => {
    const output = inner(input);
    return typeof output === 'symbol' ? end(current) : output;
  };

/** Whether running it needs neither the request's language nor its limit on errors. */
const needsNoOptions = (schema: Schema): boolean =>
  !someSchema(schema, (def) => isUnbounded(def) || def.type === 'union' || def.type === 'catch');

const holdsContainer = (schema: Schema): boolean => someSchema(schema, ({ type }) => CONTAINERS.has(type));

/** Whether a function makes its output, or what follows is a `z.coerce`, which zod doesn't compile. */
const isInterpretedPipe = ({ transform, out }: Def): boolean =>
  transform !== undefined || defOf(out).type === 'transform' || someSchema(out, ({ coerce }) => coerce === true);

/** The interpreter runs a `.refine(f, { when })` also for another option's value, where compiled code goes on to that option. */
const checksAnyType = ({ checks = [] }: Def): boolean =>
  checks.some((check) => 'when' in check._zod.def && !isZodsOwn(check));

/** Whether compiled code and the checked copy come to the functions within it in one order. */
function keepsOrder(def: Def, schema: Schema): boolean {
  if (isInterpreted(def) || hasOwnFormat(def) || def.type === 'prefault' || def.type === 'promise') return false;
  if (def.type === 'pipe') return def.transform === undefined || needsNoOptions(def.out);
  if (!subschemasOf(schema).some(hasCallbacks)) return true;
  if (isPlainUnion(def)) return !holdsContainer(schema) && !someSchema(schema, checksAnyType);
  if (def.type === 'record') return !hasCallbacks(def.keyType);
  // The interpreter starts with a tuple's rest, and also runs the items that it lacks.
  if (def.type === 'tuple') return !def.rest && def.items.every((item) => item._zod.optin === undefined);
  return !['set', 'map', 'intersection'].includes(def.type);
}

/** Copies schemas for zod's compiler. `z.coerce` is off for an input, and on after a pipe. */
function copier(isInput: boolean): (schema: Schema) => Schema {
  const plain = isInput ? plainCopy : withChecksSafe;
  const compile = (schema: Schema): Compiled => compileFn(copyOf(schema));

  const copyOf: (schema: Schema) => Schema = oncePer((schema) => {
    if (!hasCallbacks(schema)) return withRecordLoops(plain(schema), compiledFor);
    const shape = shapeOf(schema);
    if (!isInput || absentInput(shape) !== null || !judgesNull(shape)) return cut(schema);
    // An unsent `z.preprocess(f, Name).nullable()` is null to the checked copy, so `f` mustn't see that it is undefined.
    const check = compileFn(cut(schema));
    const unlessAbsent: Compiled = (input) => (input === undefined ? end(current) : check(input));
    return callTo(schema, () => unlessAbsent);
  });
  const cut = (schema: Schema): Schema => {
    const def = defOf(schema);
    const { type, checks = [] } = def;
    const safe = withOwnChecksSafe(schema);
    const ownAround = (part: object): Check => checkBy(derive(safe, part));

    if (subschemasOf(schema).length === 0 && !CONTAINERS.has(type)) {
      const takesAnything = type === 'custom' || type === 'transform';
      const hasType = compileFn(takesAnything ? anything().schema : plain(derive(schema, { checks: [] })));
      const whole = checkBy((isInput ? copyForPrimitives : afterPipeCopy)(schema));
      return cutInTwo(schema, (input) => (typeof hasType(input) === 'symbol' ? REFUSED : input), whole);
    }
    if (type === 'default' || type === 'catch') {
      const inner = compile(def.innerType);
      const before: Compiled =
        type === 'catch' ? catching(inner) : (input) => (input === undefined ? input : inner(input));
      return cutInTwo(schema, before, ownAround({ innerType: anything().schema }));
    }
    if (type === 'pipe' && isInterpretedPipe(def) && needsNoOptions(def.out))
      return cutInTwo(schema, compile(def.in), ownAround({ in: anything().schema, out: afterPipeCopy(def.out) }));

    const first = checks.findIndex((check) => !isZodsOwn(check));
    const safeChecks = defOf(safe).checks ?? [];
    const at = first < 0 ? checks.length : first;
    const own = derive(safe, { checks: safeChecks.slice(0, at) });
    let before: Schema;
    if (type === 'pipe') before = derive(own, { in: copyOf(def.in), out: loggedAfterPipe(def.out) });
    else before = type === 'lazy' && at === 0 ? copyOf(lazyInner(schema)) : withParts(own, copyOf);
    if (first < 0 && type !== 'pipe') return before;
    const rest = withChecksOf<Context>(schema, (payload) => payload, safeChecks.slice(at));
    return cutInTwo(schema, compileFn(before), rest);
  };
  return copyOf;
}

const loggedAfterPipe = copier(false);
const loggedCopy = copier(true);

/** The logged checks of a schema with functions of the user's; none where that isn't sound. */
export const loggedChecksFor: (schema: Schema) => LoggedChecks | undefined = oncePer((schema) => {
  if (!hasCallbacks(schema) || holdsRecursion(schema)) return undefined;
  if (!schemasWithin(schema).every((one) => !hasCallbacks(one) || keepsOrder(defOf(one), one))) return undefined;
  const check = compiledBy(schema, () => compileFn(loggedCopy(schema)));
  if (!check) return undefined;
  return (input, context, results) => {
    // A function of the user's may bind another request.
    const outer = current;
    const log = { context, results, ended: false };
    current = log;
    try {
      const output = check(input);
      return log.ended ? REFUSED : output;
    } finally {
      current = outer;
    }
  };
});
