import { dictionaryBuilder, KEY_NAMER } from '../conversion/dictionary.js';
import { isDataObject } from '../json/data.js';
import { encoderOf } from '../schema/codec.js';
import { isRequired, type ShapeOf } from '../schema/shape.js';
import { isRejected } from '../stand-ins/rejected.js';
import { type Entry, groupByStep } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings, isNone } from './form-reading.js';

export function dictionaryReader(
  shape: ShapeOf<'dictionary'>,
  settings: FormSettings,
  readerOf: FormReaderOf,
): FormReader {
  const builder = dictionaryBuilder(shape, settings, false);
  const readValue = readerOf(shape.value());
  const encodeKey = (shape.isMap && encoderOf(shape.key())) || ((key: unknown): unknown => key);
  // Two spellings of a key, such as "01" and "1", address one value and have one guard.
  const textOf = (key: unknown): string =>
    key instanceof Date ? key.toISOString() : typeof key === 'object' ? JSON.stringify(key) : String(key);

  return (entries, level, base, place, reading) => {
    if (!isNone(base) && !isDataObject(base) && !(base instanceof Map)) return base;
    const members = new Map<string, { key: unknown; held?: unknown; sent: Entry[] }>();
    for (const [key, held] of base instanceof Map ? base : Object.entries(base ?? {})) {
      members.set(textOf(encodeKey(key)), { key: encodeKey(key), held, sent: [] });
    }
    for (const [step, sent] of groupByStep(entries, level) as Map<string, Entry[]>) {
      const key = builder.convertKey(step);
      const text = isRejected(key) ? step : textOf(key);
      const member = members.get(text);
      if (member) member.sent.push(...sent);
      else members.set(text, { key, sent });
    }
    const setsBefore = reading.sets;
    const inputs = new Map<unknown, unknown>();
    for (const [text, { key, held, sent }] of members) {
      const { sets } = reading;
      const value = readValue(sent, level + 1, held, place?.key(text), reading);
      if (held === undefined && reading.sets === sets) continue;
      // A blank value clears its key.
      if (isRejected(key)) inputs.set(text, key);
      else if (value !== undefined || shape.value().hasDefault) inputs.set(key, value);
    }
    if (isNone(base) && !isRequired(shape) && reading.sets === setsBefore) return emptyInput(shape, base);
    const input = builder.build(inputs);
    reading.note(input, KEY_NAMER, { base, entries, level });
    return input;
  };
}
