import { requestHeader } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { edited, o, s } from '../schemas-support.js';
import { body, form, messages, outcome, refused, value } from '../support.js';

test.each([
  z.email(),
  z.url(),
  s.uuid(),
  z.iso.date(),
  s.regex(/^\d+$/),
  s.trim().pipe(z.email()),
  z.union([z.email(), z.url()]),
])('a blank is no value for a format that may be absent: %#', (format) => {
  const Form = o({ a: format.optional(), b: format.nullable(), c: format.default('x') });
  expect(edited(Form, 'a=&b=+&c=')).toStrictEqual({ b: null, c: 'x' });
  expect(edited(o({ a: format }), 'a=').errors).toHaveLength(1);
});

test('a blank stays where it binds, and outside queries and forms', () => {
  const Form = o({
    a: s.optional(),
    b: z.email().or(z.literal('')).optional(),
    c: z.email().optional().catch('x'),
    d: z.email().optional(),
  });
  expect(edited(Form, 'a=&b=&c=&d=')).toStrictEqual({ a: '', b: '', c: 'x' });
  expect(edited(o({ a: s.min(1).optional(), b: z.email() }), 'a=&b=')).toEqual(refused('a constraint', 'b constraint'));
  expect(value(requestHeader(z.email().optional()), { headers: { v: '' } })).toEqual(refused('v constraint'));
  expect(body(o({ a: z.email().optional() }), { a: '' })).toEqual(refused('a constraint'));
});

test('params.trim trims strings, and makes a blank one no value', () => {
  const declared = { m: o({ a: s, b: s.min(3).optional(), c: s.nullable(), d: s.default('x'), e: z.array(s) }) };
  const options = { params: { trim: true } };
  expect(outcome(declared, form('a=+hi+&b=&c=+&d=&e=&e=+y'), options).m).toStrictEqual({
    a: 'hi',
    c: null,
    d: 'x',
    e: ['y'],
  });
  expect(outcome(declared, form('a=+'), options)).toEqual(refused('a missing'));
  expect(value(requestHeader(s), { headers: { v: ' a ' } }, options)).toBe(' a ');
});

test('a plus that became a space is named', () => {
  expect(messages({ v: z.iso.datetime({ offset: true }) }, { url: '/?v=2024-05-01T10:20:30+02:00' })[0]).toContain(
    '%2B',
  );
  expect(messages({ v: z.email() }, { url: '/?v=a+b' })[0]).not.toContain('%2B');
});
