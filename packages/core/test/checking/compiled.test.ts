import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';

afterEach(() => {
  vi.doUnmock('zod/v4/core');
  vi.resetModules();
  z.config({ postProcessor: undefined });
});

async function bindsWith(change) {
  vi.resetModules();
  vi.doMock('zod/v4/core', async (original) => {
    const core = await original();
    const compileFn = (schema) => {
      const check = core.compileFn(schema);
      return (input) => change(check(input), input);
    };
    return { ...core, compileFn };
  });
  const { body, refused } = await import('../support.js');
  const Pet = z.object({ name: z.string().min(2) });
  expect([body(Pet, { name: 'Rex', x: 1 }), body(Pet, { name: 'R' })]).toEqual([
    { name: 'Rex' },
    refused('name constraint'),
  ]);
}

const refusing = (otherwise) => (output, input) => (typeof output === 'symbol' ? otherwise(input) : output);

test.each([
  ['renames its symbol', refusing(() => Symbol('other'))],
  ['refuses with an object', refusing(() => ({ invalid: true }))],
  ['refuses with undefined', refusing(() => undefined)],
  ['refuses nothing', refusing((input) => input)],
  ['wraps its output', (output) => (typeof output === 'symbol' ? output : { value: output })],
])("an invalid body doesn't bind if zod's compiler %s", (_, change) => bindsWith(change));

test("import 'zod/compile' skips nothing that reqbind adds", async () => {
  await import('zod/compile');
  const { body } = await import('../support.js');
  const Either = z.object({ f: z.union([z.object({ a: z.number() }), z.unknown()]), at: z.date() });
  for (const _ of [1, 2]) expect(body(Either, '{"f":{"a":1},"at":0}')).toEqual({ f: { a: 1 }, at: new Date(0) });
});
