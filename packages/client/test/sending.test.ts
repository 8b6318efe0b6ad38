import { once } from 'node:events';
import { createServer } from 'node:http';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  byteStream,
  endpoint,
  httpEntity,
  modelAttribute,
  pathVariable,
  rawBody,
  requestBody,
  requestHeader,
  requestParam,
} from 'reqbind';
import { createClient, toRequest } from 'reqbind/client';
import { router } from 'reqbind/fetch';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';

const baseUrl = 'http://127.0.0.1';
const never = () => new Promise(() => {});
const post = (args?, path = '/', responses = { 204: z.void() }) => endpoint({ method: 'post', path, args, responses });

async function listening(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `${baseUrl}:${server.address().port}`;
}

/** The arguments that `fetch` gets for a call. */
async function fetched(options, init?, one = post(), args = {}) {
  let seen = [];
  const fetch = (...given) => {
    seen = given;
    return new Response(null, { status: 204 });
  };
  await createClient({ one }, { baseUrl, fetch, ...options }).one(args, init);
  return seen;
}

test('endpoints may be nested, and a mistake is named by its path', async () => {
  const add = post();
  const route = add.handle(() => {});
  const api = createClient({ a: { b: { add } }, add }, { baseUrl, fetch: router([route]) });
  expect([(await api.a.b.add()).status, (await api.add()).status]).toEqual([204, 204]);
  for (const wrong of [route, add.signature, z.string(), 'text', null])
    expect(() => createClient({ a: { wrong } }, { baseUrl })).toThrow(/"a\.wrong".*endpoint\(\)/);
});

test('headers of every form are merged, and those without a value are left out', async () => {
  const init = {
    headers: [
      ['a', '1'],
      ['b', '1'],
      ['a', '2'],
    ],
  };
  const headers = () => new Headers({ b: '2', c: '2', 'content-length': '9' });
  const [request] = await fetched({ init, headers }, { headers: { c: '3', d: null, e: undefined } });
  expect(Object.fromEntries(request.headers)).toEqual({ a: '1, 2', b: '2', c: '3' });
  for (const given of [new Headers({ a: '1' }), { a: '1', b: null }]) {
    const [sent] = await fetched({}, {}, post({ v: httpEntity(z.int()) }), { v: { body: 1, headers: given } });
    expect([sent.headers.get('a'), sent.headers.get('b')]).toEqual(['1', null]);
  }
});

test("a call's init goes over the client's, and only what Request doesn't know is a second argument", async () => {
  const init = { credentials: 'include', redirect: 'error' };
  const [request, ...more] = await fetched({ init }, { credentials: undefined, redirect: 'manual', method: 'PUT' });
  expect([request.credentials, request.redirect, request.method, more]).toEqual(['include', 'manual', 'POST', []]);
  const others = { next: { tags: ['a'] }, referrerPolicy: 'origin' };
  expect((await fetched({ init }, others))[1]).toEqual(others);
});

test.each([
  ['headers', (reached) => ({ headers: () => reached(), fetch: never })],
  ['a router', (reached, one) => ({ fetch: router([one.handle(() => reached())]) })],
  [
    'the body',
    (reached) => ({ fetch: () => new Response(new ReadableStream({ pull: () => reached() }, { highWaterMark: 0 })) }),
  ],
])('a signal aborts a call that waits for %s', async (_, optionsOf) => {
  const controller = new AbortController();
  const reached = () => {
    controller.abort('why');
    return never();
  };
  const one = post({}, '/', { 200: z.string() });
  const api = createClient({ one }, { baseUrl, ...optionsOf(reached, one) });
  await expect(api.one({}, { signal: controller.signal })).rejects.toBe('why');
  await expect(api.one({}, { signal: controller.signal })).rejects.toBe('why');
});

