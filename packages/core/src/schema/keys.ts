import { oncePer } from '../support/memo.js';
import type { Shape, ShapeOf } from './shape.js';
import { someSchema } from './subschemas.js';
import { rethrowing, tryRun } from './try-run.js';
import { changesValue } from './zod.js';

const NUMERIC = /^-?\d+(?:\.\d+)?$/;

/** What a dictionary's key schema makes of a key, if it takes it. As in zod, a record tries digits as a number too. */
export function checkedKey(dictionary: ShapeOf<'dictionary'>, key: unknown): { readonly value: unknown } | undefined {
  const { schema } = dictionary.key();
  const asNumber = !dictionary.isMap && typeof key === 'string' && NUMERIC.test(key);
  let tried = rethrowing(tryRun(schema, key));
  if (tried.status !== 'passed' && asNumber) tried = rethrowing(tryRun(schema, Number(key)));
  return tried.status === 'passed' ? tried : undefined;
}

/** Whether this is a record or a map whose key schema may change a key, as `z.string().trim()` does. */
export const changesKeys: (shape: Shape) => boolean = oncePer(
  (shape: Shape): boolean => shape.kind === 'dictionary' && someSchema(shape.key().schema, changesValue),
);

/** What the first of these shapes that changes keys and takes this one makes of it, or else the key. */
export function outputKeyOf(shapes: readonly Shape[], key: unknown): unknown {
  for (const shape of shapes) {
    const checked = changesKeys(shape) && checkedKey(shape as ShapeOf<'dictionary'>, key);
    if (checked) return checked.value;
  }
  return key;
}

/** The keys that a record has to have: `a` and `b` for `z.record(z.enum(['a', 'b']), value)`. */
export function expectedKeysOf(dictionary: ShapeOf<'dictionary'>): readonly unknown[] {
  const key = dictionary.key();
  return dictionary.exhaustive && key.kind === 'enum' ? key.values : [];
}
