import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import {
  converter,
  cookieValue,
  DefinitionError,
  dateTimeFormat,
  endpoint,
  eventStream,
  jsonProperty,
  modelAttribute,
  pathVariable,
  rawBody,
  reply,
  requestBody,
  requestHeader,
  requestParam,
  response,
} from 'reqbind';
import { createClient as createFullClient, manifest } from 'reqbind/client';
import { createClient } from 'reqbind/client/mini';
import { router } from 'reqbind/fetch';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';

const baseUrl = 'http://127.0.0.1';
const text = z.string();

const declare = (spec, options?) =>
  endpoint({ method: 'post', path: '/', responses: { 204: z.void() }, ...spec }, options);
const caller = (call, fetch, more?) => createClient(manifest({ call }), { baseUrl, fetch, ...more }).call;
const answering =
  (body, type, status = 200) =>
  async () =>
    new Response(body, { status, headers: { 'content-type': type } });

async function arriving(spec, values, options?) {
  const call = declare(spec, options);
  let arrived: unknown;
  const keep = (bound) => {
    arrived = { ...bound };
  };
  await caller(call, router([call.handle(keep)]))(values);
  return arrived;
}

test('it takes at most 5,000 bytes gzipped, imports no library and generates no code', async () => {
  const entryPoints = [fileURLToPath(new URL('../src/mini/index.ts', import.meta.url))];
  const { outputFiles, metafile } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  expect(gzipSync(outputFiles[0].text).length).toBeLessThanOrEqual(5000);
  expect(Object.keys(metafile.inputs).filter((path) => !path.includes('client/src/'))).toEqual([]);
  expect(outputFiles[0].text).not.toMatch(/\b(Function|eval|import)\b/);
});

const giving = (price) => ({ responses: { 200: z.object({ price }) } });
const taking = (schema) => ({ args: { price: requestParam(schema) } });

test.each([
  ['a union of a date and a string', giving(z.union([z.date(), text]))],
  ['a union in text', taking(z.union([z.int(), text]))],
  [
    'objects whose fields differ',
    { responses: { 200: z.union([z.object({ price: z.date() }), z.object({ price: text })]) } },
  ],
  ['a date pattern', giving(dateTimeFormat(z.date(), 'dd/MM/yyyy'))],
  ['a converter', taking(z.number()), { converters: [converter('number', Number)] }],
  ['params.charset', taking(text), { params: { charset: 'windows-1252' } }],
  ['params.trim', taking(text), { params: { trim: true } }],
  [
    'a guarded field',
    { args: { v: modelAttribute(z.object({ name: text, price: text.optional() }), { disallowedFields: ['price'] }) } },
  ],
  [
    "a record's guarded key",
    { args: { v: modelAttribute(z.object({ price: z.record(text, text) }), { disallowedFields: ['price.a'] }) } },
  ],
  ['z.unknown() in text', taking(z.unknown())],
  [
    'a segment with two variables',
    { path: '/{price}.{b}', args: { price: pathVariable(text), b: pathVariable(text) } },
  ],
  ['two arguments of one name', { args: { price: requestParam(text), other: requestParam(text, 'price') } }],
  ['a codec in a reply', giving(z.codec(text, z.int(), { decode: Number, encode: String }))],
  ['a class in a reply', giving(z.instanceof(Buffer))],
  ['a custom class in a reply', giving(z.custom((value) => value instanceof Buffer))],
  ["a write-only field's default", giving(jsonProperty(text.default('x'), { access: 'write-only' }))],
  ["a header's default", { responses: { 200: response(text, { headers: { price: z.int().default(1) } }) } }],
])('manifest() refuses %s', (_name, spec, options?) => {
  const describing = () => manifest({ shop: { buy: declare(spec, options) } });
  expect(describing).toThrow(DefinitionError);
  expect(describing).toThrow(/Endpoint "shop.buy".*price.*the full client/);
});

test('a guard that closes no field is no reason to refuse', async () => {
  const v = modelAttribute(z.object({ name: text, tags: z.array(text) }), { allowedFields: ['name', 'tags'] });
  expect(await arriving({ args: { v } }, { v: { name: 'a', tags: ['b'] } })).toEqual({ v: { name: 'a', tags: ['b'] } });
});

