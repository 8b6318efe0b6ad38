import { isDataObject } from '../json/data.js';
import { isList, isPlainObject } from '../support/plain-data.js';
import { ANY, ANY_LIST, type LayoutOf } from './layout.js';
import { MISPLACED, Unwritable } from './unwritable.js';
import type { WriteState } from './write-state.js';

// What a value can be taken for. Choosing an option, copying and writing all ask here.

/** Stands for a hidden field in a pipe's copy, so that the copy still fits what its original did. */
export const WITHHELD: symbol = Symbol('withheld');

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether the value has no members, to JSON. */
export const isScalar = (value: unknown): boolean =>
  !isObject(value) || value instanceof Date || value instanceof Uint8Array || value instanceof Blob;

export const hasToJson = (value: unknown): value is { toJSON(): unknown } =>
  typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';

/** What the value's `toJSON` gives, which is asked once, or else the value. */
export function jsonOf(value: unknown, state: WriteState): unknown {
  if (!hasToJson(value)) return value;
  const known = state.known(ANY);
  if (!known.has(value)) known.set(value, value.toJSON());
  return known.get(value);
}

/** Whether an object stands for a scalar, as an id or a decimal does: it has none of the fields, and `toJSON` gives one. */
export const standsForScalar = (layout: LayoutOf<'object'>, value: object, state: WriteState): boolean =>
  hasToJson(value) && !layout.fields().some(({ key }) => key in value) && isScalar(jsonOf(value, state));

/** What has the keys that a schema doesn't name. An object's `toJSON` says which they are, as the rest are its internals. */
export function entriesHolderOf(value: object, state: WriteState): object {
  const json = value instanceof Map ? value : jsonOf(value, state);
  return isDictionary(json) ? json : {};
}

/** What stands for a value where its schema has no members: itself, or a scalar from its `toJSON`. */
export function scalarOf(value: unknown, reason: string = MISPLACED): unknown {
  const scalar = !isScalar(value) && hasToJson(value) ? value.toJSON() : value;
  if (!isScalar(scalar)) throw new Unwritable(reason);
  return scalar;
}

/** What an object holds in place of keys: the scalar of a `new String('a')`, or the numbers of a `Float32Array`. */
export function contentOf(value: object): unknown {
  if (ArrayBuffer.isView(value) && isIterable(value)) return [...value];
  return [String, Number, Boolean, BigInt].some((Class) => value instanceof Class) ? value.valueOf() : undefined;
}

const FIELDLESS = [Map, Set, Date, Promise];

/** Whether an object's fields can be read from it, as they can from any class's getters. */
export const hasReadableFields = (value: unknown): value is object =>
  isObject(value) &&
  (value.constructor === Object ||
    !(Array.isArray(value) || ArrayBuffer.isView(value) || FIELDLESS.some((Class) => value instanceof Class)));

export const isInstance = (value: unknown): boolean => isDataObject(value) && !isPlainObject(value);

export const isIterable = (value: object): value is Iterable<unknown> => Symbol.iterator in value;

/** The items of a list, an iterable, or a collection whose `toJSON` gives a list. */
export function itemsOf(value: unknown, state: WriteState): unknown[] | Set<unknown> | undefined {
  if (isList(value)) return value;
  if (!isObject(value) || isScalar(value) || value instanceof Map || value instanceof String) return undefined;
  // An iterator gives its items only once.
  const known = state.known<unknown[] | undefined>(ANY_LIST);
  if (!known.has(value)) {
    const items = isIterable(value) ? [...value] : jsonOf(value, state);
    known.set(value, Array.isArray(items) ? items : undefined);
  }
  return known.get(value);
}

const isDictionary = (value: unknown): value is object => isDataObject(value) || value instanceof Map;

export const hasEntries = (value: unknown, state: WriteState): value is object =>
  value instanceof Map || (isDataObject(value) && isDictionary(jsonOf(value, state)));

export const dictionaryKeysOf = (dictionary: object): Iterable<unknown> =>
  dictionary instanceof Map ? dictionary.keys() : Object.keys(dictionary);

export const valueAt = (dictionary: object, key: unknown): unknown =>
  dictionary instanceof Map ? dictionary.get(key) : (dictionary as Record<string, unknown>)[key as string];
