import type { Limits } from '../problem/limits.js';
import { ExactNumber, ExactObject, tooDeep } from './exact-parser.js';

/** Whether a value stands for a JSON object. A message converter may also give dates, bytes and such. */
export function isDataObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || value instanceof ExactNumber) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || Object.prototype.toString.call(value) === '[object Object]';
}

/** An object's keys and values, in the order that is known. */
export function membersOf(object: object): { readonly keys: readonly string[]; readonly values: readonly unknown[] } {
  if (object instanceof ExactObject) return object;
  if (object instanceof Map) return { keys: Array.from(object.keys(), String), values: [...object.values()] };
  const keys = Object.keys(object);
  // For a large object, `Object.values` would sort the keys again.
  return { keys, values: keys.length > 100 ? keys.map((key) => Reflect.get(object, key)) : Object.values(object) };
}

export const hasKey = (object: object, key: string): boolean =>
  object instanceof ExactObject ? object.keys.includes(key) : Object.hasOwn(object, key);

/** The value as `JSON.parse` would give it, in a copy without `__proto__` keys. `copies` has those made before. */
export function plainData(value: unknown, copies?: ReadonlyMap<unknown, unknown>): unknown {
  if (typeof value !== 'object') return value;
  if (value instanceof ExactNumber) return Number(value.text);
  const known = copies?.get(value);
  if (known) return known;
  if (Array.isArray(value)) return value.map((item) => plainData(item, copies));
  if (!isDataObject(value)) return value;
  const { keys, values } = membersOf(value);
  const plain: Record<string, unknown> = {};
  keys.forEach((key, index) => {
    if (key !== '__proto__') plain[key] = plainData(values[index], copies);
  });
  return plain;
}

/** Throws if parsed data is nested too deep, and tells whether it is free of `__proto__` keys. */
export function inspectData(value: unknown, limits: Limits): boolean {
  return typeof value !== 'object' || value === null || inspect(value, limits.depth, limits);
}

function inspect(container: object, room: number, limits: Limits): boolean {
  if (room === 0) throw tooDeep(limits);
  let clean = true;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item = container[index];
      if (typeof item === 'object' && item !== null && !inspect(item, room - 1, limits)) clean = false;
    }
  } else if (!ArrayBuffer.isView(container)) {
    let empty = true;
    for (const key in container) {
      const item = (container as Record<string, unknown>)[key];
      if (typeof item === 'object' && item !== null && !inspect(item, room - 1, limits)) clean = false;
      if (key === '__proto__') clean = false;
      empty = false;
    }
    if (empty && (container instanceof Map || container instanceof Set))
      return inspect([...container.values()], room, limits);
  }
  return clean;
}

const isNumberChar = (code: number): boolean =>
  (code >= 48 && code <= 57) || code === 46 || code === 45 || code === 43 || code === 101 || code === 69;

/** Whether the text may hold a number longer than `limit`. Such a run crosses one of the sampled positions. */
export function mayHoldLongNumber(text: string, limit: number): boolean {
  for (let at = limit; at < text.length; at += limit + 1) {
    let start = at;
    let end = at;
    while (end - start <= limit && isNumberChar(text.charCodeAt(end))) end++;
    while (end > start && end - start <= limit && isNumberChar(text.charCodeAt(start - 1))) start--;
    if (end - start > limit) return true;
  }
  return false;
}

/** Whether valid JSON of this length has room for more levels: a list takes two characters, and an object five. */
export function mayNestDeeper(text: string, depth: number): boolean {
  if (text.length > 5 * depth) return true;
  let lists = 0;
  for (let at = text.indexOf('['); at >= 0; at = text.indexOf('[', at + 1)) lists++;
  // The innermost object needs no key, and so only two.
  return lists + (text.length - 2 * lists + 3) / 5 >= depth + 1;
}

const LARGE_TEXT = 262_144;

/** Whether a large text has the usual look of absurd nesting, which `JSON.parse` would build before it is refused. */
export const looksTooDeep = (text: string, depth: number): boolean =>
  text.length > LARGE_TEXT &&
  depth < 1000 &&
  ['[', '}', ']}'].some((bracket) => text.includes(bracket.repeat(depth + 1)));

/** Whether the text opens a list or an object, and ends in something else than its bracket or white space. */
export function looksCutShort(text: string): boolean {
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  // Each closing bracket comes two after its opening one.
  return (first === 123 || first === 91) && last !== first + 2 && last > 32;
}

const UNUSUAL_NUMBER = /(?:^|[:,[])\s*(?:-0(?![.\d])|-?(?:\d+\.\d*0(?!\d)|[\d.]{16}|0\.0{6}|[\d.]+[eE]))/;

/** Whether the text may hold a number that `String()` wouldn't write as it was written. */
export const mayHoldUnusualNumber = (text: string): boolean => UNUSUAL_NUMBER.test(text);

/** How many lists and objects the data has, counted no further than just past `most`. */
export function countContainers(data: unknown, most: number): number {
  if (typeof data !== 'object' || data === null || ArrayBuffer.isView(data)) return 0;
  let count = 1;
  for (const item of Array.isArray(data) ? data : Object.values(data)) {
    if (typeof item === 'object') count += countContainers(item, most - count);
    if (count > most) break;
  }
  return count;
}
