import { toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, refusal, row, s, User, writeOnly } from './support.js';

const asText = (schema) => z.codec(s, schema, { decode: JSON.parse, encode: (value) => JSON.stringify(value) });
const renaming = (pw, encode) => z.codec(o({ key: n, pw }), User, { decode: () => row, encode });

test('an encoder sees nothing write-only or undeclared', () => {
  expect(JSON.parse(toJson(asText(z.array(User)), [row, { id: 2 }]))).toBe('[{"id":1},{"id":2}]');
  expect(JSON.parse(toJson(asText(o({ inner: asText(User) })), { inner: row }))).toBe(
    JSON.stringify({ inner: '{"id":1}' }),
  );
  expect(
    toJson(
      renaming(s, ({ id, password }) => ({ key: id, pw: password })),
      row,
    ),
  ).toBe('{"key":1}');
});

test('write-only holds on the input side, also within another codec', () => {
  const same = (value) => value;
  const Inward = z.codec(User, o({ id: n, password: s }), { decode: same, encode: same });
  expect(toJson(Inward, row)).toBe('{"id":1}');
  expect(JSON.parse(toJson(asText(Inward), row))).toBe('{"id":1}');
});

test('an encoder that needs a secret gets a blank for a write-only field, and is refused otherwise', () => {
  const encode = ({ id, password }) => ({ key: id, pw: password.trim() });
  expect(toJson(renaming(writeOnly(s), encode), row)).toBe('{"key":1}');
  expect(refusal(o({ u: renaming(s, encode) }), { u: row })).toBe(
    "u: its codec can't encode it without its write-only fields.",
  );
});

test('an encoder gets an instance itself', () => {
  const Link = z.codec(s, z.instanceof(URL), { decode: (text) => new URL(text), encode: (url) => url.host });
  expect(toJson(Link, new URL('http://127.0.0.1/a'))).toBe('"127.0.0.1"');
});

test("an object that isn't the codec's output is refused", () => {
  expect(refusal(asText(User), [row])).toBe("the value: it doesn't fit the output of its codec.");
});
