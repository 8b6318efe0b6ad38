import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdtempSync, rmSync } from 'node:fs';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import fastify from 'fastify';
import multer from 'multer';
import {
  pathVariable,
  requestAttribute,
  requestBody,
  requestHeader,
  requestParam,
  requestPart,
  signature,
  toJson,
  webRequest,
} from 'reqbind';
import * as forExpress from 'reqbind/express';
import * as forFastify from 'reqbind/fastify';
import * as forFetch from 'reqbind/fetch';
import * as forKoa from 'reqbind/koa';
import * as forNode from 'reqbind/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, HOSTS, KOAS, listen, multipart } from './hosts.js';

const Pet = z.object({ chip: z.bigint() });
const Order = z.object({ tags: z.array(z.string()), rows: z.array(z.object({ n: z.int() })), gift: z.boolean() });
const ROUTES = [
  {
    pattern: '/json',
    signature: signature({ pet: requestBody(Pet.optional()) }, { limits: { bodyBytes: 100 } }),
    handle: ({ pet }) => `${pet?.chip}`,
  },
  { pattern: '/text', signature: signature({ text: requestBody(z.string()) }), handle: ({ text }) => text },
  { pattern: '/form', signature: signature({ order: Order }), handle: ({ order }) => toJson(Order, order) },
  {
    pattern: '/upload',
    signature: signature({ n: requestParam(z.int()), pet: requestPart(Pet), file: requestParam(z.file()) }),
    handle: async ({ n, pet, file }) => `${n} ${pet.chip} ${file.name} ${file.type} ${await file.text()}`,
  },
];

const json = (body, url = '/json', more = {}) => ({
  url,
  headers: { 'content-type': 'application/json', ...more },
  body,
});
const EXACT = json('{"chip":9007199254740993}');
const FORM = {
  url: '/form',
  headers: { 'content-type': 'application/x-www-form-urlencoded' },
  body: 'tags[]=a%2Cb&rows[0][n]=1&rows[1].n=2&gift=0&gift=1',
};
const BOUND_FORM = '{"tags":["a,b"],"rows":[{"n":1},{"n":2}],"gift":true}';
const UPLOAD = {
  url: '/upload',
  ...(await multipart({ n: '1', pet: '{"chip":2}', file: new File(['x'], 'é素.txt', { type: 'text/plain' }) })),
};
const BOUND_UPLOAD = '1 2 é素.txt text/plain x';

async function serving(listener, h2?) {
  const host = await listen(await listener, h2);
  onTestFinished(host.close);
  return { ...host, text: async (request) => (await host.send(request)).text };
}

