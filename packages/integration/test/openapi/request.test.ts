import {
  bindParam,
  converter,
  cookieValue,
  jsonProperty,
  modelAttribute,
  modelProvider,
  requestHeader,
  requestParam,
  requestPart,
  signature,
} from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Dog, documentFor, operationFor, Tree } from './support.js';

test("parameters have their wire names, a provider's too", () => {
  const Money = z.object({ cents: z.int() });
  const { parameters } = operationFor(
    'get',
    {
      size: requestParam(z.int32().default(20).describe('Rows'), 'page_size'),
      tags: z.array(z.string()),
      keepAlive: requestHeader(z.array(z.string())),
      sid: cookieValue(z.string()),
      price: Money,
      filter: requestParam(z.object({ a: z.string() })),
      nested: requestParam(Tree.optional()),
    },
    {
      model: { shop: modelProvider({ shop: requestParam(z.string()) }, () => 1) },
      converters: [converter(Money, () => ({ cents: 1 }))],
    },
  );
  expect(parameters).toMatchObject([
    { name: 'shop', in: 'query', required: true },
    { name: 'page_size', required: false, description: 'Rows', schema: { default: 20 } },
    { name: 'tags', required: false, style: 'form', explode: true },
    { name: 'price', required: true, schema: { type: 'string' } },
    { name: 'filter', style: 'deepObject' },
    { name: 'nested', content: { 'application/json': {} } },
    { name: 'keep-alive', in: 'header', style: 'simple' },
    { name: 'sid', in: 'cookie' },
  ]);
});

test('a model attribute is the query on GET, and otherwise a form', () => {
  const Order = z.object({
    id: z.int32(),
    first: bindParam(z.string(), 'first_name'),
    gift: z.boolean(),
    role: z.string().optional(),
    at: z.object({ city: z.string() }),
    own: jsonProperty(z.int().optional(), { access: 'read-only' }),
  });
  const made = signature(
    { order: modelAttribute(Order, { disallowedFields: ['role'] }) },
    { path: '/o/{id}/{code:[a-z]+}' },
  );
  const { get, post } = documentFor({ method: 'GET', signature: made }, { method: 'POST', signature: made }).paths[
    '/o/{id}/{code}'
  ];
  expect(
    get.parameters.map((one) => `${one.in} ${one.name} ${one.schema.pattern ?? one.schema.type} ${one.required}`),
  ).toEqual([
    'path id integer true',
    'path code ^(?:[a-z]+)$ true',
    'query first_name string true',
    'query gift boolean false',
    'query at.city string true',
  ]);
  const { schema } = post.requestBody.content['application/x-www-form-urlencoded'];
  expect([Object.keys(schema.properties), schema.required]).toEqual([
    ['first_name', 'gift', 'at.city'],
    ['first_name', 'at.city'],
  ]);
  expect(
    operationFor('post', { meta: requestPart(Dog), photo: z.file() }).requestBody.content['multipart/form-data'],
  ).toMatchObject({
    schema: { properties: { photo: { format: 'binary' } }, required: ['meta'] },
    encoding: { meta: { contentType: 'application/json' } },
  });
});
