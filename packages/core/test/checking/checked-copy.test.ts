import { bind, converter, DefinitionError, requestBody, requestParam, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import * as v3 from 'zod/v3';
import { edited, expectAsZod, n, o, s } from '../schemas-support.js';
import { body, form, json, messages, param } from '../support.js';

test.each([
  [z.looseRecord(s.regex(/^n/), n), { n1: 1, other: '5' }],
  [z.looseRecord(z.enum(['a']), o({ k: n })), { a: { k: 1 }, other: { z: 1 } }],
  [z.union([o({ a: n }), s]).catch((context) => context.value), [1]],
  [o({ a: n, b: z.array(o({})) }).catch((context) => context.value), { a: 'x', b: [{ c: 1 }], d: null }],
  [n.catch((context) => context.value), null],
  [s.pipe(z.coerce.number()), '5'],
])('zod decides: %#', expectAsZod);

/** Before 4.6, zod itself checks all items of a list that is too long. */
const STOPS_AT_BOUND = z.array(z.int()).max(0).safeParse(['x']).error.issues.length === 1;

test('a .catch() callback gets the text that was sent', () => {
  expect(
    param(
      z.enum(['a']).catch((context) => context.value),
      'v=zz',
    ),
  ).toBe('zz');
  expect(edited(o({ p: o({ a: n, b: n }).catch((context) => context.value) }), 'p.a=x&p.b=1')).toEqual({
    p: { a: 'x', b: 1 },
  });
});

test('an error function gets the issue that zod would have made', () => {
  const error = ({ code, expected, values, input }) => JSON.stringify([code, expected ?? values, input]);
  expect(messages({ a: z.boolean({ error }), b: z.enum(['y'], { error }) }, { url: '/?a=x&b=z' })).toEqual([
    '["invalid_type","boolean","x"]',
    '["invalid_value",["y"],"z"]',
  ]);
  const Body = o({ a: z.int({ error }), list: z.array(o({ at: z.date() })).max(0, { error }) });
  expect(messages({ v: requestBody(Body) }, json({ a: 1.5, list: [{ at: 'x' }] }))).toEqual([
    '["invalid_type","int",1.5]',
    ...(STOPS_AT_BOUND ? [] : [expect.stringMatching(/^Expected a date/)]),
    '["too_big",null,[{"at":"x"}]]',
  ]);
});

test("a prefault is the user's own value, which z.coerce converts", () => {
  expect(param(z.coerce.number().prefault('10'), '')).toBe(10);
});

test.runIf(STOPS_AT_BOUND).each([
  [requestBody(z.array(z.date()).max(10)), json(Array(5000).fill('2024-03-10'))],
  [requestBody(z.set(z.date()).max(10)), json(Array.from({ length: 5000 }, (_, at) => `${at + 1000}-03-10`))],
  [requestParam(z.array(z.date()).max(10)), { url: `/?${'v=2024-03-10&'.repeat(5000)}` }],
  [o({ d: z.array(z.date()).max(10) }), form(Array.from({ length: 5000 }, (_, at) => `d[${at}]=2024-03-10`).join('&'))],
])("a list past its .max() isn't converted: %#", (v, request) => {
  let converted = 0;
  const counting = converter('date', (text) => new Date(++converted && text));
  const result = bind(signature({ v }, { converters: [counting] }), request);
  expect(result.problem.errors[0].code).toBe('constraint');
  expect(converted).toBeLessThan(30);
});

test('repeats bring a set within its bound', () => {
  expect(body(z.set(z.union([z.int().min(0), z.boolean()])).max(2), [1, 1, 1, true])).toEqual(new Set([1, true]));
});

test('a schema of zod 3 within one of zod 4 is a DefinitionError', () => {
  expect(() => signature({ v: requestBody(o({ a: v3.z.string() })) })).toThrow(DefinitionError);
});
