import { createHash } from 'node:crypto';
import * as reqbind from '@reqbind/core';
import * as z from 'zod';

/** A route for the adapter to serve, for every method. */
export interface TestRoute {
  /** Such as `/sources/{id}`. The signature has it too, so a host without a router needs no more. */
  readonly path: string;
  /** The same as routers write it: `/sources/:id`. */
  readonly pattern: string;
  readonly signature: reqbind.Signature;
  /** The handler. Answer its text with status 200, and treat a rejection as any handler's. */
  readonly handle: (args: unknown) => Promise<string>;
  /** The adapter's `context` option. */
  readonly context: () => Promise<Pick<reqbind.BindRequest, 'pathVariables' | 'session' | 'attributes'>>;
}

/** What the checks share with the routes. They run one at a time. */
export interface Fixture {
  context: Awaited<ReturnType<TestRoute['context']>>;
  calls: number;
}

export const HANDLER_ERROR = 'The suite has this handler fail.';

export const digest = (bytes: Uint8Array): string =>
  `${bytes.length} bytes ${createHash('sha256').update(bytes).digest('hex').slice(0, 12)}`;

/** Bound values as JSON data. */
async function shown(value: unknown): Promise<unknown> {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Uint8Array) return digest(value);
  if (value instanceof File) return `${value.name} ${value.type} ${digest(new Uint8Array(await value.arrayBuffer()))}`;
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (Array.isArray(value)) return Promise.all(value.map(shown));
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await shown(item)])),
  );
}

export function createRoutes(fixture: Fixture): TestRoute[] {
  const { cookieValue, modelAttribute, pathVariable, requestBody, requestHeader, requestParam, requestPart } = reqbind;
  const route = <Declared extends Parameters<reqbind.Binder['signature']>[0]>(
    path: string,
    args: Declared,
    options: reqbind.BinderOptions = {},
    view: (args: reqbind.Args<Declared>) => unknown = (bound) => bound,
  ): TestRoute => ({
    path,
    pattern: path.replace(/\{(\w+)\}/g, ':$1'),
    signature: reqbind.signature(args, { ...options, path }),
    context: async () => fixture.context,
    async handle(bound) {
      fixture.calls++;
      return JSON.stringify(await shown(await view(bound as reqbind.Args<Declared>)));
    },
  });
  const Pet = z.object({ name: reqbind.jsonAlias(z.string(), 'Name'), chip: z.bigint().optional() });
  const Cart = z.object({ owner: z.string(), due: z.date().optional(), items: z.array(z.string()) });
  const kept = { sessionAttributes: ['cart'] };
  const fail = (): never => {
    throw new Error(HANDLER_ERROR);
  };
  const refuse = (): never => {
    throw new reqbind.BindingError({ status: 404, detail: 'No such pet.' });
  };
  const uploads = { title: requestParam(z.string()), files: requestParam(z.array(z.file()).optional()) };

  return [
    route('/sources/{id}', {
      id: pathVariable(z.string()),
      page: requestParam(z.int()),
      trace: requestHeader(z.int(), 'X-Trace'),
      sid: cookieValue(z.string()),
    }),
    route('/query', { v: requestParam(z.array(z.string())) }),
    route('/headers', {
      tags: requestHeader(z.array(z.string()).optional(), 'X-Tag'),
      agents: requestHeader(z.array(z.string()).optional(), 'User-Agent'),
    }),
    route('/all-headers', { all: requestHeader(z.record(z.string(), z.string())) }, {}, ({ all }) =>
      Object.keys(all).filter((name) => /^(:|x-only)/.test(name)),
    ),
    route('/request', { request: reqbind.webRequest() }, {}, ({ request }) => [
      request.method,
      request.path,
      request.param('v'),
      request.native !== undefined,
    ]),
    route('/attribute', { role: reqbind.requestAttribute(z.string()), user: reqbind.sessionAttribute(z.int()) }),
    route('/json', { pet: requestBody(Pet) }),
    route('/optional', { pet: requestBody(Pet.optional()) }),
    route('/text', { text: requestBody(z.string()) }),
    route('/bytes', { bytes: requestBody(z.instanceof(Uint8Array)) }),
    route('/form', { cart: modelAttribute(Cart) }),
    route('/upload', uploads),
    route('/part', { pet: requestPart(Pet) }),
    route('/small-body', { text: requestBody(z.string()) }, { limits: { bodyBytes: 1000 } }, ({ text }) => text.length),
    route('/small-query', { v: requestParam(z.string()) }, { limits: { bodyBytes: 10, params: 3 } }),
    route('/small-upload', uploads, { limits: { bodyBytes: 500, fileBytes: 1000, parts: 5, multipartBytes: 3000 } }),
    route('/cart', { cart: modelAttribute(Cart) }, kept, ({ cart }) => ({
      ...cart,
      count: cart.items.push('by handler'),
    })),
    route('/checkout', { status: reqbind.sessionStatus() }, kept, ({ status }) => status.setComplete() ?? 'done'),
    route('/async', { later: reqbind.resolver(async () => 'resolved') }),
    route('/refused', { pet: reqbind.resolver(refuse) }),
    route('/resolver-fails', { pet: reqbind.resolver(fail) }),
    route('/handler-fails', {}, {}, fail),
  ];
}
