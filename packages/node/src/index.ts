import type { IncomingMessage, ServerResponse } from 'node:http';
import { type BindContext, type HandlerOptions, PROBLEM_TYPE } from '@reqbind/adapter';
import { type Args, BindingError, type BindResult, type Problem, type SignatureLike, signature } from '@reqbind/core';
import { bindAndRun } from './bind-and-run.js';
import { setHeaders } from './headers.js';
import type { NodeRequest, NodeResponse } from './types.js';

export { bindAndRun, type NodeHost } from './bind-and-run.js';
export { setHeaders } from './headers.js';
export { nodeRuntime } from './node-runtime.js';

/**
 * Binds a request of node:http or node:http2. Uploads on disk are removed when its response has
 * finished or its connection has closed, so read or copy them before you answer.
 */
export async function bindRequest<S extends SignatureLike>(
  declared: S,
  request: NodeRequest,
  context?: BindContext,
): Promise<BindResult<Args<S>>> {
  return bindAndRun(declared, { request, context }, (result) => result);
}

/** Answers a request of node:http or node:http2, or of a framework on them, with a problem. */
export function sendProblem(response: NodeResponse, problem: Problem): void {
  const text = JSON.stringify(problem);
  (response as ServerResponse)
    .writeHead(problem.status, { 'content-type': PROBLEM_TYPE, 'content-length': Buffer.byteLength(text) })
    .end(text);
}

const isThenable = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function';

const ignore = (): void => {};

const SERVER_ERROR: Problem = {
  type: 'about:blank',
  title: 'Internal Server Error',
  status: 500,
  detail: '',
  errors: [],
};

function answerError(error: unknown, response: NodeResponse): void {
  const refusal = error instanceof BindingError && !response.headersSent;
  if (!refusal) console.error(error);
  if (response.headersSent) {
    // So that the client doesn't take half an answer for a whole one.
    if (!response.writableEnded) response.destroy();
    return;
  }
  for (const name of response.getHeaderNames()) if (name.startsWith('content-')) response.removeHeader(name);
  sendProblem(response, refusal ? error.problem : SERVER_ERROR);
}

/**
 * A listener for node:http and node:http2 that calls `handle` with the bound arguments, or answers
 * the problem. An exception is written to the console and answered with a bare 500.
 */
export function bindHandler<
  S extends SignatureLike,
  Req extends NodeRequest = IncomingMessage,
  Res extends NodeResponse = ServerResponse,
>(
  declared: S,
  handle: (args: Args<S>, request: Req, response: Res) => unknown,
  { onProblem, context }: HandlerOptions<[request: Req, response: Res]> = {},
): (request: Req, response: Res) => void | Promise<void> {
  const compiled = signature(declared);
  const run = (request: Req, response: Res, given: BindContext | undefined): unknown =>
    bindAndRun(compiled, { request, response, context: given }, (result, abandoned) => {
      if (abandoned) return undefined;
      if (result.ok) return handle(result.args as Args<S>, request, response);
      setHeaders(response, result.headers);
      return onProblem ? onProblem(result.problem, request, response) : sendProblem(response, result.problem);
    });
  // No async function: its promise would cost several percent of a whole request.
  return (request, response) => {
    try {
      const given = context?.(request, response);
      const answer = isThenable(given)
        ? given.then((later) => run(request, response, later))
        : run(request, response, given);
      if (!isThenable(answer)) return undefined;
      return Promise.resolve(answer).then(ignore, (error) => answerError(error, response));
    } catch (error) {
      return answerError(error, response);
    }
  };
}
