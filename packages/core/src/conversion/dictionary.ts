import { keyStep } from '../problem/names.js';
import { absentInput, type Shape, type ShapeOf } from '../schema/shape.js';
import { chosenInput } from '../stand-ins/choice.js';
import { isRejected } from '../stand-ins/rejected.js';
import type { Namer } from '../validation/reading.js';
import { sentReader } from './sent.js';
import { type ConversionSettings, mismatchOf, textConverter } from './text.js';

/** Builds the input of a record or a map from keys that are text. */
export interface DictionaryBuilder {
  /** The key's input, or a Rejected. */
  convertKey(text: string): unknown;
  /** Takes keys as `convertKey` gave them. Where it refused one, the key is the text and the value that refusal. */
  build(entries: Map<unknown, unknown>): object;
}

export const KEY_NAMER: Namer = { step: (key) => keyStep(key instanceof Date ? key.toISOString() : String(key)) };

export function dictionaryBuilder(
  shape: ShapeOf<'dictionary'>,
  settings: ConversionSettings,
  exactCase: boolean,
): DictionaryBuilder {
  const keyShape: Shape = shape.key();
  const read =
    keyShape.kind === 'union'
      ? sentReader(keyShape, settings, { source: 'param', split: false })
      : textConverter(keyShape, settings, exactCase);
  const mismatch = mismatchOf(keyShape);
  const expectedKeys = shape.exhaustive && keyShape.kind === 'enum' ? keyShape.values : [];
  const fill = absentInput(shape.value());
  return {
    convertKey(text) {
      const key = chosenInput(read(text, false)) ?? mismatch;
      if (shape.isMap) return key;
      // zod reports a record's bad key as unknown or invalid, and a loose record keeps it.
      return isRejected(key) || typeof key === 'object' ? text : String(key);
    },
    build(entries) {
      if (shape.isMap) return entries;
      const record: Record<string, unknown> = expectedKeys.length > 0 ? Object.create(null) : {};
      if (fill === null) for (const key of expectedKeys) record[String(key)] = null;
      for (const [key, value] of entries) if (key !== '__proto__') record[key as string] = value;
      return record;
    },
  };
}
