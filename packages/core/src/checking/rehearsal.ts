import { $ZodOptional } from 'zod/v4/core';
import { mapSubschemas, rewriting, someSchema } from '../schema/subschemas.js';
import { type Def, defOf, derive, type Schema, uncompiled } from '../schema/zod.js';
import { hasCallbacks } from './callbacks.js';
import { compiledFor, compiledInParts, UNDECIDED } from './compiled.js';
import type { Compiled } from './recursion.js';

const hasDefault = (schema: Schema): boolean => someSchema(schema, ({ type }) => type === 'default');

const withoutDefaults = rewriting((schema, again) => {
  const { type, innerType } = defOf(schema);
  if (type === 'default') return uncompiled(() => new $ZodOptional({ type: 'optional', innerType: again(innerType) }));
  return hasDefault(schema) ? derive(schema, mapSubschemas(schema, again)) : schema;
});

/** Whether a default within it may be made and then dropped, or may have a say in the verdict. */
function mayWasteDefault({ type, discriminator, checks }: Def, schema: Schema): boolean {
  const isTrying = type === 'intersection' || (type === 'union' && discriminator === undefined);
  const isJudging =
    type === 'set' || type === 'map' || type === 'nonoptional' || (type !== 'array' && !!checks?.length);
  return (isTrying || isJudging) && hasDefault(schema);
}

/**
 * Compiled checks for a schema in which only defaults may be functions of the user's. They run without the
 * defaults first, so each is made once for an input that passes, and never for one that is left to the interpreter.
 */
export function rehearsedFor(schema: Schema): Compiled | undefined {
  if (someSchema(schema, mayWasteDefault) || hasCallbacks(withoutDefaults(schema))) return undefined;
  const rehearse = compiledFor(withoutDefaults(schema));
  const check = rehearse && compiledInParts(schema);
  return rehearse && check && ((input) => (typeof rehearse(input) === 'symbol' ? UNDECIDED : check(input)));
}
