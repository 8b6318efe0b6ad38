import { holdsReadOnly } from '../schema/access.js';
import type { Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { mapInputParts, rewritingWhere, someSchema } from '../schema/subschemas.js';
import { changesValue, type Def, defOf, derive, type Schema } from '../schema/zod.js';
import type { CopyOf } from './context.js';

import { hasCheckOfAnyType, hasMimeRange, withChecksSafe } from './safe-checks.js';

/** reqbind has converted the input already. After a pipe it hasn't: `z.string().pipe(z.coerce.number())` still coerces. */
const withoutCoercion: CopyOf = rewritingWhere(
  ({ coerce }) => coerce === true,
  (schema, again) => derive(schema, { ...mapInputParts(schema, again), coerce: false }),
);

/** The schema for input without stand-ins: `z.coerce` is off, `.mime()` takes ranges, and zod's checks don't throw. */
export const plainCopy: CopyOf = (schema) => withChecksSafe(withoutCoercion(schema));

/** As `z.object({ a })` and `z.object({ b })`, whose outputs can't disagree. */
function haveSeparateKeys(left: Shape, right: Shape): boolean {
  if (left.kind !== 'object' || right.kind !== 'object' || left.rest() || right.rest()) return false;
  const keepsKeys = (side: Shape): boolean =>
    side.layers.every((layer) => !changesValue(defOf(layer)) && !side.catches);
  return (
    keepsKeys(left) &&
    keepsKeys(right) &&
    !left.fields().some(({ key }) => right.fields().some((field) => field.key === key))
  );
}

function differsInCheckedCopy(def: Def, schema: Schema): boolean {
  if (hasMimeRange(def) || hasCheckOfAnyType(def)) return true;
  if (def.type === 'intersection') return !haveSeparateKeys(shapeOf(def.left), shapeOf(def.right));
  if (def.type === 'pipe') return holdsReadOnly(shapeOf(def.out));
  if (def.type === 'catch') return holdsReadOnly(shapeOf(schema));
  return def.type === 'prefault' && withoutCoercion(schema) !== schema;
}

/**
 * Whether even input without stand-ins has to go through the checked copy, which does more than resolve those.
 * In `z.preprocess(addId, z.object({ id: readOnlyId }))`, for one, it takes out the `id` that `addId` has set.
 */
export const needsCheckedCopy = (schema: Schema): boolean => someSchema(schema, differsInCheckedCopy);
