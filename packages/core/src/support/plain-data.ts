/** Whether it is an object literal, or one without a prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // By the depth of its chain, as a test runner may bring another realm's Object.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether it is an object with fields: a plain one, or an instance of a class that isn't built in. */
export const hasFields = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.prototype.toString.call(value) === '[object Object]';

/** Also one of another realm, as all that Node's own modules throw is under Jest. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

export const isNone = (value: unknown): value is null | undefined => value === undefined || value === null;

/** No Set, as looking a key up in an object interns it, which makes the assignment that follows much faster. */
const INHERITED_KEYS: Record<string, true> = Object.assign(
  Object.create(null),
  Object.fromEntries(Object.getOwnPropertyNames(Object.prototype).map((key) => [key, true])),
);

/** Whether assigning to this key of a plain object fails, as it does for `valueOf` once `Object.prototype` is frozen. */
export const isFrozenKey = (key: string): boolean =>
  INHERITED_KEYS[key] === true && Object.getOwnPropertyDescriptor(Object.prototype, key)?.writable === false;

/** Sets a key that a request has chosen. `__proto__` is left out. */
export function setKey(object: Record<string, unknown>, key: string, value: unknown): void {
  if (!INHERITED_KEYS[key]) object[key] = value;
  else if (key !== '__proto__')
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** A map's value or an object's field; nothing for anything else. */
export const memberOf = (container: unknown, key: unknown): unknown =>
  container instanceof Map ? container.get(key) : hasFields(container) ? fieldOf(container, String(key)) : undefined;

/** A key as a path has it. */
export const keyText = (key: unknown): string => (key instanceof Date ? key.toJSON() : String(key));

/** A deep copy. An instance of a class that isn't built in stays as it is, since it may have private state. */
export function copyData<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return new Date(value) as T;
  if (value instanceof URL) return new URL(value) as T;
  if (value instanceof Uint8Array) return Uint8Array.prototype.slice.call(value) as T;
  const known = copies ?? new Map<unknown, unknown>();
  if (known.has(value)) return known.get(value) as T;
  const copy = (item: unknown): unknown => copyData(item, known);
  const start = <Made>(made: Made): Made => known.set(value, made).get(value) as Made;
  if (Array.isArray(value)) {
    const list = start<unknown[]>([]);
    for (const item of value) list.push(copy(item));
  } else if (value instanceof Set) {
    const set = start(new Set());
    for (const item of value) set.add(copy(item));
  } else if (value instanceof Map) {
    const map = start(new Map());
    for (const [key, item] of value) map.set(copy(key), copy(item));
  } else if (isPlainObject(value)) {
    const object = start<Record<string, unknown>>({});
    for (const key of Object.keys(value)) setKey(object, key, copy(value[key]));
  } else return value;
  return known.get(value) as T;
}

const entriesOf = (value: object): unknown[][] =>
  value instanceof Map || value instanceof Set
    ? [...value.entries()]
    : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));

export function isSameData(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null || a === b) return Object.is(a, b);
  if (a instanceof Date || b instanceof Date) return Object.is(Number(a), Number(b));
  if (a instanceof URL || b instanceof URL) return String(a) === String(b);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b) && !(isPlainObject(a) && isPlainObject(b))) return false;
  const [left, right] = [entriesOf(a), entriesOf(b)];
  return (
    left.length === right.length &&
    left.every((entry, at) => entry.every((item, side) => isSameData(item, right[at]?.[side])))
  );
}

/** Whether an instance of a class that isn't built in is anywhere within the value. */
export function holdsInstance(value: unknown, depth = 0): boolean {
  const members = isPlainObject(value)
    ? Object.values(value)
    : isList(value) || value instanceof Map
      ? [...value.values()]
      : undefined;
  if (value instanceof Uint8Array) return value.constructor !== Uint8Array;
  return members ? depth <= 200 && members.some((item) => holdsInstance(item, depth + 1)) : hasFields(value);
}

/** A field's value, which may come from a class's getter but not from `Object.prototype`. */
export const fieldOf = (object: object, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(object, key) ? undefined : (object as Record<string, unknown>)[key];
