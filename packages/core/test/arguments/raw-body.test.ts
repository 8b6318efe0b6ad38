import { rawBody, requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { o, s } from '../schemas-support.js';
import { form, json, outcome, refused, value } from '../support.js';

test('the bytes stand beside JSON or a form', () => {
  const sent = Buffer.from('\ufeff{ "a" : "é" }\n');
  expect(outcome({ raw: rawBody(), v: requestBody(o({ a: s })) }, json('', { body: sent }))).toStrictEqual({
    raw: new Uint8Array(sent),
    v: { a: 'é' },
  });
  expect(outcome({ raw: rawBody(), a: z.int() }, form('a=1'))).toStrictEqual({
    raw: new Uint8Array([97, 61, 49]),
    a: 1,
  });
  expect(value(rawBody(), {})).toStrictEqual(new Uint8Array());
});

test('they are within bodyBytes, and never made up of parsed data', () => {
  expect(value(rawBody(), { body: 'abc' }, { limits: { bodyBytes: 2 } })).toEqual(refused('413', 'too_large'));
  expect(() => value(rawBody(), { parsedBody: { a: 1 } })).toThrow(/rawBody/);
});
