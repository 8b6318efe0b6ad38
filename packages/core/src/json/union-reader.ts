import { mismatchOf } from '../conversion/text.js';
import { choose } from '../conversion/union.js';
import { nullInput, type ShapeOf } from '../schema/shape.js';
import { isUnchecked } from '../schema/shape-of.js';
import { Deferred } from '../stand-ins/deferred.js';
import { type JsonReader, type JsonReaderOf, type JsonReading, Scope } from './json-reading.js';
import { isUnsafe } from './scalar-readers.js';

/** Whether two options may both look into one value. */
function optionsOverlap({ options }: ShapeOf<'union'>, untyped: boolean): boolean {
  const count = (...kinds: string[]): number =>
    options.filter(({ kind }) => kind === 'union' || kinds.includes(kind)).length;
  return untyped ? count('object', 'dictionary', 'list') > 1 : count('object', 'dictionary') > 1 || count('list') > 1;
}

/** Whether some option takes the scalar as it is, whatever its value, and none that might take it otherwise. */
function takesAsIs({ options }: ShapeOf<'union'>): (value: unknown) => boolean {
  if (options.some((option) => option.catches || option.kind === 'raw' || option.kind === 'union')) return () => false;
  const kinds = new Set<string>(options.filter(isUnchecked).map(({ kind }) => kind));
  return (value) =>
    typeof value !== 'object' &&
    (kinds.has(typeof value) || (kinds.has('integer') && Number.isSafeInteger(value))) &&
    !isUnsafe(value);
}

/** Reads a union without a discriminator. Its data must need no exactness, as it is converted later. */
export function unionReader(shape: ShapeOf<'union'>, readerOf: JsonReaderOf): JsonReader {
  const readers = shape.options.map(readerOf);
  const mismatch = mismatchOf(shape);
  const none = nullInput(shape);
  const fits = takesAsIs(shape);
  const overlaps = { typed: optionsOverlap(shape, false), untyped: optionsOverlap(shape, true) };

  const convert = (value: unknown, reading: JsonReading): unknown => {
    const { provenance, scope } = reading;
    if (!scope.shared && overlaps[provenance === 'untyped' ? 'untyped' : 'typed'])
      reading.scope = new Scope(provenance, new Map());
    return choose(shape, mismatch, reading, undefined, (option) => {
      const input = (readers[option] as JsonReader)(value, reading);
      // An option that is a union itself has to show its structure now.
      return input instanceof Deferred ? input.expand(reading).input : input;
    });
  };

  return (value, reading) => {
    if (value === null || value === undefined) return shape.options.some(({ kind }) => kind === 'raw') ? value : none;
    if (reading.provenance !== 'untyped' && fits(value)) return value;
    if (typeof value === 'string' && value.trim() === '') {
      const input = convert(value, reading);
      return input === mismatch ? none : input;
    }
    const { scope } = reading;
    if (!scope.shared || typeof value !== 'object') return new Deferred(value, convert, scope);
    const known = scope.shared.get(shape.options) ?? new Map<unknown, Deferred<JsonReading>>();
    if (known.size === 0) scope.shared.set(shape.options, known);
    if (!known.has(value)) known.set(value, new Deferred(value, convert, scope));
    return known.get(value);
  };
}
