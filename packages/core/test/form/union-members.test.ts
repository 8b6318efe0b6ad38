import { bind, converter, modelAttribute, modelProvider, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { form } from '../support.js';

const Address = z.object({ city: z.string(), zip: z.string().optional() });

function edited(schema, target, body, converters = []) {
  const model = target === undefined ? {} : { v: modelProvider({}, () => ({ a: target })) };
  const result = bind(signature({ v: modelAttribute(z.object({ a: schema })) }, { model, converters }), form(body));
  return result.ok ? result.args.v.a : result.problem.errors.map(({ name, code }) => `${name} ${code}`);
}

test("fields start an object where the target has another option's scalar", () => {
  for (const schema of [z.string().or(Address), Address.or(z.string())]) {
    expect(edited(schema, 'unknown', 'a.city=Oslo')).toEqual({ city: 'Oslo' });
    expect(edited(schema, 'unknown', 'a.zip=1')).toEqual(['a.city missing']);
    for (const body of ['a.undeclared=1', 'a=unknown&a.city=', 'a.city=+&a.zip=', '_a.zip=on'])
      expect(edited(schema, 'unknown', body)).toBe('unknown');
  }
});

test('an option with a converter still takes its fields', () => {
  const converters = [converter(Address, (city) => ({ city, zip: '0' }))];
  for (const schema of [Address.or(z.null()), z.int().or(Address)]) {
    expect(edited(schema, { city: 'Oslo', zip: '1' }, 'a.city=Rome', converters)).toEqual({ city: 'Rome', zip: '1' });
    expect(edited(schema, undefined, 'a.city=Rome', converters)).toEqual({ city: 'Rome' });
    expect(edited(schema, undefined, 'a=Rome&a.zip=2', converters)).toEqual({ city: 'Rome', zip: '2' });
  }
});

test('text under the name of a discriminated union is read as under that of an object', () => {
  const Cat = z.object({ kind: z.literal('cat') });
  const Pet = z.discriminatedUnion('kind', [Cat, z.object({ kind: z.literal('dog') })]);
  for (const target of [undefined, { kind: 'cat' }])
    for (const body of ['a=x', 'a=', 'a=x&a.kind=cat', 'a={"kind":"cat"}', 'a={}', '_a=on'])
      expect(edited(Pet.nullish(), target, body)).toEqual(edited(Cat.nullish(), target, body));
  expect(edited(Pet.nullish(), { kind: 'cat' }, 'a=')).toBe(null);
  expect(edited(Pet.nullish(), undefined, 'a=x')).toEqual(['a type_mismatch']);
});
