import { $constructor, $ZodNever } from 'zod/v4/core';
import { isReadOnly } from '../schema/access.js';
import { ownAnnotations } from '../schema/annotations.js';
import { childrenOf, refusesAbsence, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { mapInputParts, rewriting, someSchema } from '../schema/subschemas.js';
import { defOf, derive, type Schema, uncompiled } from '../schema/zod.js';
import { type Converter, schemaConverter } from './converter.js';

/**
 * Whether a request can give a value of this shape. None can for `z.instanceof(URL)`, or for a list or an object that
 * needs one, unless a converter makes it. `z.custom()` and bytes need more than the `plainText` of a header.
 */
export function isFillable(
  shape: Shape,
  converters: readonly Converter[],
  plainText = false,
  known: Map<Shape, boolean> = new Map(),
): boolean {
  if (schemaConverter(shape, converters)) return true;
  if (shape.kind === 'opaque') return shape.type === 'custom' && !plainText;
  if (shape.kind === 'bytes') return !plainText;
  // A preprocess may make anything.
  if (shape.kind === 'raw') return true;
  if (known.has(shape)) return known.get(shape) as boolean;
  known.set(shape, true);
  const fills = (one: Shape): boolean => isFillable(one, converters, plainText, known);
  const needed =
    shape.kind === 'object'
      ? shape.fields().flatMap((field) => (refusesAbsence(field.shape) && !isReadOnly(field.shape) ? field.shape : []))
      : childrenOf(shape);
  const result = shape.kind === 'union' ? needed.some(fills) : needed.every(fills);
  known.set(shape, result);
  return result;
}

/** To every reader this is `z.never()`. It still passes the value of a default or of an earlier parser. */
const NeverSent = /* @__PURE__ */ $constructor<$ZodNever>('ReqbindNeverSent', (schema, def) => {
  $ZodNever.init(schema, def);
  const { original } = def as never as { original: Schema };
  // `z.instanceof()` tests the type by a check, which therefore can't be skipped.
  schema._zod.parse = (payload, context) => original._zod.run(payload, { ...context, skipChecks: false });
});

function neverSent(original: Schema): Schema {
  const copy = uncompiled(() => new NeverSent({ type: 'never', original, reqbind: ownAnnotations(original) } as never));
  copy._zod.parent = original;
  return copy;
}

/**
 * The schema in which a union is left with the options that a request can fill, if it has any.
 * So `z.union([z.string(), z.instanceof(URL)])` is read as a string, while `z.instanceof(URL)` alone stays a mistake.
 */
export function withoutUnfillable(root: Schema, converters: readonly Converter[], plainText = false): Schema {
  if (!someSchema(root, ({ type }) => type === 'union')) return root;
  const fills = (schema: Schema): boolean => isFillable(shapeOf(schema), converters, plainText);
  const isUnfillableLeaf = (schema: Schema): boolean => {
    const { kind, layers } = shapeOf(schema);
    return (kind === 'opaque' || kind === 'bytes') && layers.length === 1 && !fills(schema);
  };
  const mayChange = (schema: Schema): boolean => someSchema(schema, (_, one) => isUnfillableLeaf(one));
  const closed = rewriting((schema, again) => {
    if (!mayChange(schema) || schemaConverter(shapeOf(schema), converters)) return schema;
    const isLeaf = isUnfillableLeaf(schema) && defOf(schema).type !== 'intersection';
    return isLeaf ? neverSent(schema) : derive(schema, mapInputParts(schema, again));
  });
  return rewriting((schema, again) => {
    if (!someSchema(schema, ({ type }) => type === 'union') || !mayChange(schema)) return schema;
    if (schemaConverter(shapeOf(schema), converters)) return schema;
    const hasOthers = defOf(schema).type === 'union' && fills(schema);
    const copyOf = (one: Schema): Schema => (hasOthers && !fills(one) ? closed(one) : again(one));
    return derive(schema, mapInputParts(schema, copyOf));
  })(root);
}
