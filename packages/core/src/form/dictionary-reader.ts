import { changesValue } from '../checking/held-check.js';
import { dictionaryBuilder, KEY_NAMER } from '../conversion/dictionary.js';
import { isReadOnly } from '../schema/access.js';
import { encoderOf } from '../schema/codec.js';
import { checkedKey } from '../schema/keys.js';
import { isRequired, type ShapeOf } from '../schema/shape.js';
import { anything } from '../schema/shape-of.js';
import { someSchema } from '../schema/subschemas.js';
import { isRejected } from '../stand-ins/rejected.js';
import { copyData, hasFields, isNone, keyText } from '../support/plain-data.js';
import { type Entry, groupByStep, NO_ENTRIES } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings } from './form-reading.js';

interface Member {
  readonly key: unknown;
  /** The key as it was sent, or as the target has it. */
  readonly text: string;
  readonly held?: unknown;
  readonly sent: Entry[];
}

const textOf = (key: unknown): string => (hasFields(key) ? JSON.stringify(key) : keyText(key));

export function dictionaryReader(
  shape: ShapeOf<'dictionary'>,
  settings: FormSettings,
  readerOf: FormReaderOf,
): FormReader {
  const builder = dictionaryBuilder(shape, settings, false);
  const readValue = readerOf(shape.value());
  const readOther = shape.loose ? readerOf(anything()) : readValue;
  const settable = !isReadOnly(shape.value());
  const encodeKey = encoderOf(shape.key()) ?? copyData;
  const foldsKeys = someSchema(shape.key().schema, changesValue);

  return (entries, level, base, place, reading) => {
    if (!isNone(base) && !hasFields(base) && !(base instanceof Map)) return copyData(base);
    // By the key of the output, so that all spellings of one, such as "01" and "1", have one value and one guard.
    const members = new Map<string, Member>();
    for (const [key, held] of base instanceof Map ? base : Object.entries(base ?? {})) {
      members.set(textOf(key), { key: encodeKey(key), text: textOf(encodeKey(key)), held, sent: [] });
    }
    for (const [step, sent] of groupByStep(settable ? entries : NO_ENTRIES, level) as Map<string, Entry[]>) {
      const key = builder.convertKey(step);
      const text = isRejected(key) ? step : textOf(key);
      const folded = foldsKeys && !isRejected(key) ? checkedKey(shape, key) : undefined;
      const becomes = folded ? textOf(folded.value) : text;
      const member = members.get(becomes);
      if (member) member.sent.push(...sent);
      else members.set(becomes, { key, text, sent });
    }
    const setsBefore = reading.sets;
    const inputs = new Map<unknown, unknown>();
    for (const [becomes, { key, text, held, sent }] of members) {
      const { sets } = reading;
      const read = builder.covers(key) ? readValue : readOther;
      const value = read(sent, level + 1, held, place?.key(text, becomes), reading);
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
