import type { BindContext, HandlerOptions } from '@reqbind/adapter';
import { type Args, type BindResult, type SignatureLike, signature } from '@reqbind/core';
import { bindAndRun, sendAnswer, setHeaders } from '@reqbind/node';
import type { NextFunction, Request, Response } from 'express';
import { type AnyRequest, type AnyResponse, hostOf, passingOn } from './express-host.js';

export { mount } from './mount.js';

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
  return (request, response, given) =>
    passingOn(request, given, async (next) => {
      const host = hostOf(request, response, context && (await context(request, response, next)), given);
      return bindAndRun(compiled, host, (result, abandoned) => {
        if (abandoned) return undefined;
        if (result.ok) return handle(result.args as Args<S>, request, response, next);
        if (!onProblem) return sendAnswer(response, compiled.answer(result));
        setHeaders(response, result.headers);
        return onProblem(result.problem, request, response, next);
      });
    });
}
