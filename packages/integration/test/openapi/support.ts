import { createBinder, dateTimeFormat, jsonProperty, requestBody, signature } from 'reqbind';
import { openApi } from 'reqbind/openapi';
import * as z from 'zod';
import { routes } from '../conformance/routes.js';

export const info = { title: 'Test', version: '1' };
export const documentFor = (...operations) => openApi({ info, operations });
export const operationFor = (method, args, options?, more = {}) =>
  documentFor({ method, path: '/x', signature: signature(args, options), ...more }).paths['/x'][method];

const Cat = z.object({ kind: z.literal('cat'), livesLeft: z.int32() }).meta({ id: 'Cat' });
export const Dog = z.object({ kind: z.literal('dog') }).meta({ id: 'Dog' });
export const Tree = z.object({
  treeName: z.string(),
  get kids() {
    return z.array(Tree);
  },
  get friends() {
    return z.set(Tree).optional();
  },
});
export const Pet = z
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
export const snake = createBinder({ json: { naming: 'snake_case' } });

export const operations = [
  ...routes.flatMap(({ templated }) => ['get', 'post'].map((method) => ({ method, signature: templated }))),
  { method: 'put', signature: snake.signature({ pet: requestBody(Pet) }, { path: '/pets' }), responses: { 200: Pet } },
  { method: 'post', signature: signature({ pet: requestBody(Pet) }, { path: '/pets' }) },
  { method: 'patch', signature: snake.signature({ pet: requestBody(Pet, { partial: true }) }, { path: '/pets' }) },
];

export const bodyFor = (schema, options?, bodyOptions?) =>
  operationFor('post', { body: requestBody(schema, bodyOptions) }, options).requestBody.content['application/json']
    .schema;

export const responseFor = (schema, options?) =>
  operationFor('get', {}, options, { responses: { 200: schema } }).responses[200].content['application/json'].schema;
