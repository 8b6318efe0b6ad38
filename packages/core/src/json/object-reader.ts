import { UNKNOWN_KEY, WithUnknownKeys } from '../checking/unknown-keys.js';
import { frozenKeyRefusal } from '../conversion/dictionary.js';
import { objectBuilder } from '../conversion/object-builder.js';
import { mismatchOf } from '../conversion/text.js';
import { defining } from '../problem/definition-error.js';
import { checkReadOnlyIsOptional, isReadOnly } from '../schema/access.js';
import { absentInput, type Shape, type ShapeOf } from '../schema/shape.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { isFrozenKey } from '../support/plain-data.js';
import { isDataObject, membersOf } from './data.js';
import { fieldNamer } from './field-namer.js';
import type { JsonReader, JsonReaderOf, JsonSettings } from './json-reading.js';
import { otherThanContainer } from './scalar-readers.js';
import { asObject, isEmptyIfUnsent, TEXT_KEY } from './untyped.js';
import { acceptedNamesOf, folding, indexByWireName } from './wire-names.js';

const isMissing = (input: unknown): boolean => isRejected(input) && input.code === 'missing';

/** The reader of the values under other keys than fields'. In a patch, `null` mustn't become their default. */
export function entryReader(
  { partial }: ShapeOf<'object' | 'dictionary'>,
  values: Shape,
  readerOf: JsonReaderOf,
): JsonReader {
  const read = readerOf(values);
  if (!partial || !values.hasDefault) return read;
  return (value, reading) => {
    const input = read(value, reading);
    return input === undefined ? mismatchOf(values).of(value, reading.document) : input;
  };
}

export function objectReader(shape: ShapeOf<'object'>, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader {
  const fields = shape.fields();
  if (!settings.fromHost && !settings.hasTargets) fields.forEach(checkReadOnlyIsOptional);
  const fold = folding(settings);
  const positions = indexByWireName(fields, (field) => acceptedNamesOf(field, settings).map(fold));
  const fieldReaders = fields.map((field) => ({
    read:
      isReadOnly(field.shape) && !settings.fromHost
        ? undefined
        : defining(`field "${field.key}"`, () => readerOf(field.shape)),
    absent: absentInput(field.shape),
    isEmptyIfUnsent: isEmptyIfUnsent(field.shape),
    // In a patch, `{"name":null}` for a name that can't be null mustn't pass as if it hadn't been sent.
    refusalOfNone: shape.partial ? mismatchOf(field.shape) : undefined,
  }));
  const ownKeys = new Set([...fields.map(({ key }) => key), '__proto__']);
  const readerOfRest = (rest: Shape | undefined): JsonReader | undefined =>
    rest && (settings.fromHost || !isReadOnly(rest)) ? entryReader(shape, rest, readerOf) : undefined;
  const readRest = readerOfRest(shape.rest());
  const { restAt } = shape;
  const build = objectBuilder(shape);
  const namer = fieldNamer(fields, settings);
  const readOther = otherThanContainer(shape);
  const refusesUnknownKeys = settings.refusesUnknownKeys && !shape.strict && !shape.rest();

  return (value, reading) => {
    const sent = reading.provenance === 'untyped' ? asObject(value, positions.has(TEXT_KEY)) : value;
    if (!isDataObject(sent)) return readOther(sent, reading);
    const { keys, values } = membersOf(sent);
    const found: unknown[] = new Array(fieldReaders.length);
    let knownKeys = 0;
    let unknownKeys = 0;
    let others: Record<string, unknown> | undefined;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const position = positions.get(settings.caseInsensitive ? key.toLowerCase() : key);
      if (position !== undefined) {
        // Two names of one field: only the text knows which came last.
        if (found[position] !== undefined) reading.needExactness();
        else knownKeys++;
        found[position] = values[index];
      } else if (readRest && !ownKeys.has(key)) {
        // Kept under a field's own key, it would set that field.
        const read = restAt ? readerOfRest(restAt(key)) : readRest;
        others ??= {};
        if (read && isFrozenKey(key)) return frozenKeyRefusal(key);
        if (read) others[key] = read(values[index], reading);
      } else if ((shape.strict || refusesUnknownKeys) && !readRest && unknownKeys <= settings.limits.errors) {
        others ??= {};
        // zod has to find the key unknown, also where it is a field's own, such as `firstName` under snake_case.
        const marked = ownKeys.has(key) || isFrozenKey(key) || key.startsWith(UNKNOWN_KEY) ? UNKNOWN_KEY + key : key;
        if (others[marked] !== null) unknownKeys++;
        others[marked] = null;
      }
    }
    for (let position = 0; position < fieldReaders.length; position++) {
      const reader = fieldReaders[position] as (typeof fieldReaders)[number];
      const isEmpty = found[position] === undefined && reader.isEmptyIfUnsent && reading.provenance === 'untyped';
      const item = isEmpty ? [] : found[position];
      if (isEmpty) reading.conversions++;
      let field = item === undefined || !reader.read ? reader.absent : reader.read(item, reading);
      if (item === undefined) {
        if (field === null) reading.conversions++;
      } else if (reader.refusalOfNone && reader.read && (field === undefined || isMissing(field)))
        field = reader.refusalOfNone.of(item, reading.document);
      found[position] = field;
    }
    const input = others && !refusesUnknownKeys ? Object.assign(build(found), others) : build(found);
    reading.knownKeys = knownKeys;
    reading.note(input, namer, sent);
    return others && refusesUnknownKeys ? new WithUnknownKeys(input, Object.keys(others)) : input;
  };
}
