import fc from 'fast-check';
import { bind, createBinder, jsonProperty, requestBody, signature, toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { brief, json } from '../../support.js';
import { check } from '../check.js';

const Item = z.object({ sku: jsonProperty(z.string(), 'SKU'), big: z.bigint(), at: z.date().nullable() });
const Whole = z.object({
  fullName: z.string(),
  ratio: z.number(),
  count: z.int().optional(),
  items: z.array(Item),
  tags: z.set(z.string()),
  stock: z.map(z.bigint(), z.boolean()),
  either: z.union([z.object({ oneKey: z.int() }), z.object({ otherKey: z.date() }), z.string()]),
});

test('toJson, then bind, gives the value back', () => {
  const [text, date] = [fc.string({ unit: 'binary' }), fc.date({ noInvalidDate: true })];
  const values = fc.record({
    fullName: text,
    ratio: fc.double({ noNaN: true, noDefaultInfinity: true }),
    count: fc.option(fc.maxSafeInteger(), { nil: undefined }),
    items: fc.array(fc.record({ sku: text, big: fc.bigInt(), at: fc.option(date) })),
    tags: fc.array(text).map((items) => new Set(items)),
    stock: fc.array(fc.tuple(fc.bigInt(), fc.boolean())).map((entries) => new Map(entries)),
    either: fc.oneof(fc.record({ oneKey: fc.integer() }), fc.record({ otherKey: date }), text),
  });
  const snake = createBinder({ json: { naming: 'snake_case', coerce: false } });
  const ways = [
    [signature({ v: requestBody(Whole) }), toJson],
    [snake.signature({ v: requestBody(Whole) }), snake.toJson],
  ];
  check(
    fc.property(values, (value) => {
      for (const [made, write] of ways)
        expect(brief(bind(made, json(Buffer.from(write(Whole, value)).toString())))).toEqual({ v: value });
    }),
  );
});
