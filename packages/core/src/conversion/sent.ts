import { failure } from '../problem/failure.js';
import { pastLimit } from '../problem/limits.js';
import type { ErrorSource } from '../problem/problem.js';
import type { Sent, SentValues } from '../request/fields.js';
import { offText } from '../schema/codec.js';
import { itemShape, nullInput, type Shape, type ShapeOf, someShape } from '../schema/shape.js';
import { sizeCapOf } from '../schema/size-cap.js';
import { Deferred, type Source } from '../stand-ins/deferred.js';
import { expected, isRejected } from '../stand-ins/rejected.js';
import { sentOf } from '../stand-ins/stand-in.js';
import { isNone } from '../support/plain-data.js';
import { Reading } from '../validation/reading.js';
import { toSet } from '../validation/sets.js';
import { schemaConverter } from './converter.js';
import { cappedList, withEqualsShared } from './lists.js';
import { type ConversionSettings, mismatchOf, textConverter, userConverter } from './text.js';
import { choose } from './union.js';

/**
 * Converts what was sent under one name to the input of a simple shape.
 * `splitText` says that it came in the URL or a header, where a lone value may be a list of strings.
 */
export type SentReader = (values: SentValues, splitText: boolean) => unknown;

export interface SentOptions {
  readonly source: ErrorSource;
  /** For the refusal of a list that is too long. */
  readonly name?: string;
  readonly split: boolean;
}

/** Whether a shape takes all the values of a name, where others take one. */
export function takesMany(shape: Shape, settings: ConversionSettings): boolean {
  if (schemaConverter(shape, settings.converters)) return false;
  if (shape.kind === 'raw') return shape.inner !== undefined && takesMany(shape.inner(), settings);
  return (
    shape.kind === 'list' || (shape.kind === 'union' && shape.options.some((option) => takesMany(option, settings)))
  );
}

export function sentReader(shape: Shape, settings: ConversionSettings, options: SentOptions): SentReader {
  if (schemaConverter(shape, settings.converters)) return scalarReader(shape, settings);
  if (shape.kind === 'list') return listReader(shape, settings, options);
  if (shape.kind === 'union') return unionReader(shape, settings, options);
  if (shape.kind === 'raw')
    return (values) => (Array.isArray(values) ? (values.find(isRejected) ?? [...values]) : values);
  return scalarReader(shape, settings);
}

const QUOTE = 34;
const COMMA = 44;
const BACKSLASH = 92;

const NOT_A_FILE = expected('text, not a file');

function scalarReader(shape: Shape, settings: ConversionSettings): SentReader {
  const convert = textConverter(shape, settings);
  const takesFile = shape.kind === 'file';
  const one = (value: Sent): unknown =>
    typeof value === 'string' ? convert(value) : takesFile || isRejected(value) ? value : NOT_A_FILE.of(value);
  let repeated = (values: Sent[]): unknown => one(values[0] as Sent);
  if (offText(shape)) {
    repeated = (values) => one(values.at(-1) as Sent);
  } else if (shape.kind === 'string') {
    repeated = (values) => one(values.find((value) => typeof value !== 'string') ?? values.join(','));
  } else if (takesFile) {
    repeated = (values) => one(values.find((value) => value !== '') ?? '');
  } else if (isCheckbox(shape)) {
    // A hidden input says false, and the box after it may say true.
    repeated = (values) => {
      const inputs = values.map(one);
      return inputs.includes(true) || (inputs.find(isRejected) ?? (inputs.includes(false) ? false : inputs[0]));
    };
  }
  return (values) =>
    typeof values === 'string' ? convert(values) : Array.isArray(values) ? repeated(values) : one(values);
}

const isCheckbox = (shape: Shape): boolean =>
  shape.kind === 'boolean' || (shape.kind === 'enum' && shape.values.every((value) => typeof value === 'boolean'));

/** One bad value, where a single one would do, is no bad item of a list. */
const withoutLoneList = (input: unknown): unknown =>
  Array.isArray(input) && input.length === 1 && isRejected(input[0]) ? input[0] : input;

