// Serves the query and json-small workloads in the named way, and sends its port to the parent. It answers a
// message with the processor time that it has used.
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import express from 'express';
import fastify from 'fastify';
import Koa from 'koa';
import { bind } from 'reqbind';
import { bindHandler as forExpress } from 'reqbind/express';
import { bindHandler as forKoa } from 'reqbind/koa';
import { bindHandler as forNode } from 'reqbind/node';
import { order, search } from './candidate.js';
import { jsonSchemas } from './peers/json-schema.js';
import { zodSchemas } from './peers/zod.js';
import { onFastify, onRouter } from './routes.js';

const SEARCH = '/users/:userId/orders';
const zod = zodSchemas();
const route = (url: string): Record<string, string> => ({
  userId: url.slice('/users/'.length, url.indexOf('/orders')),
});
const answerKoa = (ctx: { body: unknown }): void => {
  ctx.body = 'ok';
};

const SERVERS: Record<string, () => RequestListener | Promise<RequestListener>> = {
  // It reads the body and looks at nothing.
  'node:http': () => (request, response) =>
    request.method === 'GET' ? response.end('ok') : request.resume().on('end', () => response.end('ok')),
  // What any adapter has to do at least.
  'node:http calling bind': () => (request, response) => {
    const { url = '', headers } = request;
    const answer = (result: { ok: boolean }): unknown => (result.ok ? response : response.writeHead(400)).end('ok');
    if (request.method === 'GET') answer(bind(search, { url, headers, pathVariables: route(url) }));
    else request.once('data', (body) => request.on('end', () => answer(bind(order, { headers, body }))));
  },
  'reqbind/node': () => {
    const get = forNode(search, (_args, _request, response) => response.end('ok'), {
      context: ({ url = '' }) => ({ pathVariables: route(url) }),
    });
    const post = forNode(order, (_args, _request, response) => response.end('ok'));
    return (request, response) => (request.method === 'GET' ? get : post)(request, response);
  },
  'Fastify with schemas': async () => {
    const app = fastify()
      .get(SEARCH, { schema: { params: jsonSchemas.user, querystring: jsonSchemas.search } }, () => 'ok')
      .post('/orders', { schema: { body: jsonSchemas.order } }, () => 'ok');
    await app.ready();
    return app.routing;
  },
  'reqbind/node router': onRouter,
  'Fastify routes': onFastify,
  'Express with zod': () =>
    express()
      .get(SEARCH, (request, response) =>
        response.end(zod.user.parse(request.params) && zod.search.parse(request.query) ? 'ok' : ''),
      )
      .post('/orders', express.json(), (request, response) => response.end(zod.order.parse(request.body) ? 'ok' : '')),
  'reqbind/express': () =>
    express()
      .get(
        SEARCH,
        forExpress(search, (_args, _request, response) => response.end('ok')),
      )
      .post(
        '/orders',
        forExpress(order, (_args, _request, response) => response.end('ok')),
      ),
  'Koa with zod': () => {
    const router = new Router()
      .get(SEARCH, (ctx) => zod.user.parse(ctx.params) && zod.search.parse(ctx.query) && answerKoa(ctx))
      .post('/orders', bodyParser(), (ctx) => zod.order.parse(ctx.request.body) && answerKoa(ctx));
    return new Koa().use(router.routes()).callback();
  },
  'reqbind/koa': () => {
    const router = new Router()
      .get(
        SEARCH,
        forKoa(search, (_args, ctx) => answerKoa(ctx)),
      )
      .post(
        '/orders',
        forKoa(order, (_args, ctx) => answerKoa(ctx)),
      );
    return new Koa().use(router.routes()).callback();
  },
};

const server = createServer({ keepAliveTimeout: 0 }, await SERVERS[process.argv[2] as string]?.());
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port));
process.on('message', () => process.send?.(process.cpuUsage()));
process.on('disconnect', () => process.exit());
