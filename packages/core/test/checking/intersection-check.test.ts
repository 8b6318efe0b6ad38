import { jsonProperty } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { expectAsZod, n, o, readOnly, s } from '../schemas-support.js';
import { body, refused } from '../support.js';

const AorB = z.union([o({ a: s }), o({ b: s })]);
const Node = o({ id: n }).and(
  o({
    get kids() {
      return z.array(Node);
    },
  }),
);
const LooseNode = z.looseObject({}).and(
  o({
    get kids() {
      return z.array(LooseNode);
    },
  }),
);

test.each([
  [
    o({ from: n, to: n })
      .and(AorB)
      .refine((v) => v.from < v.to),
    { from: 2, to: 1, a: 'x' },
  ],
  [o({ id: n }).and(AorB.refine((v) => v.a !== 'bad')), { id: 1, a: 'bad' }],
  [o({ id: n }).and(AorB.pipe(o({ a: s.min(3) }))), { id: 1, a: 'x' }],
  [o({ id: n }).and(AorB.transform((v) => ({ ...v, seen: true }))), { id: 1, a: 'x' }],
  [o({ id: n }).and(z.xor([o({ a: s }), o({ b: s })])), { id: 1, a: 'x', b: 'y' }],
  [z.looseObject({ a: s }).and(z.looseObject({ b: n }).refine((v) => !('admin' in v))), { a: 'x', b: 1, admin: true }],
  [o({ a: s }).and(z.record(s, z.unknown()).refine((v) => Object.keys(v).length <= 1)), { a: 'x', b: 1 }],
  [o({ p: z.array(o({ a: s })) }).and(o({ p: z.array(o({ b: s.optional() })) })), { p: [{ a: 'x', b: 'y' }] }],
  [o({ m: o({ a: s }) }).and(z.looseObject({})), { m: { a: 'x', more: 1 } }],
  [o({ meta: z.json() }).and(o({ meta: z.unknown() })), { meta: { a: 1 } }],
  [o({ v: z.union([s.min(1), n.min(0)]) }).and(o({ v: s.max(2) })), { v: 'x' }],
  [z.strictObject({ id: n }).and(z.union([z.strictObject({ a: s }), z.strictObject({ b: s })])), { id: 1, a: 'x' }],
  [o({ p: z.strictObject({ a: s }) }).and(o({ p: o({}) })), { p: { a: 'x', b: 1 } }],
  [o({ id: n }).and(z.looseRecord(s.regex(/^n/), n)), { id: 1, n1: 2, other: '5' }],
  [Node, { id: 1, kids: [{ id: 2, kids: [] }] }],
  [LooseNode, { id: 1, kids: [{ id: 2, kids: [] }] }],
])('an intersection is judged as zod judges it: %#', expectAsZod);

test('an open side gets what the other has converted, renamed or dropped', () => {
  const Known = o({ at: z.date(), name: jsonProperty(s.trim(), 'NAME'), p: o({ role: readOnly(s.optional()) }) });
  expect(body(Known.and(z.looseObject({})), { at: 0, NAME: ' a ', p: { role: 'admin', x: 1 }, more: 1 })).toStrictEqual(
    {
      at: new Date(0),
      name: 'a',
      p: { x: 1 },
      more: 1,
    },
  );
});

test('sides that disagree refuse the value, where zod throws', () => {
  expect(body(o({ a: s.trim() }).and(o({ a: s })), { a: ' x' })).toEqual(refused('a constraint'));
});
