// One API of 62 routes, on reqbind's router and on Fastify, with schemas for requests and for responses.
import type { RequestListener } from 'node:http';
import fastify from 'fastify';
import { endpoint, pathVariable, type Route, requestBody } from 'reqbind';
import { router } from 'reqbind/node';
import * as z from 'zod';
import { searchArgs } from './candidate.js';
import { jsonSchemas } from './peers/json-schema.js';
import { Order } from './schemas.js';
import { jsonSchemaOf } from './shapes/peers.js';

const Page = z.object({
  userId: z.int(),
  q: z.string(),
  page: z.int(),
  size: z.int(),
  sort: z.string(),
  orders: z.array(z.object({ id: z.int(), title: z.string(), total: z.number(), active: z.boolean() })),
});
const Placed = z.object({ id: z.int(), ...Order.shape });
const Named = z.object({ name: z.string() });

interface Search {
  readonly q: string;
  readonly page: number;
  readonly size: number;
  readonly active: boolean;
  readonly sort: string;
  readonly ids: readonly number[];
}

// Each answer holds all that was bound, and a field that its schema keeps from the client.
const find = (userId: number, { q, page, size, active, sort, ids }: Search) => ({
  userId,
  q,
  page,
  size,
  sort,
  orders: ids.map((id) => ({ id, title: 'A steel lamp', total: id / 100, active, margin: 0.2 })),
});
const place = ({ customer, address, items, gift, note }: z.infer<typeof Order>) => ({
  id: 4711,
  customer,
  address,
  items,
  gift,
  note,
  margin: 0.2,
});
const named = (): z.infer<typeof Named> => ({ name: 'other' });

/** The routes that no request is for. Some share their first segments with those that are measured. */
const OTHERS = [
  'users',
  'orders',
  'products',
  'carts',
  'invoices',
  'reviews',
  'coupons',
  'shops',
  'teams',
  'files',
].flatMap(
  (things) =>
    [
      ['GET', `/${things}`],
      ['GET', `/${things}/search`],
      ['GET', `/${things}/:userId`],
      ['PUT', `/${things}/:userId`],
      ['DELETE', `/${things}/:userId`],
      ['GET', `/${things}/:userId/history`],
    ] as const,
);

export function onRouter(): RequestListener {
  const others = OTHERS.map(([method, url]): Route => {
    const path: string = url.replace(':userId', '{userId}');
    const args = path === url ? {} : { userId: pathVariable(z.int().min(1)) };
    return endpoint({ method, path, args: args as Record<never, never>, responses: { 200: Named } }).handle(named);
  });
  return router([
    ...others,
    endpoint({ method: 'get', path: '/users/{userId}/orders', args: searchArgs, responses: { 200: Page } }).handle(
      (args) => find(args.userId, args),
    ),
    endpoint({
      method: 'post',
      path: '/orders',
      args: { order: requestBody(Order) },
      responses: { 200: Placed },
    }).handle(({ order }) => place(order)),
  ]);
}

export async function onFastify(): Promise<RequestListener> {
  const app = fastify();
  const response = (schema: z.ZodType): object => ({ 200: jsonSchemaOf(schema) });
  for (const [method, url] of OTHERS) {
    const schema = { ...(url.includes(':') && { params: jsonSchemas.user }), response: response(Named) };
    app.route({ method, url, schema, handler: named });
  }
  app.get<{ Params: { userId: number }; Querystring: Search }>(
    '/users/:userId/orders',
    { schema: { params: jsonSchemas.user, querystring: jsonSchemas.search, response: response(Page) } },
    ({ params, query }) => find(params.userId, query),
  );
  app.post<{ Body: z.infer<typeof Order> }>(
    '/orders',
    { schema: { body: jsonSchemas.order, response: response(Placed) } },
    ({ body }) => place(body),
  );
  await app.ready();
  return app.routing;
}
