import { DefinitionError, jsonProperty, toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, refusal, row, s, User } from './support.js';

test('a getter may write JSON of its own, and a refusal there leaves the outer text whole', () => {
  const Pair = o({ a: s, b: s, c: s });
  const value = {
    a: 'é',
    get b() {
      expect(() => toJson(o({ x: s, y: n }), { x: 'ü', y: Number.NaN })).toThrow(TypeError);
      return toJson(o({ x: z.array(s) }), { x: ['ñ', 'n'] });
    },
    c: 'ß',
  };
  expect(JSON.parse(toJson(Pair, value))).toEqual({ a: 'é', b: '{"x":["ñ","n"]}', c: 'ß' });
});

test('a text of any length is whole, and so is a short one after it', () => {
  const Rows = z.array(o({ größe: n, name: s }));
  for (const count of [0, 900, 120_000, 1]) {
    const rows = Array.from({ length: count }, (_, at) => ({ größe: at, name: at % 7 ? `n${at}` : 'é' }));
    expect(toJson(Rows, rows)).toBe(JSON.stringify(rows));
  }
});

test('keys and wire names stay text', () => {
  const keys = ['"]; throw 1; //', "'", '\\', '`$' + '{a}`', '\u2028', '\n', '*/'];
  const value = Object.fromEntries(keys.map((key) => [key, key]));
  const Odd = o(Object.fromEntries(keys.map((key) => [key, z.literal(key)])));
  expect(toJson(z.union([Odd, User]), value)).toBe(JSON.stringify(value));
});

test('nothing is read from Object.prototype, even if it is added later', () => {
  const Account = o({ role: s.optional(), toString: s.optional() });
  expect(toJson(Account, {})).toBe('{}');
  Object.defineProperty(Object.prototype, 'role', { value: 'admin', configurable: true });
  try {
    expect(toJson(Account, {})).toBe('{}');
  } finally {
    delete Object.prototype.role;
  }
});

test('a cycle is refused by its path', () => {
  const Tree = z.union([n, o({ kids: z.array(z.lazy(() => Tree)) })]);
  const tree = { kids: [] };
  tree.kids.push(tree, tree);
  expect(refusal(Tree, tree)).toBe('kids[0]: it contains itself.');
});

test('a mistake in a part of the schema is reported when a value comes to it', () => {
  const Outer = o({ list: z.array(o({ a: s, b: jsonProperty(s, 'a') })).optional() });
  expect(toJson(Outer, {})).toBe('{}');
  expect(() => toJson(Outer, { list: [] })).toThrow(DefinitionError);
});

test('records that meet in an intersection are written by all sides', () => {
  const Users = z.record(s, User);
  for (const other of [Users, z.record(s, o({})), z.record(z.enum(['a']), o({ id: n }))])
    expect(toJson(Users.and(other), { a: row })).toBe('{"a":{"id":1}}');
});

test('an undescribed list goes by its toJSON', () => {
  const list = Object.assign(['secret'], { toJSON: () => 'public' });
  expect([toJson(z.unknown(), list), toJson(o({ a: z.unknown() }), { a: [list] })]).toEqual([
    '"public"',
    '{"a":["public"]}',
  ]);
});

test('a row without the key of a z.unknown() goes to the option that could have made it', () => {
  const Options = z.union([o({ a: s, meta: z.unknown() }), o({ a: jsonProperty(s, 'A') })]);
  expect([toJson(Options, { a: 'x' }), toJson(Options, { a: 'x', meta: 1 })]).toEqual([
    '{"A":"x"}',
    '{"a":"x","meta":1}',
  ]);
});

test('an undescribed boxed scalar or typed array is written as what it holds', () => {
  const held = [Object('ab'), Object(0), Object(false), Object(1n), new Float32Array([1, 2])];
  expect(toJson(o({ a: z.unknown() }), { a: held })).toBe('{"a":["ab",0,false,1,[1,2]]}');
});