describe.each(EXPRESSES)('$name', ({ framework: express, serve }) => {
  const behind = (...use) => serving(serve(ROUTES, { use }));

  test('behind express.json', async () => {
    const { text, send } = await behind(express.json());
    expect(await text(json('{"chip":"7"}'))).toBe('7');
    expect(await text(json(gzipSync('{"chip":7}'), '/json', { 'content-encoding': 'gzip' }))).toBe('7');
    expect(await text(EXACT)).toMatch(/earlier body parser has rounded/);
    expect(await text(json(''))).toBe('undefined');
    expect(await text({ ...json(''), chunked: true })).toBe('undefined');
    expect((await send(json('{ }'))).status).toBe(400);
    expect((await send(json(`{"chip":1${' '.repeat(100)}}`))).status).toBe(413);
    expect([await text(FORM), await text(UPLOAD)]).toEqual([BOUND_FORM, BOUND_UPLOAD]);
  });

  test('behind express.json that keeps the bytes', async () => {
    const { text } = await behind(
      express.json({ verify: (request, _response, rawBody) => Object.assign(request, { rawBody }) }),
    );
    expect(await text(EXACT)).toBe('9007199254740993');
    expect(await text(json(gzipSync('{ }'), '/text', { 'content-encoding': 'gzip' }))).toBe('{ }');
  });

  test.each([true, false])('behind express.urlencoded, extended %s', async (extended) => {
    expect(
      await (await behind(express.urlencoded({ extended }))).text({ ...FORM, body: FORM.body.replace('.n', '[n]') }),
    ).toBe(BOUND_FORM);
  });

  test('behind express.raw and express.text', async () => {
    for (const parser of [express.raw, express.text]) {
      const { text } = await behind(parser({ type: '*/*' }));
      expect([await text(EXACT), await text(FORM), await text(UPLOAD)]).toEqual([
        '9007199254740993',
        BOUND_FORM,
        BOUND_UPLOAD,
      ]);
    }
  });

  test('behind multer, in memory and on disk', async () => {
    const dest = mkdtempSync(join(tmpdir(), 'multer-'));
    onTestFinished(() => rmSync(dest, { recursive: true }));
    for (const middleware of [multer().single('file'), multer().any(), multer({ dest }).fields([{ name: 'file' }])]) {
      expect(await (await behind(middleware)).text(UPLOAD)).toBe(BOUND_UPLOAD);
    }
  });

  test("a consumed stream with nothing left is a prompt programmer's error", async () => {
    const onError = vi.fn();
    const swallow = (request, _response, next) => request.resume().on('end', next);
    const { send } = await serving(serve(ROUTES, { use: [express.urlencoded({ extended: false }), swallow], onError }));
    expect((await send(EXACT)).status).toBe(500);
    expect(onError.mock.calls[0][0].message).toMatch(/read already/);
  });

  test("a mounted router's URL, wildcards and locals", async () => {
    const args = {
      id: pathVariable(z.int()),
      rest: pathVariable(z.string(), 'param' in express.request ? '0' : 'rest'),
      request: webRequest(),
      role: requestAttribute(z.string()),
    };
    const router = express.Router({ mergeParams: true });
    router.use((_request, response, next) => next(void Object.assign(response.locals, { role: 'vet' })));
    router.get(
      'param' in express.request ? '/f/*' : '/f/*rest',
      forExpress.bindHandler(args, ({ id, rest, request, role }, _request, response) =>
        response.json([id, rest, request.path, role]),
      ),
    );
    const templated = forExpress.bindHandler(
      signature({ id: pathVariable(z.int()) }, { path: '/t/{id}' }),
      ({ id }, _request, response) => response.json(id),
    );
    const { text } = await serving(express().use('/o/:id', router).use('/t', templated));
    expect(JSON.parse(await text({ method: 'GET', url: '/o/7/f/a/b%20c?x' }))).toEqual([
      7,
      'a/b c',
      '/o/7/f/a/b%20c',
      'vet',
    ]);
    expect(await text({ method: 'GET', url: '/t/8' })).toBe('8');
  });

  test('the handler runs in the async context of its middleware', async () => {
    const storage = new AsyncLocalStorage();
    const routes = ROUTES.map((route) => ({ ...route, handle: () => storage.getStore() }));
    const { text } = await serving(serve(routes, { use: [(_request, _response, next) => storage.run('kept', next)] }));
    expect([await text(EXACT), await text({ ...EXACT, chunked: true }), await text(UPLOAD)]).toEqual(
      Array(3).fill('kept'),
    );
  });

  test('onProblem, and a rejection without a reason', async () => {
    const onProblem = (problem, _request, response) => response.status(422).send(problem.errors[0].name);
    const { send } = await serving(
      serve([{ pattern: '/', signature: { n: z.int() }, handle: () => Promise.reject(), onProblem }]),
    );
    expect(await send({ url: '/?n=x' })).toMatchObject({ status: 422, text: 'n' });
    expect((await send({ url: '/' })).status).toBe(500);
  });
});

describe.each(KOAS)('$name', ({ framework: Koa, serve }) => {
  test('behind @koa/bodyparser and @koa/multer', async () => {
    const { text } = await serving(serve(ROUTES, { use: [bodyParser()] }));
    expect([await text(EXACT), await text(FORM), await text(UPLOAD)]).toEqual([
      '9007199254740993',
      BOUND_FORM,
      BOUND_UPLOAD,
    ]);
    expect(await text({ url: '/text', headers: { 'content-type': 'text/csv' }, body: 'a,b' })).toBe('a,b');
    expect(await (await serving(serve(ROUTES, { use: [koaMulter().any()] }))).text(UPLOAD)).toBe(BOUND_UPLOAD);
  });

  test('a consumed stream with nothing left', async () => {
    const onError = vi.fn();
    const { send } = await serving(serve(ROUTES, { use: [(ctx, next) => ctx.req.toArray().then(next)], onError }));
    expect((await send(EXACT)).status).toBe(500);
    expect(onError.mock.calls[0][0].message).toMatch(/read already/);
  });

  test("a nested router's URL, wildcards, state and onProblem", async () => {
    const args = {
      id: pathVariable(z.int()),
      rest: pathVariable(z.string()),
      request: webRequest(),
      role: requestAttribute(z.string()),
    };
    const handle = ({ id, rest, request, role }, ctx) => Object.assign(ctx, { body: [id, rest, request.path, role] });
    const inner = new Router().get(
      '/f/*rest',
      forKoa.bindHandler(args, handle, {
        onProblem: ({ status }, ctx) => Object.assign(ctx, { body: `own ${status}` }),
      }),
    );
    const app = new Koa()
      .use((ctx, next) => next(Object.assign(ctx.state, { role: 'vet' })))
      .use(new Router().use('/o/:id', inner.routes()).routes());
    const { text } = await serving(app.callback());
    expect(JSON.parse(await text({ method: 'GET', url: '/o/7/f/a/b%20c' }))).toEqual([
      7,
      'a/b c',
      '/o/7/f/a/b%20c',
      'vet',
    ]);
    expect(await text({ method: 'GET', url: '/o/x/f/a' })).toBe('own 400');
  });
});

