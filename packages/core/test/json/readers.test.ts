import { dateTimeFormat } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { field } from './support.js';

describe('values', () => {
  test.each([
    [z.string(), '1.10', '1.10'],
    [z.string(), '-0', '-0'],
    [z.string(), '1e2', '1e2'],
    [z.string(), '12345678901234567890', '12345678901234567890'],
    [z.string(), 'true', 'true'],
    [z.string(), '[]', 'a type_mismatch'],
    [z.int(), '2.0', 2],
    [z.int(), '1.5', 'a type_mismatch'],
    [z.int(), '" 12"', 12],
    [z.int(), 'true', 'a type_mismatch'],
    [z.int(), '9007199254740993', 'a constraint'],
    [z.number(), '1e999', 'a type_mismatch'],
    [z.bigint(), '-9007199254740993', -9007199254740993n],
    [z.bigint(), '9007199254740993.00', 9007199254740993n],
    [z.bigint(), '1e30', 10n ** 30n],
    [z.bigint(), '1e999999999', 'a type_mismatch'],
    [z.bigint(), '1.5', 'a type_mismatch'],
    [z.boolean(), '0', false],
    [z.boolean(), '-2', true],
    [z.boolean(), '0.5', 'a type_mismatch'],
    [z.date(), '0', new Date(0)],
    [dateTimeFormat(z.date(), 'yyyyMMdd'), '20240229', new Date('2024-02-29')],
    [z.date(), '1e20', 'a type_mismatch'],
    [z.date(), '"123"', 'a type_mismatch'],
    [z.enum(['1', 'a']), '1', '1'],
    [z.enum(['1', 'a']), '"A"', 'a type_mismatch'],
    [z.array(z.int()), '"1,2"', 'a type_mismatch'],
    [z.array(z.int()), '[1,null]', 'a[1] missing'],
    [z.set(z.int().min(2)), '[2,2,"1"]', 'a[2] constraint'],
    [z.map(z.int(), z.int()), '{"x":1,"2":"y"}', 'a.x type_mismatch,a["2"] type_mismatch'],
    [z.map(z.bigint(), z.int()), '{"2":"y"}', 'a["2"] type_mismatch'],
    [z.record(z.int(), z.int()), '{"01":"2"}', { 1: 2 }],
    [z.record(z.enum(['x', 'y']), z.int().nullable()), '{"x":1}', { x: 1, y: null }],
    [z.record(z.string(), z.int()), '{"x.y":"z"}', 'a["x.y"] type_mismatch'],
    [z.instanceof(Uint8Array), '"AP8="', Uint8Array.of(0, 255)],
    [z.unknown(), '{"b":[1.50,null],"__proto__":{"c":1}}', { b: [1.5, null] }],
    [z.int().default(3), 'null', 3],
    [z.int().nullable().default(3), '""', null],
    [z.int().optional(), 'null', undefined],
    [z.string().default('d'), '""', ''],
    [z.union([z.int(), z.string()]), '"1"', '1'],
    [z.union([z.string(), z.int()]), '1', 1],
    [z.union([z.int(), z.date()]), '"2024-01-01"', new Date('2024-01-01')],
    [z.union([z.number(), z.bigint()]), '9007199254740993', 9007199254740993n],
    [z.union([z.string(), z.number()]), '1e22', 1e22],
    [z.union([z.string(), z.bigint()]), '5', 5n],
    [z.union([z.bigint(), z.int()]), '5', 5],
    [z.union([z.int(), z.boolean()]), '{}', 'a type_mismatch'],
    [z.xor([z.int(), z.number()]), '1', 'a type_mismatch'],
  ])('%# %1$s', (schema, text, expected) => expect(field(schema, text)).toStrictEqual(expected));

  test('a map keeps the order of the text', () => {
    expect([...field(z.map(z.int(), z.int()), '{"20":1,"3":2}').keys()]).toEqual([20, 3]);
  });
});
