import {
  bindParam,
  converter,
  cookieValue,
  jsonProperty,
  modelAttribute,
  modelProvider,
  rawBody,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
  signature,
} from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { validatorOf } from './properties/instances.js';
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

const FORM = 'application/x-www-form-urlencoded';

test('a text parameter beside an upload is in the multipart body', () => {
  const { parameters, requestBody } = operationFor('post', {
    photo: requestParam(z.file()),
    caption: requestParam(z.string()),
    dry: requestParam(z.boolean(), { from: 'query' }),
  });
  expect(parameters.map(({ name }) => name)).toEqual(['dry']);
  expect(requestBody.content['multipart/form-data'].schema.required).toEqual(['photo', 'caption']);
});

test('a required list needs an item, and says what becomes of commas', () => {
  const args = { tags: requestParam(z.array(z.string())), ids: z.array(z.int()) };
  const [tags, ids] = operationFor('get', args).parameters;
  expect([tags.schema.minItems, ids.schema.minItems, ids.description]).toEqual([1, undefined, undefined]);
  expect(tags.description).toMatch(/split at its commas/);
  expect(operationFor('get', args, { splitLists: false }).parameters[0].description).toBeUndefined();
});

test('fields that depend on each other', () => {
  const Shape = z.discriminatedUnion('k', [
    z.object({ k: z.literal('a'), x: z.int() }),
    z.object({ k: z.literal('b') }),
  ]);
  const Order = z.object({ at: z.object({ city: z.string(), zip: z.string() }).optional() });
  const allowed = (schema, ...values) => values.map((value) => validatorOf({}, schema)(value));
  const formOf = (model) => operationFor('post', { model }).requestBody.content[FORM].schema;
  for (const schema of [formOf(Shape), operationFor('get', { model: Shape }).parameters[0].schema])
    expect(allowed(schema, { k: 'a', x: 1 }, { k: 'b' }, { k: 'a' })).toEqual([true, true, false]);
  expect(allowed(formOf(Order), {}, { 'at.city': 'a', 'at.zip': 'b' }, { 'at.city': 'a' })).toEqual([
    true,
    true,
    false,
  ]);
  expect(operationFor('get', { model: Order }).parameters).toMatchObject([
    { name: 'at', required: false, style: 'deepObject', schema: { required: ['city', 'zip'] } },
  ]);
  const Tagged = z.object({ at: z.object({ city: z.string(), tags: z.array(z.int()) }).optional() });
  expect(operationFor('get', { model: Tagged }).parameters[1].description).toBe(
    'If this is sent, so must be: at.city.',
  );
});

test('the options for parameters', () => {
  const options = { params: { naming: 'kebab-case', unknownKeys: 'refuse', trim: true } };
  const args = {
    pageSize: z.int(),
    form: z.object({ fullName: z.string(), rows: z.array(z.object({ itemId: z.int() })) }),
  };
  const { parameters, requestBody } = operationFor('post', args, options);
  expect(parameters[0].name).toBe('page-size');
  expect(requestBody.content[FORM]).toMatchObject({
    schema: {
      properties: { 'full-name': { pattern: '\\S' }, rows: { items: { required: ['itemId'] } } },
      additionalProperties: false,
    },
    encoding: { rows: { contentType: 'application/json' } },
  });
});

test('rawBody() is the body only where nothing else describes it', () => {
  const typesOf = (args) => Object.keys(operationFor('post', { raw: rawBody(), ...args }).requestBody.content);
  expect([{}, { dog: requestBody(Dog) }, { dog: Dog }].flatMap(typesOf)).toEqual([
    'application/octet-stream',
    'application/json',
    FORM,
  ]);
});

test('a name that several arguments read is listed once, with all their checks', () => {
  const { parameters } = operationFor('get', {
    one: requestHeader(z.string().min(2).optional(), 'X-Key'),
    other: requestHeader(z.string().max(5), 'x-key'),
  });
  expect(parameters).toMatchObject([{ required: true, schema: { minLength: 2, maxLength: 5 } }]);
});

test('a file as the body has the types that it may have', () => {
  const { content } = operationFor('put', {
    photo: requestBody(z.file().mime(['image/png', 'image/gif'])),
  }).requestBody;
  expect(Object.keys(content)).toEqual(['image/png', 'image/gif']);
});

test('a record of the whole query with required keys is required, even with a default', () => {
  const Both = z.record(z.enum(['a', 'b']), z.string()).default({ a: '1', b: '2' });
  const isRequired = (v) => operationFor('get', { v }).parameters[0].required;
  expect([requestParam(Both), modelAttribute(Both)].map(isRequired)).toEqual([true, false]);
});

test("a lone blank is no item of a union's list either", () => {
  const schema = z.array(z.string()).min(1).or(z.int());
  const operation = { method: 'get', path: '/', signature: { v: requestParam(schema) } };
  const document = documentFor(operation);
  const allows = validatorOf(document, document.paths['/'].get.parameters[0].schema);
  expect([[''], ['a'], ['', 'a'], 1].map((value) => allows(value))).toEqual([false, true, true, true]);
});
