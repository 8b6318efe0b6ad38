import { PLUS_HINT } from '../checking/report.js';
import { type RestoreOptions, restoreLocked } from '../guards/restore.js';
import { DefinitionError } from '../problem/definition-error.js';
import { type Limits, pastLimit } from '../problem/limits.js';
import { offText } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { isRequiredInReplies } from '../schema/required-in-replies.js';
import { allPipesOf, nullInput, refusesAbsence, type Shape, type ShapeOf } from '../schema/shape.js';
import { expected, type Rejected, rejected } from '../schema/stand-ins/rejected.js';
import { oncePer } from '../support/memo.js';
import { isThenable } from '../support/pending.js';
import { ignore } from '../support/quietly.js';
import { fromBase64 } from './base64.js';
import { type Converter, kindConverter, schemaConverter } from './converter.js';
import { compileDatePattern } from './date-pattern.js';
import { NO_SUCH_DATE } from './dates.js';
import { EXACT_DIGITS, parseBigInt, parseBoolean, parseInteger, parseNumber, shortDigits } from './numbers.js';
import { parseDate } from './parse-date.js';
import { type TimeZone, UTC } from './time-zone.js';

export interface ConversionSettings {
  readonly converters: readonly Converter[];
  readonly timeZone: TimeZone;
  readonly limits: Limits;
  /** Whether to try the readings that only replace a refusal. See leniency.ts. */
  readonly lenient: boolean;
  /** Whether the strings of queries and forms are trimmed. */
  readonly trims: boolean;
  /** The input of a list for the text of a JSON array, if it is valid. */
  readJsonList(shape: Shape, text: string): unknown;
}

/** Gives the schema's input, what stands for no value, or a Rejected. */
export type TextConverter = (text: string) => unknown;

const show = (value: unknown): string => (typeof value === 'string' ? JSON.stringify(value) : String(value));

/** What a shape takes, to follow "Expected". */
const expectation: (shape: Shape) => string = oncePer((shape) => {
  switch (shape.kind) {
    case 'integer':
    case 'bigint':
      return 'an integer';
    case 'date':
      return shape.annotations.datePattern === undefined
        ? 'a date as in ISO 8601, such as 2024-02-29 or 2024-02-29T10:20:30Z'
        : compileDatePattern(shape.annotations.datePattern, UTC).expectation;
    case 'enum':
      if (shape.values.length === 0) return 'no value';
      return `${shape.values.length > 1 ? 'one of ' : ''}${shape.values.map(show).join(', ')}`;
    case 'bytes':
      return 'bytes in Base64';
    case 'object':
    case 'dictionary':
      return 'an object';
    case 'union': {
      const kinds = [...new Set(shape.options.map(expectation))];
      return kinds.length === 1 && shape.options.length > 1
        ? `${kinds[0]} that fits one of the options`
        : kinds.join(' or ');
    }
    case 'raw':
    case 'opaque':
      return 'a value of another form';
    default:
      return `a ${shape.kind}`;
  }
});

export const mismatchOf = (shape: Shape): Rejected => expected(expectation(shape));

const numberTooLong = (limits: Limits): Rejected => rejected('too_large', pastLimit(limits, 'numberLength'));

export function unconvertible(shape: Shape): DefinitionError {
  const type = shape.kind === 'opaque' ? shape.type : shape.kind;
  return new DefinitionError(`Nothing converts text to this schema of type "${type}". Register a converter() for it.`);
}

/** The user's converter that applies: the schema's own, else its kind's, unless it has a date pattern. */
export function userConverter(shape: Shape, { converters }: ConversionSettings): Converter | undefined {
  return (
    schemaConverter(shape, converters) ?? (shape.annotations.datePattern ? undefined : kindConverter(shape, converters))
  );
}

const ALWAYS_CONVERTIBLE = ['string', 'integer', 'number', 'bigint', 'boolean', 'date', 'enum'];

/** Whether it is a scalar that can't be a mistake in a declaration, so that its readers may be made on first use. */
export const isPlainScalar = (shape: Shape): boolean =>
  ALWAYS_CONVERTIBLE.includes(shape.kind) &&
  shape.annotations.datePattern === undefined &&
  allPipesOf(shape).length === 0;