function unionReader(shape: ShapeOf<'union'>, settings: ConversionSettings, options: SentOptions): SentReader {
  const readers = shape.options.map((option) => sentReader(option, settings, options));
  const many = shape.options.map((option) => takesMany(option, settings));
  const mismatch = mismatchOf(shape);
  const takesSingle = many.includes(false) && !someShape(shape, ({ catches }) => catches);
  return (values, splitText) => {
    const onlyLists = Array.isArray(values) && many.includes(true);
    const attempts = readers.map((read, position) => {
      if (onlyLists && !many[position]) return undefined;
      const input = read(values, splitText);
      return { input: takesSingle ? withoutLoneList(input) : input, knownKeys: 0, conversions: 0 };
    });
    if (attempts.every((attempt) => isNone(attempt?.input))) return nullInput(shape);
    return choose(shape.options, attempts, mismatch.of(values));
  };
}

/** Whether a value of this shape can hold a comma of its own. */
function mayHoldComma(shape: Shape, settings: ConversionSettings): boolean {
  if (userConverter(shape, settings)) return true;
  if (shape.kind === 'enum') return shape.values.some((value) => String(value).includes(','));
  if (shape.kind === 'union')
    return shape.options.some((option) => option.kind === 'date' || mayHoldComma(option, settings));
  return !['integer', 'number', 'bigint', 'boolean', 'date'].includes(shape.kind);
}

/** Adds the trimmed items of `text`, stopping one past `limit`. In a header, a comma in quotes is text. */
function splitInto(items: Sent[], text: string, quotes: boolean, limit: number): void {
  let start = 0;
  let quoted = false;
  for (let at = 0; at < text.length && items.length <= limit; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA && !quoted) {
      items.push(text.slice(start, at).trim());
      start = at + 1;
    } else if (quotes && code === QUOTE) quoted = !quoted;
    else if (quoted && code === BACKSLASH) at++;
  }
  items.push(start === 0 ? text : text.slice(start).trim());
}

const TEXT: Source<Reading> = { open: () => new Reading(), sent: sentOf };

function listReader(shape: ShapeOf<'list'>, settings: ConversionSettings, options: SentOptions): SentReader {
  const { limits } = settings;
  const shapes = [...shape.items(), shape.element() ?? []].flat();
  const readers = new Map(shapes.map((item) => [item, sentReader(item, settings, options)]));
  const uniform = shape.items().length === 0 ? readers.get(shapes[0] as Shape) : undefined;
  // In a list of lists, commas are the inner list's.
  const splits = options.split && !shapes.some((item) => item.kind === 'list' && takesMany(item, settings));
  const splitsEvery = splits && !shapes.some((item) => mayHoldComma(item, settings));
  const blankIsEmpty = !shapes.some((item) => item.kind === 'string');
  const takesFiles = uniform !== undefined && shapes[0]?.kind === 'file';
  // An HTTP date has a comma, and a pattern may.
  const isOneDate = (text: string): boolean => shapes[0]?.kind === 'date' && uniform?.(text, false) instanceof Date;
  const quotes = options.source === 'header';
  const cap = sizeCapOf(shape);

  return (values, splitText) => {
    const lone = typeof values === 'string';
    if (lone && (blankIsEmpty ? values.trim() : values) === '') {
      return shape.hasDefault ? undefined : shape.isSet ? new Set() : [];
    }
    let items = Array.isArray(values) ? values : [values];
    // Some frameworks put an empty hidden field before a file input.
    if (takesFiles) items = items.filter((item) => item !== '');
    if ((splitsEvery || (splits && lone && splitText)) && holdsComma(items)) {
      const whole = items;
      items = [];
      for (const value of whole) {
        if (typeof value === 'string' && !isOneDate(value)) splitInto(items, value, quotes, limits.params);
        else items.push(value);
      }
      if (items.length > limits.params)
        throw failure(options.source, options.name ?? '', 'too_large', pastLimit(limits, 'params'), 413);
    }
    if (items.length > cap && uniform) {
      const read = (item: unknown): unknown => uniform(item as Sent, !splits && splitText);
      return cappedList(items, shape, cap, read, (item) => new Deferred(item, read, TEXT));
    }
    const inputs: unknown[] = items.slice();
    for (let index = 0; index < items.length; index++) {
      const read = uniform ?? readers.get(itemShape(shape, index) as Shape);
      // A tuple's extra items are left for zod to count.
      if (read) inputs[index] = read(items[index] as Sent, !splits && splitText);
    }
    return shape.isSet ? toSet(withEqualsShared(items, inputs)) : inputs;
  };
}

function holdsComma(values: readonly Sent[]): boolean {
  for (const value of values) {
    if (typeof value !== 'string') continue;
    for (let at = 0; at < value.length; at++) if (value.charCodeAt(at) === COMMA) return true;
  }
  return false;
}
