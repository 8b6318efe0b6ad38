import { expect, test } from 'vitest';
import * as z from 'zod';
import { hasCallbacks } from '../../src/checking/callbacks.js';

test("zod's own checks and rewritings are no functions of the user's", () => {
  const text = z.string().trim().toLowerCase().normalize().min(1).regex(/a/);
  expect(hasCallbacks(z.object({ text, email: z.email(), list: z.array(z.int().max(3)).max(2).optional() }))).toBe(
    false,
  );
});

test.each([
  ['a refinement', z.string().refine(Boolean)],
  ['a transform', z.string().transform(String)],
  ['an overwrite', z.string().overwrite((text) => text.trimEnd())],
  ['a format', z.stringFormat('odd', (text) => text.length % 2 > 0)],
  ['a format as a check', z.string().check(z.stringFormat('odd', (text) => text.length % 2 > 0))],
  ['a condition', z.int().min(1, { when: () => true })],
  ['a default', z.int().default(Date.now)],
])('%s is one', (_name, schema) => expect(hasCallbacks(z.array(schema))).toBe(true));
