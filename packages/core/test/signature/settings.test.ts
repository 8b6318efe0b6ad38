import {
  bindParam,
  createBinder,
  DefinitionError,
  modelAttribute,
  requestBody,
  requestParam,
  requestPart,
  resolver,
} from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { n, o, readOnly, s } from '../schemas-support.js';
import { body, form, outcome, refused, typed, value } from '../support.js';

test('params.naming renames keys and fields, but no name that was given', () => {
  const m = modelAttribute(o({ homeAddress: o({ zipCode: s }), x: bindParam(s, 'xY'), isAdmin: z.boolean() }), {
    disallowedFields: ['isAdmin'],
  });
  const declared = { pageSize: z.int(), q: requestParam(s, 'searchText'), m };
  const options = { params: { naming: 'snake_case' } };
  expect(
    outcome(declared, { url: '/?page_size=5&searchText=a&home_address.zip_code=1&xY=b&is_admin=1' }, options),
  ).toEqual({
    pageSize: 5,
    q: 'a',
    m: { homeAddress: { zipCode: '1' }, x: 'b', isAdmin: false },
  });
  expect(outcome({ m }, { url: '/?xY=b' }, options)).toEqual(refused('home_address.zip_code missing'));
});

test('params.unknownKeys refuses only what no argument reads', () => {
  const m = o({
    a: o({ b: z.int() }).optional(),
    rows: z.array(o({ c: s })),
    notes: z.record(s, s),
    id: readOnly(s.optional()),
  });
  const declared = {
    page: z.int(),
    ids: z.array(z.int()),
    q: requestParam(s.optional(), { from: 'query' }),
    token: resolver((request) => request.param('token')),
    m,
  };
  const send = (text) => outcome(declared, form(text), { params: { unknownKeys: 'refuse' } }).errors;
  expect(send('page=1&ids[]=1&a.b=2&rows[0][c]=x&notes[k]=v&id=1&token=t&_csrf=x&!y=1')).toBeUndefined();
  expect(send('pgae=1&a.c=1&page.x=1&rows[0].d=1&q=1')).toEqual(
    ['pgae', 'a.c', 'page.x', 'rows[0].d', 'q'].map((name) => `${name} unknown_key`),
  );
});

test('params.charset serves what declares none', () => {
  const options = { params: { charset: 'windows-1252' } };
  const part = (bytes, contentType?) => ({ parts: [{ name: 'v', value: Buffer.from(bytes, 'latin1'), contentType }] });
  const requests = [
    { url: '/?v=%E9%80' },
    form('v=%E9%80'),
    part('\xe9\x80'),
    typed('application/x-www-form-urlencoded;charset=utf-8', 'v=é€'),
    { body: new URLSearchParams({ v: 'é€' }) },
  ];
  for (const request of requests)
    expect(outcome({ v: s, m: o({ v: s }) }, request, options)).toEqual({ v: 'é€', m: { v: 'é€' } });
  expect(value(requestPart(o({ a: s })), part('{"a":"\xc3\xa9"}', 'application/json'), options)).toEqual({ a: 'é' });
});

test('json.unknownKeys makes plain objects strict', () => {
  const Body = o({
    id: readOnly(z.int().optional()),
    rows: z.array(o({ a: n })),
    more: z.looseObject({}).optional(),
  }).and(o({ b: n.optional() }));
  const options = { json: { unknownKeys: 'refuse' } };
  expect(body(Body, { id: 1, b: 1, rows: [], more: { x: 1 } }, options)).toEqual({ b: 1, rows: [], more: { x: 1 } });
  expect(body(Body, { rows: [{ a: 1, b: 2 }], c: 1 }, options)).toEqual(
    refused('rows[0].b unknown_key', 'c unknown_key'),
  );
  expect(body(o({ a: n }), { a: 1, b: 2 }, options)).toEqual(refused('b unknown_key'));
});

test('json.bigints writes strings', () => {
  const { toJson } = createBinder({ json: { bigints: 'string' } });
  expect(
    toJson(o({ a: z.int64(), b: z.unknown(), c: z.map(z.bigint(), n) }), { a: 1n, b: [2n], c: new Map([[3n, 4]]) }),
  ).toBe('{"a":"1","b":["2"],"c":{"3":4}}');
});

test.each([
  { params: { trim: 'yes' } },
  { params: { charset: 'utf-16' } },
  { params: { strict: true } },
  { json: { unknownKeys: 'fail' } },
])('%j is a DefinitionError', (options) => expect(() => createBinder(options)).toThrow(DefinitionError));

test('consumes may name a type that is JSON by another name', () => {
  const v = requestBody(o({ a: n }), { consumes: ['application/csp-report', 'text/*'] });
  expect([value(v, typed('application/csp-report', '{"a":1}')), value(v, typed('text/csv', '{"a":1}'))]).toEqual([
    { a: 1 },
    refused('415', 'unsupported_media_type'),
  ]);
});
