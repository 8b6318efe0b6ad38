// zod's compiled code for a record asks of each key whether it is enumerable, which takes longer than all its checks.
// So for `z.record(z.string(), Value)` it calls a plain loop, which runs the compiled code of `Value`.

import { util } from 'zod/v4/core';
import { mapSubschemas, someSchema } from '../schema/subschemas.js';
import { type Def, defOf, derive, type Schema } from '../schema/zod.js';
import { hasCallbacks } from './callbacks.js';
import { type Compiled, callTo, holdsRecursion, REFUSED } from './recursion.js';

const { hasOwnProperty: hasOwn, propertyIsEnumerable: isEnumerable } = Object.prototype;

function takesAnyKey({ type, checks, keyType, mode }: Def): boolean {
  const key = type === 'record' && mode !== 'loose' && !checks?.length ? defOf(keyType) : undefined;
  return key?.type === 'string' && !key.format && !key.checks?.length;
}

const loopOver =
  (check: Compiled): Compiled =>
  (input) => {
    if (!util.isPlainObject(input)) return REFUSED;
    if (Object.getOwnPropertySymbols(input).some((key) => isEnumerable.call(input, key))) return REFUSED;
    const output: Record<string, unknown> = {};
    for (const key in input) {
      if (key === '__proto__' || !hasOwn.call(input, key)) continue;
      const value = check(input[key]);
      if (typeof value === 'symbol') return REFUSED;
      output[key] = value;
    }
    return output;
  };

/** The schema with such loops for its records. `compile` gives code for their values. */
export function withRecordLoops(schema: Schema, compile: (schema: Schema) => Compiled | undefined): Schema {
  const def = defOf(schema);
  // A loop gives no issues, which the function of a `.catch()` around it would be shown.
  if (!someSchema(schema, takesAnyKey) || hasCallbacks(schema) || holdsRecursion(schema)) return schema;
  const check = takesAnyKey(def) && compile(def.valueType);
  const loop = check && loopOver(check);
  const again = (one: Schema): Schema => withRecordLoops(one, compile);
  return loop ? callTo(schema, () => loop) : derive(schema, mapSubschemas(schema, again));
}
