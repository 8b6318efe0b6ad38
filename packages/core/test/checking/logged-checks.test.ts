import { bindAsync, converter, requestBody, signature } from 'reqbind';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { json } from '../support.js';

const bound = (schema, value, options?) =>
  bindAsync(signature({ v: requestBody(schema) }, options), json(JSON.stringify(value)));

const namesOf = ({ problem }) => problem.errors.map(({ name }) => name);

test('a function that gives a promise only for some values runs once for each', async () => {
  const check = vi.fn((n: number) => (n > 1 ? Promise.resolve(n < 3) : true));
  const schema = z.array(z.int().refine(check));
  expect((await bound(schema, [1, 2, 1])).args.v).toEqual([1, 2, 1]);
  expect(namesOf(await bound(schema, [1, 3, 'x', 2]))).toEqual(['[2]', '[1]']);
  expect(check.mock.calls.flat()).toEqual([1, 2, 1, 1, 3, 2]);
});

test("a check with `when` is asked about another option's value, as in zod", async () => {
  const check = vi.fn(() => true);
  const schema = z.object({ a: z.union([z.string().refine(check, { when: () => true }), z.int()]) });
  expect((await bound(schema, { a: 2 })).args.v).toEqual({ a: 2 });
  expect(check.mock.calls).toEqual([[2]]);
});

test('a promise that is rejected fails the bind', async () => {
  const schema = z.object({ a: z.int().transform(() => Promise.reject(new Error('down'))) });
  await expect(bound(schema, { a: 1 })).rejects.toThrow('down');
});

test('what a function has changed stays changed once, when a later field needs converting', async () => {
  const tags = z
    .array(z.string())
    .superRefine((list) => void list.push('seen'))
    .max(2)
    .transform((list) => Object.assign(list, { 2: 'made' }));
  const { args } = await bound(z.object({ tags, n: z.int() }), { tags: ['a'], n: '1' });
  expect(args.v).toEqual({ tags: ['a', 'seen', 'made'], n: 1 });
});

test('a function may bind another request by the same schema', async () => {
  const inner: Promise<{ ok: boolean }>[] = [];
  const check = vi.fn((n: number) => n !== 1 || inner.push(bound(schema, [5, -1])) > 0);
  const schema = z.array(z.int().min(0).refine(check));
  expect((await bound(schema, [1, 2, '3'])).args.v).toEqual([1, 2, 3]);
  expect(namesOf(await inner[0])).toEqual(['[1]']);
  expect(check.mock.calls.flat()).toEqual([1, 5, -1, 2, 3]);
});

test('a default and a converter run once beside a refinement that fails', async () => {
  const [nextId, load] = [vi.fn(() => 'a'), vi.fn((name: string) => ({ name }))];
  const Owner = z.object({ name: z.string() });
  const schema = z.object({ id: z.string().default(nextId), owner: Owner, n: z.int().refine((n) => n > 0) });
  const declared = signature({ v: requestBody(schema) }, { converters: [converter(Owner, load)] });
  const request = json('{"owner":"Ann","n":0}');
  // zod 4.5.0 also calls a default when it first asks whether a schema is recursive.
  await bindAsync(declared, request);
  for (const mock of [nextId, load]) mock.mockClear();
  expect(namesOf(await bindAsync(declared, request))).toEqual(['n']);
  expect([nextId.mock.calls.length, load.mock.calls.length]).toEqual([1, 1]);
});

test('a catch takes only what does not convert', async () => {
  expect((await bound(z.array(z.int().catch(0)), [1, '3', 'x'])).args.v).toEqual([1, 3, 0]);
  const Page = z.object({ size: z.int().catch(20), after: z.string().nullable().catch('x') });
  expect((await bound(Page, {})).args.v).toEqual({ size: 20, after: null });
});

test("a check after zod/mini's transform, which always gives a promise, runs once", async () => {
  const check = vi.fn((n: number) => n > 1);
  const length = mini.pipe(
    mini.string(),
    mini.transform((text) => text.length),
  );
  expect(namesOf(await bound(mini.array(length.check(mini.refine(check))), ['ab', 'a']))).toEqual(['[1]']);
  expect(check.mock.calls.flat()).toEqual([2, 1]);
});

test('a nullable field with a catch is null if it is not sent', async () => {
  expect((await bound(z.object({ a: z.string().catch('x').nullable() }), {})).args.v).toEqual({ a: null });
});
