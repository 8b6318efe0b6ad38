import { toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, refusal, row, s, User, writeOnly } from './support.js';

test('write-only values are left out', () => {
  expect(toJson(z.record(s, writeOnly(s)), { a: 'SECRET' })).toBe('{}');
});

test("a key that its enum doesn't have is undeclared", () => {
  expect(toJson(z.record(z.enum(['id']), z.unknown()), row)).toBe('{"id":1}');
  expect(toJson(z.record(z.enum(['a']), n).and(z.record(z.enum(['b']), n)), { a: 1, b: 2, c: 3 })).toBe(
    '{"a":1,"b":2}',
  );
});

test('a loose record takes anything under a key that is not its own', () => {
  const Loose = z.looseRecord(s.regex(/^x/), n);
  expect(toJson(Loose, { x: 1, y: { a: 1 } })).toBe('{"x":1,"y":{"a":1}}');
  expect(refusal(Loose, { x: row })).toMatch(/^x: it is an object/);
});

test('a key that is an object is written by its schema, and never shown in a path', () => {
  const byUser = new Map([[row, 1]]);
  expect(JSON.parse(toJson(z.map(User, n), byUser))).toEqual({ '{"id":1}': 1 });
  expect(toJson(z.union([z.map(z.unknown(), n), z.map(User, n)]), byUser)).not.toMatch(/SECRET/);
  expect(refusal(o({ m: z.map(s, n) }), { m: byUser })).toBe('m[0]: it is an object, and its schema has none there.');
});

test('a list is no record', () => {
  expect(refusal(z.record(s, User), [row])).toBe('the value: it is neither a plain object nor a map.');
});
