import { createBinder, DefinitionError, endpoint, jsonProperty, reply, response } from 'reqbind';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';

const binder = createBinder({ replies: { validate: true } });
const spec = (schema) => ({ method: 'get', path: '/x', responses: { 200: schema } });

/** The body or the error, which is the same before the writer and the reader are warm and after. */
async function sent(schema, value) {
  const route = binder.endpoint(spec(schema)).handle(() => value);
  const results = new Set();
  for (let round = 0; round < 120; round++)
    results.add(await route.respond({ url: '/x' }).then(({ body }) => body, String));
  expect(results.size).toBe(1);
  return [...results][0];
}

const id = { toJSON: () => 'ab' };
const secret = jsonProperty(z.string(), { access: 'write-only' });

test.each([
  [z.string(), id, '{"f":"ab"}'],
  [z.string().optional(), null, '{}'],
  [z.string().nullish(), null, '{"f":null}'],
  [z.date(), '2024-02-29T10:20:30Z', '{"f":"2024-02-29T10:20:30Z"}'],
  [z.bigint(), 5, '{"f":5}'],
  [secret, 'SECRET', '{}'],
  [z.instanceof(URL), new URL('http://a.test/'), '{"f":"http://a.test/"}'],
  [z.string().transform(Number).pipe(z.int()), 5, '{"f":5}'],
  [z.string().refine(async (text) => text === 'a'), 'a', '{"f":"a"}'],
])('what is written counts (%#)', async (f, value, text) => {
  expect(await sent(z.object({ f }), { f: value })).toBe(text);
});

test.each([
  [z.email(), 'SECRET'],
  [z.email().catch('a@b.co'), 'SECRET'],
  [z.string().refine(async () => false, { error: ({ input }) => input }), 'SECRET'],
  [z.int(), '5'],
  [z.coerce.number(), '5'],
  [z.bigint(), '5'],
  [z.date(), '2024-02-29'],
  [z.enum(['a']), 'A'],
  [z.record(z.enum(['a']), z.int().nullable()), {}],
  [z.tuple([z.int().nullable()]), []],
  [z.email().or(z.bigint()), '5'],
  [z.int().nullable(), ''],
  [z.string(), null],
  [z.string().nullable(), undefined],
  [z.string().default('a'), undefined],
  [z.array(z.string()), undefined],
])('a misfit is a TypeError that names the route and the path (%#)', async (field, value) => {
  const error = await sent(z.object({ field }), { field: value });
  expect(error).toMatch(/^TypeError: GET \/x: a reply of 200.* field\b/);
  expect(error).not.toContain('SECRET');
});

test('text and files are validated', async () => {
  expect(await sent(z.string().max(2), 'ab')).toBe('ab');
  expect(await sent(z.string().max(2), 'abc')).toMatch(/the value \(constraint\)/);
  expect(await sent(z.file().max(2), new Blob(['ab']))).toBeInstanceOf(Blob);
  expect(await sent(z.file().max(2), new Blob(['abc']))).toMatch(/^TypeError/);
});

test('{ status, body } is no body, unless the schema declares it', async () => {
  const Patch = z.object({ name: z.string().optional() });
  expect(await sent(Patch, { status: 404, body: {} })).toMatch(/return reply\(status, body\)/);
  expect(await sent(Patch, reply(200, { status: 404, body: {} }))).toBe('{}');
  expect(await sent(z.object({ body: z.string() }), { status: 1, body: 'a' })).toBe('{"body":"a"}');
});

test('a one-way transform is refused with validate, and else warned of once', () => {
  const Card = z.object({ card: z.array(z.object({ number: z.string().transform(Number) })) });
  expect(() => binder.endpoint(spec(Card))).toThrow(DefinitionError);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const harmless = z.object({ a: z.preprocess(String, z.string()), b: secret.transform(Number) });
  for (const schema of [Card, Card, harmless]) endpoint(spec(schema));
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/GET \/x.*"card\.number".*z\.codec\(\).*\.pipe\(\)/)]]);
  warn.mockRestore();
  expect(() => endpoint(spec(Card)).handle({}, () => ({}), { replies: { validate: true } })).toThrow(DefinitionError);
});

describe('validation goes by what a client can know', () => {
  const sent = async (schema, row, headers?) => {
    const route = binder
      .endpoint({ method: 'get', path: '/x', responses: { 200: schema } })
      .handle(() => reply(200, row, headers));
    const texts = new Set();
    for (let round = 0; round < 110; round++)
      texts.add(await route.respond({ url: '/x' }).then(({ body }) => body, String));
    expect(texts.size).toBe(1);
    return [...texts][0];
  };
  const Login = z.object({ pw: jsonProperty(z.string().optional(), { access: 'write-only' }) });
  const Json = response(z.string(), { type: 'application/json' });
  const Counted = response(z.string(), { headers: { 'x-n': z.union([z.int(), z.string()]) } });
  const Either = z.union([
    z.object({ a: z.array(z.int()), b: z.int().min(1) }),
    z.object({ c: z.string().optional() }).refine(Boolean),
  ]);

  test.each([
    [Login.refine(({ pw }) => pw), { pw: 'x' }, '{}'],
    [z.array(Login).refine(([{ pw }]) => pw), [{ pw: 'x' }], '[{}]'],
    [z.object({ e: z.email().default('') }), { e: '' }, '{"e":""}'],
    [z.partialRecord(z.enum(['a', 'b']), z.string()), { a: null, b: 'x' }, '{"b":"x"}'],
    [z.object({ a: z.string().pipe(z.any()).optional() }), { a: null }, '{}'],
    [Json, '{"a":1}', '{"a":1}'],
    [Either, { a: [], b: 0 }, '{}'],
  ])('and sends %#', async (schema, row, json) => expect(await sent(schema, row)).toBe(json));

  test.each([
    [z.object({ e: z.email().default('') }), { e: 'x' }],
    [z.record(z.string(), z.string()), { a: null }],
    [Json, 'hello'],
    [z.union([z.object({ a: z.int().min(1) }), z.object({ a: z.string().optional(), b: z.null() })]), { a: 0 }],
  ])('and refuses %#', async (schema, row) => expect(await sent(schema, row)).toMatch(/^TypeError/));

  test('and refuses a header that would arrive as another option', async () => {
    expect(await sent(Counted, 'x', { 'x-n': '5' })).toMatch(/^TypeError.*"x-n" \(type_mismatch\)/);
    for (const n of [5, 'five']) expect(await sent(Counted, 'x', { 'x-n': n })).toBe('x');
  });
});

test("a file's faults are named", async () => {
  const spec = { method: 'get', path: '/', responses: { 200: z.file().mime(['image/png']).max(1) } };
  const route = createBinder({ replies: { validate: true } })
    .endpoint(spec)
    .handle(() => new File(['abc'], 'a', { type: 'text/plain' }));
  await expect(route.respond({ url: '/' })).rejects.toThrow(/image\/png.*<=1 bytes/);
});
