import Router from '@koa/router';
import fastify from 'fastify';
import mountAt from 'koa-mount';
import { pathVariable, signature } from 'reqbind';
import * as forExpress from 'reqbind/express';
import * as forFastify from 'reqbind/fastify';
import * as forKoa from 'reqbind/koa';
import { expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, KOAS, listen } from '../hosts.js';

const list = signature({}, { path: '/pets' });
const show = signature({ id: pathVariable(z.int()) }, { path: '/pets/{id}' });

const SETUPS = [
  ...EXPRESSES.flatMap(({ name, framework: express }) => {
    const handler = (declared) => forExpress.bindHandler(declared, (args, _request, response) => response.json(args));
    const routed = () =>
      express
        .Router()
        .get('/pets', handler(list))
        .get(name.endsWith('4') ? '*' : '/*all', handler(show));
    return [
      [`a mounted router of ${name}`, () => express().use('/api', routed())],
      [`middleware of ${name}`, () => express().get('/api/pets', handler(list)).use('/api', handler(show))],
    ];
  }),
  ...KOAS.flatMap(({ name, framework: Koa }) => {
    const handler = (declared) => forKoa.bindHandler(declared, (args, ctx) => Object.assign(ctx, { body: args }));
    const routed = (options?) => new Router(options).get('/pets', handler(list)).get('/*all', handler(show)).routes();
    return [
      [`koa-mount on ${name}`, () => new Koa().use(mountAt('/api', routed())).callback()],
      [`a router's prefix on ${name}`, () => new Koa().use(routed({ prefix: '/api' })).callback()],
    ];
  }),
  [
    'a prefix of Fastify',
    async () => {
      const handler = (declared) => forFastify.bindHandler(declared, (args) => args);
      const app = fastify().register(async (scope) => void scope.get('/pets', handler(list)).get('/*', handler(show)), {
        prefix: '/api',
      });
      await app.ready();
      return app.routing;
    },
  ],
];

async function getter(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return (url) => server.send({ method: 'GET', url }).then(({ status, text }) => (status === 200 ? text : status));
}

test.each(SETUPS)('a path works below %s, and supplies the variables under a catch-all', async (_name, start) => {
  const get = await getter(await start());
  expect(await Promise.all(['/api/pets', '/api/pets/7', '/api/x/pets/7'].map(get))).toEqual(['{}', '{"id":7}', 404]);
});

test.each(EXPRESSES)(
  "on $name, a route that has passed the request on isn't the choice of later middleware",
  async ({ framework: express }) => {
    const app = express().get('/other', (_request, _response, next) => next());
    expect(
      await (await getter(app.use(forExpress.bindHandler(list, (_args, _request, response) => response.end()))))(
        '/other',
      ),
    ).toBe(404);
  },
);

test.each(EXPRESSES)('on $name, a handler that gets no next reports its own error', async ({ framework: express }) => {
  const handler = forExpress.bindHandler({}, () => Promise.reject(new Error('mine')));
  const app = express().use((request, response) => void handler(request, response));
  expect(await (await getter(app.use((error, _request, response, _next) => response.send(error.message))))('/')).toBe(
    'mine',
  );
});
