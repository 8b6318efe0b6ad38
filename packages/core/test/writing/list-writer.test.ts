import { toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, refusal, row, s, User, writeOnly } from './support.js';

function* rows() {
  yield row;
}

test('a collection is written by the schema of its items', () => {
  for (const schema of [z.array(User), z.union([z.array(s), z.array(User)])])
    for (const collection of [rows(), { toJSON: () => [row] }]) expect(toJson(schema, collection)).toBe('[{"id":1}]');
});

test.each([row, new Map([['k', row]]), { toJSON: () => ({ items: [row] }) }])('%o is no list', (value) => {
  expect(refusal(z.array(User), value)).toBe('the value: it is an object, and its schema has a list.');
});

test("a tuple's extra items are left out", () => {
  expect(toJson(z.tuple([n]), [1, row, 'HASH'])).toBe('[1]');
});

test('write-only items are left out, and null holds their place in a tuple', () => {
  expect(toJson(z.array(writeOnly(s)), ['SECRET'])).toBe('[]');
  expect(toJson(z.tuple([writeOnly(s), n]), ['SECRET', 1])).toBe('[null,1]');
});
