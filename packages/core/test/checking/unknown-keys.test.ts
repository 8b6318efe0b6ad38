import { requestBody, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { answersTo } from '../json/ways.js';
import { body, json, refused, value } from '../support.js';

test('the error function of a strict option sees no marked key', () => {
  const seen = [];
  const Cat = z.strictObject({ kind: z.literal('cat') }, { error: ({ input }) => void seen.push(input) });
  const Pet = z.discriminatedUnion('kind', [z.object({ kind: z.literal('dog').catch('dog') }), Cat]);
  expect(body(Pet, '{"kind":"cat","__proto__":1}')).toEqual(refused('__proto__ unknown_key'));
  expect(seen).toEqual([{ kind: 'cat' }]);
});

test("the error function of a strict option sees an unknown key's value", () => {
  const seen = [];
  const Cat = z.strictObject({ kind: z.literal('cat') }, { error: ({ input }) => void seen.push(input) });
  const Pet = z.discriminatedUnion('kind', [z.object({ kind: z.literal('dog') }), Cat]);
  expect(body(Pet, '{"kind":"cat","extra":{"a":1}}')).toEqual(refused('extra unknown_key'));
  expect(seen).toEqual([{ kind: 'cat', extra: { a: 1 } }]);
});

test.each([
  ['short', '{"name":"a","__proto__":1}'],
  ['long', `{"name":"a","__proto__":1${' '.repeat(2000)}}`],
  ['escaped', '{"name":"a","\\u005f_pr\\u006Fto__":1}'],
])('no error function gets a __proto__ key from a %s body, on any path', (_name, text) => {
  const keys = [];
  const Pet = z.strictObject({ name: z.string() }, { error: ({ input }) => void keys.push(Object.keys(input)) });
  const answers = answersTo(() => signature({ v: requestBody(Pet) }), text);
  for (const { problem } of Object.values(answers))
    expect(problem.errors).toMatchObject([{ name: '__proto__', code: 'unknown_key' }]);
  expect(keys).toEqual([['name'], ['name'], ['name'], ['name']]);
});

test("within a .catch(), an error function's issue has only zod's keys", () => {
  const keys: string[] = [];
  const error = (issue) => void keys.push(...Object.keys(issue));
  const Caught = z.strictObject({ n: z.int({ error }) }, { error }).catch({ n: 0 });
  expect(value(requestBody(Caught), json('{"n":"x","__proto__":1}'))).toEqual({ n: 0 });
  expect([keys.includes('code'), keys.includes('reqbind')]).toEqual([true, false]);
});
