import { AsyncLocalStorage } from 'node:async_hooks';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import multer from 'multer';
import { pathVariable, requestAttribute, signature, webRequest } from 'reqbind';
import * as forExpress from 'reqbind/express';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { EXPRESSES } from '../hosts.js';
import { BOUND_FORM, BOUND_UPLOAD, EXACT, FORM, json, ROUTES, serving, UPLOAD } from './support.js';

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
