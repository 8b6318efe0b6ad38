import { pathVariable } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { value } from '../support.js';

describe('path variables', () => {
  test("the router's win, and its wildcard is joined", () => {
    expect(
      value(pathVariable(z.string()), { url: '/other', pathVariables: { v: ['a', 'b'] } }, { path: '/{*v}' }),
    ).toBe('a/b');
  });

  test("one that the router didn't supply is a programmer's error", () => {
    expect(() => value(pathVariable(z.int()), { pathVariables: {} })).toThrow(/mergeParams/);
    expect(value(pathVariable(z.int().optional(), 'toString'), { pathVariables: {} })).toBeUndefined();
  });
});
