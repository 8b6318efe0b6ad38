import { createBinder, jsonProperty, requestBody, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';

const about = createBinder({ json: { naming: 'snake_case' } })
  .signature({})
  .describe();

test('inspect() looks through wrappers, and gives the access of the whole', () => {
  const item = jsonProperty(z.string(), { access: 'write-only' });
  const list = z.array(item);
  const { layers, ...rest } = about.inspect(list.nullable());
  expect(layers[1]).toBe(list);
  expect(rest).toMatchObject({ kind: 'list', nullable: true, hasDefault: false, access: 'write-only', encoded: false });
});

test.each([
  [z.object({ bornAt: z.date() }), '{"born_at":"1970-01-01"}', { ok: true, value: { bornAt: new Date(0) } }],
  [z.string(), '"a"', { ok: true, value: 'a' }],
  [z.int().default(1), '', { ok: true, value: 1 }],
  [z.int().min(1), '0', { ok: false }],
  [z.int(), '{', { ok: false }],
  [z.int().refine(() => Promise.reject(new Error('late'))), '1', undefined],
])('readJson() %#', (schema, text, verdict) => expect(about.readJson(schema, text)).toEqual(verdict));

test('a partial body has the schema that it binds by', () => {
  const [{ patch }] = signature({ v: requestBody(z.object({ a: z.int() }), { partial: true }) }).describe().inputs;
  expect(about.readJson(patch, '{}')).toEqual({ ok: true, value: {} });
});
