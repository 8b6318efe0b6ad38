import { toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, refusal, row, s, User, writeOnly } from './support.js';

test("an instance's fields are read from its getters, and not from its toJSON", () => {
  class Entity {
    get id() {
      return 1;
    }
    toJSON() {
      return row;
    }
  }
  expect(toJson(User, new Entity())).toBe('{"id":1}');
  expect(toJson(o({ message: s }), new Error('a'))).toBe('{"message":"a"}');
});

test.each([[[row]], [new Map()], [new Set()], [new Date(0)], [Promise.resolve(row)]])('%o is no object', (value) => {
  expect(refusal(o({ user: User.loose() }), { user: value })).toMatch(/^user: it is a collection, a date or a promise/);
});

test('other keys are written by the catchall, unless that is write-only', () => {
  expect(toJson(o({ id: n }).catchall(User), { id: 1, other: row })).toBe('{"id":1,"other":{"id":1}}');
  expect(toJson(o({ id: n }).catchall(writeOnly(s)), row)).toBe('{"id":1}');
});

test("the root's own access doesn't stop it", () => {
  expect([toJson(writeOnly(User), row), toJson(writeOnly(s), 'a')]).toEqual(['{"id":1}', '"a"']);
});

test('what is declared as anything is written whole', () => {
  for (const schema of [z.unknown(), z.any(), z.custom(), z.instanceof(Map)])
    expect(toJson(schema, new Map([['a', new Set([1n])]]))).toBe('{"a":[1]}');
});

test('a field that is declared never to be there is left out', () => {
  const hash = z.never().optional();
  const value = { id: 1, hash: 'HASH' };
  for (const schema of [o({ id: n, hash }), z.looseObject({ hash }), o({ hash }).and(o({ id: n, hash: s.optional() }))])
    expect(toJson(schema, value)).toBe('{"id":1}');
  expect(toJson(o({ a: z.never().catch(1 as never) }), { a: 1 })).toBe('{"a":1}');
  const Either = z.union([o({ id: n, hash }), o({ id: hash, hash: s })]);
  expect([toJson(Either, { id: 1 }), toJson(Either, { hash: 'h' })]).toEqual(['{"id":1}', '{"hash":"h"}']);
});
