import { pipesOf } from '../schema/codec.js';
import { merged } from '../schema/merged-shape.js';
import { judgesNull, type Shape } from '../schema/shape.js';
import { anything, shapeOf } from '../schema/shape-of.js';
import { someSchema, subschemasOf } from '../schema/subschemas.js';
import { defOf, type Schema } from '../schema/zod.js';
import { oncePer } from '../support/memo.js';
import type { Layout } from './layout.js';

// What the writer needs to know of a schema beyond its Shape.

/** The schema within all wrappers and pipes. */
export const coreOf = (shape: Shape): Schema => shape.layers.at(-1) ?? shape.schema;

/** The shape without what its wrappers and pipes add. */
export const bareShape = (shape: Shape): Shape => shapeOf(coreOf(shape));

/** The sides of an intersection, and none for another shape. */
export function sidesOf(shape: Shape): Shape[] {
  const def = defOf(coreOf(shape));
  return def.type === 'intersection' ? [shapeOf(def.left), shapeOf(def.right)] : [];
}

/**
 * The options of a union, and none for another shape. A Shape merges those that take literals, and drops
 * those that take only null, which is right unless they give something else, as `z.null().transform(() => [])` does.
 */
export function writtenOptionsOf(shape: Shape): readonly Shape[] {
  const def = defOf(coreOf(shape));
  const kept = shape.kind === 'union' ? shape.options : [];
  if (def.type !== 'union') return kept;
  const all = def.options.map(shapeOf);
  const changes = (option: Shape): boolean =>
    someSchema(option.schema, ({ type }) => type === 'pipe' || type === 'success');
  if (shape.kind !== 'union') return all.some(changes) ? all : [];
  return [...kept, ...all.filter((option) => option.kind === 'enum' && option.values.length === 0 && changes(option))];
}

/** The shapes that were merged into this one, through all intersections; itself if none were. */
export function mergedSides(shape: Shape): readonly Shape[] {
  const sides = shape.mergedFrom ? [...shape.mergedFrom.declaring, ...shape.mergedFrom.taking] : sidesOf(shape);
  return sides.length > 0 ? sides.flatMap(mergedSides) : [shape];
}

/**
 * A side that takes the value raw has to be given all of it, but declares no member to be written. So
 * `User.and(z.unknown())` writes only the `id` of `{ id: 1, hash: 'y' }`.
 */
export function withoutRawSides(shape: Shape): Shape {
  const sides = mergedSides(shape);
  const others = sides.filter((side) => side.kind !== 'raw');
  const beside = shape.mergedFrom?.taking.flatMap(mergedSides) ?? [];
  const declaring = others.filter((side) => !beside.includes(side));
  if (declaring.length === 0 || others.length === sides.length) return shape;
  const { schema, layers, optional, nullable, hasDefault, catches, annotations } = shape;
  return {
    ...merged(declaring, others, anything()),
    schema,
    layers,
    optional,
    nullable,
    hasDefault,
    catches,
    annotations,
  };
}

/** Whether it has no output but `undefined`, as `z.never().optional()`, by which a schema rules a key out. */
export const isNever = (shape: Shape): boolean =>
  !(shape.nullable || shape.hasDefault || shape.catches) &&
  pipesOf(shape).length === 0 &&
  (defOf(coreOf(shape)).type === 'never' || sidesOf(shape).some(isNever));

const FILLING = ['default', 'prefault', 'nonoptional'];

function mayGive(schema: Schema, none: null | undefined): boolean {
  const def = defOf(schema);
  const gives = (inner: Schema): boolean => mayGive(inner, none);
  if (def.type === (none === null ? 'nullable' : 'optional')) return true;
  if (def.type === 'success' || (none === undefined && FILLING.includes(def.type))) return false;
  // z.string().pipe(z.any()) gives only what z.string() does.
  if (def.type === 'pipe')
    return gives(!def.reverseTransform && ['any', 'unknown'].includes(defOf(def.out).type) ? def.in : def.out);
  if (def.type === 'intersection') return gives(def.left) && gives(def.right);
  if (def.type === 'union' || def.type === 'lazy' || def.innerType) return subschemasOf(schema).some(gives);
  const shape = shapeOf(schema);
  return none === null ? shape.nullable || judgesNull(shape) : shape.optional || shape.kind === 'raw';
}

/** Tells whether the output may be `null`, or `undefined`. That of `z.int().nullable().default(1)` is never the latter. */
export const noneTest = oncePer(({ schema }: Shape): Layout['mayBe'] => {
  const [nullable, optional] = [mayGive(schema, null), mayGive(schema, undefined)];
  return (none) => (none === null ? nullable : optional);
});

/** Whether some part of the output may have another structure than its input. */
export const mayReshape = (schema: Schema): boolean =>
  someSchema(schema, (def) => def.type === 'transform' || def.reverseTransform !== undefined);
