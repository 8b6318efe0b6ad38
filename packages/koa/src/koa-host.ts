import type { BindContext } from '@reqbind/adapter';
import type { NodeHost } from '@reqbind/node';
import type { ExtendableContext } from 'koa';

interface Extras {
  readonly params?: NodeHost['pathVariables'];
  readonly session?: object | null;
  readonly state?: object;
  readonly _matchedRoute?: string | RegExp;
}

/** The pattern that @koa/router has matched, with its prefix. */
export function matchedRouteOf(ctx: ExtendableContext): string | undefined {
  const { _matchedRoute: pattern } = ctx as Extras;
  return typeof pattern === 'object' ? '' : pattern;
}

export function hostOf(ctx: ExtendableContext, context: BindContext | undefined): NodeHost {
  const { params, state } = ctx as Extras;
  return {
    request: ctx.req,
    response: ctx.res,
    native: ctx,
    originalUrl: ctx.originalUrl,
    // Koa's parsers use ctx.request, and serverless shims Node's request.
    leftovers: () => ('body' in ctx.request || 'rawBody' in ctx.request ? ctx.request : ctx.req),
    pathVariables: params,
    route: () => matchedRouteOf(ctx),
    sessionHolder: ctx as Extras,
    attributes: state,
    context,
  };
}
