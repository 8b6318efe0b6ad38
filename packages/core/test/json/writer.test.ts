import { createBinder, dateTimeFormat, jsonProperty, toJson } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

describe('toJson', () => {
  const secret = jsonProperty(z.string(), { access: 'write-only' });
  const User = z.object({ id: z.bigint(), password: secret, tags: z.set(z.string()), seen: z.map(z.int(), z.date()) });

  test('writes declared keys, exactly', () => {
    const user = { id: 2n ** 63n, password: 'p', tags: new Set(['"']), seen: new Map([[1, new Date(0)]]), extra: 1 };
    expect(toJson(User, user)).toBe(
      '{"id":9223372036854775808,"tags":["\\""],"seen":{"1":"1970-01-01T00:00:00.000Z"}}',
    );
  });

  test("formats dates in the binder's zone", () => {
    const At = dateTimeFormat(z.date(), 'dd/MM/yyyy HH:mmXXX');
    expect(createBinder({ timeZone: 'America/St_Johns' }).toJson(At, new Date(0))).toBe('"31/12/1969 20:30-03:30"');
  });

  test('encodes codecs', () => {
    const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
    expect(toJson(z.object({ at: seconds.nullable(), on: z.stringbool() }), { at: new Date(2000), on: true })).toBe(
      '{"at":2,"on":"true"}',
    );
  });

  test('keeps write-only fields in, behind unions and transforms', () => {
    const Login = z.object({ name: z.string(), password: secret });
    const login = { name: 'a', password: 'p' };
    expect(toJson(z.union([z.object({ id: z.int() }), Login]), login)).toBe('{"name":"a"}');
    expect(
      toJson(
        Login.transform((one) => ({ ...one, n: 1n })),
        { ...login, n: 1n },
      ),
    ).toBe('{"name":"a","n":1}');
    expect(
      toJson(
        z.string().transform((text) => text.length),
        3,
      ),
    ).toBe('3');
    expect(() => toJson(z.union([z.object({ id: z.int() }), Login]), { password: 'p' })).toThrow(/no option/);
  });

  test.each([
    [z.number(), Number.NaN],
    [z.unknown(), { a: [-Infinity] }],
    [z.date(), new Date(Number.NaN)],
    [dateTimeFormat(z.date(), 'yyyy-MM-dd'), new Date(Number.NaN)],
  ])('makes no null of what JSON lacks: %#', (schema, output) =>
    expect(() => toJson(schema, output)).toThrow(/JSON has no such value/),
  );
});
