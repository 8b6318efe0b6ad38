// Type-level checks beyond usage.ts. This file is never run.
import http from 'node:http';
import http2 from 'node:http2';
import Router from '@koa/router';
import express from 'express';
import fastify, { type FastifyRequest } from 'fastify';
import { type Context, Hono } from 'hono';
import type Koa from 'koa';
import { type Args, bindingResult, modelAttribute, requestBody, requestModel, resolver, signature } from 'reqbind';
import { bindHandler as forExpress } from 'reqbind/express';
import { bindHandler as forFastify, plugin } from 'reqbind/fastify';
import { bindHandler as forFetch } from 'reqbind/fetch';
import { bindHandler as forKoa } from 'reqbind/koa';
import { bindHandler as forNode } from 'reqbind/node';
import { openApi } from 'reqbind/openapi';
import * as z from 'zod';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Expect<T extends true> = T;

const Pet = z.object({ name: z.string(), born: z.date() });
const one = signature({ n: z.int().default(1) });

const more = signature({
  patch: requestBody(Pet, { partial: true }),
  user: resolver<{ id: number }, express.Request>(async ({ native }) => ({ id: native.ips.length })),
  annotatedText: z.string() as z.ZodType<string>,
  annotatedObject: Pet as z.ZodType<{ name: string }>,
  preprocessedObject: z.preprocess((raw) => raw, Pet),
  instance: z.instanceof(URL),
  form: bindingResult(modelAttribute(Pet)),
  model: requestModel(),
});
type More = Args<typeof more>;
export type Inference = [
  Expect<Equal<More['patch'], { name?: string; born?: Date }>>,
  Expect<Equal<More['user'], { id: number }>>,
  Expect<Equal<More['annotatedText'], string | undefined>>,
  Expect<Equal<More['annotatedObject'], { name: string }>>,
  Expect<Equal<More['preprocessedObject'], { name: string; born: Date }>>,
  Expect<Equal<More['instance'], URL>>,
];
export const draftDate = ({ form }: More): Date | undefined => (form.ok ? form.value.born : form.draft?.born);
export const fromModel = ({ model }: More): string | undefined => model.get('pet', Pet)?.name;

http.createServer(
  forNode(one, ({ n }, request, response) => response.writeHead(200).end(`${n.toFixed()} ${request.url}`)),
);
http2.createServer(forNode(one, (_args, request, response) => response.end(request.authority)));

interface Authenticated extends express.Request {
  user?: { id: number };
}
express().get(
  '/',
  forExpress(one, (_args, request: Authenticated, response) => response.json(request.user?.id)),
);
express().get(
  '/:id',
  forExpress(one, (_args, request: express.Request<{ id: string }>, response) => response.send(request.params.id)),
);

export const typedState = (app: Koa<{ user: { id: number } }>): unknown =>
  app.use(
    forKoa(one, (_args, ctx: Koa.ParameterizedContext<{ user: { id: number } }>) => {
      type _ = Expect<Equal<typeof ctx.state.user.id, number>>;
    }),
  );

new Router().get(
  '/:id',
  forKoa(one, (_args, ctx) => ctx.params.id),
);
new Router().get(
  '/:id',
  forKoa(one, (_args, ctx: Koa.Context) => ctx.status),
);

const app = fastify().register(plugin);
app.get(
  '/',
  forFastify(one, ({ n }, request, reply) => reply.code(200).send({ n, ip: request.ip })),
);
app.get<{ Params: { id: string } }>(
  '/:id',
  forFastify(one, (_args, request: FastifyRequest<{ Params: { id: string } }>) => request.params.id),
);

const inHono = forFetch(one, ({ n }) => Response.json(n), {
  context: (_request, c: Context) => ({ pathVariables: c.req.param() }),
});
new Hono().get('/', (c) => inHono(c.req.raw, c));
// @ts-expect-error the context needs Hono's
inHono(new Request('http://localhost'));
// @ts-expect-error a fetch handler answers with a Response
forFetch(one, () => 'text');

openApi({
  info: { title: 'a', version: '1' },
  operations: [{ method: 'get', path: '/', signature: one, summary: 'b', responses: { 200: Pet } }],
});
