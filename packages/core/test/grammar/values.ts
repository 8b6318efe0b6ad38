/** A class that only a codec can make, and that `JSON.stringify` spoils. */
export class Money {
  readonly #cents: number;

  constructor(cents: number) {
    this.#cents = cents;
  }

  get cents(): number {
    return this.#cents;
  }

  toJSON(): string {
    return `$${this.#cents}`;
  }
}

export const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));

/** In what `show` gives, the start of a function, a symbol or an instance of a class that no schema here makes. */
export const FOREIGN = '<foreign';

/** A value as source text. `arrange` orders the members of an object, a set or a map. */
function write(value: unknown, arrange: (members: string[]) => string[], keepsUndefined: boolean): string {
  const inner = (item: unknown) => write(item, arrange, keepsUndefined);
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return `${FOREIGN} ${typeof value}>`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${Array.from(value, inner).join(', ')}]`;
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof Uint8Array) return `new Uint8Array([${value.join(', ')}])`;
  if (value instanceof Money) return `new Money(${value.cents})`;
  if (value instanceof Set || value instanceof Map)
    return `new ${value instanceof Set ? 'Set' : 'Map'}([${arrange([...value].map(inner)).join(', ')}])`;
  if (!isPlain(value)) return `${FOREIGN} ${value.constructor?.name}>`;
  const members = Reflect.ownKeys(value)
    .filter((key) => keepsUndefined || value[key] !== undefined)
    .map((key) => `${/^[a-z]\w*$/i.test(String(key)) ? String(key) : `[${inner(key)}]`}: ${inner(value[key])}`);
  return members.length > 0 ? `{ ${arrange(members).join(', ')} }` : '{}';
}

export const show = (value: unknown): string => write(value, (members) => members, true);

/** The same text for equal values. The order of keys doesn't count, as an async check changes it in zod too. */
export const exactly = (value: unknown): string => write(value, (members) => members.sort(), true);

/** As `exactly`, but a key that holds `undefined` counts as left out. */
export const canonical = (value: unknown): string => write(value, (members) => members.sort(), false);

/** The value and all within it. */
export function partsOf(value: unknown): unknown[] {
  if (value instanceof Map) return [value, ...[...value].flat().flatMap(partsOf)];
  if (value instanceof Set || Array.isArray(value)) return [value, ...[...value].flatMap(partsOf)];
  return isPlain(value) ? [value, ...Object.values(value).flatMap(partsOf)] : [value];
}

/** A deep copy, with nothing frozen and only the keys that `keeps` takes. */
export function copyOf<T>(value: T, keeps = (_key: string) => true): T {
  const inner = (item) => copyOf(item, keeps);
  if (Array.isArray(value)) return value.map(inner) as T;
  if (value instanceof Set) return new Set([...value].map(inner)) as T;
  if (value instanceof Map) return new Map([...value].map(inner)) as T;
  if (value instanceof Date || value instanceof Uint8Array) return structuredClone(value);
  if (!isPlain(value)) return value;
  const members = Object.entries(value).filter(([key]) => keeps(key));
  return Object.fromEntries(members.map(([key, item]) => [key, inner(item)])) as T;
}
