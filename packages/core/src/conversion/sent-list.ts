import { Reading } from '../checking/reading.js';
import { tooLarge } from '../problem/failure.js';
import type { Sent } from '../request/fields.js';
import { AS_PARAM, AS_TEXT, IN_QUERY, type Spelling } from '../request/spelling.js';
import { itemShape, optionsWithin, type Shape, type ShapeOf, someShape } from '../schema/shape.js';
import { Deferred, type Source } from '../schema/stand-ins/deferred.js';
import { expected } from '../schema/stand-ins/rejected.js';
import { sentOf } from '../schema/stand-ins/stand-in.js';
import { BACKSLASH, COMMA, QUOTE } from '../support/char-codes.js';
import { jsonStartingWith } from '../support/quietly.js';
import { refuses } from './blank.js';
import { listBuilder } from './lists.js';
import { type SentOptions, type SentReader, takesMany } from './sent-reading.js';
import { type ConversionSettings, userConverter } from './text.js';

const TEXT: Source<Reading> = { open: () => new Reading(), sent: sentOf };

const DECIMAL_COMMA = /^\s*[+-]?\d+,\d+\s*$/;
const AMBIGUOUS_COMMA = expected('a number with a decimal point. With a comma, it may be one number or two');

/** Whether a value of this shape can hold a comma of its own. */
function mayHoldComma(shape: Shape, settings: ConversionSettings): boolean {
  if (userConverter(shape, settings)) return true;
  if (shape.kind === 'enum') return shape.values.some((value) => String(value).includes(','));
  if (shape.kind === 'union')
    return shape.options.some((option) => option.kind === 'date' || mayHoldComma(option, settings));
  return !['integer', 'number', 'bigint', 'boolean', 'date'].includes(shape.kind);
}

/** Whether any text converts for this shape, so that a piece of a JSON array would pass for an item. */
const takesAnyText = (shape: Shape, settings: ConversionSettings): boolean =>
  someShape(shape, (one) => one.kind === 'string' || one.kind === 'raw' || userConverter(one, settings) !== undefined);

const mayHaveFraction = (shape: Shape): boolean =>
  optionsWithin(shape).some(
    (one) =>
      one.kind === 'number' ||
      (one.kind === 'enum' && one.values.some((value) => typeof value === 'number' && !Number.isInteger(value))),
  );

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

const holdsComma = (value: Sent): boolean => typeof value === 'string' && value.includes(',');

/** Reads a list from the values of one name: repeated, split at commas, or as a JSON array. */
export function sentListReader(
  shape: ShapeOf<'list'>,
  settings: ConversionSettings,
  options: SentOptions,
  readerOf: (item: Shape) => SentReader,
): SentReader {
  const { limits, lenient } = settings;
  const shapes = [...shape.items(), shape.element() ?? []].flat();
  const readers = new Map(shapes.map((item) => [item, readerOf(item)]));
  const element = shape.items().length === 0 ? shapes[0] : undefined;
  const uniform = element && readers.get(element);
  // In a list of lists, commas are the inner list's.
  const splits = options.split && !shapes.some((item) => item.kind === 'list' && takesMany(item, settings));
  const splitsEvery = splits && !shapes.some((item) => mayHoldComma(item, settings));
  const hasStrings = shapes.some((item) => item.kind === 'string');
  const takesText = shapes.some((item) => takesAnyText(item, settings));
  const hasFractions = splitsEvery && shapes.some(mayHaveFraction);
  const readsAnyArray = lenient && !takesText && !someShape(shape, ({ catches }) => catches);
  const quotes = options.source === 'header';
  const build = listBuilder(shape);
  // An HTTP date has a comma, and a pattern may.
  const isOneDate = (text: string): boolean => element?.kind === 'date' && uniform?.(text, AS_TEXT) instanceof Date;
  const checkCount = (count: number): void => {
    if (count > limits.params) throw tooLarge(limits, 'params', options.source, options.name);
  };

  const fromJson = (text: string, { readsStrings }: Spelling): unknown => {
    const array =
      readsAnyArray || (takesText && readsStrings && options.split) ? jsonStartingWith(/^\s*\[/, text) : undefined;
    if (!Array.isArray(array) || (takesText && !array.every((item) => typeof item === 'string'))) return undefined;
    checkCount(array.length);
    return settings.readJsonList(shape, text);
  };

  const split = (values: readonly Sent[], { pieces, inForm }: Spelling): Sent[] => {
    const items: Sent[] = pieces && !splitsEvery ? pieces.map((piece) => piece.trim()) : [];
    for (const value of items.length > 0 ? [] : values) {
      if (typeof value !== 'string' || isOneDate(value)) items.push(value);
      else if (hasFractions && inForm && values.length > 1 && DECIMAL_COMMA.test(value))
        items.push(AMBIGUOUS_COMMA.of(value));
      else splitInto(items, value, quotes, limits.params);
    }
    checkCount(items.length);
    return items;
  };

  const { isSet, hasDefault } = shape;
  const takesFiles = element?.kind === 'file';

  return (values, spelling) => {
    const lone = typeof values === 'string';
    if (lone && (hasStrings && !(settings.trims && spelling.isParam) ? values : values.trim()) === '') {
      return hasDefault ? undefined : isSet ? new Set() : [];
    }
    const array = lone && values.includes('[') ? fromJson(values, spelling) : undefined;
    if (array !== undefined) return array;
    let items = Array.isArray(values) ? values : [values];
    // Some frameworks put an empty hidden field before a file input or a multiple choice.
    if (takesFiles) items = items.filter((item) => item !== '');
    else if (items[0] === '' && lenient && spelling.isParam && uniform && refuses(element, uniform('', spelling)))
      items = items.slice(1);
    if ((splitsEvery || (splits && lone && spelling.splitsText)) && items.some(holdsComma))
      items = split(items, spelling);
    const ofItem = !splits && !spelling.pieces ? spelling : spelling.isParam ? (splits ? AS_PARAM : IN_QUERY) : AS_TEXT;
    const convert = (item: unknown, index: number): unknown => {
      const read = uniform ?? readers.get(itemShape(shape, index) as Shape);
      // A tuple's extra items are left for zod to count.
      return read ? read(item as Sent, ofItem) : item;
    };
    return build(items, convert, (item, index) => new Deferred(item, () => convert(item, index), TEXT));
  };
}