test.each([
  ['a blank in place of a default', requestParam(text.default('x')), ''],
  ['an empty list in place of a default', requestHeader(z.array(z.int()).default([1])), []],
  ['a comma in an item of a header', requestHeader(z.array(text)), ['a,b']],
  ['an open quote in an item of a header', requestHeader(z.array(text)), ['"a', 'b"']],
  ['empty bytes in JSON', requestBody(z.object({ a: z.instanceof(Uint8Array).optional() })), { a: new Uint8Array() }],
  ['an empty list among all cookies', cookieValue(z.record(text, z.array(text))), { a: [] }],
  ['space around a header', requestHeader(text), ' a'],
  ["a header that is the runtime's", requestHeader(text.optional(), 'host'), 'a'],
  ['null for text', requestParam(text.optional()), null],
  ['half of a surrogate pair', requestParam(text), '\ud800'],
  ['a date among any JSON', requestBody(z.object({ a: z.unknown() })), { a: new Date() }],
  ['a class among any JSON', requestBody(z.object({ a: z.unknown() })), { a: new URL(baseUrl) }],
  ['a number that JSON lacks', requestBody(z.array(z.number())), [Number.NaN]],
  ['a part of an epoch second', requestParam(dateTimeFormat(z.date(), 'epoch-seconds')), new Date(1500)],
  [
    "a key that is another field's name",
    requestBody(z.looseObject({ a: jsonProperty(text, 'b') })),
    { a: 'x', b: 'y' },
  ],
  ['a folder in the name of a file', requestParam(z.file()), new File(['a'], 'b/c')],
  ['an empty body', requestBody(text), ''],
  ['a dot segment', pathVariable(text), '..', '/{v}'],
  ["text that a variable's pattern refuses", pathVariable(text), 'a', '/{v:[0-9]+}'],
  ['no path variable', pathVariable(text), undefined, '/{v}'],
])('a call refuses %s', async (_name, argument, v, path = '/') => {
  const refusal = await arriving({ path, args: { v: argument } }, { v }).catch((error) => error);
  expect(String(refusal)).toMatch(/^TypeError: POST .*the argument "v"/);
});

