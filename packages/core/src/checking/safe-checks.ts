import { mapSubschemas, rewritingWhere } from '../schema/subschemas.js';
import { type Def, defOf, derive, type Payload, type Schema, type ZodCheck } from '../schema/zod.js';
import { anyCovers } from '../support/media-ranges.js';
import { isZodsOwn } from './callbacks.js';
import type { CopyOf } from './context.js';

// Two faults of zod's own checks are mended here, by wrapping each check.
//
// - They throw on some values of another type. zod runs `.min()` on anything with a `length`, even after it has refused
//   the type, and `{ "length": { "toString": 1 } }` can't be compared with a number.
// - `.mime()` compares a file's type, which is in lower case, letter for letter. So no file has `image/*` or `image/PNG`.

/** These run a check without a `when` only on a value of their own type. */
const TYPED = new Set(['string', 'number', 'bigint', 'date']);

const mayThrow = (check: ZodCheck, { type }: Def): boolean =>
  isZodsOwn(check) && ('when' in check._zod.def || !TYPED.has(type));

const hasUnsafeCheck = (def: Def): boolean => def.checks?.some((check) => mayThrow(check, def)) === true;

/** Whether a check may meet any type even in compiled code, as in `z.any().check(z.minLength(1))`. */
export const hasCheckOfAnyType = (def: Def): boolean =>
  !TYPED.has(def.type) && !['array', 'tuple', 'set', 'map', 'file'].includes(def.type) && hasUnsafeCheck(def);

export const mimeTypesOf = ({ _zod }: ZodCheck): readonly string[] =>
  (_zod.def as { mime?: readonly string[] }).mime ?? [];

const isMimeRange = (check: ZodCheck, { type }: Def): boolean =>
  type === 'file' && mimeTypesOf(check).some((one) => /[*A-Z]/.test(one));

/** Whether it has a check such as `.mime('image/*')`, whose wrapping zod's compiler would see through. */
export const hasMimeRange = (def: Def): boolean => def.checks?.some((check) => isMimeRange(check, def)) === true;

const needsMending = (def: Def): boolean => hasUnsafeCheck(def) || hasMimeRange(def);

function mended(check: ZodCheck, schema: Schema): ZodCheck {
  const def = defOf(schema);
  const ranges = isMimeRange(check, def) && mimeTypesOf(check).map((type) => type.toLowerCase());
  if (!ranges && !mayThrow(check, def)) return check;
  const internals = check._zod as ZodCheck['_zod'] & { check(payload: Payload): void };

  const safely = (payload: Payload): void => {
    try {
      if (ranges && anyCovers(ranges, (payload.value as Blob).type || 'application/octet-stream')) return;
      internals.check(payload);
    } catch {
      if (payload.issues.length === 0) payload.issues.push({ code: 'custom', input: payload.value, inst: schema });
    }
  };
  return { _zod: Object.create(internals, { check: { value: safely } }) };
}

/** The schema whose own built-in checks are mended. Those within it are as they were. */
export function withOwnChecksSafe(schema: Schema): Schema {
  const def = defOf(schema);
  return needsMending(def) ? derive(schema, { checks: def.checks?.map((check) => mended(check, schema)) }) : schema;
}

/** The same for the schema and all within it. */
export const withChecksSafe: CopyOf = rewritingWhere(needsMending, (schema, again) => {
  const parts = mapSubschemas(schema, again);
  return withOwnChecksSafe(Object.keys(parts).length > 0 ? derive(schema, parts) : schema);
});
