import type { BindContext, HandlerOptions } from '@reqbind/adapter';
import { type Args, type BindResult, type SignatureLike, signature } from '@reqbind/core';
import { bindAndRun, type NodeHost, sendProblem, setHeaders } from '@reqbind/node';
import type { NextFunction, Request, Response } from 'express';

/** Any Express request, whatever its type parameters say of the body or the route. */
type AnyRequest = Request<object, unknown, unknown, object, object>;
type AnyResponse = Response<unknown, object>;

interface Extras {
  readonly session?: object;
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly _body?: boolean;
}

/** Express 4's parsers leave `{}` on a request that they skip, and mark one that they read. */
function isPlaceholder(request: AnyRequest & Extras): boolean {
  const { body, _body } = request;
  const isEmpty =
    typeof body === 'object' &&
    body !== null &&
    Object.getPrototypeOf(body) === Object.prototype &&
    Object.keys(body).length === 0;
  return isEmpty && !_body && 'param' in request && request.headers['content-length'] !== '2';
}

function hostOf(
  request: AnyRequest & Extras,
  response: AnyResponse | undefined,
  context: BindContext | undefined,
): NodeHost {
  return {
    request,
    response,
    originalUrl: request.originalUrl,
    leftovers: () => (isPlaceholder(request) ? { rawBody: request.rawBody } : request),
    pathVariables: request.params as NodeHost['pathVariables'],
    session: request.session,
    attributes: response?.locals,
    context,
  };
}

/** Binds an Express request. Uploads on disk are removed when the response has finished, so use them before that. */
export async function bindRequest<S extends SignatureLike>(
  declared: S,
  request: AnyRequest,
  context?: BindContext,
): Promise<BindResult<Args<S>>> {
  return bindAndRun(declared, hostOf(request, request.res, context), (result) => result);
}

/**
 * Middleware for Express 4 and 5 that calls `handle` with the bound arguments, or answers the
 * problem. It uses `req.params`, `req.session` and `res.locals`. Exceptions go to `next`.
 */
export function bindHandler<
  S extends SignatureLike,
  Req extends AnyRequest = Request,
  Res extends AnyResponse = Response,
>(
  declared: S,
  handle: (args: Args<S>, request: Req, response: Res, next: NextFunction) => unknown,
  { onProblem, context }: HandlerOptions<[request: Req, response: Res, next: NextFunction]> = {},
): (request: Req, response: Res, next: NextFunction) => Promise<void> {
  const compiled = signature(declared);
  return async (request, response, next) => {
    try {
      const host = hostOf(request, response, context && (await context(request, response, next)));
      await bindAndRun(compiled, host, (result, abandoned) => {
        if (abandoned) return undefined;
        if (result.ok) return handle(result.args as Args<S>, request, response, next);
        setHeaders(response, result.headers);
        return onProblem ? onProblem(result.problem, request, response, next) : sendProblem(response, result.problem);
      });
    } catch (error) {
      // Without an error, next() would go on to the next route.
      next(error || new Error('The handler rejected without a reason.'));
    }
  };
}
