import { mismatchOf } from '../conversion/text.js';
import { type Attempt, choose, orElse } from '../conversion/union.js';
import { isUnchecked, nullInput, type ShapeOf, someShape } from '../schema/shape.js';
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
function optionsReader(shape: ShapeOf<'union'>, readerOf: JsonReaderOf): JsonReader {
  const readers = shape.options.map(readerOf);
  const mismatch = mismatchOf(shape);
  return (value, reading) => {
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
}

export const unionReader = (shape: ShapeOf<'union'>, readerOf: JsonReaderOf): JsonReader =>
  deferring(shape, optionsReader(shape, readerOf));

/** Reads a date's rarer spellings only if no option passes without them. */
export function generousUnionReader(
  shape: ShapeOf<'union'>,
  readerOf: JsonReaderOf,
  literalReaderOf: JsonReaderOf,
): JsonReader {
  const readLiterally = optionsReader(shape, literalReaderOf);
  if (!someShape(shape, ({ kind }) => kind === 'date')) return deferring(shape, readLiterally);
  const readGenerously = optionsReader(shape, readerOf);
  return deferring(shape, (value, reading) =>
    orElse(readLiterally(value, reading), () => readGenerously(value, reading)),
  );
}

function deferring(shape: ShapeOf<'union'>, convert: JsonReader): JsonReader {
  const readNone = noneReader(shape);
  const fits = takesAsIs(shape);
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
