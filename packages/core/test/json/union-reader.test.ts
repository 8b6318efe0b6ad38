import { jsonAlias, jsonProperty } from 'reqbind';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import * as zm from 'zod/mini';
import { body, refused } from '../support.js';

describe('subtypes and recursion', () => {
  const Animal = z.discriminatedUnion('kind', [
    z.object({ kind: jsonProperty(z.literal('cat'), '@type'), lives: z.int() }),
    z.object({ kind: jsonProperty(z.literal('dog'), '@type'), big: z.bigint() }),
  ]);
  test.each([
    [
      { big: '1', '@type': 'dog' },
      { kind: 'dog', big: 1n },
    ],
    [{ '@type': 'cat' }, refused('lives missing')],
    [{ '@type': 'cow' }, refused('["@type"] type_mismatch')],
    [{ kind: 'cat' }, refused('["@type"] missing')],
    [[], refused('type_mismatch')],
  ])('discriminated %j', (sent, expected) => expect(body(Animal, sent)).toStrictEqual(expected));

  const Either = z.union([
    z.object({ id: z.int() }),
    z.object({ id: z.int(), name: z.string() }),
    z.object({ at: z.date() }),
    z.array(z.int()),
  ]);
  test.each([
    [{ id: '1' }, { id: 1 }],
    [
      { id: 1, name: 'a' },
      { id: 1, name: 'a' },
    ],
    [{ at: 0 }, { at: new Date(0) }],
    [['1'], [1]],
    [{ at: 'x' }, refused('at type_mismatch')],
    [{}, refused('type_mismatch')],
  ])('by structure %j', (sent, expected) => expect(body(Either, sent)).toStrictEqual(expected));

  test("a union's own refinement runs", () =>
    expect(
      body(
        Either.refine(() => false),
        { id: 1 },
      ),
    ).toStrictEqual(refused('constraint')));

  test('intersections', () => {
    const Both = z.intersection(z.object({ a: jsonAlias(z.int(), 'A') }), Animal);
    expect(body(Both, { A: '1', '@type': 'cat', lives: '2' })).toEqual({ a: 1, kind: 'cat', lives: 2 });
    expect(
      body(z.object({ a: z.int() }).and(z.union([z.object({ b: z.date() }), z.object({ c: z.int() })])), {
        a: '1',
        c: '2',
      }),
    ).toEqual({ a: 1, c: 2 });
  });

  test.each([
    ['classic', z],
    ['mini', zm],
  ])('a recursive union checks each node a few times, in %s', (_, zod) => {
    let checks = 0;
    const counted = zod.string().check(zod.refine(() => ++checks > 0));
    const Node = zod.lazy(() =>
      zod.union([
        zod.object({ next: zod.optional(Node), id: counted, a: zod.int() }),
        zod.object({ next: zod.optional(Node), id: counted, a: zod.boolean() }),
      ]),
    );
    for (const [last, ok] of [
      [true, true],
      [[], false],
    ]) {
      checks = 0;
      let sent = { id: 'x', a: last };
      for (let depth = 0; depth < 40; depth++) sent = { next: sent, id: 'x', a: true };
      expect('errors' in body(Node, sent)).toBe(!ok);
      expect(checks).toBeLessThanOrEqual(2 * 41);
    }
  });

  test('z.json()', () =>
    expect(body(z.json(), { a: [1, '1', null, { b: false }] })).toStrictEqual({ a: [1, '1', null, { b: false }] }));
});
