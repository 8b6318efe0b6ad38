import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import {
  bindAsync,
  bindingResult,
  bindParam,
  converter,
  cookieValue,
  createBinder,
  DefinitionError,
  dateTimeFormat,
  jsonProperty,
  modelAttribute,
  modelProvider,
  pathVariable,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
  signature,
} from 'reqbind';
import { openApi } from 'reqbind/openapi';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { routes } from './conformance/routes.js';

const info = { title: 'Test', version: '1' };
const documentFor = (...operations) => openApi({ info, operations });
const operationFor = (method, args, options?, more = {}) =>
  documentFor({ method, path: '/x', signature: signature(args, options), ...more }).paths['/x'][method];

const Cat = z.object({ kind: z.literal('cat'), livesLeft: z.int32() }).meta({ id: 'Cat' });
const Dog = z.object({ kind: z.literal('dog') }).meta({ id: 'Dog' });
const Tree = z.object({
  treeName: z.string(),
  get kids() {
    return z.array(Tree);
  },
  get friends() {
    return z.set(Tree).optional();
  },
});
const Pet = z
  .object({
    id: jsonProperty(z.int64().optional(), { access: 'read-only' }),
    petName: z.string().describe('Its name'),
    secret: jsonProperty(z.string(), { name: 'PIN', access: 'write-only' }),
    born: dateTimeFormat(z.date(), 'dd/MM/yyyy'),
    seen: z.date().default(new Date(0)),
    owner: z.string().nullable(),
    tags: z.set(z.string()).max(3),
    stock: z.map(z.int(), z.bigint().min(1n)),
    animal: z.discriminatedUnion('kind', [Cat, Dog]),
    tree: Tree,
  })
  .meta({ id: 'Pet' });
const snake = createBinder({ json: { naming: 'snake_case' } });

const operations = [
  ...routes.flatMap(({ templated }) => ['get', 'post'].map((method) => ({ method, signature: templated }))),
  { method: 'put', signature: snake.signature({ pet: requestBody(Pet) }, { path: '/pets' }), responses: { 200: Pet } },
  { method: 'post', signature: signature({ pet: requestBody(Pet) }, { path: '/pets' }) },
  { method: 'patch', signature: snake.signature({ pet: requestBody(Pet, { partial: true }) }, { path: '/pets' }) },
];

describe('the document for all conformance routes', () => {
  const document = openApi({ info, servers: [{ url: '/' }], operations });
  const resolve = (schema) => (schema.$ref ? document.components.schemas[schema.$ref.split('/').at(-1)] : schema);
  const ajv = addFormats(new Ajv({ strictTypes: false, strictSchema: false }));
  const compile = (schema) => ajv.compile({ ...schema, components: document.components });

  /** A value that the schema describes, with every field that may be sent. */
  function sample(given, depth = 0) {
    const schema = resolve(given);
    const options = schema.anyOf ?? schema.oneOf;
    if (options) return sample(options[0], depth);
    const fixed = schema.const ?? schema.enum?.[0] ?? schema.examples?.[0];
    if (fixed !== undefined) return fixed;
    if (schema.type === 'array') return depth > 3 ? [] : [sample(schema.items, depth + 1)];
    if (schema.type === 'object') {
      const fields = Object.entries(schema.properties ?? { 1: schema.additionalProperties }).filter(
        ([, field]) => !field.readOnly,
      );
      return Object.fromEntries(fields.map(([name, field]) => [name, sample(field, depth + 1)]));
    }
    if (schema.format === 'binary') return new File(['x'], 'a');
    return {
      string: schema.format === 'date-time' ? '2024-02-29T10:00:00Z' : 'text',
      integer: 7,
      number: 1.5,
      boolean: true,
    }[schema.type];
  }

  const deep = (name, value) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, item]) => deep(`${name}[${key}]`, item))
      : [[name, String(value)]];
  function pairsOf(name, value, { style, contentType } = {}) {
    if (contentType) return [[name, JSON.stringify(value)]];
    if (style === 'deepObject') return deep(name, value);
    if (typeof value !== 'object' || value instanceof File) return [[name, value]];
    return Array.isArray(value)
      ? value.map((item) => [name, item])
      : Object.entries(value).flatMap(([key, item]) => pairsOf(key, item));
  }

  function requestFor(path, { parameters = [], requestBody: body }) {
    const request = { url: path, headers: {} };
    const query = new URLSearchParams();
    for (const parameter of parameters) {
      const value = sample(parameter.schema);
      if (parameter.in === 'path') request.url = request.url.replace(`{${parameter.name}}`, String(value));
      if (parameter.in === 'header') request.headers[parameter.name] = String(value);
      if (parameter.in === 'cookie')
        request.headers.cookie = `${parameter.name}=${value}; ${request.headers.cookie ?? ''}`;
      if (parameter.in === 'query') for (const pair of pairsOf(parameter.name, value, parameter)) query.append(...pair);
    }
    request.url += `?${query}`;
    if (!body) return request;
    const [type, { schema, encoding = {} }] = Object.entries(body.content)[0];
    const value = sample(schema);
    if (!type.includes('form'))
      return {
        ...request,
        headers: { ...request.headers, 'content-type': type },
        body: type === 'application/json' ? JSON.stringify(value) : 'text',
      };
    request.body = type === 'multipart/form-data' ? new FormData() : new URLSearchParams();
    for (const [name, item] of Object.entries(value))
      for (const pair of pairsOf(name, item, encoding[name])) request.body.append(...pair);
    return request;
  }

  test('passes an OpenAPI 3.1 validator', async () => {
    const validator = new Validator();
    expect(await validator.validate(document)).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
  });

  test.each(operations.map((one) => [one.method, one.signature.describe().path, one.signature]))(
    '%s %s compiles in Ajv, and its request binds',
    async (method, path, made) => {
      const operation = document.paths[path][method];
      const contents = [operation.requestBody, ...Object.values(operation.responses)].flatMap((one) =>
        Object.values(one?.content ?? {}),
      );
      for (const { schema } of [...(operation.parameters ?? []), ...contents])
        expect(compile(schema)).toBeTypeOf('function');
      const request = requestFor(path, operation);
      if (request.headers['content-type'] === 'application/json')
        expect(compile(contents[0].schema)(JSON.parse(request.body))).toBe(true);
      const result = await bindAsync(made, request);
      expect(result.problem).toBeUndefined();
      // Nearly all fields are nullable, so a null shows one that the document got wrong, or that a guard keeps out.
      const unset = JSON.stringify(result.args, (_, value) => (typeof value === 'bigint' ? 7 : value)).match(
        /\w+(?=":null)|"ok":false/g,
      );
      expect(unset).toEqual(path === '/model/guarded' ? ['id', 'address'] : null);
    },
  );

  test('describes what toJson and a problem write', async () => {
    const { responses } = document.paths['/pets'].put;
    const { args } = await bindAsync(operations.at(-3).signature, requestFor('/pets', document.paths['/pets'].put));
    expect(compile(responses[200].content['application/json'].schema)(JSON.parse(snake.toJson(Pet, args.pet)))).toBe(
      true,
    );
    const { problem } = await bindAsync(operations.at(-3).signature, { url: '/pets' });
    expect(compile(responses[400].content['application/problem+json'].schema)(problem)).toBe(true);
  });
});

