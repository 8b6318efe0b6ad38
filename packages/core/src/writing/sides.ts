import { $ZodIntersection } from 'zod/v4/core';
import { holdsWriteOnly } from '../schema/access.js';
import { holdsCodec, isWrittenAsResult, outputShape, pipesOf } from '../schema/codec.js';
import { isRequired, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { someSchema } from '../schema/subschemas.js';
import { type Def, defOf, uncompiled } from '../schema/zod.js';
import { bareShape, mayReshape, mergedSides, noneTest, sidesOf } from './layers.js';
import { ANY, type HidingRule, type Layout, orAnything, ruleOf } from './layout.js';
import { writeOnlyNamesOf } from './write-only-names.js';

// Pipes and intersections describe one value more than once. One side writes it, and each other side becomes a
// HidingRule. So { id: 1, password: 'x' } is written as {"id":1} by each of these:
//
//   Login.pipe(User), User.pipe(Login)     a 'pipe', copied by its output side and written by its input side
//   User.transform((user) => user)         'filtered', with a rule that knows `password` by name wherever it has gone
//   Login.and(z.union([User, Team]))       'filtered', written by the merged sides with a rule for each

interface Layouts {
  layoutOf(shape: Shape): Layout;
  structureOf(shape: Shape, transformed: boolean): Layout;
}

const sided = (shape: Shape, input: Layout, output: Layout, rules: readonly HidingRule[]) => ({
  shape,
  holdsWriteOnly: holdsWriteOnly(shape),
  nullish: output.nullish || !isRequired(shape),
  mayBe: noneTest(shape),
  input,
  output,
  rules,
});

export function withSides(shape: Shape, layouts: Layouts): Layout {
  const pipes = pipesOf(shape);
  const [last] = pipes;
  if (!last) return unpiped(shape, layouts);
  if (isWrittenAsResult(shape)) return oneWay(shape, last, layouts);

  const input = unpiped(shape, layouts);
  const defs = shape.layers.map(defOf);
  const stages = pipes.map((def) => {
    const output = layouts.layoutOf(shapeOf(def.out));
    const isWrapped = defs.slice(0, defs.indexOf(def)).some(({ type }) => type === 'nullable');
    const reversible = !someSchema(def.out, ({ type }) => type === 'transform');
    return { def, output, reversible, encodesNull: !isWrapped && output.mayBe(null) };
  });
  const encodes = pipes.some((def) => def.reverseTransform || holdsCodec(def.out));
  const outputs = stages.map(({ output }) => output);
  // A codec or a transform may have moved a write-only field, which is then known only by its name.
  const moves = encodes || pipes.some((def) => mayReshape(def.out));
  const rules = [...outputs.slice(1), input].map((side) =>
    ruleOf(side, moves && side.shape ? writeOnlyNamesOf(side === input ? bareShape(shape) : side.shape) : undefined),
  );
  if (encodes) return { ...sided(shape, input, outputs[0] as Layout, rules), kind: 'codec', stages };
  const output = outputs.find(({ kind }) => kind !== 'any');
  return output
    ? { ...sided(shape, input, output, rules), kind: 'pipe' }
    : { ...sided(shape, input, input, []), kind: 'filtered', transformed: false };
}

/** Nothing describes the result of a bare transform. */
const isUndescribed = (shape: Shape): boolean => shape.kind === 'raw' && !shape.inner;

/** A transform can't be undone, so its result is written, without what was write-only in its input. */
function oneWay(shape: Shape, last: Def, { layoutOf, structureOf }: Layouts): Layout {
  const [before, after] = [shapeOf(last.in), shapeOf(last.out)];
  const rules = [ruleOf(layoutOf(before), writeOnlyNamesOf(before))];
  const output = layoutOf(after);
  if (!isUndescribed(after)) return { ...sided(shape, output, output, rules), kind: 'filtered', transformed: false };
  const bare: Layout = { ...sided(shape, structureOf(shape, true), ANY, rules), kind: 'filtered', transformed: true };
  return output.kind === 'any' ? bare : { ...sided(shape, bare, output, rules), kind: 'pipe' };
}

const isPiped = (shape: Shape): boolean =>
  pipesOf(shape).length > 0 || (shape.kind === 'raw' && shape.inner !== undefined) || sidesOf(shape).some(isPiped);

/** The shape that a side's output has, unless a bare transform makes it. */
function resultOf(shape: Shape): Shape | undefined {
  const output = outputShape(shape);
  if (!output && sidesOf(shape).some(isPiped)) return resultOfBoth(shape);
  if (!output) return shape.kind === 'raw' && shape.inner ? resultOf(shape.inner()) : shape;
  if (!isUndescribed(output)) return resultOf(output);
  if (isWrittenAsResult(shape)) return undefined;
  // Team.pipe(z.unknown()) gives a Team.
  const [last] = pipesOf(shape) as [Def];
  return last.reverseTransform ? output : resultOf(shapeOf(last.in));
}

function intersectionOf(sides: readonly (Shape | undefined)[]): Shape | undefined {
  const [left, right] = sides.map((side) => side?.schema);
  return left && right && shapeOf(uncompiled(() => new $ZodIntersection({ type: 'intersection', left, right })));
}

const resultOfBoth = (intersection: Shape): Shape | undefined => intersectionOf(sidesOf(intersection).map(resultOf));

/** A raw side declares no fields to encode, so `z.preprocess(f, Priced).and(Team)` is written as `Priced.and(Team)`. */
function withCodecsExposed(intersection: Shape): Shape | undefined {
  const sides = sidesOf(intersection);
  const exposed = sides.map(function expose(side: Shape): Shape {
    if (pipesOf(side).length > 0 || !holdsCodec(side.schema)) return side;
    return side.kind === 'raw' && side.inner ? expose(side.inner()) : (withCodecsExposed(side) ?? side);
  });
  return exposed.some((side, at) => side !== sides[at]) ? intersectionOf(exposed) : undefined;
}

/** Whether the merged fields say all that this side does, so that it needs no rule, as in `Login.and(User)`. */
const isOnlyFields = (side: Shape): boolean =>
  side.kind === 'object' && !side.rest() && sidesOf(side).every(isOnlyFields);

const flatSidesOf = (intersection: Shape): Shape[] =>
  sidesOf(intersection).flatMap((side) =>
    sidesOf(side).length > 0 && pipesOf(side).length === 0 ? flatSidesOf(side) : side,
  );

/** The layout of a shape without its own pipes. The sides of an intersection may still have some. */
function unpiped(shape: Shape, { layoutOf, structureOf }: Layouts): Layout {
  const merged = structureOf(shape, false);
  const sides = sidesOf(shape);
  const rules = sides.map((side) => ruleOf(layoutOf(side)));
  if (!sides.some(isPiped)) {
    if (!holdsWriteOnly(shape) || sides.every(isOnlyFields)) return merged;
    return { ...sided(shape, merged, merged, rules), kind: 'filtered', transformed: false };
  }
  const exposed = withCodecsExposed(shape);
  if (exposed)
    return { ...sided(shape, layoutOf(exposed), layoutOf(exposed), rules), kind: 'filtered', transformed: false };
  const result = resultOfBoth(shape);
  if (!result) return { ...sided(shape, merged, orAnything(merged), rules), kind: 'filtered', transformed: true };
  // A side that takes the value raw, as in Team.and(z.unknown().pipe(User)), has its fields only in the result.
  const input =
    shape.kind === 'object' && mergedSides(shape).some(({ kind }) => kind === 'raw')
      ? structureOf(shape, true)
      : merged;
  const output = layoutOf(result);
  if (shape.kind === 'raw' && shape.inner) return { ...sided(shape, output, output, rules), kind: 'pipe' };
  const parts = flatSidesOf(shape).map(layoutOf);
  const encodes = parts.some(({ kind }) => kind === 'codec');
  return { ...sided(shape, input, output, rules), kind: 'pipe', ...(encodes && { parts }) };
}
