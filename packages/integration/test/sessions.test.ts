import expressSession from 'express-session';
import { createSession } from 'koa-session';
import { createBinder, requestModel, sessionStatus, toJson } from 'reqbind';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, KOAS, listen } from './hosts.js';

const Order = z.object({ due: z.date(), chip: z.bigint(), tags: z.set(z.string()), stock: z.map(z.int(), z.int()) });
const wizard = createBinder({ sessionAttributes: ['order'] });
const ROUTES = [
  {
    pattern: '/first',
    signature: wizard.signature({ order: Order.pick({ due: true, chip: true }) }),
    handle: () => 'ok',
  },
  {
    pattern: '/second',
    signature: wizard.signature({ order: Order.pick({ tags: true, stock: true }) }),
    handle: async ({ order }) => `${(await order).tags.add('by handler').size}`,
  },
  {
    pattern: '/show',
    signature: wizard.signature({ model: requestModel() }),
    handle: ({ model }) => (model.has('order') ? toJson(Order, model.get('order', Order)) : 'none'),
  },
  {
    pattern: '/done',
    signature: wizard.signature({ status: sessionStatus() }),
    handle: ({ status }) => status.setComplete() ?? 'done',
  },
];

function jsonStore() {
  const saved = new Map();
  return {
    get: async (key) => JSON.parse(saved.get(key) ?? 'null'),
    set: async (key, session) => saved.set(key, JSON.stringify(session)),
    destroy: async (key) => saved.delete(key),
  };
}

const SETUPS = [
  ...EXPRESSES.map(({ name, serve }) => [
    `express-session on ${name}`,
    () => serve(ROUTES, { use: [expressSession({ secret: 'test', resave: false, saveUninitialized: false })] }),
  ]),
  ...KOAS.flatMap(({ name, framework: Koa, serve }) =>
    [undefined, jsonStore()].map((store) => [
      `koa-session on ${name}, in a ${store ? 'store' : 'cookie'}`,
      () => {
        // koa-session extends the context of the app that it is given.
        const app = new Koa();
        const session = createSession({ store }, app);
        const extend = (ctx, next) => next(Object.defineProperties(ctx, Object.getOwnPropertyDescriptors(app.context)));
        return serve(ROUTES, { use: [extend, session] });
      },
    ]),
  ),
];

test.each(SETUPS)('%s', async (_, listener) => {
  const host = await listen(listener());
  onTestFinished(host.close);
  const jar = new Map();
  const visit = async (url) => {
    const reply = await host.send({ url, headers: { cookie: [...jar.values()].join('; ') } });
    for (const cookie of reply.headers['set-cookie'] ?? []) jar.set(cookie.split('=')[0], cookie.split(';')[0]);
    return reply.status === 200 ? reply.text : reply.status;
  };
  expect(await visit('/show')).toBe('none');
  expect(jar.size).toBe(0);
  await visit('/first?due=2024-02-29&chip=9007199254740993');
  await visit('/second?tags=a&stock[1]=2');
  expect(await visit('/first?chip=1&due=never')).toBe(400);
  expect(await visit('/show')).toBe(
    '{"due":"2024-02-29T00:00:00.000Z","chip":9007199254740993,"tags":["a","by handler"],"stock":{"1":2}}',
  );
  await visit('/done');
  expect(await visit('/show')).toBe('none');
});
