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

test.each([
  [z.templateLiteral(['x-', s]), 'x-a'],
  [s.regex(/^x-/), 'x-a'],
  [z.int(), '12'],
  [z.number(), '1e+21'],
  [z.union([z.int(), z.email()]), '7'],
  [s.transform((key) => `x-${key}`).pipe(s.startsWith('x-')), 'x-a'],
])('a key that its schema refuses is undeclared (%#)', (keys, key) => {
  const Record = z.record(keys, s);
  const [value, kept] = [{ [key]: 'v', hash: 'HASH', '': 'HASH' }, `"${key}":"v"`];
  expect(toJson(Record, value)).toBe(`{${kept}}`);
  expect(toJson(Record, new Map(Object.entries(value)))).toBe(`{${kept}}`);
  expect(toJson(o({ n: s }).and(Record), { n: 'n', ...value })).toBe(`{"n":"n",${kept}}`);
  expect(toJson(Record.and(z.record(s.regex(/^y/), s)), { ...value, y: 'y' })).toBe(`{${kept},"y":"y"}`);
});

test('a key that its schema has rewritten is written', () => {
  for (const keys of [s.regex(/^a$/).toUpperCase(), s.regex(/^a$/).transform((key) => key.toUpperCase())]) {
    const Record = z.record(keys, n);
    expect(toJson(Record, Record.parse({ a: 1 }))).toBe('{"A":1}');
  }
});

test('a refused key that a transform adds is written, without its secrets', () => {
  const Users = z.record(s.regex(/^x/), User).transform((users) => ({ ...users, first: users.x }));
  expect(toJson(Users, Users.parse({ x: row }))).toBe('{"x":{"id":1},"first":{"id":1}}');
});
