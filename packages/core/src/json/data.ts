import type { Limits } from '../problem/limits.js';
import { isFrozenKey, setKey } from '../support/plain-data.js';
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
  keys.forEach((key, index) => void setKey(plain, key, plainData(values[index], copies)));
  return plain;
}

/** What a walk through parsed data has found. */
export interface Inspection {
  /** How many lists and objects it has. */
  containers: number;
  /** How many more levels `limits.depth` would allow below its deepest. */
  spareLevels: number;
  /** Whether every key can be assigned: none is `__proto__` or frozen. */
  isClean: boolean;
  /** Asked once, as looking up every key would cost as much as the walk. */
  readonly mayBeFrozen: boolean;
}

/** Throws if parsed data is nested too deep. */
export function inspectData(value: unknown, limits: Limits): Inspection {
  const mayBeFrozen = !Object.isExtensible(Object.prototype);
  const found = { containers: 0, spareLevels: limits.depth, isClean: true, mayBeFrozen };
  if (typeof value === 'object' && value !== null) inspectContainer(value, limits.depth, limits, found);
  return found;
}

function inspectContainer(container: object, room: number, limits: Limits, found: Inspection): void {
  if (room === 0) throw tooDeep(limits);
  found.containers++;
  if (room <= found.spareLevels) found.spareLevels = room - 1;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) {
      const item = container[index];
      if (typeof item === 'object' && item !== null) inspectContainer(item, room - 1, limits, found);
    }
  } else if (!ArrayBuffer.isView(container)) {
    let empty = true;
    for (const key in container) {
      const item = (container as Record<string, unknown>)[key];
      if (typeof item === 'object' && item !== null) inspectContainer(item, room - 1, limits, found);
      if (key === '__proto__' || (found.mayBeFrozen && isFrozenKey(key))) found.isClean = false;
      empty = false;
    }
    if (empty && (container instanceof Map || container instanceof Set))
      inspectContainer([...container.values()], room, limits, found);
  }
}
