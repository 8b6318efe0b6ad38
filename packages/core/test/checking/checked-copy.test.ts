import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as zm from 'zod/mini';
import { mismatch, text } from '../conversion/support.js';
import { body, param, refused } from '../support.js';

describe("zod's own features", () => {
  test('coerce converts as its plain type', () => {
    expect(text(z.coerce.boolean(), 'false')).toBe(false);
    expect(text(z.coerce.boolean(), 'maybe')).toStrictEqual(mismatch);
    expect(text(z.coerce.date(), '1')).toStrictEqual(mismatch);
    expect(body(z.object({ a: z.coerce.string() }), {})).toStrictEqual(refused('a missing'));
  });

  test('preprocess gets the raw value', () => {
    const seen = z.preprocess((raw) => JSON.stringify(raw), z.string());
    expect([param(seen, 'v=+1'), param(seen, 'v=1&v=2')]).toEqual(['" 1"', '["1","2"]']);
  });

  test('catch catches a failed conversion', () => {
    expect(text(z.int().catch(7), 'x')).toBe(7);
    expect(param(z.array(z.int().catch(0)), 'v=1,x')).toEqual([1, 0]);
    expect(body(z.object({ a: z.int().catch(7), b: z.int().catch(7) }), { a: '1', b: 'x' })).toEqual({ a: 1, b: 7 });
  });

  test('stringbool, codecs, transforms, brands, lazy and mini', () => {
    const seconds = z.codec(z.int(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => date / 1000 });
    expect(text(z.stringbool(), 'enabled')).toBe(true);
    expect(text(seconds, '1')).toEqual(new Date(1000));
    expect(
      text(
        z.int().transform((n) => n * 2),
        '2',
      ),
    ).toBe(4);
    expect(
      text(
        z.lazy(() => z.int().brand('Id')),
        '2',
      ),
    ).toBe(2);
    expect(param(zm._default(zm.array(zm.int()), []), 'v=1,2')).toEqual([1, 2]);
    expect(text(z.templateLiteral(['v', z.int()]), 'v1')).toBe('v1');
  });
});
