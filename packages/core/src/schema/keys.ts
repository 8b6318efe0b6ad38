import type { ShapeOf } from './shape.js';
import { run, type Schema } from './zod.js';

const NUMERIC = /^-?\d+(?:\.\d+)?$/;

function outputOf(key: Schema, input: unknown): { readonly value: unknown } | undefined {
  const result = run(key, { value: input, issues: [] }, {});
  if (!(result instanceof Promise)) return result.issues.length === 0 ? result : undefined;
  result.catch(() => {});
  return undefined;
}

/** What a dictionary's key schema makes of a key, if it takes it. As in zod, a record tries digits as a number too. */
export function checkedKey(dictionary: ShapeOf<'dictionary'>, key: unknown): { readonly value: unknown } | undefined {
  const { schema } = dictionary.key();
  const asNumber = !dictionary.isMap && typeof key === 'string' && NUMERIC.test(key);
  return outputOf(schema, key) ?? (asNumber ? outputOf(schema, Number(key)) : undefined);
}
