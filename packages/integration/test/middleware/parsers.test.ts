import { mkdtempSync, rmSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import formbody from '@fastify/formbody';
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import fastify from 'fastify';
import { koaBody } from 'koa-body';
import multer from 'multer';
import { modelProvider, requestBody, requestParam, signature } from 'reqbind';
import * as forFastify from 'reqbind/fastify';
import { describe, expect, onTestFinished, test } from 'vitest';
import * as z from 'zod';
import { EXPRESSES, KOAS } from '../hosts.js';
import { json, serving } from './support.js';

const Row = z.object({ n: z.int(), sku: z.string().optional() });
const Order = z
  .object({
    rows: z.array(Row),
    tags: z.array(z.string()),
    to: z.object({ row: Row }),
    byId: z.record(z.string(), Row),
    pair: z.tuple([Row.optional(), Row.optional()]),
    qty: z.record(z.string(), z.int()),
  })
  .partial();
const target = () => ({ rows: [{ n: 1 }, { n: 2 }, { n: 3 }], tags: ['a', 'b', 'c'] });
const handle = ({ v }) => JSON.stringify(v);
const ROUTES = [
  { pattern: '/new', signature: signature({ v: Order }), handle },
  { pattern: '/edit', signature: signature({ v: Order }, { model: { v: modelProvider({}, target) } }), handle },
  { pattern: '/json', signature: signature({ v: requestBody(z.unknown()) }), handle },
];

async function onFastify(...plugins) {
  const app = fastify();
  for (const plugin of plugins) app.register(plugin);
  for (const route of ROUTES) app.post(route.pattern, forFastify.bindHandler(route.signature, route.handle));
  await app.ready();
  return app.routing;
}

const behind = ({ serve }, ...use) => serve(ROUTES, { use });
const [, EXPRESS] = EXPRESSES;
const [, KOA] = KOAS;

const asForm = (body) => ({ headers: { 'content-type': 'application/x-www-form-urlencoded' }, body });
const asParts = (form) => ({
  headers: { 'content-type': 'multipart/form-data; boundary=b' },
  body: `${Array.from(
    new URLSearchParams(form),
    ([name, value]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  ).join('')}--b--\r\n`,
});

const KEPT = [
  ['/new', 'rows[0][n]=1&rows[1][n]=2'],
  ['/new', 'rows[7][n]=2&rows[2][n]=1'],
  ['/new', 'rows[2][n]=1&rows[500][n]=2'],
  ['/new', 'tags[2]=x'],
  ['/new', 'to.row.n=1&qty[a]=2'],
  ['/new', 'rows={"n":1}&rows={"n":2}'],
  ['/new', 'to[row]={"n":1}'],
  ['/edit', 'rows[0][n]=7&rows[1][n]=8&rows[2][n]=9'],
  ['/edit', 'rows[0][n]=6&rows[1][n]=7&rows[2][n]=8&rows[3][n]=9'],
  ['/edit', 'tags=x&tags=y'],
  ['/edit', 'tags[0]=x&tags[1]=y&tags[2]=z'],
];
const GAPS = [
  ['/edit', 'rows[2][n]=9'],
  ['/edit', 'rows[0][n]=7&rows[2][n]=9'],
  ['/edit', 'tags[2]=x'],
  ['/edit', 'tags[1]=x&tags[2]=y&qty[a]=1'],
  ['/new', 'rows[0][n]=1&rows[1][n]=2&!rows[1][sku]=x'],
  ['/new', 'qty[7]=1&qty[9]=2'],
  ['/new', 'qty[7]=1'],
  ['/new', 'byId[7][n]=1'],
  ['/new', 'pair[1][n]=1'],
];
const DOTS = [
  ['/new', 'rows[0].sku=a&rows[0].n=2'],
  ['/new', 'rows[0].n=2'],
  ['/new', 'rows[0][n]=1&rows[1].n=2'],
  ['/new', 'to[row].n=2'],
];
const MERGED = [['/new', 'rows[][n]=1&rows[][n]=2']];

describe.each([
  ...EXPRESSES.flatMap((host) => [
    [
      `${host.name}, extended`,
      () => behind(host, host.framework.urlencoded({ extended: true })),
      asForm,
      [...GAPS, ...DOTS, ...MERGED],
    ],
    [`${host.name}, not extended`, () => behind(host, host.framework.urlencoded({ extended: false })), asForm, []],
  ]),
  ['multer', () => behind(EXPRESS, multer().none()), asParts, []],
  ['@koa/multer', () => behind(KOA, koaMulter().none()), asParts, []],
  ['@koa/bodyparser', () => behind(KOA, bodyParser()), asForm, []],
  ['koa-body', () => behind(KOA, koaBody()), asForm, [...GAPS, ...MERGED]],
  ['koa-body, multipart', () => behind(KOA, koaBody({ multipart: true })), asParts, []],
  ['@fastify/formbody', () => onFastify(formbody), asForm, []],
])('a form behind %s', (_name, listener, encode, lost) => {
  test('binds as with no parser, or gets a 500 that names the mend', async () => {
    const [parsed, plain] = [await serving(listener()), await serving(behind(EXPRESS))];
    for (const sent of [...KEPT, ...GAPS, ...DOTS, ...MERGED]) {
      const request = { url: sent[0], ...encode(sent[1]) };
      const { status, text } = await plain.send(request);
      expect(status, sent[1]).toBe(200);
      const expected = lost.includes(sent)
        ? { status: 500, text: expect.stringMatching(/extended: false.*rawBody/) }
        : { status, text };
      expect.soft(await parsed.send(request), sent[1]).toMatchObject(expected);
    }
  });
});

const STRINGS = ['"2020-01-01"', '"é"', '""', '"a\\"b"'];
const JSON_IN_STRINGS = ['"123"', '"null"', '"{\\"a\\":1}"', '"\\"a\\""'];
const OTHERS = ['123', 'false', '{"a":"é"}', '[]'];

test.each([
  ...EXPRESSES.flatMap((host) => [
    [`express.json on ${host.name}`, () => behind(host, host.framework.json({ strict: false })), false],
    [`express.text on ${host.name}`, () => behind(host, host.framework.text({ type: '*/*' })), true],
  ]),
  ['@koa/bodyparser', () => behind(KOA, bodyParser({ jsonStrict: false })), true],
  ['koa-body', () => behind(KOA, koaBody({ jsonStrict: false })), true],
  ['Fastify', () => onFastify(), true],
])('JSON is parsed once behind %s', async (name, listener, knowsWithoutLength) => {
  const { text } = await serving(listener());
  for (const body of [...STRINGS, ...JSON_IN_STRINGS, ...OTHERS]) {
    expect.soft(await text(json(body))).toBe(body);
    if (!knowsWithoutLength && JSON_IN_STRINGS.includes(body)) continue;
    expect.soft(await text({ ...json(body), chunked: true })).toBe(body);
    if (name !== 'Fastify')
      expect.soft(await text(json(gzipSync(body), '/json', { 'content-encoding': 'gzip' }))).toBe(body);
  }
});

test("middleware's changes to req.query aren't seen, and those to req.url are", async () => {
  const routes = [{ pattern: '/', signature: { v: z.string() }, handle }];
  const change = (request, _response, next) => {
    request.query.v = 'query';
    request.url = request.url.replace('old', 'new');
    next();
  };
  const { text } = await serving(EXPRESSES[0].serve(routes, { use: [change] }));
  expect([await text({ url: '/?v=a' }), await text({ url: '/?v=old' })]).toEqual(['"a"', '"new"']);
});

// Elsewhere the file would take its whole size on the disk.
test.skipIf(process.platform === 'win32')("multer's file past 4 GiB has its true size, or gets a 413", async () => {
  const dest = mkdtempSync(join(tmpdir(), 'multer-'));
  onTestFinished(() => rmSync(dest, { recursive: true }));
  const size = 2 ** 32 + 10;
  const grow = (request, _response, next) => next(truncateSync(request.file.path, size));
  const limits = { fileBytes: 2 ** 33, multipartBytes: 2 ** 33 };
  const made = signature({ v: requestParam(z.file()) }, { limits });
  const routes = [{ pattern: '/', signature: made, handle: ({ v }) => `${v.size}` }];
  const { send } = await serving(EXPRESS.serve(routes, { use: [multer({ dest }).single('v'), grow] }));
  const { headers, body } = asParts('v=x');
  const { status, text } = await send({ url: '/', headers, body: body.replace('"v"', '"v"; filename="a"') });
  expect(`${status} ${text}`).toMatch(new RegExp(`^200 ${size}$|^413 .*4 GiB`));
});
