import { bind, converter, requestBody, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, s } from '../schemas-support.js';
import { form, json, refused, value } from '../support.js';

const User = o({
  bio: s.nullable(),
  role: s.default('user'),
  name: s,
  pets: z.array(o({ a: n, b: n })),
  notes: z.record(s, o({ a: n, b: n })),
  get boss() {
    return User.optional();
  },
});
const patch = (request) =>
  value(
    requestBody(o({ user: User.default({}) }), {
      partial: 'deep',
      consumes: ['application/json', 'application/x-www-form-urlencoded'],
    }),
    request,
  );

test('deep: nested objects are partial, and lists whole', () => {
  const sent = { user: { bio: null, notes: { x: { a: 1 } }, boss: { name: 'Al' } } };
  expect([patch(json(sent)), patch(json({})), patch(form('user.boss.name=Al'))]).toStrictEqual([
    sent,
    {},
    { user: { boss: { name: 'Al' } } },
  ]);
  expect(patch(json({ user: { name: null, pets: [{ a: 1 }] } }))).toEqual(
    refused('user.name type_mismatch', 'user.pets[0].b missing'),
  );
});

test("a refused patch's converter and refinement each run once", () => {
  const calls: string[] = [];
  const converters = [converter('number', (text) => calls.push(text) && Number(text))];
  const counted = z.string().refine((text) => calls.push(text) && false);
  for (const values of [z.number().positive(), counted]) {
    const patch = signature({ v: requestBody(o({ c: z.record(s, values) }), { partial: true }) }, { converters });
    expect([bind(patch, json('{"c":{"a":"-1"}}')).ok, calls.splice(0)]).toEqual([false, ['-1']]);
  }
});
