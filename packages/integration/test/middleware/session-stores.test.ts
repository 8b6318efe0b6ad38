import secureSession from '@fastify/secure-session';
import expressSession from 'express-session';
import fastify from 'fastify';
import { createSession } from 'koa-session';
import { createBinder, requestModel, sessionStatus } from 'reqbind';
import * as forExpress from 'reqbind/express';
import * as forFastify from 'reqbind/fastify';
import * as forKoa from 'reqbind/koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, KOAS, listen } from '../hosts.js';

const booking = z.object({ name: z.string(), day: z.string() });
const wizard = createBinder({ sessionAttributes: ['booking'] });

async function browser(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  const jar = new Map();
  return async (url) => {
    const answer = await server.send({ method: 'GET', url, headers: { cookie: [...jar.values()].join('; ') } });
    for (const line of answer.headers['set-cookie'] ?? []) jar.set(line.split('=')[0], line.split(';')[0]);
    return answer;
  };
}

describe.each(EXPRESSES)('express-session on $name', ({ framework: express }) => {
  async function start(args, handle) {
    const store = new expressSession.MemoryStore();
    const app = express().use(expressSession({ secret: 'test', resave: false, saveUninitialized: false, store }));
    app.get(
      '/whole',
      forExpress.bindHandler(wizard.signature({ booking }), (bound, _request, response) =>
        response.json(bound.booking),
      ),
    );
    app.get('/step', forExpress.bindHandler(wizard.signature(args), handle));
    const get = await browser(app.use((error, _request, response, _next) => response.status(500).send(error.message)));
    await get('/whole?name=Ada&day=1');
    return { get, saves: vi.spyOn(store, 'set') };
  }

  test('a step that changes nothing saves nothing', async () => {
    const { get, saves } = await start({ booking: booking.pick({ name: true }) }, (_args, _request, response) =>
      response.end(),
    );
    await get('/step');
    expect(saves).not.toHaveBeenCalled();
    await get('/step?name=Bob');
    expect(saves).toHaveBeenCalledOnce();
  });

  test('what is set after regenerate() is in the new session', async () => {
    const { get } = await start({ model: requestModel() }, ({ model }, request, response) =>
      request.session.regenerate(() => {
        model.set('booking', { name: 'Bob', day: '2' });
        response.end();
      }),
    );
    await get('/step');
    expect((await get('/whole')).text).toBe('{"name":"Bob","day":"2"}');
  });

  test("a value that can't be stored is an error, also in a callback, and changes nothing", async () => {
    const { get } = await start({ booking }, (bound, _request, response) => {
      bound.booking.photo = new File([], 'a');
      setImmediate(() => response.json(1));
    });
    expect(await get('/step?name=Bob')).toMatchObject({
      status: 500,
      text: "A file can't be kept in the HTTP session.",
    });
    expect((await get('/whole')).text).toBe('{"name":"Ada","day":"1"}');
  });
});

test('setComplete() clears an attribute of @fastify/secure-session', async () => {
  const app = fastify().register(secureSession, { key: Buffer.alloc(32, 7) });
  app.get(
    '/keep',
    forFastify.bindHandler(wizard.signature({ booking }), () => 'kept'),
  );
  app.get(
    '/done',
    forFastify.bindHandler(
      wizard.signature({ status: sessionStatus() }),
      ({ status }) => status.setComplete() ?? 'done',
    ),
  );
  await app.ready();
  const get = await browser(app.routing);
  const statuses = [];
  for (const url of ['/keep?name=Ada&day=1', '/keep', '/done', '/keep']) statuses.push((await get(url)).status);
  expect(statuses).toEqual([200, 200, 200, 400]);
});

test.each(KOAS)(
  'on $name, a rolling session is renewed only by a signature that uses it',
  async ({ framework: Koa }) => {
    const app = new Koa({ keys: ['test'] });
    const handler = (args) =>
      forKoa.bindHandler(wizard.signature(args), (_args, ctx) => Object.assign(ctx, { body: 'ok' }));
    const handlers = {
      '/uses': handler({ booking }),
      '/other': handler({ filter: z.object({ q: z.string().optional() }) }),
    };
    const get = await browser(
      app
        .use(createSession({ rolling: true }, app))
        .use((ctx, next) => handlers[ctx.path](ctx, next))
        .callback(),
    );
    await get('/uses?name=Ada&day=1');
    expect([(await get('/uses')).headers['set-cookie']?.length, (await get('/other')).headers['set-cookie']]).toEqual([
      2,
      undefined,
    ]);
  },
);
