import { bind, createBinder, jsonAlias, requestBody, requestHeader, requestParam, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { form, json, nested } from '../support.js';

const Ints = z.array(z.int());
const part = (value) => ({ name: 'v', value });
const file = (bytes) => new File([new Uint8Array(bytes)], 'a');

// Each makes a request of size n, which the limit at 8 lets through at 8 and refuses at 9.
const PATHS = [
  ['bodyBytes', 413, requestBody(z.string()), (n) => ({ body: `${'é'.repeat(4)}${'x'.repeat(n - 8)}` })],
  ['bodyBytes', 413, z.string(), (n) => form(Buffer.alloc(n, 'v'))],
  ['bodyBytes', 413, z.string(), (n) => ({ parts: [part('x'.repeat(n))] })],
  ['params', 413, z.string(), (n) => ({ url: `?${'a&'.repeat(n)}` })],
  ['params', 413, z.object({}), (n) => form('a&'.repeat(n - 4), { url: '?a&a&a&a' })],
  ['params', 413, z.string(), (n) => form(undefined, { parsedBody: { a: Array(n).fill('1') } })],
  ['params', 413, Ints, (n) => ({ url: `?v=${Array(n).fill(1)}` })],
  ['params', 413, z.object({ a: Ints }), (n) => form(`a=${Array(n).fill(1)}`)],
  ['params', 413, requestHeader(Ints), (n) => ({ headers: { v: `${Array(n).fill(1)}` } })],
  ['depth', 400, requestBody(z.unknown()), (n) => json(nested(n))],
  ['depth', 400, requestBody(z.object({})), (n) => json(nested(n, '{"":', '}'))],
  ['depth', 400, requestBody(z.object({})), (n) => json(`{"":${'['.repeat(n - 2)}{}${']'.repeat(n - 2)}}`)],
  ['depth', 400, requestBody(z.object({ a: z.string() })), (n) => json(`{"a":1.0,"b":${nested(n - 1)}}`)],
  ['depth', 400, requestBody(z.unknown()), (n) => ({ parsedBody: JSON.parse(nested(n)) })],
  ['depth', 400, requestParam(z.object({})), (n) => ({ url: `?v=${nested(n, '{"a":', '}')}` })],
  ['depth', 400, z.object({}), (n) => form(`a${'.a'.repeat(n - 1)}=1`)],
  ['depth', 400, z.object({}), (n) => form(`_a${'[a]'.repeat(n - 1)}=1`)],
  ['numberLength', 400, z.bigint(), (n) => ({ url: `?v=${'1'.repeat(n)}` })],
  ['numberLength', 400, z.union([z.int(), z.boolean()]), (n) => ({ url: `?v=${'1'.repeat(n)}` })],
  ['numberLength', 400, requestBody(z.unknown()), (n) => json(`[0,0.${'1'.repeat(n - 2)}]`)],
  ['numberLength', 400, requestBody(z.object({ a: jsonAlias(z.bigint(), 'b') })), (n) => json({ b: '1'.repeat(n) })],
  ['parts', 413, z.string(), (n) => ({ parts: Array(n).fill(part('')) })],
  ['fileBytes', 413, z.file(), (n) => ({ parts: [part(file(n))] })],
  ['multipartBytes', 413, z.file(), (n) => ({ parts: [part(file(4)), part(file(n - 4))] })],
];

test.each(PATHS)('%s holds on path %#, set on a binder or a signature', (limit, status, v, request) => {
  const limits = { [limit]: 8 };
  for (const made of [
    createBinder({ limits }).signature({ v }),
    createBinder({ limits: { [limit]: 1 } }).signature({ v }, { limits }),
  ]) {
    expect(bind(made, request(8)).problem).toBeUndefined();
    const { problem } = bind(made, request(9));
    expect([problem.status, problem.errors.length, problem.errors[0].code]).toEqual([status, 1, 'too_large']);
    expect(problem.errors[0].message).toContain(`limits.${limit}`);
  }
});

test('multipartBytes is bodyBytes where no file is declared', () => {
  expect(
    [signature({ v: z.string() }), signature({ v: z.file() })].map(({ limits }) => limits.multipartBytes / 2 ** 20),
  ).toEqual([2, 64]);
});

test('a form makes only so many objects of a schema that contains itself', () => {
  const Chain = z.object({
    n: z.int().optional(),
    get a() {
      return Chain.optional();
    },
  });
  const made = signature({ v: Chain }, { limits: { params: 2 } });
  expect(bind(made, form(`${'a.'.repeat(15)}n=1`)).ok).toBe(true);
  expect(bind(made, form(`${'a.'.repeat(25)}n=1`)).problem).toMatchObject({
    status: 413,
    detail: expect.stringContaining('limits.params'),
  });
});

test('digits in a string are no number', () =>
  expect(bind({ v: requestBody(z.array(z.string())) }, json(['1'.repeat(5000)])).ok).toBe(true));

test('a depth that the runtime cannot read is still a refusal', () => {
  const made = signature({ v: requestBody(z.json()) }, { limits: { depth: Infinity } });
  expect(bind(made, json(nested(200_000))).problem.errors[0].code).toBe('too_large');
});
