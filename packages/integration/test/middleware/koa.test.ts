import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import { pathVariable, requestAttribute, webRequest } from 'reqbind';
import * as forKoa from 'reqbind/koa';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { KOAS } from '../hosts.js';
import { BOUND_FORM, BOUND_UPLOAD, EXACT, FORM, ROUTES, serving, UPLOAD } from './support.js';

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
