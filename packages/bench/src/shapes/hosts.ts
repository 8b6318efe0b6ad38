// Hono, with reqbind/fetch or with its own validator.
import type { Hono } from 'hono';
import { requestBody, requestParam } from 'reqbind';
import * as z from 'zod';
import { int, mapValues, order, times, words } from '../data.js';
import { encode } from '../requests.js';
import { Order } from '../schemas.js';
import { rawPost, served } from './served.js';
import type { Shape } from './shape.js';

async function honoApps(): Promise<Record<string, Pick<Hono, 'fetch'>>> {
  const { Hono } = await import('hono');
  const { zValidator } = await import('@hono/zod-validator');
  const { bindHandler } = await import('reqbind/fetch');
  const sort = z.enum(['new', 'old']);
  const search = bindHandler(
    { q: requestParam(z.string()), page: requestParam(z.int().min(1)), sort: requestParam(sort) },
    ({ q, page }) => new Response(q + page),
  );
  const add = bindHandler({ value: requestBody(Order) }, ({ value }) => new Response(value.customer.email));
  const Search = z.compile(z.object({ q: z.string(), page: z.coerce.number().int().min(1), sort }));
  return {
    reqbind: new Hono().get('/search', (c) => search(c.req.raw)).post('/things', (c) => add(c.req.raw)),
    'zod-validator': new Hono()
      .get('/search', zValidator('query', Search), (c) => {
        const { q, page } = c.req.valid('query');
        return new Response(q + page);
      })
      .post('/things', zValidator('json', z.compile(Order)), (c) => new Response(c.req.valid('json').customer.email)),
  };
}

const throughFetch = async <Sent>(requests: Sent[], toRequest: (sent: Sent) => Request): Promise<Shape<Sent>> => ({
  isAsync: true,
  requests,
  digest: (response: Response) => (response.ok ? response.text() : undefined),
  candidates: mapValues(await honoApps(), (app) => (sent: Sent) => app.fetch(toRequest(sent))),
});

const orders = (): Buffer[] => times(32, () => Buffer.from(JSON.stringify(order())));

const searchRequest = (): Request =>
  new Request(
    `http://127.0.0.1/search?${encode([
      ['q', words(2)],
      ['page', int(1, 99)],
      ['sort', 'new'],
    ])}`,
  );

const orderRequest = (body: Buffer): Request =>
  new Request('http://127.0.0.1/things', {
    method: 'POST',
    body,
    headers: { 'content-type': 'application/json', 'content-length': String(body.length) },
  });

export const hostShapes = {
  'hono-query': () => throughFetch(times(32, searchRequest), (request) => request),
  'hono-json': () => throughFetch(orders(), orderRequest),
  // As Hono is deployed on Node, where a real Request is made only if its body stream is asked for.
  async 'hono-node-json'(): Promise<Shape<Buffer>> {
    const { getRequestListener } = await import('@hono/node-server');
    const listeners = mapValues(await honoApps(), (app) => getRequestListener(app.fetch));
    return served(
      orders().map((body) => rawPost('application/json', body)),
      listeners,
    );
  },
};