test('an argument that the manifest lacks is refused, and keys that it lacks are left out', async () => {
  const Pet = z.object({ name: text, id: jsonProperty(z.int().optional(), { access: 'read-only' }) });
  const fetch = vi.fn(async () => new Response(null, { status: 204 }));
  const call = caller(declare({ args: { pet: requestBody(Pet) } }), fetch);
  await expect(call({ pet: { name: 'a' }, page: 1 })).rejects.toThrow(/"page" isn't in the manifest/);
  await call({ pet: { name: 'a', id: 1, passwordHash: 'x' } });
  expect(await fetch.mock.calls[0][0].text()).toBe('{"name":"a"}');
});

test('two arguments may read one path variable, if they agree', async () => {
  const spec = { path: '/{id}', args: { id: pathVariable(z.int()), pet: modelAttribute(z.object({ id: z.int() })) } };
  expect(await arriving(spec, { id: 1, pet: { id: 1 } })).toEqual({ id: 1, pet: { id: 1 } });
  await expect(arriving(spec, { id: 1, pet: { id: 2 } })).rejects.toThrow('the argument "id"');
});

test("an invalid value is sent, so that the server's problem shows", async () => {
  const args = { name: requestParam(text.min(1)), tags: requestParam(z.array(text).min(1)) };
  const { problem } = await arriving({ args }, { name: '', tags: [] }).catch((error) => error);
  expect(problem.errors.map(({ name }) => name)).toEqual(['name', 'tags']);
});

test("a newer server's fields pass, and none replaces a field or a prototype", async () => {
  const call = declare(
    { responses: { 200: z.object({ bornAt: z.date(), kind: z.enum(['a']), note: text.optional() }) } },
    { json: { naming: 'snake_case' } },
  );
  const json = '{"born_at":"2024-02-29T00:00:00Z","bornAt":1,"kind":"b","note":null,"new_one":2,"__proto__":{"a":1}}';
  const { body } = await caller(call, answering(json, 'application/json'))();
  expect(Object.entries(body)).toEqual([
    ['bornAt', new Date('2024-02-29')],
    ['kind', 'b'],
    ['new_one', 2],
  ]);
  expect(body.a).toBeUndefined();
});

test('a big integer is whole beside a very long string', async () => {
  const call = declare({ responses: { 200: z.object({ id: z.int64(), note: text }) } });
  const { body } = await caller(
    call,
    answering(`{"note":"${'a'.repeat(12e6)}","id":9007199254740993}`, 'application/json'),
  )();
  expect(body.id).toBe(9007199254740993n);
});

test.each([
  ['a page in place of JSON', z.object({}), '<p>Sign in', 'text/html'],
  ['a page in place of text', text, '<p>Sign in', 'text/html'],
  ['a page in place of events', eventStream(text), '<p>Sign in', 'text/html'],
  ['a body where none is declared', z.void(), 'a', 'text/plain'],
  ['broken JSON', z.object({}), '{', 'application/json'],
  ['text that is no date', z.date(), '"a"', 'application/json', 'a'],
  ['a missing header', response(text, { headers: { etag: text } }), 'a', 'text/plain'],
])('%s is a ResponseError', async (_name, schema, sent, type, body = sent) => {
  const call = caller(declare({ responses: { 200: schema } }), answering(sent, type));
  await expect(call()).rejects.toMatchObject({ name: 'ResponseError', status: 200, body });
});

test('a stream that lacks a header is cancelled, and not waited for', async () => {
  const cancel = vi.fn();
  const call = declare({ responses: { 200: eventStream(text, { headers: { etag: text } }) } });
  const answer = caller(call, answering(new ReadableStream({ cancel }), 'text/event-stream'))();
  await expect(answer).rejects.toMatchObject({ name: 'ResponseError' });
  expect(cancel).toHaveBeenCalled();
});

test('text is read in its charset, with its byte order mark', async () => {
  const call = declare({ responses: { 200: response(text, { type: 'text/csv' }) } });
  expect((await caller(call, answering(Uint8Array.of(0xe9), 'text/csv; charset=iso-8859-1'))()).body).toBe('é');
  expect((await caller(call, answering('\ufeffa', 'Text/CSV'))()).body).toBe('\ufeffa');
});

test('a refusal is thrown, also where its status and media type are declared', async () => {
  const args = { n: requestParam(z.int().max(5)) };
  const problems = {
    schema: z.object({ message: text, names: z.array(text) }),
    format: () => ({ message: 'No', names: ['n'] }),
  };
  const Problem = response(z.object({ message: text }), { type: 'application/problem+json' });
  for (const call of [
    declare({ args, responses: { 204: z.void(), 400: z.object({ message: text }) } }, { problems }),
    declare({ args, responses: { 204: z.void(), 400: Problem } }),
  ]) {
    const send = caller(call, router([call.handle(() => reply(400, { message: 'a' }))]));
    expect((await send({ n: 1 })).body).toEqual({ message: 'a' });
    await expect(send({ n: 9 })).rejects.toMatchObject({ name: 'ResponseError', status: 400 });
  }
});

test('a body follows a 307 and a 308', async () => {
  const server = createServer((request, answer) => {
    if (request.url === '/') answer.writeHead(307, { location: '/a' }).end();
    else if (request.url === '/a') answer.writeHead(308, { location: '/b' }).end();
    else request.pipe(answer.writeHead(200, { 'content-type': 'text/plain' }));
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  for (const [argument, v] of [
    [rawBody(), new TextEncoder().encode('sent')],
    [requestBody(z.array(text)), ['sent']],
    [requestParam(z.file()), new File(['sent'], 'a')],
  ]) {
    const call = declare({ args: { v: argument }, responses: { 200: text } });
    const { body } = await caller(call, undefined, { baseUrl: `${baseUrl}:${server.address().port}` })({ v });
    expect(body).toContain('sent');
  }
});

const never = () => new Promise(() => {});

test.each([
  ['while headers are made', never, { headers: never }],
  ['in flight', never],
  ['within the body', answering(new ReadableStream(), 'application/json')],
])('a signal aborts %s', async (_name, fetch, more?) => {
  const call = caller(declare({ responses: { 200: z.int() } }), fetch, more);
  await expect(call({}, { signal: AbortSignal.timeout(5) })).rejects.toMatchObject({ name: 'TimeoutError' });
});

test("a Headers object, a null header and init's keys are taken as by the full client", async () => {
  const fetch = vi.fn(async () => new Response(null, { status: 204 }));
  const options = { headers: new Headers({ authorization: 'a' }), init: { credentials: 'include' } };
  await caller(declare({}), fetch, options)({}, { headers: { 'x-none': null }, next: { revalidate: 1 } });
  const [[request, second]] = fetch.mock.calls;
  expect([[...request.headers], request.credentials, second]).toEqual([
    [['authorization', 'a']],
    'include',
    { next: { revalidate: 1 } },
  ]);
});

test.each(['/api', 'localhost:3000', 'http://a/?b', 'http://me:secret@a'])(
  '%s is no baseUrl outside a browser',
  (url) => {
    expect(() => caller(declare({}), never, { baseUrl: url })).toThrow(TypeError);
  },
);

test('it loads and calls without TextDecoder or streams, as on React Native', async () => {
  const entryPoints = [fileURLToPath(new URL('../src/mini/index.ts', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, format: 'iife', globalName: 'mini', write: false });
  const mini = runInNewContext(`${outputFiles[0].text}; mini`, { URL, Headers, Request, Blob });
  const call = declare({ args: { v: requestBody(z.object({ a: text })) }, responses: { 200: text } });
  const api = mini.createClient(manifest({ call }), { baseUrl, fetch: router([call.handle(({ v }) => v.a)]) });
  expect((await api.call({ v: { a: 'é' } })).body).toBe('é');
});

test('a whole form that is a record gets no marker, which would be a key', async () => {
  const call = declare({ args: { all: modelAttribute(z.record(text, text.nullable())) } });
  const sent = caller(call, router([call.handle(() => {})]));
  await expect(sent({ all: { a: null } })).rejects.toThrow('the argument "all" can\'t be sent');
});

test("a parameter's null item is refused where only a marker could spell it, and a model's is sent", async () => {
  const [list, v] = [z.array(text.nullable()), [null, 'b', '']];
  await expect(arriving({ args: { v: requestParam(list) } }, { v })).rejects.toThrow(TypeError);
  expect(await arriving({ args: { m: modelAttribute(z.object({ v: list })) } }, { m: { v } })).toEqual({ m: { v } });
});

test('a key with a dot is refused for a whole form that is read by paths', async () => {
  const form = (item) => ({
    args: { v: requestBody(z.record(text, z.array(item)), { consumes: ['application/x-www-form-urlencoded'] }) },
  });
  await expect(arriving(form(z.int()), { v: { '1.5': [7] } })).rejects.toThrow(TypeError);
  expect(await arriving(form(text), { v: { '1.5': ['7'] } })).toEqual({ v: { '1.5': ['7'] } });
});

test('a header may end in the byte of a no-break space, as "à" does in UTF-8', async () => {
  const call = declare({ args: { name: requestHeader(text) }, responses: { 200: text } });
  const sent = caller(call, router([call.handle(({ name }) => name)]));
  expect((await sent({ name: 'voil\xc3\xa0' })).body).toBe('voil\xc3\xa0');
});

const reading = async (schema, json, options?) =>
  (await caller(declare({ responses: { 200: schema } }, options), answering(json, 'application/json'))()).body;

test.each([
  [z.int64(), '"9007199254740993"', 9007199254740993n],
  [z.int64(), '9007199254740993', 9007199254740993n, { json: { bigints: 'string' } }],
  [z.date(), '1600000000000', new Date(16e11)],
  [dateTimeFormat(z.date(), 'epoch-seconds'), '"1600000000"', new Date(16e11)],
  [z.date(), '"2000-02-29T10:00:00.5+01:00"', new Date('2000-02-29T09:00:00.500Z')],
  [z.date(), '"+012024-02-29T00:00:00.000Z"', new Date('+012024-02-29T00:00:00Z')],
  [z.union([z.int64(), text]), '"5"', '5'],
  [z.union([z.date(), z.int()]), '5', 5],
  [z.union([z.date(), z.int64()]), '5', 5n],
])('a reply converts a JSON type that no other option has: %#', async (schema, json, value, options?) => {
  expect(await reading(schema, json, options)).toEqual(value);
});

test.each([
  ...['2020-02-03 10:00:00', '2020-02-03T10:00:00', '2020-02-03', 'Room 1', '2020'].map((one) => [one, z.date()]),
  ...['2020-02-30', '1900-02-29', '2021-02-29', '2020-04-31'].map((day) => [`${day}T00:00:00Z`, z.date()]),
  [{ 'Room 1': 1 }, z.map(z.date(), z.int())],
  ['', z.int64()],
  ['0x10', z.int64()],
  ['', dateTimeFormat(z.date(), 'epoch-millis')],
])('%j in a reply is no date or big integer', async (sent, schema) => {
  await expect(reading(schema, JSON.stringify(sent))).rejects.toMatchObject({ name: 'ResponseError', body: sent });
});

test("a header's date has to name its zone", async () => {
  const call = declare({ responses: { 204: response(z.void(), { headers: { expires: z.date() } }) } });
  const answer = (expires) => caller(call, async () => new Response(null, { status: 204, headers: { expires } }))();
  for (const sent of ['Sun, 06 Nov 1994 08:49:37 GMT', 'Sunday, 06-Nov-94 08:49:37 GMT', '1994-11-06T08:49:37Z'])
    expect((await answer(sent)).headerValues.expires).toEqual(new Date('1994-11-06T08:49:37Z'));
  for (const sent of ['0', '1994-11-06 08:49:37'])
    await expect(answer(sent)).rejects.toMatchObject({ name: 'ResponseError' });
});

test.each([
  [z.boolean(), ['false', false], ['True', '1', '']],
  [z.number(), ['-1.5e+21', -1.5e21], ['', '0x10', 'Infinity']],
  [
    z.date(),
    ['Sat, 29 Feb 2020 10:00:00 GMT', new Date('2020-02-29T10:00:00Z')],
    ['30 Feb 2020', '29 Feb 2021', '31 Apr 2020', '03 Feb 0020'].map((day) => `Sun, ${day} 10:00:00 GMT`),
  ],
])('a header that would be misread is an error: %#', async (v, [good, value], bad) => {
  const call = declare({ responses: { 204: response(z.void(), { headers: { v } }) } });
  const answer = (sent) => caller(call, async () => new Response(null, { status: 204, headers: { v: sent } }))();
  expect((await answer(good)).headerValues.v).toEqual(value);
  for (const sent of bad) await expect(answer(sent)).rejects.toMatchObject({ name: 'ResponseError' });
});

test.each([[['"v1"']], [['W/"v1"', '"a,b"', '"c\\",d"', '*']]])('a list in a header carries %j', async (v) => {
  expect(await arriving({ args: { v: requestHeader(z.array(text).optional(), 'if-match') } }, { v })).toEqual({ v });
});

describe.each([
  ['the mini client', caller],
  ['the full client', (call, fetch, more?) => createFullClient({ call }, { baseUrl, fetch, ...more }).call],
])('%s', (_name, callerOf) => {
  test('gives no event after an abort, even of a chunk that has been read', async () => {
    const controller = new AbortController();
    const call = declare({ responses: { 200: eventStream(z.int()) } });
    const send = callerOf(call, answering('data: 1\n\ndata: 2\n\n', 'text/event-stream'));
    const events = (await send({}, { signal: controller.signal })).body[Symbol.asyncIterator]();
    expect((await events.next()).value).toBe(1);
    controller.abort(new Error('Enough.'));
    await expect(events.next()).rejects.toThrow('Enough.');
  });

  test("sends its own header where the call's has no value", async () => {
    const fetch = vi.fn(async () => new Response(null, { status: 204 }));
    await callerOf(declare({}), fetch, { headers: { a: '1', b: '2' } })({}, { headers: { a: null, b: undefined } });
    expect(Object.fromEntries(fetch.mock.calls[0][0].headers)).toEqual({ a: '1', b: '2' });
  });
});
