import fc from 'fast-check';
import { toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { check } from '../properties/check.js';
import { n, ObjectId, o, refusal, row, s } from './support.js';

test('strings and dates are written as JSON.stringify writes them', () => {
  const texts = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code % 3 ? code % 128 : code)) });
  const dates = [undefined, new Date('9999-12-31')].map((max) =>
    fc.date({ noInvalidDate: true, max, min: max && new Date('0990-01-01') }),
  );
  check(fc.property(fc.oneof(texts, ...dates), (value) => toJson(s, value) === JSON.stringify(value)));
});

test("a date's own toJSON counts", () => {
  expect(toJson(z.date(), Object.assign(new Date(0), { toJSON: () => 'then' }))).toBe('"then"');
});

test('a scalar of another type is written, and so is an id object', () => {
  const Row = o({ a: s, b: n, c: o({}), d: z.array(s), e: s, f: s });
  expect(toJson(Row, { a: -0, b: 'x', c: 1n, d: new ObjectId(), e: new Date(0), f: Uint8Array.of(1) })).toBe(
    '{"a":-0,"b":"x","c":1,"d":"abc","e":"1970-01-01T00:00:00.000Z","f":"AQ=="}',
  );
});

test.each([row, [row], new Map([['k', row]]), { toJSON: () => row }])('an object is no scalar: %#', (owner) => {
  expect(refusal(o({ pets: z.array(o({ owner: s })) }), { pets: [{ owner: 'a' }, { owner }] })).toBe(
    'pets[1].owner: it is an object, and its schema has none there.',
  );
});

test('what JSON lacks is refused by its path', () => {
  expect(refusal(z.unknown(), { 'a.b': [Number.NaN] })).toMatch(/^\["a.b"\]\[0\]: it is not a finite number/);
  expect(refusal(o({ file: z.file() }), { file: new File([], 'a') })).toMatch(/^file: it is a file/);
  expect(refusal(o({ name: s }), { name: () => 'a' })).toMatch(/^name: it is a function/);
  expect(refusal(z.array(s), [Symbol('a')])).toMatch(/^\[0\]: it is a symbol/);
});

test('a function or a symbol is left out where the schema allows one', () => {
  const Odd = o({ a: z.function(), b: z.symbol(), c: z.unknown() });
  expect(toJson(Odd, { a() {}, b: Symbol('b'), c: [() => {}] })).toBe('{"c":[null]}');
});
