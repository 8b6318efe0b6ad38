import { bind, bindAsync, converter, modelAttribute, requestLocale, requestParam, signature } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { brief, form, outcome, param, refused, value } from '../support.js';

const text = z.string().optional();
const model = (shape, request, options?) => value(modelAttribute(z.object(shape)), request, options);

test.each(['', '_', '!', '[', '[]'])('no model takes a part named "%s"', (name) => {
  expect(signature({ v: z.object({ a: text }) }).multipart.needsPart(name, false)).toBe(false);
});

test('a path variable wins under params.naming, by either name, and has its errors', () => {
  const options = (path) => ({ path, params: { naming: 'snake_case' } });
  for (const path of ['/{ownerId}', '/{owner_id}'])
    expect(model({ ownerId: z.int() }, { url: '/7?owner_id=9' }, options(path))).toEqual({ ownerId: 7 });
  expect(
    bind(signature({ v: z.object({ ownerId: z.int() }) }, options('/{ownerId}')), { url: '/x' }).problem.errors,
  ).toMatchObject([{ in: 'path' }]);
});

test.each([
  ['v[y][2024]=a&v[y][2023]=b', { y: { 2023: 'b', 2024: 'a' } }],
  ['v[y][1]=a&v[y][0]=b', { y: ['b', 'a'] }],
  ['v[a][]=1', { a: ['1'] }],
  ['v[a][]=1&v[a][]=2', { a: ['1', '2'] }],
  ['v[a]=1&v[a]=2', { a: ['1', '2'] }],
])('z.json() reads %s', (query, expected) => expect(param(z.json(), query)).toEqual(expected));

test("a ticked box after its hidden input doesn't move to the next row", () => {
  const items = z.array(z.object({ name: z.string(), ok: z.boolean() }));
  expect(model({ items }, form('items[][name]=a&items[][ok]=0&items[][ok]=1&items[][name]=b'))).toEqual(
    refused('items[] type_mismatch'),
  );
});

test("a parameter's converted object takes the fields below it", () => {
  const Owner = z.object({ id: z.int(), name: z.string() });
  const converters = [converter(Owner, (id) => ({ id: Number(id), name: 'stored' }))];
  expect(param(Owner, 'v=7&v.name=Ada', { converters })).toEqual({ id: 7, name: 'Ada' });
  expect(param(Owner, 'v=7', { converters })).toEqual({ id: 7, name: 'stored' });
});

test.each([
  ['o={"a":"1","in":{"a":"1"}}&o.b=2&o.in.b=2', { a: '1', b: '2', in: { a: '1', b: '2' } }],
  ['o.a=2&o={"a":"1","b":"1"}', { a: '2', b: '1' }],
  ['o={&o.b=2', { b: '2' }],
])('JSON text and the fields below it both count in %s', (sent, o) => {
  const Pair = z.object({ a: text, b: text });
  expect(model({ o: Pair.extend({ in: Pair.optional() }) }, form(sent))).toEqual({ o });
});

test('a Blob of no type may hold JSON for an object', async () => {
  const body = new FormData();
  body.set('o', new Blob(['{"a":"1"}']));
  expect(brief(await bindAsync({ v: z.object({ o: z.object({ a: text }) }) }, { body }))).toEqual({
    v: { o: { a: '1' } },
  });
});

test("a form's _charset_ wins over params.charset", () => {
  const sent = (body) =>
    value(requestParam(z.string()), form(Buffer.from(body)), { params: { charset: 'windows-1252' } });
  expect([sent('_charset_=UTF-8&v=%C3%A9'), sent('v=%E9')]).toEqual(['é', 'é']);
});

test.each(['Wed May 01 10:20:30 UTC 2024', 'Wed May 01 12:20:30 +0200 2024'])('%s is a date', (sent) => {
  expect(param(z.date(), `v=${encodeURIComponent(sent)}`)).toEqual(new Date('2024-05-01T10:20:30Z'));
});

const locales = { en: z.locales.en(), de: z.locales.de() };

test("where unknown parameters are refused, the language's is known, and JSON sent as a form isn't echoed", () => {
  const options = { params: { unknownKeys: 'refuse' }, locales, locale: (request) => request.param('lang') };
  expect(outcome({ a: text }, { url: '/?lang=de' }, options)).toEqual({});
  expect(outcome({ a: text }, form('{"pin":"1"}'), options)).toEqual(refused('415', 'unsupported_media_type'));
});

test.each([
  ['en;q=0,*', 'de'],
  ['*', 'en'],
  ['fr, de;q=0.5, *;q=0.1', 'de'],
])('Accept-Language %s is %s', (header, key) => {
  expect(value(requestLocale(), { headers: { 'accept-language': header } }, { locales })).toBe(key);
});
