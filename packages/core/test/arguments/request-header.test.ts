import { requestHeader } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { outcome, refused, value } from '../support.js';

const Strings = z.array(z.string());

test('headers are read in any case, from a record or Headers', () => {
  const args = { keepAlive: requestHeader(z.int()), xRequestID: requestHeader(z.string()) };
  const headers = { 'KEEP-ALIVE': '3', 'X-Request-Id': 'a' };
  for (const given of [headers, new Headers(headers)])
    expect(outcome(args, { headers: given })).toEqual({ keepAlive: 3, xRequestID: 'a' });
});

test('repeats join, and a list splits outside quotes', () => {
  const headers = { v: ['"a,\\"b", c', 'd'], V: 'e' };
  expect(value(requestHeader(z.string()), { headers })).toBe('"a,\\"b", c,d,e');
  expect(value(requestHeader(Strings), { headers })).toEqual(['"a,\\"b"', 'c', 'd', 'e']);
  expect(value(requestHeader(Strings, { split: false }), { headers })).toEqual(['"a,\\"b", c', 'd', 'e']);
  expect(value(requestHeader(z.int()), { headers: { v: ['1', '2'] } })).toStrictEqual(refused('v type_mismatch'));
});

test.each([
  ['xAPIKey', 'x-api-key'],
  ['xRequestID', 'x-request-id'],
  ['contentMD5', 'content-md5'],
  ['WWWAuthenticate', 'www-authenticate'],
  ['X-CSRF-Token', 'x-csrf-token'],
])('the key %s reads the header %s', (key, name) =>
  expect(outcome({ [key]: requestHeader(z.string()) }, { headers: { [name]: 'a' } })).toEqual({ [key]: 'a' }),
);
