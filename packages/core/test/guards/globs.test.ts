import { bindParam, jsonProperty } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { edited, o, s } from '../schemas-support.js';

test.each([
  ['isAdmin', z.boolean(), 'is_admin'],
  ['is_admin', z.boolean(), 'IS-ADMIN'],
  ['flag', jsonProperty(z.boolean(), 'super_user'), 'superUser'],
  ['flag', jsonProperty(z.boolean(), 'super_user'), 'super*'],
])('the field %s is guarded by another of its names', (key, schema, name) => {
  expect(edited(o({ [key]: schema }), `${key}=1`, { disallowedFields: [name] })).toEqual({ [key]: false });
});

test('a name guards only the field at its own path', () => {
  const Form = o({ r: s, inner: o({ role: bindParam(s.optional(), 'r') }) });
  expect(edited(Form, 'r=a&inner.r=b', { disallowedFields: ['role', 'nothing.*'] })).toEqual({
    r: 'a',
    inner: { role: 'b' },
  });
});

test("a map's key is guarded in any letter case, and as its schema folds it", () => {
  expect(edited(o({ m: z.record(s, s) }), 'm[a]=1&m[ro_le]=x', { disallowedFields: ["m['ROLE']"] })).toEqual({
    m: { a: '1' },
  });
  const options = { target: { m: { role: 'user' } }, disallowedFields: ['m.role'] };
  expect(edited(o({ m: z.record(s.trim(), s) }), 'm[+role]=admin', options)).toEqual({ m: { role: 'user' } });
});

test('an allowed name stays exact', () => {
  expect(edited(o({ isAdmin: z.boolean() }), 'isAdmin=1', { allowedFields: ['is_admin'] })).toEqual({ isAdmin: false });
});
