import { mismatchOf } from '../conversion/text.js';
import { type Attempt, choose } from '../conversion/union.js';
import { isUnchecked, nullInput, type ShapeOf } from '../schema/shape.js';
import { Deferred } from '../stand-ins/deferred.js';
import { isRejected } from '../stand-ins/rejected.js';
import { isNone } from '../support/plain-data.js';
import type { JsonReader, JsonReaderOf, JsonReading } from './json-reading.js';
import { isUnsafe, noneReader } from './scalar-readers.js';

/** Whether some option takes the scalar as it is, whatever its value, so that zod can choose for itself. */
function takesAsIs({ options }: ShapeOf<'union'>): (value: unknown) => boolean {
  if (options.some((option) => option.catches || option.kind === 'raw' || option.kind === 'union')) return () => false;
  const kinds = new Set<string>(options.filter(isUnchecked).map(({ kind }) => kind));
  return (value) =>
    typeof value !== 'object' &&
    (kinds.has(typeof value) || (kinds.has('integer') && Number.isSafeInteger(value))) &&
    !isUnsafe(value) &&
    (typeof value !== 'number' || Number.isFinite(value));
}

/** Reads a union without a discriminator, one level deep for each option. */
export function unionReader(shape: ShapeOf<'union'>, readerOf: JsonReaderOf): JsonReader {
  const readers = shape.options.map(readerOf);
  const mismatch = mismatchOf(shape);
  const readNone = noneReader(shape);
  const fits = takesAsIs(shape);

  const convert = (value: unknown, reading: JsonReading): unknown => {
    const attempts = readers.map((read): Attempt => {
      reading.conversions = 0;
      reading.knownKeys = 0;
      const input = read(value, reading);
      const { knownKeys, conversions } =
        input instanceof Deferred ? (input as Deferred<JsonReading>).open().reading : reading;
      return { input, knownKeys, conversions };
    });
    // The option that passes adds its own.
    reading.conversions = 0;
    return choose(shape.options, attempts, mismatch.of(value, reading.scope));
  };

  return (value, reading) => {
    if (isNone(value)) return readNone(value, reading);
    if (reading.provenance !== 'untyped' && fits(value)) return value;
    if (typeof value !== 'string' || value.trim() !== '') return new Deferred(value, convert, reading.scope);
    const choice = new Deferred(value, convert, reading.scope);
    if (!isRejected(choice.inner())) return choice;
    reading.conversions++;
    return nullInput(shape);
  };
}
