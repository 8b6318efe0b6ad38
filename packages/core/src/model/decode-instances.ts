// Makes instances again of what a session store holds, so that a step's target is the output that the last step left.
//
// Take a codec from `{ amount: 5 }` to `Money { amount: 500 }`. 0.1.0 stored the instance's fields, and later releases
// the codec's input. Its mark says which a value is. Where there is none, the reading that fits better holds, and
// where both fit, as they do here, the one that `sessionsWrittenBy` names.

import { hasOutputType, hasOutputTypes, tryInput } from '../checking/runner.js';
import { encoderOf, holdsCodec, isCodec, outputShape } from '../schema/codec.js';
import type { Outline } from '../schema/outline.js';
import { memberShape, type Shape, type ShapeOf } from '../schema/shape.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { classOf, defOf, type Schema } from '../schema/zod.js';
import { isContainer, mapMembers } from '../support/containers.js';
import { holdsInstance, isNone, isPlainObject, isSameData } from '../support/plain-data.js';
import { unlessItThrows } from '../support/quietly.js';
import { codecsAt, outlinesBelow } from './encode-instances.js';
import { type Marks, marksAt, type StoredAs } from './instance-marks.js';
import { toStored } from './stored-format.js';

/** What is known of one place in a stored attribute. */
export interface StoredPlace {
  readonly marks: Marks | undefined;
  /** The reading of a value that has no mark and fits both. */
  readonly unmarked: StoredAs;
  readonly outlines: readonly Outline[];
}

/** What one reading makes of a value, and whether storing that in the same way gives the value again. */
interface Decoded {
  readonly value: unknown;
  readonly isExact: boolean;
}

/** The data as it is stored, less the last digits of its numbers, which `n * 100 / 100` may change. */
const rounded = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(toStored(value)), (_key, one) => (typeof one === 'number' ? +one.toPrecision(12) : one));

const keysText = (value: unknown): string | undefined =>
  isPlainObject(value) ? Object.keys(value).sort().join() : undefined;

/** Stored fields with the methods of their class, which an encoder may call. */
function withMethods(fields: unknown, { layers }: Shape): unknown {
  const Class = layers.map(classOf).find(Boolean) as typeof Object | undefined;
  return Class && isPlainObject(fields)
    ? Object.create(Class.prototype, Object.getOwnPropertyDescriptors(fields))
    : fields;
}

/** Decodes one attribute. What fits no reading stays as it is, for the schema to judge. */
export class InstanceDecoder {
  /** Both readings and all options come to the same members, which would double the time at each level. */
  readonly #known = new Map<unknown, { shape: Shape; unmarked: StoredAs; result: unknown }[]>();

  decode(shape: Shape, value: unknown, place: StoredPlace): unknown {
    // A store gives a Buffer back as plain bytes.
    if (shape.kind === 'bytes' && value instanceof Uint8Array && !outputShape(shape)) return shape.from(value);
    if (isNone(value) || place.marks === 'plain' || !holdsCodec(shape.schema)) return value;
    const known = this.#known.get(value) ?? [];
    const found = known.find((one) => one.shape === shape && one.unmarked === place.unmarked);
    if (found) return found.result;
    const output = outputShape(shape);
    const inner = output ? this.decode(output, value, place) : value;
    // A plain pipe hands on what its input side has made, as in `z.object({ price: Price }).pipe(z.any())`.
    const result = isCodec(shape)
      ? this.#byCodec(shape, value, inner, place)
      : this.#decodeMembers(shape, inner, place);
    if (typeof value === 'object')
      this.#known.set(value, [...(this.#known.get(value) ?? []), { shape, unmarked: place.unmarked, result }]);
    return result;
  }

