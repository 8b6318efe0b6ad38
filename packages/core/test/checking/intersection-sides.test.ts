import { expect, test } from 'vitest';
import * as z from 'zod';
import { body, refused } from '../support.js';

test.each([3, true, '3', [1], { b: 2 }])('two unions at one field read %j alike', (a) => {
  expect(body(z.object({ a: z.json() }).and(z.object({ a: z.json() })), { a })).toEqual({ a });
});

test("a codec's instance wins over a side that passes the value on", () => {
  const Link = z.codec(z.string(), z.instanceof(URL), { decode: (text) => new URL(text), encode: String });
  expect(body(z.object({ a: Link }).and(z.looseObject({})), { a: 'http://a/' })).toEqual({ a: new URL('http://a/') });
});

test('a wrong discriminator makes no sent field missing', () => {
  const Kind = z.discriminatedUnion('t', [z.object({ t: z.literal('a') }), z.object({ t: z.literal('b') })]);
  expect(body(Kind.and(z.object({ name: z.string() })), { t: 'c', name: 'x' })).toEqual(refused('t type_mismatch'));
});

test('an invalid value binds as no option that would only fill in its own nulls', () => {
  const Contact = z.union([z.object({ email: z.email() }), z.object({ phone: z.string().nullable() })]);
  expect([body(Contact, { email: 'bad' }), body(Contact, {})]).toEqual([refused('email constraint'), { phone: null }]);
});
