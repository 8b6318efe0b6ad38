import { $ZodObject } from 'zod/v4/core';
import { mapSubschemas, rewriting, someSchema } from '../schema/subschemas.js';
import { type Def, defOf, derive, type Schema, uncompiled } from '../schema/zod.js';
import { hasCallbacks } from './callbacks.js';
import { compiledVerdictFor } from './compiled.js';

const SCALARS = ['string', 'number', 'bigint', 'boolean', 'date', 'enum', 'literal', 'null', 'never'];
const COPYING = new Set([...SCALARS, 'optional', 'nullable', 'object', 'array', 'record', 'union']);

/** Those that are known to leave a string as it is. A URL is trimmed, for one. */
const JUDGING_FORMATS =
  /^(regex|email|uuid|guid|ulid|cuid2?|nanoid|date|time|datetime|duration|ipv4|e164|starts_with|ends_with|includes|lowercase|uppercase)$/;

function onlyCopies(def: Def): boolean {
  const own = [def as { check?: string; format?: string }, ...(def.checks ?? []).map((check) => check._zod.def)];
  const judges = ({ check, format = '' }: (typeof own)[number]): boolean =>
    check !== 'overwrite' && (check !== 'string_format' || JUDGING_FORMATS.test(format));
  return COPYING.has(def.type) && own.every(judges);
}

function takesAnyKey({ type, checks, keyType }: Def): boolean {
  const key = type === 'record' ? defOf(keyType) : undefined;
  return key?.type === 'string' && !key.format && !key.checks?.length && !checks?.length;
}

/** zod's code for a record always builds a copy, and looks for keys that JSON can't have. */
const withRecordsAsObjects = rewriting((schema, again) => {
  const def = defOf(schema);
  if (takesAnyKey(def))
    return uncompiled(() => new $ZodObject({ type: 'object', shape: {}, catchall: again(def.valueType) }));
  return someSchema(schema, takesAnyKey) ? derive(schema, mapSubschemas(schema, again)) : schema;
});

/**
 * Whether an input made of JSON passes, for a schema whose output is a mere copy of an input that has only the schema's keys, in
 * its order. Such an input can be the output itself, if nobody else holds it.
 */
export const verdictFor = (schema: Schema): ((input: unknown) => boolean) | undefined =>
  hasCallbacks(schema) || someSchema(schema, (def) => !onlyCopies(def))
    ? undefined
    : compiledVerdictFor(withRecordsAsObjects(schema));
