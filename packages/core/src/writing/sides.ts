import { $ZodIntersection } from 'zod/v4/core';
import { holdsWriteOnly } from '../schema/access.js';
import { isCodec, isOneWay, outputShape } from '../schema/codec.js';
import { isRequired, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { someSchema } from '../schema/subschemas.js';
import { type Def, uncompiled } from '../schema/zod.js';
import { bareShape, mayReshape, mergedSides, pipesOf, sidesOf } from './layers.js';
import { ANY, type Guard, guardBy, type Layout, orAnything } from './layout.js';
import { secretsOf } from './secrets.js';

// Pipes and intersections describe one value more than once. It is written by one side, and all others guard it.

interface Layouts {
  layoutOf(shape: Shape): Layout;
  structureOf(shape: Shape, open: boolean): Layout;
}

const sided = (shape: Shape, input: Layout, output: Layout, guards: readonly Guard[]) => ({
  shape,
  secretive: holdsWriteOnly(shape),
  nullish: output.nullish || !isRequired(shape),
  input,
  output,
  guards,
});

export function withSides(shape: Shape, layouts: Layouts): Layout {
  const pipes = pipesOf(shape);
  const [last] = pipes;
  if (!last) return unpiped(shape, layouts);
  if (isOneWay(shape)) return transformed(shape, last, layouts);

  const input = unpiped(shape, layouts);
  const stages = pipes.map((def) => ({
    def,
    output: layouts.layoutOf(shapeOf(def.out)),
    reversible: !someSchema(def.out, ({ type }) => type === 'transform'),
  }));
  const outputs = stages.map(({ output }) => output);
  const moves = isCodec(shape) || pipes.some((def) => mayReshape(def.out));
  const guards = [...outputs.slice(1), input].map((side) =>
    guardBy(side, moves && side.shape ? secretsOf(side === input ? bareShape(shape) : side.shape) : undefined),
  );
  if (isCodec(shape)) return { ...sided(shape, input, outputs[0] as Layout, guards), kind: 'codec', stages };
  const output = outputs.find(({ kind }) => kind !== 'any');
  return output
    ? { ...sided(shape, input, output, guards), kind: 'pipe' }
    : { ...sided(shape, input, input, []), kind: 'guarded', reshaped: false };
}

/** Nothing describes the result of a bare transform. */
const isUndescribed = (shape: Shape): boolean => shape.kind === 'raw' && !shape.inner;

function transformed(shape: Shape, last: Def, { layoutOf, structureOf }: Layouts): Layout {
  const [before, after] = [shapeOf(last.in), shapeOf(last.out)];
  const guards = [guardBy(layoutOf(before), secretsOf(before))];
  const output = layoutOf(after);
  if (!isUndescribed(after)) return { ...sided(shape, output, output, guards), kind: 'guarded', reshaped: false };
  const bare: Layout = { ...sided(shape, structureOf(shape, true), ANY, guards), kind: 'guarded', reshaped: true };
  return output.kind === 'any' ? bare : { ...sided(shape, bare, output, guards), kind: 'pipe' };
}

const isPiped = (shape: Shape): boolean =>
  pipesOf(shape).length > 0 || (shape.kind === 'raw' && shape.inner !== undefined) || sidesOf(shape).some(isPiped);

/** The shape that a side's output has, unless a bare transform makes it. */
function resultOf(shape: Shape): Shape | undefined {
  const output = outputShape(shape);
  if (!output && sidesOf(shape).some(isPiped)) return resultOfBoth(shape);
  if (!output) return shape.kind === 'raw' && shape.inner ? resultOf(shape.inner()) : shape;
  return isOneWay(shape) && isUndescribed(output) ? undefined : resultOf(output);
}

function resultOfBoth(intersection: Shape): Shape | undefined {
  const [left, right] = sidesOf(intersection).map((side) => resultOf(side)?.schema);
  return left && right && shapeOf(uncompiled(() => new $ZodIntersection({ type: 'intersection', left, right })));
}

/** Whether the merged fields say all that this side does. */
const isOnlyFields = (side: Shape): boolean =>
  side.kind === 'object' && !side.rest() && sidesOf(side).every(isOnlyFields);

function unpiped(shape: Shape, { layoutOf, structureOf }: Layouts): Layout {
  const merged = structureOf(shape, false);
  const sides = sidesOf(shape);
  const guards = sides.map((side) => guardBy(layoutOf(side)));
  if (!sides.some(isPiped)) {
    if (!holdsWriteOnly(shape) || sides.every(isOnlyFields)) return merged;
    return { ...sided(shape, merged, merged, guards), kind: 'guarded', reshaped: false };
  }
  const result = resultOfBoth(shape);
  if (!result) return { ...sided(shape, merged, orAnything(merged), guards), kind: 'guarded', reshaped: true };
  // A side that takes the value raw has its fields only in the result.
  const input =
    shape.kind === 'object' && mergedSides(shape).some(({ kind }) => kind === 'raw')
      ? structureOf(shape, true)
      : merged;
  const output = layoutOf(result);
  return { ...sided(shape, shape.kind === 'raw' && shape.inner ? output : input, output, guards), kind: 'pipe' };
}
