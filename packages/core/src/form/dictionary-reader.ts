import { dictionaryBuilder, KEY_NAMER } from '../conversion/dictionary.js';
import { mismatchOf } from '../conversion/text.js';
import { Enclosed } from '../guards/enclosed.js';
import { isReadOnly } from '../schema/access.js';
import { encoderOf } from '../schema/codec.js';
import { changesKeys, checkedKey, outputKeyOf } from '../schema/keys.js';
import { isRequired, type ShapeOf } from '../schema/shape.js';
import { anything } from '../schema/shape-of.js';
import { targetKeys } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { copyData, hasFields, isNone, keyText } from '../support/plain-data.js';
import { type Entry, groupByStep, NO_ENTRIES } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings } from './form-reading.js';
import { checkKeysAreKept } from './parser-losses.js';

/** One key of the record or map, with the target's value and the entries that are sent for it. */
interface KeyedValue {
  readonly key: unknown;
  /** The key as it was sent, or as the target has it. */
  readonly text: string;
  readonly held?: unknown;
  /** The target's key, where the schema would make another of it. */
  readonly heldKey?: unknown;
  readonly sent: Entry[];
}

const textOfKey = (key: unknown): string => (hasFields(key) ? JSON.stringify(key) : keyText(key));

const unusedKey = (key: string, taken: ReadonlySet<unknown>): string =>
  taken.has(key) ? unusedKey(`${key}\u0000`, taken) : key;

export function dictionaryReader(
  shape: ShapeOf<'dictionary'>,
  settings: FormSettings,
  readerOf: FormReaderOf,
): FormReader {
  const builder = dictionaryBuilder(shape, settings, false);
  const readValue = readerOf(shape.value());
  const readOther = shape.loose ? readerOf(anything()) : readValue;
  const settable = !isReadOnly(shape.value());
  const keyShape = shape.key();
  const encode = encoderOf(keyShape) ?? copyData;
  const becomes = (key: unknown, output: unknown): boolean =>
    textOfKey(checkedKey(shape, key)?.value) === textOfKey(output);
  const outputTextOf = (key: unknown): string => textOfKey(outputKeyOf([shape], key));
  const memberOfTarget = (output: unknown, held: unknown): KeyedValue => {
    const listed =
      changesKeys(shape) && keyShape.kind === 'enum'
        ? keyShape.values.find((value) => becomes(value, output))
        : undefined;
    const key = listed ?? encode(output);
    const heldKey = changesKeys(shape) && !becomes(key, output) ? copyData(output) : undefined;
    return { key, text: textOfKey(key), held, heldKey, sent: [] };
  };

  return (entries, level, base, place, reading) => {
    if (!isNone(base) && !hasFields(base) && !(base instanceof Map)) return copyData(base);
    checkKeysAreKept(entries, level);
    // By the key of the output, so that all spellings of one, such as "01" and "1", have one value and one guard.
    const members = new Map<string, KeyedValue>();
    for (const [key, held] of base instanceof Map ? base : Object.entries(base ?? {})) {
      if (!reading.baseIsInput) members.set(textOfKey(key), memberOfTarget(key, held));
      else members.set(outputTextOf(key), { key, text: textOfKey(key), held, sent: [] });
    }
    const sentKeys = new Set<unknown>();
    for (const [step, sent] of groupByStep(settable ? entries : NO_ENTRIES, level) as Map<string, Entry[]>) {
      const key = builder.convertKey(step);
      const text = isRejected(key) ? step : textOfKey(key);
      const output = isRejected(key) ? step : outputTextOf(key);
      const member = members.get(output);
      if (member) member.sent.push(...sent);
      else members.set(output, { key, text, sent });
      if (!member) sentKeys.add(key);
    }
    const setsBefore = reading.sets;
    const inputs = new Map<unknown, unknown>();
    const unchanged = new Map<unknown, unknown>();
    for (const [output, { key: own, text, held, heldKey, sent }] of members) {
      // If the key schema adds a prefix, the target's `x-a` and a sent `x-a`, which becomes `x-x-a`, mustn't collide.
      const key =
        heldKey !== undefined && typeof own === 'string' && sentKeys.has(own) ? unusedKey(own, sentKeys) : own;
      if (heldKey !== undefined) unchanged.set(key, heldKey);
      const { sets } = reading;
      const read = heldKey !== undefined || builder.covers(key) ? readValue : readOther;
      const value = read(sent, level + 1, held, place?.key(text, output), reading);
      if (held === undefined && reading.sets === sets) continue;
      // A blank value clears its key.
      if (isRejected(key)) inputs.set(text, builder.valueUnderRefused(key, text, value));
      else if (value !== undefined) inputs.set(key, value);
      else if (shape.value().hasDefault) inputs.set(key, shape.partial ? mismatchOf(shape.value()).of('') : value);
    }
    if (isNone(base) && !isRequired(shape) && reading.sets === setsBefore) return emptyInput(shape, base);
    const input = builder.build(inputs);
    reading.note(input, KEY_NAMER, { base, entries, level });
    if (unchanged.size === 0) return input;
    targetKeys.set(input, unchanged);
    return new Enclosed(input, {});
  };
}
