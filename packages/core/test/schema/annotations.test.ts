import { jsonAlias, jsonProperty } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as zm from 'zod/mini';
import { body } from '../support.js';

test('annotations survive zod, and leave their argument alone', () => {
  const plain = z.string();
  const aliased = jsonAlias(plain, 'B');
  const derived = z
    .object({
      a: aliased
        .min(1)
        .transform((text) => `${text}!`)
        .optional(),
      c: plain,
    })
    .extend({ d: z.int() })
    .pick({ a: true, c: true })
    .partial();
  expect(body(derived, { B: 'x' })).toStrictEqual({ a: 'x!' });
  expect(body(z.object({ o: jsonProperty(z.object({}), 'O').extend({ n: z.int() }) }), { O: { n: 1 } })).toEqual({
    o: { n: 1 },
  });
  expect(body(zm.object({ a: zm.optional(jsonAlias(zm.string(), 'B')) }), { B: 'x' })).toEqual({ a: 'x' });
});
