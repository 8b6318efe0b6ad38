import { objectBuilder } from '../conversion/object-builder.js';
import { mismatchOf } from '../conversion/text.js';
import { defining } from '../problem/definition-error.js';
import { checkReadOnlyIsOptional, isReadOnly } from '../schema/access.js';
import { absentInput, nullInput, type Shape, type ShapeOf, type Tag } from '../schema/shape.js';
import { UNKNOWN_KEY } from '../validation/report.js';
import { isDataObject, membersOf } from './data.js';
import { fieldNamer } from './field-namer.js';
import type { JsonReader, JsonReaderOf, JsonReading, JsonSettings } from './json-reading.js';
import { scalarReader } from './scalar-readers.js';
import { asObject, TEXT_KEY } from './untyped.js';
import { folding, indexByWireName, spellingsOf } from './wire-names.js';

/** With `partial`, a field that wasn't sent stays out, and one that can't be null refuses it. */
export function objectReader(
  shape: ShapeOf<'object'>,
  settings: JsonSettings,
  readerOf: JsonReaderOf,
  partial = false,
): JsonReader {
  const fields = shape.fields();
  if (!partial && !settings.fromHost) fields.forEach(checkReadOnlyIsOptional);
  const fold = folding(settings);
  const positions = indexByWireName(fields, (field) => spellingsOf(field, settings).map(fold));
  const slots = fields.map((field) => ({
    read:
      isReadOnly(field.shape) && !settings.fromHost
        ? undefined
        : defining(`field "${field.key}"`, () => readerOf(field.shape)),
    absent: partial ? undefined : absentInput(field.shape),
    blank: partial ? mismatchOf(field.shape) : undefined,
  }));
  const ownKeys = new Set([...fields.map(({ key }) => key), '__proto__']);
  const restShape = shape.rest();
  const readRest = restShape && readerOf(restShape);
  const build = objectBuilder(shape);
  const namer = fieldNamer(fields, settings);
  const mismatch = mismatchOf(shape);
  const none = nullInput(shape);

  return (value, reading) => {
    const sent = reading.provenance === 'untyped' ? asObject(value, positions.has(TEXT_KEY)) : value;
    if (!isDataObject(sent)) return sent === null || sent === undefined ? none : mismatch;
    const { keys, values } = membersOf(sent);
    const found: unknown[] = new Array(slots.length);
    let knownKeys = 0;
    let unknownKeys = 0;
    let others: Record<string, unknown> | undefined;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index] as string;
      const position = positions.get(settings.caseInsensitive ? key.toLowerCase() : key);
      if (position !== undefined) {
        // Two spellings of one field: only the text knows which came last.
        if (found[position] !== undefined) reading.needExactness();
        else knownKeys++;
        found[position] = values[index];
      } else if (shape.strict || (readRest && !ownKeys.has(key))) {
        // Kept under a field's own key, it would set that field.
        others ??= {};
        if (readRest) others[key] = readRest(values[index], reading);
        else if (unknownKeys++ <= settings.limits.errors) others[UNKNOWN_KEY + key] = null;
      }
    }
    for (let position = 0; position < slots.length; position++) {
      const slot = slots[position] as (typeof slots)[number];
      const item = found[position];
      let field = item === undefined || !slot.read ? slot.absent : slot.read(item, reading);
      if (field === undefined && item !== undefined && slot.read) field = slot.blank;
      found[position] = field;
    }
    const input = others ? Object.assign(build(found), others) : build(found);
    reading.knownKeys = knownKeys;
    reading.note(input, namer, sent);
    return input;
  };
}

/** Reads the discriminator, wherever it stands, and then the option that it names. */
export function taggedReader(shape: Shape, tag: Tag, settings: JsonSettings, readerOf: JsonReaderOf): JsonReader {
  const fold = folding(settings);
  const names = new Set(tag.fields.flatMap((field) => spellingsOf(field, settings).map(fold)));
  const readTag = scalarReader(tag.shape, settings);
  const readers = new Map([...tag.optionOf].map(([value, option]) => [value, readerOf(option)]));
  const namer = fieldNamer(tag.fields, settings);
  const mismatch = mismatchOf({ ...shape, kind: 'object' } as Shape);
  return (value, reading: JsonReading) => {
    const sent = reading.provenance === 'untyped' ? asObject(value, false) : value;
    if (!isDataObject(sent)) return sent === null || sent === undefined ? nullInput(shape) : mismatch;
    const { keys, values } = membersOf(sent);
    const at = keys.findLastIndex((key) => names.has(fold(key)));
    if (names.size > 1 || settings.caseInsensitive) {
      if (keys.findIndex((key) => names.has(fold(key))) !== at) reading.needExactness();
    }
    const name = at < 0 ? absentInput(tag.shape) : readTag(values[at], reading);
    const read = readers.get(name);
    if (read) return read(sent, reading);
    const input = { [tag.key]: name };
    reading.note(input, namer, sent);
    return input;
  };
}
