// A caller that tries an input and then starts again, as the generated JSON reader does, must not make the user's
// functions run more often. These are the checks that it may use. Each gives the output, or a symbol.

import { optional } from '../schema/required-in-replies.js';
import { rewritingWhere, someSchema, withParts } from '../schema/subschemas.js';
import { type Def, defOf, forTrees, isPlainUnion, type Payload, run, type Schema, withRun } from '../schema/zod.js';
import { hasCallbacks } from './callbacks.js';
import { compiledFor, compiledInParts } from './compiled.js';
import { containerCheck, isUnbounded } from './container-check.js';
import { type CopyOf, contextFor } from './context.js';
import { needsCheckedCopy, plainCopy } from './plain-copy.js';
import { type Compiled, hasAmbiguousUnion, REFUSED } from './recursion.js';

/** There are none for a schema with a refinement, a transform or any function of the user's but a default. */
export const sideEffectFreeChecks = (schema: Schema): Compiled | undefined =>
  hasCallbacks(schema) ? withDefaultsLast(schema) : (compiledFor(schema) ?? interpreted(schema));

const isDefault = ({ type }: Def): boolean => type === 'default';

const withoutDefaults = rewritingWhere(isDefault, (schema, again) =>
  isDefault(defOf(schema)) ? optional(again(defOf(schema).innerType)) : withParts(schema, again),
);

/** Whether a default within it may be made and then dropped, as in a union's losing option, or is itself checked. */
function mayWasteDefault(def: Def, schema: Schema): boolean {
  const { type, checks } = def;
  const mayDrop = type === 'intersection' || isPlainUnion(def);
  const mayCheck = type === 'set' || type === 'map' || type === 'nonoptional' || (type !== 'array' && !!checks?.length);
  return (mayDrop || mayCheck) && someSchema(schema, isDefault);
}

/**
 * Checks without the defaults first, and with them only if that has passed. So for
 * `z.object({ id: z.string().default(nextId), age: z.int() })`, `{ "age": "x" }` is refused before `nextId` is called.
 */
function withDefaultsLast(schema: Schema): Compiled | undefined {
  if (someSchema(schema, mayWasteDefault) || hasCallbacks(withoutDefaults(schema))) return undefined;
  const without = compiledFor(withoutDefaults(schema));
  const whole = without && compiledInParts(schema);
  return without && whole && ((input) => (typeof without(input) === 'symbol' ? REFUSED : whole(input)));
}

const withIssueCaps: CopyOf = rewritingWhere(isUnbounded, (schema, again) =>
  isUnbounded(defOf(schema)) ? withRun(schema, containerCheck(schema, again)) : withParts(schema, again),
);

/** zod words the issues within these while it runs, which would call the user's `error` functions. */
const wordsIssues = (def: Def): boolean => isPlainUnion(def) || def.type === 'record' || def.type === 'map';

const hasMessage = ({ error, checks = [] }: Def): boolean =>
  error !== undefined || checks.some((check) => 'error' in check._zod.def);

const anyMessage = (): string => 'Invalid.';

/** For where generated code is forbidden: zod's interpreter, which stops at a list's first issue. */
function interpreted(schema: Schema): Compiled | undefined {
  if (needsCheckedCopy(schema) || hasAmbiguousUnion(schema)) return undefined;
  if (someSchema(schema, wordsIssues) && someSchema(schema, hasMessage)) return undefined;
  const capped = forTrees(() => withIssueCaps(plainCopy(schema)));
  return (value) => {
    const result = run(capped, { value, issues: [] }, contextFor(false, 0, anyMessage)) as Payload;
    return result.issues.length === 0 ? result.value : REFUSED;
  };
}
