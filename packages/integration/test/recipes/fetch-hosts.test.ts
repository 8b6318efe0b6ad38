import { Hono } from 'hono';
import { cloneRawRequest } from 'hono/request';
import { validator } from 'hono/validator';
import { bindHandler } from 'reqbind/fetch';
import { expect, test } from 'vitest';
import { BOUND_FORM, BOUND_UPLOAD, EXACT, FORM, json, ROUTES, UPLOAD } from '../middleware/support.js';
import { app } from './apps/hono.js';
import { PUT } from './apps/next-route.js';

test("a Next.js route handler takes the promise of its route's params", async () => {
  const put = (id) =>
    PUT(new Request(`http://localhost/pets/${id}`, { method: 'PUT', ...json('{"name":"Leo"}') }), {
      params: Promise.resolve({ id }),
    });
  expect(await (await put('7')).json()).toEqual({ id: 7, name: 'Leo' });
  expect(await (await put('x')).json()).toMatchObject({ status: 400, errors: [{ in: 'path', name: 'id' }] });
});

test("behind Hono's validator, cloneRawRequest gives the body as it was sent", async () => {
  expect(await (await app.request('/pets', { method: 'POST', ...EXACT })).text()).toBe('9007199254740993');
  const forms = new Hono().use(validator('form', (value) => value));
  for (const { pattern, signature, handle } of ROUTES) {
    const handler = bindHandler(signature, async (args) => new Response(await handle(args)));
    forms.post(pattern, async (c) => handler(await cloneRawRequest(c.req)));
  }
  const text = async (sent) => (await forms.request(sent.url, { method: 'POST', ...sent })).text();
  expect([await text(FORM), await text(UPLOAD)]).toEqual([BOUND_FORM, BOUND_UPLOAD]);
});

test('without it, the error names it', async () => {
  const handler = bindHandler(ROUTES[0].signature, () => new Response());
  const bare = new Hono()
    .onError((error, c) => c.text(error.message, 500))
    .use(validator('json', (value) => value))
    .post('/', (c) => handler(c.req.raw));
  expect(await (await bare.request('/', { method: 'POST', ...EXACT })).text()).toMatch(/cloneRawRequest/);
});
