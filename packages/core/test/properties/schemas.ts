import fc from 'fast-check';
import { jsonAlias, signature } from 'reqbind';
import * as z from 'zod';
import { textOf } from './check.js';

const KEYS = ['a', 'b', 'c', 'kind', '0', '__proto__', 'constructor', 'prototype'];

const Tree = z.object({
  a: z.int().optional(),
  get b() {
    return z.union([Tree, z.array(Tree), z.string()]).optional();
  },
});
const leaves = [
  z.string(),
  z.string().min(2),
  z.int(),
  z.number(),
  z.bigint(),
  z.boolean(),
  z.date(),
  z.enum(['a', 'b']),
  z.literal(1),
  z.unknown(),
  z.coerce.number(),
  z.stringbool(),
  z.file(),
  z.json(),
  Tree,
];

/** Any schema that a user might write. */
export const { schema: schemas } = fc.letrec((tie) => {
  const inner = tie('schema');
  return {
    schema: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      fc.constantFrom(...leaves),
      fc
        .tuple(
          inner,
          fc.constantFrom(
            (s) => s.optional(),
            (s) => s.nullable(),
            (s) => s.catch(undefined),
            (s) => s.refine(() => true),
            (s) => z.array(s),
            (s) => z.set(s),
            (s) => z.record(z.string(), s),
            (s) => z.map(z.int(), s),
            (s) => z.record(z.enum(['a', 'b']), s),
            (s) => z.object({}).catchall(s),
          ),
        )
        .map(([s, wrap]) => wrap(s)),
      fc
        .tuple(
          inner,
          inner,
          fc.constantFrom(
            (a, b) => z.object({ a, b }),
            (a, b) => z.strictObject({ a: jsonAlias(a, 'c'), constructor: b }),
            (a, b) => z.looseObject({ a, b }),
            (a, b) => z.union([a, b]),
            (a, b) => z.tuple([a, b]),
            (a, b) => z.object({ a }).and(z.object({ b })),
            (a, b) => z.looseObject({ a }).and(z.looseObject({ b })),
            (a) => z.object({ a }).and(z.record(z.string(), z.unknown())),
            (a, b) =>
              z.discriminatedUnion('kind', [
                z.object({ kind: z.literal('a'), a }),
                z.object({ kind: z.literal('b'), a: b }),
              ]),
          ),
        )
        .map(([a, b, join]) => join(a, b)),
    ),
  };
});

const scalars = fc.constantFrom('', ' ', 'a', 'b', '1', '1,2', 'on', '2024-01-01', 0, 1, 1.5, 2 ** 60, true, null);
export const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    scalars.map((one) => JSON.stringify(one)),
    fc.array(tie('data'), { maxLength: 3 }).map((items) => `[${items}]`),
    fc
      .array(fc.tuple(fc.constantFrom(...KEYS, 'a', 'b'), tie('data')), { maxLength: 3 })
      .map((members) => `{${members.map(([key, item]) => `"${key}":${item}`)}}`),
  ),
}));
export const paths = fc.tuple(
  fc.constantFrom('', '', '', '_', '!'),
  fc.constantFrom('a', 'v', 'b', '__proto__'),
  textOf([...KEYS.flatMap((key) => [`.${key}`, `[${key}]`]), '[]', '[1]', '.a', '.b', '[', '%E9'], 3),
);
export const forms = fc
  .array(fc.tuple(paths, fc.oneof(scalars, fc.constant('%E9'), data)), { maxLength: 5 })
  .map((pairs) => pairs.map(([path, text]) => `${path.join('')}=${text}`).join('&'));

export const declarable = (args, options?) => {
  try {
    return [signature(args, options)];
  } catch (error) {
    if (error.name === 'DefinitionError') return [];
    throw error;
  }
};
