import { mkdtempSync, openAsBlob, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Router from '@koa/router';
import expressSession from 'express-session';
import fastify from 'fastify';
import { createBinder, endpoint, requestParam } from 'reqbind';
import * as forExpress from 'reqbind/express';
import * as forFastify from 'reqbind/fastify';
import * as forKoa from 'reqbind/koa';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, KOAS, listen, multipart } from '../hosts.js';

const naming = (path) => endpoint({ method: 'get', path, responses: { 200: z.string() } }).handle(() => path);
const ROUTES = ['/{*rest}', '/admin/{key}', '/größe/{key}', '/p/{slug}', '/p/{id:[0-9]+}', '/p/{id}.json'].map(naming);

async function start(listener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  const get = (url) => server.send({ method: 'GET', url }).then(({ status, text }) => (status === 200 ? text : status));
  return { ...server, getAll: (...urls) => Promise.all(urls.map(get)) };
}

function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'guards-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

const GUARDED = [
  ...EXPRESSES.map(({ name, framework: express }) => [
    name,
    () => {
      const app = express().use(['/admin', encodeURI('/größe')], (_request, response) => response.sendStatus(401));
      forExpress.mount(
        app.param('id', (_request, response, next, id) => (id === '7' ? response.sendStatus(403) : next())),
        ROUTES,
      );
      return app;
    },
  ]),
  ...KOAS.map(({ name, framework: Koa }) => [
    name,
    () => {
      const router = new Router().param('id', (id, ctx, next) => (id === '7' ? ctx.throw(403) : next()));
      forKoa.mount(router, ROUTES);
      const guard = (ctx, next) => (/^\/(admin|gr%C3%B6%C3%9Fe)\//i.test(ctx.path) ? ctx.throw(401) : next());
      return new Koa().use(guard).use(router.routes()).callback();
    },
  ]),
];

test.each(GUARDED)("on %s, no escape gets past the host's guards of a path or a variable", async (_name, make) => {
  const { getAll } = await start(make());
  expect(await getAll('/admin/1', '/%61dmin/1', '/%67r%C3%B6%C3%9Fe/1')).toEqual([401, '/{*rest}', '/{*rest}']);
  expect(await getAll('/p/7', '/p/7.json', '/p/8', '/p/8.json', '/p/x')).toEqual([
    403,
    403,
    '/p/{id:[0-9]+}',
    '/p/{id}.json',
    '/p/{slug}',
  ]);
});

describe('on Fastify', () => {
  async function mounted(app, ...lists) {
    for (const list of lists) forFastify.mount(app, list);
    await app.ready();
    return start(app.routing);
  }

  test("hooks see a variable's name", async () => {
    const app = fastify().addHook(
      'onRequest',
      async ({ params }, reply) => params.id === '7' && reply.code(403).send(),
    );
    expect(await (await mounted(app, ROUTES)).getAll('/p/7', '/p/7.json', '/p/x')).toEqual([403, 403, '/p/{slug}']);
  });

  test("patterns stand beside the host's routes, another list's, and each other", async () => {
    const lists = [
      ['/{n:[0-9]+}', '/f/{a}.json'],
      ['/f/{a}.csv', '/g/{a:[0-9]+}', '/g/{b:[a-z]+}', '/h/{a}.{b}', '/h/{a}-{b}'],
    ];
    const { getAll } = await mounted(
      fastify().get('/*', () => 'host'),
      ...lists.map((list) => list.map(naming)),
    );
    expect(await getAll('/1', '/f/a.json', '/f/a.csv', '/g/1', '/g/a', '/h/a.b', '/h/a-b', '/about')).toEqual([
      ...lists.flat(),
      'host',
    ]);
  });

  test("its router's options apply", async () => {
    const app = fastify({ routerOptions: { useSemicolonDelimiter: true, ignoreDuplicateSlashes: true } });
    expect(await (await mounted(app, ROUTES)).getAll('/p/1;a=b', '//p//1')).toEqual([
      '/p/{id:[0-9]+}',
      '/p/{id:[0-9]+}',
    ]);
  });

  test.each(['mount', 'bindHandler'])(
    'with %s, an upload is removed though its client left before the reply',
    async (way) => {
      const folder = emptyFolder();
      vi.stubEnv('TMPDIR', folder);
      onTestFinished(() => vi.unstubAllEnvs());
      const echo = endpoint({
        method: 'put',
        path: '/',
        args: { scan: requestParam(z.file()) },
        responses: { 200: z.file() },
      });
      const entered = vi.fn();
      let resume = () => {};
      const wait = () =>
        new Promise((resolve) => {
          resume = resolve;
          entered();
        });
      const app = fastify().register(forFastify.plugin);
      if (way === 'mount') forFastify.mount(app, [echo.handle(({ scan }) => wait().then(() => scan))]);
      else
        app.put(
          '/',
          forFastify.bindHandler(echo.signature, ({ scan }, _request, reply) =>
            wait().then(() => reply.send(scan.stream())),
          ),
        );
      const server = await mounted(app);
      server.server.on('connection', (socket) => socket.on('close', () => resume()));
      const { headers, body } = await multipart({ scan: new File([Buffer.alloc(3e6)], 'a') });
      const { stream, abort } = server.open({
        method: 'PUT',
        url: '/',
        headers: { ...headers, 'content-length': String(body.length) },
      });
      stream.end(body);
      await vi.waitFor(() => expect(entered).toHaveBeenCalled(), 20_000);
      expect(readdirSync(folder)).toHaveLength(1);
      abort();
      await vi.waitFor(() => expect(readdirSync(folder)).toEqual([]), 20_000);
    },
  );
});

describe.each(EXPRESSES)('on $name', ({ framework: express }) => {
  async function statusOf(route, app = express()) {
    forExpress.mount(app, [route]);
    return (
      await (await start(app.use((_error, _request, response, _next) => response.sendStatus(500)))).getAll('/?n=1')
    )[0];
  }

  test("a route's value that no session can store is an error", async () => {
    const step = createBinder({ sessionAttributes: ['v'] }).endpoint({
      method: 'get',
      path: '/',
      args: { v: z.object({ n: z.int() }) },
      responses: { 200: z.string() },
    });
    const app = express().use(expressSession({ secret: 'test', resave: false, saveUninitialized: false }));
    expect(
      await statusOf(
        step.handle(({ v }) => `${Object.assign(v, { f() {} }).n}`),
        app,
      ),
    ).toBe(500);
  });

  test("a file that can't be read is an error", async () => {
    const path = join(emptyFolder(), 'gone');
    writeFileSync(path, 'text');
    const file = await openAsBlob(path);
    rmSync(path);
    expect(
      await statusOf(endpoint({ method: 'get', path: '/', responses: { 200: z.file() } }).handle(() => file)),
    ).toBe(500);
  });
});
