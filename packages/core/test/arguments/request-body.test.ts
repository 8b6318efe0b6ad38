import { bindAsync, dateTimeFormat, requestBody } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { Order, Row } from '../form/support.js';
import { body, form, json, refused, value } from '../support.js';

test('a form body binds the same way, if it is in consumes', () => {
  const argument = requestBody(Order, { consumes: ['application/json', 'application/x-www-form-urlencoded'] });
  expect(value(argument, form('rows[0].sku=a&_gift=', { url: '?name=q' }))).toEqual({
    gift: false,
    rows: [{ sku: 'a' }],
  });
  expect(value(requestBody(Order, { consumes: ['*/*'] }), form('name=a'))).toStrictEqual(
    refused('415', 'unsupported_media_type'),
  );
  expect(
    value(requestBody(Row, { consumes: ['application/x-www-form-urlencoded'], partial: true }), form('qty=1')),
  ).toStrictEqual({ qty: 1 });
});

test('a document of null is absent', () => {
  expect([
    body(z.object({}).nullish(), 'null'),
    body(z.object({}).nullable(), 'null'),
    body(z.object({}), 'null'),
  ]).toStrictEqual([undefined, null, refused('missing')]);
});

describe('partial', () => {
  const Pet = z.object({
    name: z.string(),
    age: z.int().default(1),
    note: z.string().nullable(),
    at: z.object({ x: z.int(), y: z.int().default(2) }),
  });
  test.each([
    [{}, {}],
    [
      { age: '3', note: null },
      { age: 3, note: null },
    ],
    [{ at: { x: 1 } }, { at: { x: 1, y: 2 } }],
    [{ at: {} }, refused('at.x missing')],
    [{ name: null, age: null }, refused('name type_mismatch', 'age type_mismatch')],
  ])('%j', (sent, expected) => expect(value(requestBody(Pet, { partial: true }), json(sent))).toStrictEqual(expected));
});

test("a patch never fills in the default of a record's or a catchall's value", () => {
  const Defaulted = z.string().default('D');
  const consumes = ['application/json', 'application/x-www-form-urlencoded'];
  const patch = requestBody(z.object({ r: z.record(z.string(), Defaulted) }).catchall(Defaulted), {
    partial: 'deep',
    consumes,
  });
  expect(value(patch, json({ r: { x: 'a' }, y: 'b' }))).toEqual({ r: { x: 'a' }, y: 'b' });
  expect(value(patch, json({ r: { x: null }, y: null }))).toEqual(refused('r.x type_mismatch', 'y type_mismatch'));
  const counts = requestBody(z.object({ r: z.record(z.string(), z.int().default(1)) }), { partial: 'deep', consumes });
  expect(value(counts, form('r.x='))).toEqual(refused('r.x type_mismatch'));
});

test("a bigint's .catch() takes a fraction ahead of a later option, as an integer's does and as in zod", () => {
  for (const caught of [z.bigint().catch(1n), z.int().catch(1)]) {
    const schema = z.object({ f: z.union([caught, z.number()]) });
    for (const text of ['{"f":-2.5}', '{"f":-2.50}']) expect(body(schema, text)).toEqual(schema.parse({ f: -2.5 }));
  }
});

test("a route doesn't preprocess a nullable field that wasn't sent", async () => {
  const seen = [];
  const name = z.preprocess((given) => seen.push(given) && given, z.string()).nullable();
  expect((await bindAsync({ v: requestBody(z.object({ name })) }, json({}))).args.v).toEqual({ name: null });
  expect(seen).toEqual([]);
});

test("an error function sees what was sent, also where an intersection's other side has converted it", () => {
  const seen = [];
  const Letter = z.enum(['a'], { error: ({ input }) => void seen.push(input) });
  body(z.object({ a: z.json() }).and(z.object({}).catchall(z.string().or(Letter))), { a: { b: { c: 1 } } });
  expect(seen).toContainEqual({ b: { c: 1 } });
  expect(new Set(seen.map((one) => JSON.stringify(one))).size).toBe(1);
});

test('a .catch() gets the number that was too large for a date since 1970', () => {
  const at = dateTimeFormat(z.date(), 'epoch-seconds').catch(({ value }) => value);
  expect(body(z.object({ at }), '{"at":10000000000000}')).toEqual({ at: 1e13 });
});
