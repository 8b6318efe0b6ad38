import { fromBase64, toBase64 } from '../conversion/base64.js';

/** The version of what is stored under `session.reqbind`. docs/sessions.md describes the format. */
export const FORMAT_VERSION = 1;

/** Only a value that contains itself is deeper. */
export const DEEPEST_STORED = 1000;

export const containsItself = (): TypeError =>
  new TypeError("A value that contains itself can't be kept in the HTTP session.");

/** A value as JSON data, with a `$` tag on all that JSON would change. */
export function toStored(value: unknown, depth = 0): unknown {
  if (depth > DEEPEST_STORED) throw containsItself();
  const inner = (item: unknown): unknown => toStored(item, depth + 1);
  const pairs = (entries: Iterable<[unknown, unknown]>): unknown[] => Array.from(entries, (pair) => pair.map(inner));
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: '-0' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  if (typeof value === 'function' || typeof value === 'symbol' || value instanceof Blob) {
    throw new TypeError(`A ${value instanceof Blob ? 'file' : typeof value} can't be kept in the HTTP session.`);
  }
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Date) return { $date: value.toJSON() };
  if (value instanceof Set) return { $set: Array.from(value, inner) };
  if (value instanceof Map) return { $map: pairs(value) };
  if (value instanceof Uint8Array) return { $bytes: toBase64(value) };
  if (value instanceof URL) return { $url: value.href };
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return inner(toJSON.call(value));
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  // So that no key of a form can pass for a tag.
  if (entries.some(([key]) => key[0] === '$')) return { $object: pairs(entries) };
  return Object.fromEntries(entries.map(([key, item]) => [key, inner(item)]));
}

const objectOf = (entries: [string, unknown][]): object =>
  Object.fromEntries(entries.filter(([key]) => key !== '__proto__').map(([key, item]) => [key, fromStored(item)]));

const TAGS: Readonly<Record<string, (content: never) => unknown>> = {
  $undefined: () => undefined,
  $bigint: (digits: string) => BigInt(digits),
  $number: (text: string) => Number(text),
  $date: (iso: string | null) => new Date(iso ?? Number.NaN),
  $set: (items: unknown[]) => new Set(items.map(fromStored)),
  $map: (pairs: [unknown, unknown][]) => new Map(pairs.map(([key, item]) => [fromStored(key), fromStored(item)])),
  $bytes: fromBase64,
  $url: (href: string) => new URL(href),
  $object: objectOf,
};

export function fromStored(stored: unknown): unknown {
  if (typeof stored !== 'object' || stored === null) return stored;
  if (Array.isArray(stored)) return stored.map(fromStored);
  const entries = Object.entries(stored);
  const [tag, content] = entries[0] ?? [''];
  return tag[0] === '$' && TAGS[tag] ? TAGS[tag](content as never) : objectOf(entries);
}
