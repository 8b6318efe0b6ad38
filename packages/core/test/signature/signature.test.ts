import { expect, test } from 'vitest';
import * as z from 'zod';
import { outcome } from '../support.js';

test('any key can name an argument', () => {
  const keys = ['then', 'constructor', '"]; throw 1; //', '\u2028'];
  const url = `?${keys.map((key) => `${encodeURIComponent(key)}=1`).join('&')}`;
  expect(Object.keys(outcome(Object.fromEntries(keys.map((key) => [key, z.int()])), { url }))).toEqual(keys);
});