/** How text converts to a scalar. Enums match in any letter case unless `exactCase`. */
export function textConverter(shape: Shape, settings: ConversionSettings, exactCase = false): TextConverter {
  if (shape.annotations.datePattern !== undefined && shape.kind !== 'date') {
    throw new DefinitionError('dateTimeFormat() needs z.date(), or a list or union with dates.');
  }
  const own = userConverter(shape, settings);
  if (own) return fromUser(own, shape);
  switch (shape.kind) {
    case 'string':
    case 'raw':
      return offText(shape) ? trimming(shape, (text) => text) : (text) => text;
    case 'integer':
    case 'number':
    case 'bigint':
      return numberConverter(shape, settings.limits);
    case 'boolean':
      return trimming(shape, parseBoolean, expected('a boolean: true or false, on or off, yes or no, 1 or 0'));
    case 'date':
      return dateConverter(shape, settings);
    case 'enum':
      return enumConverter(shape, settings.limits, exactCase);
    case 'file':
      return trimming(
        shape,
        () => undefined,
        expected('a file. Send it in multipart/form-data, as a part with a filename'),
      );
    case 'bytes':
      return trimming(shape, (text) => {
        // atob() would skip a space, which in a form is a "+" that wasn't escaped.
        if (!exactCase && text.includes(' '))
          return rejected('type_mismatch', `Expected bytes in Base64. ${PLUS_HINT}`).of(text);
        const bytes = fromBase64(text);
        return bytes && shape.from(bytes);
      });
    default:
      throw unconvertible(shape);
  }
}

function trimming(shape: Shape, parse: (trimmed: string) => unknown, mismatch = mismatchOf(shape)): TextConverter {
  const blank = nullInput(shape);
  return (text) => {
    const trimmed = text.trim();
    return trimmed === '' ? blank : (parse(trimmed) ?? mismatch.of(text));
  };
}

/** A required field has no other way to get a value, as when a converter loads an entity by its id. */
const CONVERTED: RestoreOptions = {
  unchecked: false,
  trusts: (field) => field.shapes.every((one) => refusesAbsence(one) || isRequiredInReplies(one)),
};

function fromUser({ convert }: Converter, shape: Shape): TextConverter {
  const mismatch = expected('a value in the form that this field takes');
  const outline = Outline.ofInput(shape);
  const guarded = (text: string): unknown => {
    let value: unknown;
    try {
      value = convert(text);
    } catch {
      // Its message may quote the value.
      return mismatch.of(text);
    }
    if (!isThenable(value)) return restoreLocked(value, outline, {}, CONVERTED);
    value.then(undefined, ignore);
    throw new TypeError('A converter() must be synchronous. Use an async transform, provider or resolver.');
  };
  if (shape.kind === 'string') return guarded;
  return (text) => (text.trim() === '' ? nullInput(shape) : guarded(text.trim()));
}

const NO_SUCH_DAY = expected('a day and a time that exist. The calendar or the clock has no such one');

function dateConverter(shape: Shape, { timeZone, lenient }: ConversionSettings): TextConverter {
  const { datePattern } = shape.annotations;
  const isLenient = lenient && !shape.catches;
  const parse =
    datePattern === undefined
      ? (text: string) => parseDate(text, timeZone, isLenient)
      : compileDatePattern(datePattern, timeZone).parse;
  return trimming(shape, (text) => {
    const date = parse(text);
    return date === NO_SUCH_DATE ? NO_SUCH_DAY.of(text) : date;
  });
}

function numberConverter(shape: Shape, limits: Limits): TextConverter {
  const parse = shape.kind === 'bigint' ? parseBigInt : shape.kind === 'integer' ? parseInteger : parseNumber;
  const { numberLength } = limits;
  const general = trimming(shape, (text) =>
    text.length > numberLength ? numberTooLong(limits).of(text) : parse(text),
  );
  if (shape.kind === 'bigint' || numberLength < EXACT_DIGITS) return general;
  const allowsPoint = shape.kind === 'number';
  return (text) => {
    const value = shortDigits(text, allowsPoint);
    return value < 0 ? general(text) : value;
  };
}

function enumConverter(shape: ShapeOf<'enum'>, limits: Limits, exactCase: boolean): TextConverter {
  const strings = shape.values.filter((value) => typeof value === 'string');
  const others = shape.values.filter((value) => typeof value !== 'string');
  // A short list is searched faster than new text is hashed.
  const exact = strings.length > 8 ? new Map(strings.map((value) => [value, value])) : undefined;
  const find = (text: string): string | undefined => (exact ? exact.get(text) : strings[strings.indexOf(text)]);
  const anyCase = new Map<string, string | undefined>();
  for (const value of exactCase ? [] : strings) {
    anyCase.set(value.toLowerCase(), anyCase.has(value.toLowerCase()) ? undefined : value);
  }
  const findOther = (text: string): unknown => {
    if (others.length === 0) return undefined;
    if (text.length > limits.numberLength) return numberTooLong(limits).of(text);
    const readings = [parseBigInt(text), parseNumber(text), parseBoolean(text)];
    return readings.find((reading) => reading !== undefined && others.includes(reading));
  };
  const general = trimming(shape, (text) => find(text) ?? findOther(text) ?? anyCase.get(text.toLowerCase()));
  return (text) => find(text) ?? general(text);
}
