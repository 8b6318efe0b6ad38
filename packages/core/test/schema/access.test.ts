import { expect, test } from 'vitest';
import * as z from 'zod';
import { edited, o, readOnly, s } from '../schemas-support.js';
import { body } from '../support.js';

test.each([
  [readOnly(s).or(z.null()), 'admin'],
  [readOnly(s).array(), ['admin']],
  [z.record(s, readOnly(s)), { a: 'admin' }],
  [s.pipe(readOnly(s)), 'admin'],
])('read-only holds for the whole field: %#', (role, sent) => {
  expect(body(o({ role: role.optional() }), { role: sent })).toStrictEqual({});
  expect(edited(o({ role: role.optional() }), 'role=admin&role[a]=admin')).toStrictEqual({});
});

test("read-only holds for an object's other keys", () => {
  const Open = o({ a: s }).catchall(readOnly(s));
  expect([body(Open, { a: 'x', role: 'admin' }), edited(Open, 'a=x&role=admin')]).toStrictEqual([
    { a: 'x' },
    { a: 'x' },
  ]);
});
