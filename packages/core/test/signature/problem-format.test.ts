import { BindingError, bind, createBinder, DefinitionError, requestParam, resolver, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';

const n = requestParam(z.int());
const refusing = (refusal) =>
  resolver(() => {
    throw new BindingError({ detail: 'No.', ...refusal });
  });
const own = {
  schema: z.object({ fieldNames: z.array(z.string()) }),
  format: ({ errors }) => ({ fieldNames: errors.map(({ name }) => name), hidden: 1 }),
};

test('status stands in place of 400 alone, with its title', () => {
  const binder = createBinder({ problems: { status: 422 } });
  expect(bind(binder.signature({ n })).problem).toMatchObject({ status: 422, title: 'Unprocessable Content' });
  expect(bind(binder.signature({ v: refusing({ status: 400 }) })).problem.status).toBe(422);
  expect(bind(binder.signature({ v: refusing({ status: 404 }) })).problem.status).toBe(404);
});

test("a format is written by the binder's toJson, and a child keeps what it doesn't replace", () => {
  const binder = createBinder({ problems: own, json: { naming: 'snake_case' } }).extend({ problems: { status: 422 } });
  const declared = binder.signature({ n });
  expect(declared.answer(bind(declared))).toEqual({
    status: 422,
    headers: { 'content-type': 'application/json' },
    body: '{"field_names":["n"]}',
  });
});

test.each([{ status: 200 }, { status: '422' }, { schema: own.schema }, { format: own.format }, { code: 1 }])(
  '%j is a mistake',
  (problems) => {
    expect(() => createBinder({ problems })).toThrow(DefinitionError);
  },
);

test("a failed result has a refusal's headers in lower case, beside the language's, and none otherwise", () => {
  const v = refusing({ status: 429, headers: { 'Retry-After': '5', Vary: 'Authorization' } });
  expect(bind({ v }).headers).toEqual({ 'retry-after': '5', vary: 'Authorization' });
  expect(bind(signature({ v }, { locales: { en: z.locales.en() } })).headers).toEqual({
    'content-language': 'en',
    'retry-after': '5',
    vary: 'Accept-Language, Authorization',
  });
  expect(bind({ v: refusing({ status: 401, headers: {} }) })).not.toHaveProperty('headers');
});

test.each([
  { a: 'x\r\nb: 1' },
  { a: ['x', '\0'] },
  { a: '€' },
  { a: 5 },
  { 'a b': 'x' },
  { 'Content-Length': '1' },
  { 'transfer-encoding': 'chunked' },
  new Headers(),
])('the headers %j are a mistake', (headers) =>
  expect(() => new BindingError({ status: 401, detail: '', headers })).toThrow(TypeError),
);
