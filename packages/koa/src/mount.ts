import { type MountOptions, mountings } from '@reqbind/adapter';
import type { Answer, Route } from '@reqbind/core';
import { nodeBodyOf, respondAndSend, setHeaders } from '@reqbind/node';
import type { Context, Next } from 'koa';
import { hostOf, matchedRouteOf } from './koa-host.js';

/** What `mount` needs of an @koa/router. */
interface KoaRouter {
  register(path: string, methods: string[], middleware: never): unknown;
}

function send(ctx: Context, { status, headers, body }: Answer): void {
  // In this order, as a body sets a status and a type of its own.
  ctx.body = body === undefined ? null : nodeBodyOf(body);
  ctx.status = status;
  setHeaders(ctx.res, headers);
  if (body instanceof Blob) ctx.length = body.size;
}

/** The router leaves in `params` those of the routes that have passed the request on, too. */
function paramsOf(ctx: Context): object {
  const names = new Set<string>(matchedRouteOf(ctx)?.match(/(?<=:)\w+/g));
  return Object.fromEntries(Object.entries(ctx.params ?? {}).filter(([name]) => names.has(name)));
}

/** Registers routes with an @koa/router. Exceptions go to Koa's error handling. */
export function mount(
  router: KoaRouter,
  routes: readonly Route[],
  options: MountOptions<[ctx: Context, next: Next]> = {},
): void {
  for (const { method, pattern, takesRest, find } of mountings(routes, options, 'order')) {
    const depthOf = (path: string): number => path.replace(/\/$/, '').split('/').length - 1;
    const own = depthOf(pattern) + Number(takesRest);
    const serve = async (ctx: Context, next: Next): Promise<void> => {
      const prefix = Math.max(0, depthOf(takesRest ? (matchedRouteOf(ctx) ?? '') : ctx.path) - own);
      const found = find(ctx.method, ctx.path, prefix, paramsOf(ctx));
      if (!found) return next();
      const host = hostOf(ctx, await options.context?.(ctx, next));
      const routed = { ...host, pathVariables: found.pathVariables, route: () => '/_'.repeat(prefix) };
      return respondAndSend(found.route, routed, (answer) => answer && send(ctx, answer));
    };
    const register = (path: string): unknown => router.register(path, [method], serve as never);
    const base = pattern.replace(/\/$/, '');
    try {
      register(takesRest ? `${base}/*rest` : pattern);
    } catch (error) {
      if (!takesRest) throw error;
      // As versions before 13.1 write a wildcard.
      register(`${base}/:rest(.*)`);
    }
  }
}
