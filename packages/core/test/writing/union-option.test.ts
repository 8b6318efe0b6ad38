import { toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, ObjectId, o, refusal, row, s, User, user, writeOnly } from './support.js';

test('the whole value chooses the option', () => {
  expect(toJson(z.union([z.record(s, n), z.record(s, User)]), { a: row })).toBe('{"a":{"id":1}}');
  expect(toJson(z.union([z.array(s), z.array(z.union([s, User]))]), ['a', row])).toBe('["a",{"id":1}]');
  const deep = (schema) => o({ a: o({ b: o({ c: o({ d: schema }) }) }) });
  const value = { a: { b: { c: { d: { x: 1, y: 2 } } } } };
  expect(toJson(z.union([deep(o({ x: n })), deep(o({ x: n, y: n }))]), value)).toBe(JSON.stringify(value));
});

test('an object that fits no option is refused', () => {
  const Answer = o({ data: z.union([z.array(User), o({ error: s })]) });
  expect(refusal(Answer, { data: [row, { ...row, id: null }] })).toBe('data: it fits no option of its union.');
});

test('id objects, and wrong scalars in a list, fit', () => {
  expect(toJson(z.union([o({ id: s }), o({ error: s })]), { id: new ObjectId() })).toBe('{"id":"abc"}');
  expect(toJson(z.union([z.array(s), o({ error: s })]), ['a', 1, null])).toBe('["a",1,null]');
});

test('what is write-only in any option that fits stays in, at any depth', () => {
  const Open = o({ id: n, password: s });
  expect(toJson(z.union([Open, User]), user)).toBe('{"id":1}');
  expect(toJson(z.union([o({ u: z.unknown() }), o({ u: z.array(User) })]), { u: [user] })).toBe('{"u":[{"id":1}]}');
});

test("an option that doesn't fit hides no field of another", () => {
  const Either = z.union([o({ a: s, token: writeOnly(s) }), o({ a: n, token: s })]);
  expect(toJson(Either, { a: 1, token: 't' })).toBe('{"a":1,"token":"t"}');
});

test('an option that takes anything gives away no secret of one that nearly fits', () => {
  expect(toJson(z.union([User, z.unknown()]), { ...user, id: null })).toBe('{"id":null}');
  expect(toJson(z.union([User, s.transform(Number)]), { password: 'SECRET' })).toBe('{}');
});

test('the worse an option fits, the less it hides', () => {
  const beside = (other, value) => toJson(z.union([User, other]), value);
  expect(beside(z.unknown(), { id: 'a', password: 'x' })).toBe('{"id":"a"}');
  expect(beside(o({ id: s, password: s }), { id: 'a', password: 'x' })).toBe('{"id":"a","password":"x"}');
  expect(beside(z.record(s, z.unknown()), { id: 1, password: true })).toBe('{"id":1,"password":true}');
});

test('a discriminated union goes by its tag', () => {
  const Tagged = z.discriminatedUnion('type', [
    User.extend({ type: z.literal('user') }),
    o({ type: z.literal('reset'), password: s }),
  ]);
  for (const schema of [z.array(Tagged), z.union([z.array(Tagged), s])]) {
    expect(
      toJson(schema, [
        { ...row, type: 'user', id: 'x' },
        { type: 'reset', password: 'p' },
      ]),
    ).toBe('[{"id":"x","type":"user"},{"type":"reset","password":"p"}]');
  }
  expect(refusal(Tagged, { ...row, type: 'other' })).toBe('the value: it fits no option of its union.');
});

test('a literal or null may be transformed into an object', () => {
  expect(toJson(z.union([z.literal('a').transform(() => ({ a: 1 })), z.literal('b')]), { a: 1 })).toBe('{"a":1}');
  expect(toJson(z.union([z.null().transform(() => []), s]), [])).toBe('[]');
});

test('an entity is not asked for its toJSON to choose an option', () => {
  const entity = { ...row, toJSON: () => expect.unreachable() };
  expect(toJson(z.union([s, z.array(User), User]), entity)).toBe('{"id":1}');
});

test('a recursive union reads each member a fixed number of times', () => {
  const Node = z.lazy(() =>
    z.union([o({ next: Node.optional(), password: s }), o({ next: Node.optional(), password: writeOnly(s) })]),
  );
  const readsAt = (depth) => {
    let [reads, value] = [0, undefined];
    for (let level = 0; level < depth; level++) {
      const next = value;
      value = Object.defineProperty({ password: 'SECRET' }, 'next', { get: () => ++reads && next });
    }
    expect(toJson(Node, value)).not.toMatch(/SECRET/);
    return reads;
  };
  expect(readsAt(200)).toBe(2 * readsAt(100));
});

test('a record that lacks a key which it must have is not the best option', () => {
  const schema = z.looseRecord(z.enum(['a']), s).or(z.record(z.int(), User));
  expect(toJson(schema, { 2: row })).toBe('{"2":{"id":1}}');
  expect(toJson(schema, { 2: 'x', a: 'y' })).toBe('{"2":"x","a":"y"}');
});
