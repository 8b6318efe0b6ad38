import { bind, converter, jsonProperty, modelAttribute, modelProvider, signature } from 'reqbind';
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
    for (const body of [
      'a.undeclared=1',
      'a=unknown&a.city=',
      'a.city=+&a.zip=',
      '_a.zip=on',
      'a.city=&a.undeclared=1',
    ])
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

const Card = z.object({ number: z.string(), month: z.int() });
const Account = z.object({ iban: z.string().min(4), bic: z.string().optional() });

test("a target keeps its option while that passes, whatever the other option's inputs hold", () => {
  const card = { number: '4', month: 1 };
  for (const schema of [Card.or(Account), Account.or(Card), Card.or(z.null()).or(Account)]) {
    for (const body of ['a.iban=NO93', 'a.iban=+&a.bic=', '_a.bic=on', 'a.undeclared=1', 'a.bic=X'])
      expect(edited(schema, card, body), body).toEqual(card);
    for (const body of ['a.iban=NO93&a.month=', 'a={"iban":"NO93"}'])
      expect(edited(schema, card, body), body).toEqual({ iban: 'NO93' });
  }
});

test("JSON text doesn't give a target with a locked field another option, where fields don't", () => {
  const Owned = Card.extend({ id: jsonProperty(z.int(), { access: 'read-only' }).optional() });
  const card = { number: '4', month: 1, id: 7 };
  for (const body of ['a.iban=NO93', 'a={"iban":"NO93"}']) expect(edited(Owned.or(Account), card, body)).toEqual(card);
  expect(edited(Owned.or(Account), card, 'a={"month":2}')).toEqual({ ...card, month: 2 });
});

const Pet = z.object({ kind: z.literal('dog'), name: z.string(), age: z.int(), home: Address });
const Cat = z.object({ kind: z.literal('cat'), lives: z.int() });
const id = jsonProperty(z.int(), { access: 'read-only' }).optional();
const dog = { kind: 'dog', name: 'Rex', age: 3, home: { city: 'Oslo', zip: '1' } };
const oldDog = { kind: 'dog', name: 'Old', age: 9, home: { city: 'Rome', zip: '0' } };

test.each([
  ['an object', Pet],
  ['a union', Cat.or(Pet)],
  ['a union with a locked field', Cat.or(Pet.extend({ id }))],
  ['a union with text', Pet.or(z.string())],
  ['a union within a union', z.null().or(Cat.or(Pet))],
  ['a discriminated union', z.discriminatedUnion('kind', [Cat, Pet])],
  ['a .catch()', Pet.catch(oldDog)],
  ['an object with a union', Pet.extend({ home: z.int().or(Address) })],
])('for %s, members bind alike as JSON text, as fields, or some as each', (_, schema) => {
  const paths = [['kind'], ['name'], ['age'], ['home', 'city'], ['home', 'zip']];
  for (const target of [undefined, oldDog, { ...oldDog, id: 7 }, { kind: 'cat', lives: 9 }]) {
    const bodyOf = (asJson: number) => {
      const json = {};
      const fields = paths.flatMap(([key, inner], at) => {
        const value = inner ? dog[key][inner] : dog[key];
        if (!(asJson & (1 << at))) return `a.${key}${inner ? `.${inner}` : ''}=${value}`;
        json[key] = inner ? { ...json[key], [inner]: value } : value;
        return [];
      });
      return [...(asJson ? [`a=${encodeURIComponent(JSON.stringify(json))}`] : []), ...fields].join('&');
    };
    const wanted = edited(schema, target, bodyOf(0));
    expect(wanted).toMatchObject(dog);
    // With no field at all, text and a fallback come before JSON.
    for (let asJson = 1; asJson < 2 ** paths.length - 1; asJson++)
      expect(edited(schema, target, bodyOf(asJson)), `${bodyOf(asJson)} over ${target?.kind}`).toEqual(wanted);
  }
});

test('over a scalar target, fields and JSON text give what they give without one', () => {
  const Boxed = z.codec(Address, z.object({ boxed: Address }), {
    decode: (boxed) => ({ boxed }),
    encode: ({ boxed }) => boxed,
  });
  for (const option of [Address, Boxed, z.record(z.string(), z.string()), Address.catch({ city: 'None' })])
    for (const schema of [z.literal('home').or(option), option.or(z.literal('home'))]) {
      for (const body of ['a.city=Oslo', 'a.city=Oslo&a.zip=', 'a={"city":"Oslo"}', 'a={"city":"Oslo"}&a.zip=1'])
        expect(edited(schema, 'home', body), body).toEqual(edited(schema, undefined, body));
      for (const body of ['', 'a.city=', '_a.zip=on']) expect(edited(schema, 'home', body), body).toBe('home');
    }
});

test('so they do over a number or a date, and beside its own input left blank', () => {
  const union = z.union([z.int(), z.date(), Address.catch({ city: 'None' })]).optional();
  for (const target of [7, new Date(0)])
    for (const body of ['a.city=Oslo', 'a=&a.city=Oslo']) expect(edited(union, target, body)).toEqual({ city: 'Oslo' });
  expect(edited(Address.or(z.int()), 7, 'a=8&a.city=Oslo')).toBe(8);
});

test("a codec's scalar output is still edited by its input's fields", () => {
  const Joined = z.codec(Address, z.string(), {
    decode: ({ city, zip }) => `${city} ${zip}`,
    encode: (text) => ({ city: text.split(' ')[0], zip: text.split(' ')[1] }),
  });
  expect(edited(z.int().or(Joined), 'Oslo 1', 'a.zip=2')).toBe('Oslo 2');
});

test("a field that JSON text lacks doesn't count for its option", () => {
  const Owned = z.object({ iban: z.string(), id: jsonProperty(z.int(), { access: 'read-only' }).optional() });
  const Wide = Address.extend({ street: z.string().optional() });
  const account = { iban: 'N', id: 7 };
  for (const body of ['a.city=B', 'a={"city":"B"}']) expect(edited(Wide.or(Owned), account, body)).toEqual(account);
});

test("a target's null stays where only an option's codec can make it", () => {
  const Text = z.codec(z.string(), z.string().nullable(), {
    decode: (text) => JSON.parse(text),
    encode: (one) => JSON.stringify(one),
  });
  for (const schema of [Address.or(Text), z.int().or(Text), z.array(z.int()).or(Text)])
    expect(edited(schema, null, 'other=1')).toBeNull();
});
