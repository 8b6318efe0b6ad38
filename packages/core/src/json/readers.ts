import { schemaConverter } from '../conversion/converter.js';
import { dictionaryBuilder, KEY_NAMER } from '../conversion/dictionary.js';
import { mismatchOf } from '../conversion/text.js';
import { checkPreprocess } from '../schema/access.js';
import { childrenOf, nullInput, perShape, type Shape, type ShapeOf } from '../schema/shape.js';
import { isRejected } from '../stand-ins/rejected.js';
import { toSet } from '../validation/sets.js';
import { isDataObject, membersOf, plainData } from './data.js';
import type { JsonReader, JsonReaderOf, JsonSettings } from './json-reading.js';
import { objectReader, taggedReader } from './object-reader.js';
import { scalarReader, stringReader } from './scalar-readers.js';
import { unionReader } from './union-reader.js';
import { asObject, asScalar, itemFinder } from './untyped.js';

/** Compiles, once for each shape, how data converts to its input. */
export function jsonReaders(settings: JsonSettings): JsonReaderOf {
  const readerOf: JsonReaderOf = perShape((shape) => {
    const structured = structuredReader(shape, settings, readerOf);
    if (!structured) return scalarReader(shape, settings);
    if (!schemaConverter(shape, settings.converters)) return structured;
    const fromString = stringReader(shape, settings);
    return (value, reading) => {
      const text = reading.provenance === 'untyped' ? asScalar(value) : value;
      return typeof text === 'string' ? fromString(text, reading) : structured(value, reading);
    };
  });
  return readerOf;
}

function structuredReader(shape: Shape, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader | undefined {
  switch (shape.kind) {
    case 'object':
      return objectReader(shape, settings, readerOf);
    case 'list':
      return listReader(shape, settings, readerOf);
    case 'dictionary':
      return dictionaryReader(shape, settings, readerOf);
    case 'union': {
      const tag = shape.tag();
      return tag ? taggedReader(shape, tag, settings, readerOf) : unionReader(shape, readerOf);
    }
    case 'raw':
      checkPreprocess(shape);
      return plainData;
    case 'opaque':
      // z.custom() judges data for itself.
      return shape.type === 'custom' ? plainData : undefined;
    default:
      return undefined;
  }
}

function listReader(shape: ShapeOf<'list'>, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader {
  const leading = shape.items().map(readerOf);
  const element = shape.element();
  const readElement = element ? readerOf(element) : plainData;
  const findItems = itemFinder(childrenOf(shape), settings);
  const mismatch = mismatchOf(shape);
  return (value, reading) => {
    if (value === null || value === undefined) return nullInput(shape);
    const items = reading.provenance === 'untyped' ? findItems(value) : value instanceof Set ? [...value] : value;
    if (!Array.isArray(items)) return mismatch;
    const inputs = items.map((item, index) => (leading[index] ?? readElement)(item, reading));
    if (!shape.isSet) return inputs;
    reading.conversions++;
    return toSet(inputs, settings.limits.errors);
  };
}

function dictionaryReader(shape: ShapeOf<'dictionary'>, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader {
  const builder = dictionaryBuilder(shape, settings, true);
  const readValue = readerOf(shape.value());
  const mismatch = mismatchOf(shape);
  return (value, reading) => {
    const sent = reading.provenance === 'untyped' ? asObject(value, false) : value;
    if (!isDataObject(sent) && !(sent instanceof Map))
      return sent === null || sent === undefined ? nullInput(shape) : mismatch;
    const { keys, values } = membersOf(sent);
    // JSON.parse moves keys like "1" to the front, and a map keeps its order.
    if (shape.isMap && keys.length > 1 && /^\d+$/.test(keys[0] as string)) reading.needExactness();
    const entries = new Map<unknown, unknown>();
    keys.forEach((text, index) => {
      const key = builder.convertKey(text);
      if (entries.has(key)) reading.needExactness();
      if (isRejected(key)) entries.set(text, key);
      else entries.set(key, readValue(values[index], reading));
    });
    if (shape.isMap) reading.conversions++;
    const input = builder.build(entries);
    reading.note(input, KEY_NAMER, undefined);
    return input;
  };
}
