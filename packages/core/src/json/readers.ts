import { isMadeByTransform } from '../checking/pipe-check.js';
import { schemaConverter } from '../conversion/converter.js';
import { dictionaryBuilder, KEY_NAMER } from '../conversion/dictionary.js';
import { literally } from '../conversion/leniency.js';
import { listBuilder } from '../conversion/lists.js';
import { checkPreprocess, checkReadOnlyIsOptional, isReadOnly } from '../schema/access.js';
import { childrenOf, judgesNull, objectsWithin, perShape, type Shape, type ShapeOf } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { sizeCapOf } from '../schema/size-cap.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { defOf } from '../schema/zod.js';
import { once } from '../support/memo.js';
import { isNone } from '../support/plain-data.js';
import { shortcutFor } from './as-is.js';
import { isDataObject, membersOf } from './data.js';
import { ExactNumber } from './exact-parser.js';
import type { JsonReader, JsonReaderOf, JsonSettings } from './json-reading.js';
import { entryReader, objectReader } from './object-reader.js';
import { otherThanContainer, scalarReader, stringReader } from './scalar-readers.js';
import { taggedReader, unionReader } from './union-reader.js';
import { asObject, asScalar, itemFinder } from './untyped.js';

const mayHaveMembers = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !(value instanceof ExactNumber);

/**
 * Compiles, once for each shape, how data converts to its input. A container becomes a `Deferred`, which is read one
 * level deep when the schema comes to it. Only an eager reading, for compiled checks, converts all at once.
 */
export function jsonReaders(settings: JsonSettings): JsonReaderOf {
  // `U` and `U.optional()` share one reader for containers. By that, a check knows a value that it has tried before.
  const byOptions = new WeakMap<object, JsonReader>();
  const literalReaderOf = once((): JsonReaderOf => (settings.lenient ? jsonReaders(literally(settings)) : readerOf));
  const readerOf: JsonReaderOf = perShape((shape) => {
    if (settings.lenient && shape.catches) return literalReaderOf()(shape);
    if (!settings.fromHost && !settings.hasTargets) checkPipedFields(shape);
    const structured = structuredReader(shape, settings, readerOf, literalReaderOf);
    if (!structured) return scalarReader(shape, settings);
    const read = schemaConverter(shape, settings.converters) ? orFromString(shape, settings, structured) : structured;
    if (judgesNull(shape) && shape.kind !== 'union') return read;
    const options = shape.kind === 'union' && !shape.tag() && read === structured ? shape.options : undefined;
    const readContainer = (options && byOptions.get(options)) ?? read;
    if (options) byOptions.set(options, readContainer);
    // Few shapes ever come to need theirs.
    const shortcutOf = once(() => shortcutFor(shape, settings));
    return (value, reading) => {
      if (reading.eager || !mayHaveMembers(value)) return read(value, reading);
      const shortcut = reading.provenance === 'lossless' ? shortcutOf() : undefined;
      return new Deferred(value, readContainer, reading.document, shortcut);
    };
  });
  return readerOf;
}

/**
 * A read-only field can't be required after a pipe either, unless a transform makes it, as one does the `id`
 * in `z.object({ name }).transform(addId).pipe(Pet)`.
 */
function checkPipedFields({ layers }: Shape): void {
  for (const def of layers.map(defOf).filter(({ type }) => type === 'pipe')) {
    for (const object of objectsWithin(shapeOf(def.out))) {
      const own = object.fields().filter(({ key }) => !isMadeByTransform(def, key));
      own.forEach(checkReadOnlyIsOptional);
    }
  }
}

/** With `converter(Pet, load)`, `"7"` goes to the converter, and an object is still read as an object. */
function orFromString(shape: Shape, settings: JsonSettings, structured: JsonReader): JsonReader {
  const fromString = stringReader(shape, settings);
  return (value, reading) => {
    const text = reading.provenance === 'untyped' ? asScalar(value) : value;
    return typeof text === 'string' ? fromString(text, reading) : structured(value, reading);
  };
}

const readPlain: JsonReader = (value, { document }) => document.plain(value);

function structuredReader(
  shape: Shape,
  settings: JsonSettings,
  readerOf: JsonReaderOf,
  literalReaderOf: () => JsonReaderOf,
): JsonReader | undefined {
  switch (shape.kind) {
    case 'object':
      return objectReader(shape, settings, readerOf);
    case 'list':
      return listReader(shape, settings, readerOf);
    case 'dictionary':
      return dictionaryReader(shape, settings, readerOf);
    case 'union': {
      const tag = shape.tag();
      return tag
        ? taggedReader(shape, tag, settings, readerOf)
        : unionReader(shape, settings, readerOf, literalReaderOf());
    }
    case 'raw':
      checkPreprocess(shape);
      return readPlain;
    case 'opaque':
      // z.custom() judges data for itself.
      return shape.type === 'custom' ? readPlain : undefined;
    default:
      return undefined;
  }
}

function listReader(shape: ShapeOf<'list'>, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader {
  const leading = shape.items().map(readerOf);
  const element = shape.element();
  const readElement = element ? readerOf(element) : readPlain;
  const findItems = itemFinder(childrenOf(shape), settings);
  const readOther = otherThanContainer(shape);
  const build = listBuilder(shape);
  return (value, reading) => {
    if (isNone(value)) return readOther(value, reading);
    const items = reading.provenance === 'untyped' ? findItems(value) : value instanceof Set ? [...value] : value;
    if (!Array.isArray(items)) return readOther(value, reading);
    if (shape.isSet) reading.conversions++;
    return build(
      items,
      (item, index) => (leading[index] ?? readElement)(item, reading),
      (item) => new Deferred(item, readElement, reading.document),
    );
  };
}

function dictionaryReader(shape: ShapeOf<'dictionary'>, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader {
  const builder = dictionaryBuilder(shape, settings, true);
  const readValue = entryReader(shape, shape.value(), readerOf);
  const settable = settings.fromHost || !isReadOnly(shape.value());
  const readOther = otherThanContainer(shape);
  const cap = sizeCapOf(shape);
  return (value, reading) => {
    const sent = reading.provenance === 'untyped' ? asObject(value, false) : value;
    if (!isDataObject(sent) && !(sent instanceof Map)) return readOther(sent, reading);
    const { keys, values } = membersOf(settable ? sent : {});
    // JSON.parse moves keys like "1" to the front, and a map keeps its order.
    if (shape.isMap && keys.length > 1 && /^\d+$/.test(keys[0] as string)) reading.needExactness();
    const entries = new Map<unknown, unknown>();
    keys.forEach((text, index) => {
      const key = builder.convertKey(text);
      const item = values[index];
      if (key !== text && !shape.isMap) reading.conversions++;
      if (entries.has(key)) reading.needExactness();
      if (isRejected(key)) entries.set(text, builder.valueUnderRefused(key, text, readValue(item, reading)));
      else if (entries.size > cap) entries.set(key, new Deferred(item, readValue, reading.document));
      else entries.set(key, (builder.covers(key) ? readValue : readPlain)(item, reading));
    });
    if (shape.isMap) reading.conversions++;
    const input = builder.build(entries);
    reading.note(input, KEY_NAMER, undefined);
    return input;
  };
}
