import type { BindContext, HandlerOptions } from '@reqbind/adapter';
import { type Args, type BindResult, type SignatureLike, signature } from '@reqbind/core';
import { bindAndRun, setHeaders } from '@reqbind/node';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { asHook, sendReturned } from './as-hook.js';
import { hostOf } from './fastify-host.js';
import { headersOf, send, settleOnClose } from './send.js';

export { mount } from './mount.js';
export { plugin } from './plugin.js';

/** Binds a Fastify request. Uploads on disk are removed when the response has finished, so use them before that. */
export async function bindRequest<S extends SignatureLike>(
  declared: S,
  request: FastifyRequest,
  context?: BindContext,
): Promise<BindResult<Args<S>>> {
  return bindAndRun(declared, hostOf(request, undefined, context), (result) => result);
}

/**
 * A route handler or hook for Fastify 5 that calls `handle` with the bound arguments, or answers the problem.
 * It uses `request.params`, `request.session` and the request's decorators. Exceptions go to the error handler.
 */
export function bindHandler<
  S extends SignatureLike,
  Req extends FastifyRequest = FastifyRequest,
  Reply extends FastifyReply = FastifyReply,
>(
  declared: S,
  handle: (args: Args<S>, request: Req, reply: Reply) => unknown,
  { onProblem, context }: HandlerOptions<[request: Req, reply: Reply]> = {},
): (request: Req, reply: Reply) => Promise<unknown> {
  const compiled = signature(declared);
  const run = async (request: Req, reply: Reply, isHook: boolean): Promise<unknown> =>
    bindAndRun(compiled, hostOf(request, reply, context && (await context(request, reply))), (result, abandoned) => {
      if (abandoned) return void reply.hijack();
      if (!isHook && compiled.multipart.parts) settleOnClose(reply);
      let answer: unknown;
      if (!result.ok && onProblem) setHeaders(headersOf(reply), result.headers);
      if (result.ok) answer = handle(result.args as Args<S>, request, reply);
      else if (onProblem) answer = onProblem(result.problem, request, reply);
      else send(reply, compiled.answer(result));
      if (isHook && result.ok) return answer;
      if (isHook && answer !== undefined) return sendReturned(reply, answer);
      // A handler that isn't async and returns nothing will send later, and the reply settles when it has.
      return answer === undefined ? reply : answer;
    });
  // Fastify passes a hook its `done` as well, and refuses an async one that declares it.
  return (request, reply, ...more: unknown[]) =>
    typeof more.at(-1) === 'function' ? asHook(reply, () => run(request, reply, true)) : run(request, reply, false);
}