describe('Fastify', () => {
  test("the plugin leaves other scopes' parsing alone, and a handler works behind that too", async () => {
    const handler = forFastify.bindHandler(ROUTES[0].signature, ROUTES[0].handle);
    const app = fastify()
      .post('/own', (request) => request.body)
      .post('/parsed', handler);
    app.register(async (scope) => {
      await scope.register(forFastify.plugin);
      scope.post('/json', handler);
    });
    await app.ready();
    const { text } = await serving(app.routing);
    expect([await text(EXACT), await text(json('{"a":1}', '/own')), await text(json('{"chip":1}', '/parsed'))]).toEqual(
      ['9007199254740993', '{"a":1}', '1'],
    );
  });

  test('a handler may send later, and inject works', async () => {
    const app = fastify().register(forFastify.plugin).decorateRequest('role', 'vet');
    const args = { pet: requestBody(Pet), role: requestAttribute(z.string()), rest: pathVariable(z.string(), '*') };
    app.post(
      '/*',
      forFastify.bindHandler(
        args,
        ({ pet, role, rest }, _request, reply) => void setTimeout(() => reply.send(`${pet.chip} ${role} ${rest}`), 5),
      ),
    );
    expect((await app.inject({ method: 'POST', ...EXACT, url: '/a/b' })).body).toBe('9007199254740993 vet a/b');
  });
});

describe('plain Node', () => {
  test.each([false, true])('an exception is a 500 with no detail, and is reported; HTTP/2 %s', async (h2) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { send } = await serving(
      forNode.bindHandler({}, () => {
        throw new Error('secret');
      }),
      h2,
    );
    expect(await send({ url: '/' })).toMatchObject({ status: 500, text: expect.not.stringContaining('secret') });
    expect(logged.mock.calls[0][0].message).toBe('secret');
  });

  test.each([{ body: Buffer.from('{"chip":1}') }, { body: { chip: 1 } }, { rawBody: '{"chip":1}', body: {} }])(
    "a serverless shim's %j",
    async (left) => {
      const request = Object.assign(
        new IncomingMessage(new Socket()),
        { url: '/', complete: true, headers: { 'content-type': 'application/json' } },
        left,
      );
      expect((await forNode.bindRequest(ROUTES[0].signature, request)).args).toEqual({ pet: { chip: 1n } });
    },
  );

  test('a header that middleware has removed stays removed', async () => {
    const handler = forNode.bindHandler(
      { role: requestHeader(z.string().optional()) },
      ({ role }, _request, response) => response.end(`${role}`),
    );
    const { text } = await serving(
      (request, response) => Reflect.deleteProperty(request.headers, 'role') && handler(request, response),
    );
    expect(await text({ url: '/', headers: { role: ['admin', 'admin'] } })).toBe('undefined');
  });
});

test('unescaped UTF-8 in an HTTP/2 query is read as UTF-8', async () => {
  const { text } = await serving(
    HOSTS[0].serve([{ pattern: '/', signature: { v: z.string() }, handle: ({ v }) => v }]),
    true,
  );
  expect(await text({ url: `/?v=${Buffer.from('é素').toString('latin1')}` })).toBe('é素');
});

describe('fetch', () => {
  const endless = (type, start, more = {}) => {
    const sent = { bytes: 0 };
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from(start)),
      pull(controller) {
        sent.bytes += 10_000;
        controller.enqueue(new Uint8Array(10_000).fill(32));
      },
    });
    return {
      sent,
      request: new Request('http://localhost', {
        method: 'POST',
        headers: { 'content-type': type, ...more },
        body,
        duplex: 'half',
      }),
    };
  };

  test.each([
    ['application/json', '[', 'bodyBytes'],
    [
      'multipart/form-data; boundary=b',
      '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n',
      'fileBytes',
    ],
  ])('stops reading %s at the limit', async (type, start, limit) => {
    const { sent, request } = endless(type, start);
    const made = signature(limit === 'fileBytes' ? { file: z.file() } : { pet: requestBody(Pet) }, {
      limits: { bodyBytes: 50_000, fileBytes: 50_000 },
    });
    expect((await forFetch.bindRequest(made, request)).problem.detail).toContain(limit);
    expect(sent.bytes).toBeLessThan(100_000);
  });

  test('shares the body between binds, and says so if another reader has it', async () => {
    const post = () => new Request('http://localhost', { method: 'POST', ...EXACT });
    const shared = post();
    await forFetch.bindRequest(ROUTES[1].signature, shared);
    expect((await forFetch.bindRequest(ROUTES[0].signature, shared)).args.pet.chip).toBe(9007199254740993n);
    const used = post();
    await used.text();
    await expect(forFetch.bindRequest(ROUTES[0].signature, used)).rejects.toThrow(/read already/);
  });
});
