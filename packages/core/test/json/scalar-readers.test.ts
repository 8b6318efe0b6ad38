import { requestBody } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { messages, value } from '../support.js';
import { field } from './support.js';

test('without coerce, only what JSON has no type for converts', () => {
  const strict = (schema, text) => field(schema, text, { json: { coerce: false } });
  for (const [schema, text] of [
    [z.int(), '"1"'],
    [z.string(), '1'],
    [z.boolean(), '1'],
    [z.int().optional(), '""'],
  ])
    expect(strict(schema, text)).toBe('a type_mismatch');
  expect([strict(z.bigint(), '1'), strict(z.date(), '"1970-01-01"'), strict(z.set(z.int()), '[1]')]).toEqual([
    1n,
    new Date(0),
    new Set([1]),
  ]);
});

test('a rounded integer of an earlier parser is refused', () => {
  const Ids = z.object({ big: z.bigint().optional(), text: z.string().optional() });
  expect(value(requestBody(Ids), { parsedBody: { big: 5, text: 5 } })).toEqual({ big: 5n, text: '5' });
  expect(messages({ v: requestBody(Ids) }, { parsedBody: { big: 2 ** 53, text: 2 ** 60 } })).toEqual(
    Array(2).fill(expect.stringMatching(/rounded/)),
  );
});
