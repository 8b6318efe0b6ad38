import { DefinitionError } from '../problem/definition-error.js';
import { type Payload, run } from '../schema/zod.js';
import { fitOf } from './fit.js';
import { LOOSE, NONE } from './grades.js';
import type { LayoutOf, Stage } from './layout.js';
import { unfitVeil } from './places.js';
import { sift } from './sift.js';
import type { Trail } from './trail.js';
import { Unwritable } from './unwritable.js';
import { isScalar, scalarOf, WITHHELD } from './values.js';
import type { Veil } from './veil.js';

function settled<T>(result: T | Promise<T>): T {
  if (!(result instanceof Promise)) return result;
  result.catch(() => {});
  throw new DefinitionError('A codec that encodes a stored value must do so synchronously.');
}

const reversed = ({ def }: Stage, payload: Payload): unknown =>
  def.reverseTransform ? def.reverseTransform(payload.value, payload) : payload.value;

/** A scalar of another type than the codec's output is written as it is. */
function encodeScalar(stage: Stage, value: unknown): unknown {
  const payload = settled(run(stage.def.out, { value, issues: [] }, { direction: 'backward', skipChecks: true }));
  return payload.issues.length > 0 ? value : settled(reversed(stage, payload));
}

/** A value of the secret's type that tells nothing about it. */
function blankOf(secret: unknown): unknown {
  if (Array.isArray(secret)) return [];
  if (secret instanceof Date) return new Date(0);
  for (const Class of [Set, Map, Uint8Array]) if (secret instanceof Class) return new (Class as new () => object)();
  const blanks: Record<string, unknown> = { string: '', number: 0, bigint: 0n, boolean: false, object: {} };
  return blanks[typeof secret];
}

/** The encoder never sees a secret, as there is no telling where it would put one. */
function encodeSifted(codec: LayoutOf<'codec'>, stage: Stage, value: unknown, veil: Veil, trail: Trail): unknown {
  // Where the input side has write-only fields too, the encoder may insist on something to make them from.
  const standIns = codec.input.secretive ? [() => undefined, blankOf] : [() => undefined];
  let cause: unknown;
  for (const standIn of standIns) {
    const before = trail.withheld;
    const copy = sift(stage.output, value, veil, { trail, standIn, encode });
    let result: unknown;
    try {
      result = reversed(stage, { value: copy, issues: [] });
    } catch (error) {
      if (trail.withheld === before) throw error;
      cause = error;
      continue;
    }
    return settled(result);
  }
  throw new Unwritable("its codec can't encode it without its write-only fields", { cause });
}

/** Turns a codec's output back into its input, and gives the veil to write that under. */
export function encode(codec: LayoutOf<'codec'>, output: unknown, outer: Veil, trail: Trail): readonly [unknown, Veil] {
  let [value, veil] = [output, outer];
  if (value === WITHHELD) return [value, veil];
  if (!isScalar(value) && codec.output.kind !== 'any') {
    const { grade } = fitOf(codec.output, value, trail);
    if (veil.slack && (grade < LOOSE || codec.output.kind === 'scalar')) return [value, unfitVeil(codec, veil)];
    if (grade === NONE) return [scalarOf(value, "it doesn't fit the output of its codec"), veil];
  }
  const before = trail.withheld;
  for (const stage of codec.stages) {
    if (stage.output.kind === 'scalar' && !veil.slack) value = scalarOf(value);
    value =
      isScalar(value) && stage.reversible ? encodeScalar(stage, value) : encodeSifted(codec, stage, value, veil, trail);
    // What was made without the secrets may lack a field that the next side requires.
    if (trail.withheld > before) veil = veil.with([], 'sifted');
  }
  return [value, veil];
}
