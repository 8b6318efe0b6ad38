import { DefinitionError } from '../problem/definition-error.js';
import { oncePer } from '../support/memo.js';
import { ignore } from '../support/quietly.js';
import type { Shape } from './shape.js';
import { isPreprocess, shapeOf } from './shape-of.js';
import { someSchema } from './subschemas.js';
import { type Def, defOf, type Payload, run, type Schema } from './zod.js';

export const isPipe = (def: Def): boolean => def.type === 'pipe' && !isPreprocess(def);

/** The outermost, which runs last, comes first. */
export const pipesOf: (shape: Shape) => readonly Def[] = oncePer((shape) => shape.layers.map(defOf).filter(isPipe));

function transforms(schema: Schema): boolean {
  const def = defOf(schema);
  return def.type === 'transform' || (def.type === 'pipe' && (transforms(def.in) || transforms(def.out)));
}

/** Whether the shape's output can't be turned back into its input, as that of `z.string().transform(Number)` can't. */
export const isOneWay = (shape: Shape): boolean => pipesOf(shape).some((def) => transforms(def.out));

/** Whether a pipe is written by its output side alone, as `z.string().transform(Number).pipe(z.int())` is. */
export const dropsInput = (def: Def): boolean =>
  def.type === 'pipe' && !def.reverseTransform && (transforms(def.out) || isWrittenAsResult(shapeOf(def.in)));

export const isWrittenAsResult = (shape: Shape): boolean => pipesOf(shape).some(dropsInput);

export const isCodec = (shape: Shape): boolean => pipesOf(shape).some((def) => def.reverseTransform);

/** Whether a codec is anywhere within the schema. */
export const holdsCodec: (schema: Schema) => boolean = oncePer((schema) =>
  someSchema(schema, ({ reverseTransform }) => reverseTransform !== undefined),
);

/** The shape that the last pipe ends in, which describes the output: a date for `z.codec(z.string(), z.date(), …)`. */
export function outputShape(shape: Shape): Shape | undefined {
  const [last] = pipesOf(shape);
  return last && shapeOf(last.out);
}

/** The result of an encoder, which can't be waited for. */
export function synchronous<T>(result: T | Promise<T>): T {
  if (!(result instanceof Promise)) return result;
  result.catch(ignore);
  throw new DefinitionError('A codec that encodes a stored value must do so synchronously.');
}

/**
 * Turns an output value back through the shape's own codecs; those of its fields are left to them.
 * For `z.stringbool()` it makes `'true'` of `true`. Undefined where there is nothing to undo.
 */
export function encoderOf(shape: Shape): ((output: unknown) => unknown) | undefined {
  const pipes = pipesOf(shape);
  // What `z.unknown().pipe(Codec)` takes is what `Codec` takes.
  if (!isCodec(shape)) return pipes.length === 1 ? encoderOf(outputShape(shape) as Shape) : undefined;
  return (output) =>
    pipes.reduce((value, def) => {
      const payload = synchronous(
        run(def.out, { value, issues: [] }, { direction: 'backward', skipChecks: true }),
      ) as Payload;
      // A value of another type than the codec's output is left for validation to refuse.
      if (payload.issues.length > 0) return value;
      return def.reverseTransform ? synchronous(def.reverseTransform(payload.value, payload)) : payload.value;
    }, output);
}

const encodedFalse = oncePer((shape: Shape): string | undefined => {
  const isSwitch =
    outputShape(shape)?.kind === 'boolean' && !someSchema(shape.schema, ({ type }) => type === 'transform');
  return isSwitch ? (encoderOf(shape)?.(false) as string | undefined) : undefined;
});

/** For `z.stringbool()` and its like, which take text but stand for a checkbox: the text of `false`. */
export const offText = (shape: Shape): string | undefined =>
  shape.kind === 'string' ? encodedFalse(shape) : undefined;
