import { isSchema, type Schema } from './schema/zod.js';

/** Hand-written OpenAPI, with each zod schema in it replaced. `convert` gets the keys that lead to it. */
export function withSchemas<T>(given: T, convert: (schema: Schema, keys: readonly string[]) => unknown): T {
  const walk = (value: unknown, keys: readonly string[]): unknown => {
    if (isSchema(value)) return convert(value, keys);
    if (Array.isArray(value)) return value.map((item, index) => walk(item, [...keys, String(index)]));
    if (typeof value !== 'object' || value === null || 'toJSON' in value) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, walk(item, [...keys, key])]));
  };
  return walk(given, []) as T;
}
