import { bindAsync, requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { expectAsZod, n, o, s } from '../schemas-support.js';
import { json, param } from '../support.js';

const Fallback = z.discriminatedUnion(
  't',
  [o({ t: z.literal('a').catch('a'), a: s }), o({ t: z.literal('b'), b: s })],
  { unionFallback: true },
);

test.each([
  [z.xor([o({ card: s }), o({ iban: s })]), { card: 'x', iban: 'y' }],
  [z.xor([o({ card: s }), o({ iban: s })]), { card: 'x' }],
  [z.xor([z.int().min(0), s.min(1)]), '5'],
  [z.union([o({ due: z.iso.date().optional() }), o({ due: z.null() })]), { due: null }],
  [z.union([z.array(n.default(0)), z.array(n.nullable())]), [null]],
  [z.union([o({ a: n.nullable() }), o({ b: n.optional() })]), {}],
  [z.union([n.catch(0), s]), 'x'],
  [z.record(z.union([z.int(), s]), s), { '007': 'a' }],
  [Fallback, { t: 'zz', a: 'x' }],
  [Fallback, { t: 'b', a: 'x' }],
])('a union is judged as zod judges it: %#', expectAsZod);

test('text for an exclusive union is the first type that it reads as', () => {
  expect(param(z.xor([z.int(), s]), 'v=5')).toBe(5);
});

test('an async check of a null option is awaited', async () => {
  const v = requestBody(o({ f: z.union([z.null().refine(async () => false), s]) }));
  expect((await bindAsync({ v }, json('{"f":null}'))).ok).toBe(false);
});
