import { MISSING } from '../checking/issues.js';
import { SLIGHT } from '../checking/union-check.js';
import { isEpochPattern } from '../conversion/date-pattern.js';
import { boundedInteger, wholeValue } from '../conversion/numbers.js';
import { isPlainScalar, mismatchOf, textConverter } from '../conversion/text.js';
import { isRequired, judgesNull, type Shape } from '../schema/shape.js';
import { expected, isRejected, type Rejected, rejected } from '../schema/stand-ins/rejected.js';
import { detached } from '../support/detached.js';
import { isNone } from '../support/plain-data.js';
import { jsonStartingWith } from '../support/quietly.js';
import { ExactNumber } from './exact-parser.js';
import type { JsonReader, JsonReading, JsonSettings } from './json-reading.js';
import { asScalar } from './untyped.js';

const ROUNDED = expected('an exact integer, but an earlier body parser has rounded this one. Send it as a string');

const numberOf = (value: unknown): unknown =>
  value instanceof ExactNumber || typeof value === 'bigint'
    ? Number(value instanceof ExactNumber ? value.text : value)
    : value;

export const isUnsafe = (value: unknown): boolean =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** A number or a boolean as it was written. */
function writtenAs(value: unknown, reading: JsonReading): unknown {
  if (value instanceof ExactNumber) return detached(value.text);
  if (typeof value === 'number') reading.needExactness();
  else if (typeof value !== 'boolean' && typeof value !== 'bigint') return undefined;
  return isUnsafe(value) ? ROUNDED.of(value) : String(value);
}

/** Counts a conversion, unless it has failed. A union prefers the option with the fewest. */
function counted(input: unknown, reading: JsonReading): unknown {
  if (input !== undefined && !isRejected(input)) reading.conversions++;
  return input;
}

/** An integer as a boolean. */
const booleanOfInteger = (value: unknown): boolean | undefined =>
  Number.isInteger(numberOf(value)) ? numberOf(value) !== 0 : undefined;

/** Reads a value that isn't text: as it is if it fits, else converted, else `undefined`. */
function nonStringReader(shape: Shape, settings: JsonSettings): JsonReader {
  const { coerce } = settings;
  switch (shape.kind) {
    case 'string':
      return (value, reading) => (coerce ? counted(writtenAs(value, reading), reading) : undefined);
    case 'integer':
      return (value, reading) => {
        const number = numberOf(value);
        if (isUnsafe(number)) return counted(boundedInteger(number as number), reading);
        return Number.isInteger(number) ? number : undefined;
      };
    case 'number':
      return (value, reading) => {
        const number = numberOf(value);
        if (!Number.isFinite(number)) return undefined;
        // So that in a union a bigint comes first.
        if (isUnsafe(number)) reading.conversions += SLIGHT;
        return number;
      };
    case 'bigint':
      return (value, reading) => bigintOf(value, reading, settings);
    case 'boolean':
      return (value, reading) =>
        typeof value === 'boolean' ? value : counted(coerce ? booleanOfInteger(value) : undefined, reading);
    case 'date':
      return dateReader(shape, settings);
    case 'enum': {
      const values = new Set(shape.values);
      const hasBigint = shape.values.some((value) => typeof value === 'bigint');
      return (value, reading) => {
        if (values.has(numberOf(value))) return numberOf(value);
        const big = hasBigint ? bigintOf(value, reading, settings) : undefined;
        if (values.has(big)) return big;
        const readings = coerce ? [writtenAs(value, reading), booleanOfInteger(value)] : [];
        return counted(
          readings.find((one) => values.has(one)),
          reading,
        );
      };
    }
    case 'file':
      return (value) => (value instanceof Blob ? value : undefined);
    case 'bytes':
      return (value) => (value instanceof Uint8Array ? shape.from(value) : undefined);
    default:
      return () => undefined;
  }
}