test('bodies have wire names, access, and the types that JSON lacks', () => {
  const { schemas } = documentFor(...operations.slice(-3)).components;
  expect(schemas.Pet).toMatchObject({
    required: ['pet_name', 'PIN', 'born', 'tags', 'stock', 'animal', 'tree'],
    properties: {
      id: { type: 'integer', format: 'int64', readOnly: true },
      pet_name: { description: 'Its name' },
      PIN: { writeOnly: true },
      born: { type: 'string', examples: ['29/02/2024'] },
      seen: { format: 'date-time', default: '1970-01-01T00:00:00.000Z' },
      tags: { type: 'array', uniqueItems: true, maxItems: 3 },
      stock: { additionalProperties: { type: 'integer', minimum: 1 } },
      animal: { discriminator: { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat' } } },
      tree: { $ref: '#/components/schemas/Schema' },
    },
  });
  expect(schemas.Schema.properties.friends.items).toEqual({ $ref: '#/components/schemas/Schema' });
  // One schema under two namings is two components.
  expect([schemas.Cat.required, schemas.CatRequest.required]).toEqual([
    ['kind', 'lives_left'],
    ['kind', 'livesLeft'],
  ]);
});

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

test('problems are listed where they can occur', () => {
  const statuses = (args) => Object.keys(operationFor('post', args, {}, { responses: { 204: z.void() } }).responses);
  expect([{}, { n: bindingResult(z.int()) }, { n: z.int() }, { pet: requestBody(Dog) }].map(statuses)).toEqual([
    ['204'],
    ['204'],
    ['204', '400'],
    ['204', '400', '413', '415'],
  ]);
});

test('the rest is copied', () => {
  const document = openApi({
    info,
    security: [{ key: [] }],
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
    operations: [
      { method: 'get', path: '/a/:id', signature: {}, summary: 'A', responses: { 404: { description: 'None' } } },
    ],
  });
  expect(document).toMatchObject({
    security: [{ key: [] }],
    components: { securitySchemes: { key: {} } },
    paths: { '/a/{id}': { get: { summary: 'A', responses: { 404: { description: 'None' } } } } },
  });
});

test.each([
  [[{ method: 'get', signature: {} }]],
  [[{ method: 'fetch', path: '/', signature: {} }]],
  [[{ method: 'get', path: '/', signature: { id: pathVariable(z.int()) } }]],
  [Array(2).fill({ method: 'get', path: '/', signature: {} })],
])('a mistake %# is a DefinitionError', (list) => expect(() => documentFor(...list)).toThrow(DefinitionError));

test('a default that JSON lacks is left out', () => {
  const [{ schema }] = operationFor('get', { most: requestParam(z.number().default(Infinity)) }).parameters;
  expect(schema).toEqual({ type: 'number' });
});