test('a signal fails a stream from a router, and cancels its source', async () => {
  const one = post({}, '/', { 200: byteStream() });
  let cancel: () => void;
  const cancelled = new Promise((resolve) => {
    cancel = resolve;
  });
  const route = one.handle(() => new ReadableStream({ start: (source) => source.enqueue(new Uint8Array(1)), cancel }));
  const controller = new AbortController();
  const { body } = await createClient({ one }, { baseUrl, fetch: router([route]) }).one(
    {},
    { signal: controller.signal },
  );
  controller.abort('why');
  await cancelled;
  await expect(body.getReader().read()).rejects.toBe('why');
});

test('a signal closes the connection after a garbage collection', async () => {
  setFlagsFromString('--expose-gc');
  const controller = new AbortController();
  let closed: Promise<unknown>;
  const origin = await listening((_, response) => {
    closed = once(response, 'close');
    runInNewContext('gc')();
    controller.abort('why');
  });
  const api = createClient({ one: post() }, { baseUrl: origin, init: { signal: controller.signal } });
  await expect(api.one()).rejects.toBe('why');
  await closed;
});

test.each([
  [requestBody(z.array(z.int())), [1], '[1]'],
  [modelAttribute(z.object({ a: z.int() })), { a: 1 }, 'a=1'],
  [rawBody(), new Uint8Array([97]), 'a'],
])('body %# follows a 307', async (argument, v, text) => {
  const origin = await listening(async (request, response) => {
    const sent = Buffer.concat(await request.toArray());
    if (request.url === '/') response.writeHead(307, { location: '/new' }).end();
    else response.end(sent);
  });
  const one = post({ v: argument }, '/', { 200: z.string() });
  expect((await createClient({ one }, { baseUrl: origin }).one({ v })).body).toBe(text);
});

test.each([
  ['/50%/{v}', '/50%25/a'],
  ['/a%20b/{v}%', '/a%20b/a%25'],
  ['/%ff/{v}', '/%25ff/a'],
  ['/{v}/é ', '/a/%C3%A9%20'],
])('the literals of %s are escaped', (path, sent) => {
  const { url } = toRequest(post({ v: pathVariable(z.string()) }, path), { v: 'a' }, { baseUrl });
  expect(url).toBe(baseUrl + sent);
});

test('null is left out only where a parameter may be absent and has no default', () => {
  const urlFor = (schema) => toRequest(post({ v: requestParam(schema) }), { v: null }, { baseUrl }).url;
  expect(urlFor(z.string().nullish())).toBe(`${baseUrl}/`);
  expect(() => urlFor(z.string().nullish().default('a'))).toThrow(/"v" can't be sent/);
});

test.each([
  [modelAttribute(z.object({ a: z.custom((value) => typeof value === 'string').catch('c') })), { a: 'a' }],
  [requestHeader(z.array(z.string().default('a'))), [undefined]],
  [
    requestHeader(
      z
        .stringbool()
        .refine(async () => true)
        .transform(String),
    ),
    'true',
  ],
  [requestParam(z.object({ a: z.int(), b: z.int().nullable() }).or(z.object({ a: z.int() }))), { a: 1 }],
  [requestHeader(z.array(z.literal(['a', null]).prefault('a'))), [undefined]],
  [
    modelAttribute(z.object({ a: z.looseRecord(z.string().regex(/^x/), z.array(z.int()).nullable()) })),
    { a: { other: null } },
  ],
])('value %# arrives as it is given, or is refused', async (argument, v) => {
  const one = post({ v: argument });
  let arrived: unknown;
  const route = one.handle((args) => {
    arrived = args.v;
  });
  const error = await createClient({ one }, { baseUrl, fetch: router([route]) })
    .one({ v })
    .then(() => undefined, String);
  if (error) expect(error).toMatch(/"v" can't be sent/);
  else expect(arrived).toEqual(v);
});

test("a baseUrl's password is refused and not shown", () => {
  expect(() => createClient({}, { baseUrl: 'http://a:secret@127.0.0.1' })).toThrow(/^(?!.*secret).*Authorization/);
});
