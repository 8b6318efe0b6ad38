import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { compiledFor } from '../../src/checking/compiled.js';
import { body, refused } from '../support.js';

const treeOf = (name) => {
  const Tree = z.object({ name, kids: z.array(z.lazy(() => Tree)) });
  return Tree;
};

test.skipIf(process.env.NO_GENERATED_CODE)('a recursive schema is compiled, to any depth', () => {
  const check = compiledFor(treeOf(z.string().min(1)));
  const tree = (name, more = {}) => ({ name: 'a', kids: [{ name: 'b', kids: [{ name, kids: [], ...more }] }] });
  expect(check(tree('c', { other: 1 }))).toEqual(tree('c'));
  expect(check(tree(''))).toBeTypeOf('symbol');
});

test('a union whose options descend into the same value is not, as each level would double the time', () => {
  const next = z.lazy(() => Either).optional();
  const Either = z.union([z.object({ next, a: z.int() }), z.object({ next, b: z.int() })]);
  expect(compiledFor(Either)).toBeUndefined();
});

test('a refinement in a recursive schema runs once for each value of an invalid body', () => {
  const isGood = vi.fn((name) => name !== 'bad');
  const sent = { name: 'a', kids: [{ name: 'bad', kids: [] }] };
  expect(body(treeOf(z.string().refine(isGood)), sent)).toEqual(refused('kids[0].name constraint'));
  expect(isGood).toHaveBeenCalledTimes(2);
});
