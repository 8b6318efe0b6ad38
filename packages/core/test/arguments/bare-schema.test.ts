import { expect, test } from 'vitest';
import * as z from 'zod';
import { outcome } from '../support.js';

test('an absent optional argument is left out', () =>
  expect(outcome({ a: z.int(), b: z.int().nullable() }, {})).toStrictEqual({}));
