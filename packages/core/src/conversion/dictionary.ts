import type { Namer } from '../checking/reading.js';
import { keyStep } from '../problem/names.js';
import { AS_TEXT, type Spelling } from '../request/spelling.js';
import { checkedKey, expectedKeysOf } from '../schema/keys.js';
import { absentInput, type Shape, type ShapeOf } from '../schema/shape.js';
import { expected, type Rejected } from '../schema/stand-ins/rejected.js';
import { lookThrough } from '../schema/stand-ins/stand-in.js';
import { isFrozenKey, keyText } from '../support/plain-data.js';
import { sentReader } from './sent.js';
import { type ConversionSettings, mismatchOf, textConverter } from './text.js';

/** Builds the input of a record or a map from keys that are text. */
export interface DictionaryBuilder {
  /** The key's input, or a Rejected. */
  convertKey(text: string): unknown;
  /** Whether the value under a converted key is the schema's to check. A loose record hands on the others. */
  covers(key: unknown): boolean;
  /** The input under the text of a refused key. The key's schema refuses such text itself; where it wouldn't, the value has to. */
  valueUnderRefused(refusal: Rejected, text: string, value: unknown): unknown;
  /** Takes keys as `convertKey` gave them, and the text of each that it refused. It may give a Rejected. */
  build(entries: Map<unknown, unknown>): object;
}

export const KEY_NAMER: Namer = { step: (key) => keyStep(keyText(key)) };

/** Refuses a record or a loose object with a frozen key. zod assigns each key, and so would throw or drop it. */
export const frozenKeyRefusal = (key: string): Rejected =>
  expected(`no key "${key}", which an object can't have on this server`).of(key);

export function dictionaryBuilder(
  shape: ShapeOf<'dictionary'>,
  settings: ConversionSettings,
  exactCase: boolean,
): DictionaryBuilder {
  const keyShape: Shape = shape.key();
  const read: (text: string, spelling: Spelling) => unknown =
    keyShape.kind === 'union'
      ? sentReader(keyShape, settings, { source: 'param', split: false })
      : textConverter(keyShape, settings, exactCase);
  const mismatch = mismatchOf(keyShape);
  const expectedKeys = expectedKeysOf(shape);
  const fill = absentInput(shape.value());
  // A key that zod takes as text stays so: "01" for keys of `z.union([z.int(), z.string()])`, and any key of a loose record in JSON.
  const staysText = (text: string): boolean =>
    !shape.isMap && (keyShape.kind === 'union' ? checkedKey(shape, text) !== undefined : shape.loose && exactCase);
  return {
    covers: (key) => !shape.loose || checkedKey(shape, key) !== undefined,
    valueUnderRefused: (refusal, text, value) =>
      refusal.code === 'type_mismatch' && !checkedKey(shape, text) ? value : refusal,
    convertKey(text) {
      if (staysText(text)) return text;
      const key = lookThrough(read(text, AS_TEXT)) ?? mismatch.of(text);
      if (shape.isMap) return key;
      // zod reports a record's bad key as unknown or invalid, and a loose record keeps it.
      const converted = typeof key === 'object' ? text : String(key);
      return shape.loose && !checkedKey(shape, converted) ? text : converted;
    },
    build(entries) {
      if (shape.isMap) return entries;
      const record: Record<string, unknown> = expectedKeys.length > 0 ? Object.create(null) : {};
      if (fill === null) for (const key of expectedKeys) record[String(key)] = null;
      for (const [key, value] of entries as Map<string, unknown>) {
        if (isFrozenKey(key)) return frozenKeyRefusal(key);
        if (key !== '__proto__') record[key] = value;
      }
      return record;
    },
  };
}
