import { hasOutputType, hasOutputTypes, tryInput } from '../checking/runner.js';
import { encoderOf, holdsCodec, isCodec, outputShape } from '../schema/codec.js';
import type { Outline } from '../schema/outline.js';
import type { Shape } from '../schema/shape.js';
import { isContainer, mapMembers } from '../support/containers.js';
import { holdsInstance, isNone, keyText } from '../support/plain-data.js';
import { type FoundMarks, joinMarks, type Marks, type Path } from './instance-marks.js';
import { containsItself, DEEPEST_STORED } from './stored-format.js';

/** The codecs that may have made a value of this shape, as in `Price.or(z.null())` or `z.unknown().pipe(Price)`. */
function codecsOf(shape: Shape): Shape[] {
  if (isCodec(shape)) return [shape];
  const output = outputShape(shape) ?? (shape.kind === 'raw' ? shape.inner?.() : undefined);
  return (output ? [output] : (shape.sides ?? (shape.kind === 'union' ? shape.options : []))).flatMap(codecsOf);
}

/** The codecs that are declared at one place of an attribute. The first that takes an instance stores it. */
export const codecsAt = (outlines: readonly Outline[]): Shape[] =>
  outlines.flatMap(({ shapes }) => shapes).flatMap(codecsOf);

/** The outlines of a member that have a codec within. */
export const outlinesBelow = (outlines: readonly Outline[], container: unknown, key: unknown): Outline[] =>
  outlines
    .map((outline) =>
      Array.isArray(container) || container instanceof Set ? outline.item(key as number) : outline.member(keyText(key)),
    )
    .filter(({ shapes }) => shapes.some(({ schema }) => holdsCodec(schema)));

export interface Encoded {
  readonly value: unknown;
  readonly marks: Marks | undefined;
}

/** What is known of one place in an attribute that is to be stored. */
export interface ValuePlace {
  readonly path: Path;
  /** Those of the schemas that the attribute is declared with. */
  readonly outlines: readonly Outline[];
  /** That of the schema which has bound the value. Where it has a codec, the value is an output and no stored data. */
  readonly boundBy: readonly Outline[];
}

/** Whether a value is another option's or another step's output, and yet a codec here would make an instance of it. */
function looksLikeInput(value: unknown, outlines: readonly Outline[]): boolean {
  const codecs = codecsAt(outlines);
  if (isNone(value) || codecs.length === 0 || codecs.some(({ schema }) => hasOutputType(schema, value))) return false;
  if (!outlines.some(({ shapes }) => shapes.some(({ schema }) => hasOutputTypes(schema, value)))) return false;
  return codecs.some(({ schema }) => {
    const tried = tryInput(schema, value);
    return tried.status === 'passed' && holdsInstance(tried.value);
  });
}

/** The value with each instance that a codec has made as that codec's input, which a session store can hold, and its marks. */
export function encodeInstances(
  value: unknown,
  { path, outlines, boundBy }: ValuePlace,
  found: FoundMarks,
  around: readonly unknown[] = [],
): Encoded {
  // A cycle may exhaust the stack before it is too deep.
  if (around.includes(value) || around.length > DEEPEST_STORED) throw containsItself();
  const encodeMembers = (container: unknown): Encoded => {
    if (!isContainer(container)) return { value: container, marks: holdsInstance(container) ? 'fields' : undefined };
    const marks: [string | number, Marks | undefined][] = [];
    const encoded = mapMembers(container, (member, step, key) => {
      const below = {
        path: [...path, step],
        outlines: outlinesBelow(outlines, container, key),
        boundBy: outlinesBelow(boundBy, container, key),
      };
      const inner = encodeInstances(member, below, found, [...around, container]);
      marks.push([step, inner.marks]);
      return inner.value;
    });
    return { value: encoded, marks: joinMarks(marks) };
  };
  const byMembers = encodeMembers(value);
  if (!byMembers.marks || !holdsInstance(value)) {
    const isOutput = codecsAt(boundBy).length > 0;
    const own =
      (isOutput ? undefined : found.get(value, path)) ??
      (looksLikeInput(value, outlines) && (isOutput || !found.has(value, path)) ? 'plain' : undefined);
    return { value: byMembers.value, marks: own ?? byMembers.marks };
  }
  // The outermost codec stores it: in `jsonText(z.object({ price: Price }))`, the whole is one text.
  const codec = codecsAt(outlines).find(({ schema }) => hasOutputType(schema, value));
  const input = codec && encoderOf(codec)?.(value);
  // 0.2.0 never decodes an input that has the output's type, so that is stored only where nothing else will do.
  if (!codec || (hasOutputType(codec.schema, input) && !holdsInstance(byMembers.value))) return byMembers;
  return holdsInstance(input) && !isContainer(input)
    ? byMembers
    : { value: encodeMembers(input).value, marks: 'input' };
}