/** A number is a date by the field's pattern, and else milliseconds since 1970. */
function dateReader(shape: Shape, settings: JsonSettings): JsonReader {
  const { datePattern } = shape.annotations;
  const byPattern = datePattern === undefined ? undefined : textConverter(shape, settings);
  const isEpoch = isEpochPattern(datePattern ?? '');
  return (value, reading) => {
    if (value instanceof Date) return value;
    const number = numberOf(value);
    if (typeof number !== 'number') return undefined;
    const text = value instanceof ExactNumber ? value.text : String(value);
    if (isEpoch) {
      const date = byPattern?.(text);
      return isRejected(date) ? date.of(value, reading.document) : counted(date, reading);
    }
    // Under yyyyMMdd, 20240229 is no instant in 1970, and nor is 20240229.0.
    let written = isUnsafe(value) ? undefined : byPattern?.(text);
    if (!(written instanceof Date) && !isUnsafe(number) && text !== String(number))
      written = byPattern?.(String(number));
    if (written instanceof Date) return counted(written, reading);
    const date = Number.isInteger(number) ? new Date(number) : undefined;
    return date && !Number.isNaN(date.getTime()) ? counted(date, reading) : undefined;
  };
}

function bigintOf(value: unknown, reading: JsonReading, settings: JsonSettings): unknown {
  if (typeof value === 'bigint') return value;
  if (value instanceof ExactNumber) {
    const whole = wholeValue(value.text, settings.limits.numberLength);
    if (whole !== undefined && !isUnsafe(numberOf(value))) reading.conversions += SLIGHT;
    return whole;
  }
  if (typeof value !== 'number') return undefined;
  if (Number.isInteger(value)) reading.conversions += SLIGHT;
  if (Number.isSafeInteger(value)) return BigInt(value);
  reading.needExactness();
  return isUnsafe(value) ? ROUNDED.of(value) : undefined;
}

const NO_JSON_TYPE = new Set(['date', 'bigint', 'bytes', 'opaque']);

/** Reads a string that doesn't fit as it is: converted as text is, if the settings allow. */
export function stringReader(shape: Shape, settings: JsonSettings): (text: string, reading: JsonReading) => unknown {
  const convert = textConverter(shape, settings, true);
  const mismatch = mismatchOf(shape);
  const onlyAsText =
    NO_JSON_TYPE.has(shape.kind) || (shape.kind === 'enum' && shape.values.some((value) => typeof value === 'bigint'));
  return (text, reading) => {
    if (text === '' && shape.kind === 'bytes' && shape.annotations.readsEmpty) return shape.from(new Uint8Array());
    if (reading.provenance === 'untyped') return convert(text);
    const input = settings.coerce || onlyAsText ? convert(text) : mismatch.of(text);
    if (!isRejected(input)) reading.conversions++;
    return input;
  };
}

/** Reads `null`, or what another parser has left undefined, for a shape of any kind. */
export function noneReader(shape: Shape): JsonReader {
  if (judgesNull(shape)) return (value) => value;
  if (shape.nullable) return () => null;
  if (isRequired(shape)) return (value) => (value === null ? MISSING.of(null) : undefined);
  return (_value, reading) => {
    reading.conversions++;
    return undefined;
  };
}

/** Most values fit as they are, so the readers of all others are made when one is met. */
export function scalarReader(shape: Shape, settings: JsonSettings): JsonReader {
  let fromString = isPlainScalar(shape) ? undefined : stringReader(shape, settings);
  let fromOther: JsonReader | undefined;
  let readNone: JsonReader | undefined;
  let mismatch: Rejected | undefined;
  const isString = shape.kind === 'string';
  const strings = shape.kind === 'enum' ? new Set(shape.values) : undefined;
  return (sent, reading) => {
    const untyped = reading.provenance === 'untyped';
    const value = untyped ? asScalar(sent) : sent;
    if (typeof value === 'string') {
      if ((isString && !untyped) || strings?.has(value)) return value;
      fromString ??= stringReader(shape, settings);
      return fromString(value, reading);
    }
    if (isNone(value)) {
      readNone ??= noneReader(shape);
      return readNone(value, reading);
    }
    fromOther ??= nonStringReader(shape, settings);
    mismatch ??= mismatchOf(shape);
    return fromOther(value, reading) ?? mismatch.of(value, reading.document);
  };
}

const STRINGIFIED = 'It was sent as a string that holds JSON, as if it had been stringified twice.';

const holdsJson = (value: unknown): boolean =>
  typeof value === 'string' && jsonStartingWith(/^\s*[[{]/, value) !== undefined;

/** Reads a value that isn't the container which the shape takes. */
export function otherThanContainer(shape: Shape, mismatch: Rejected = mismatchOf(shape)): JsonReader {
  const readNone = noneReader(shape);
  const stringified = rejected('type_mismatch', `${mismatch.message} ${STRINGIFIED}`);
  return (value, reading) =>
    isNone(value) ? readNone(value, reading) : (holdsJson(value) ? stringified : mismatch).of(value, reading.document);
}