  #decodeMembers(shape: Shape, value: unknown, place: StoredPlace): unknown {
    if (shape.sides) return shape.sides.reduce((decoded, side) => this.decode(side, decoded, place), value);
    if (shape.kind === 'union') return this.#byOption(shape, value, place);
    if (shape.kind === 'raw') return shape.inner ? this.decode(shape.inner(), value, place) : value;
    if (!isContainer(value)) return value;
    return mapMembers(value, (member, step, key) => {
      const inner = memberShape(shape, key);
      const below = { marks: marksAt(place.marks, step), outlines: outlinesBelow(place.outlines, value, key) };
      return inner ? this.decode(inner, member, { ...place, ...below }) : member;
    });
  }

  /**
   * By the first option whose output the value can be. For `z.string().or(Price)`, a stored `'5'` is the string unless it
   * has a mark. For `z.object({}).or(z.object({ price: Price }))`, the option that keeps all keys wins.
   */
  #byOption({ options }: ShapeOf<'union'>, value: unknown, place: StoredPlace): unknown {
    const ranked = options.map((option) => {
      const decoded = this.decode(option, value, place);
      const tried = tryInput(option.schema, new FromTarget(decoded));
      const passes = tried.status === 'pending' ? hasOutputTypes(option.schema, decoded) : tried.status === 'passed';
      const keepsAll = passes && (tried.status !== 'passed' || isSameData(tried.value, decoded));
      const isWanted = decoded !== value && (place.marks !== undefined || !passes);
      return { decoded, rank: [keepsAll, passes, isWanted].reduce((rank, holds) => rank * 2 + Number(holds), 0) };
    });
    return ranked.sort((a, b) => b.rank - a.rank)[0]?.decoded;
  }

  /** `inner` is the value as the codec's output side decodes it. */
  #byCodec(codec: Shape, value: unknown, inner: unknown, place: StoredPlace): unknown {
    const isOutput = hasOutputTypes(codec.schema, inner);
    if (isOutput && place.marks !== 'input' && hasOutputType(codec.schema, value)) return inner;
    const readings = {
      input: () => this.#asInput(codec, value, place),
      fields: () => (isOutput ? { value: inner, isExact: true } : this.#asFields(codec, value, inner, place)),
    };
    const likelier = place.marks === undefined ? place.unmarked : place.marks === 'input' ? 'input' : 'fields';
    // The user's encoder may throw for data that was never its own.
    const first = unlessItThrows(readings[likelier]);
    if (first && (first.isExact || place.marks)) return first.value;
    // An encoder would make something of another codec's input, such as an amount of 0.
    if (place.marks === 'input') return value;
    const second = unlessItThrows(readings[likelier === 'input' ? 'fields' : 'input']);
    return ((second?.isExact ? second : (first ?? second)) ?? { value }).value;
  }

  #asInput(own: Shape, value: unknown, place: StoredPlace): Decoded | undefined {
    // Another step or option may declare the codec that stored it.
    for (const codec of new Set([...codecsAt(place.outlines), own])) {
      const made = this.#run(codec, value, { ...place, marks: undefined, unmarked: 'input' });
      if (made?.output === undefined) {
        if (made && codec === own) return { value: made.input, isExact: false };
      } else if (hasOutputType(own.schema, made.output)) {
        const isExact = unlessItThrows(() => isSameData(rounded(encoderOf(codec)?.(made.output)), rounded(made.input)));
        return { value: made.output, isExact: isExact === true };
      }
    }
    return undefined;
  }

  /** As 0.1.0 read it: the encoder gets the fields in place of the instance. */
  #asFields(codec: Shape, value: unknown, inner: unknown, place: StoredPlace): Decoded | undefined {
    const input = encoderOf(codec)?.(withMethods(inner, outputShape(codec) as Shape));
    const made = this.#run(codec, input, { ...place, marks: undefined, unmarked: 'fields' });
    if (made?.output === undefined)
      return made && isPlainObject(value) ? { value: made.input, isExact: false } : undefined;
    const [again, stored] = [rounded(made.output), rounded(value)];
    const isExact = isSameData(again, stored);
    // An encoder makes something of any data, such as "undefined undefined".
    const isAlike = keysText(stored) !== undefined && keysText(stored) === keysText(again);
    return isExact || isAlike ? { value: made.output, isExact } : undefined;
  }

  /** The instance that a codec makes of an input whose members are outputs. An async one is left to the form. */
  #run(codec: Shape, stored: unknown, place: StoredPlace): { input: unknown; output?: unknown } | undefined {
    const input = this.#decodeMembers(codec, stored, place);
    // Without its wrappers, as a .catch() takes anything.
    const pipe = codec.layers.find((layer) => defOf(layer).type === 'pipe') as Schema;
    const tried = tryInput(pipe, isContainer(input) ? mapMembers(input, (member) => new FromTarget(member)) : input);
    if (tried.status === 'pending') return { input };
    return tried.status === 'passed' && holdsInstance(tried.value) ? { input, output: tried.value } : undefined;
  }
}
