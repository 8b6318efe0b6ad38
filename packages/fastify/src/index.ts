import { type BindContext, type HandlerOptions, PROBLEM_TYPE } from '@reqbind/adapter';
import { type Args, type BindResult, type SignatureLike, signature } from '@reqbind/core';
import { bindAndRun, type NodeHost, setHeaders } from '@reqbind/node';
import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const WELL_FORMED_TYPE = new RegExp(`^${TOKEN}/${TOKEN}(?:; ?${TOKEN}=${TOKEN})*$`);

const hiddenTypes = new WeakMap<object, string>();

const leaveBodies: FastifyPluginCallback = (app, _options, done) => {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, parsed) => parsed(null));
  // Fastify refuses an odd Content-Type before any parser sees it, so it sees a plain one meanwhile.
  app.addHook('preParsing', ({ raw }, _reply, _payload, next) => {
    const type = raw.headers['content-type'];
    if (type !== undefined && !WELL_FORMED_TYPE.test(type)) {
      hiddenTypes.set(raw, type);
      raw.headers['content-type'] = /^[\w.+-]+\/[\w.+-]+/.exec(type)?.[0] ?? 'application/octet-stream';
    }
    next();
  });
  app.addHook('preValidation', ({ raw }, _reply, next) => {
    if (hiddenTypes.has(raw)) raw.headers['content-type'] = hiddenTypes.get(raw);
    next();
  });
  done();
};

/** Leaves bodies unread for reqbind, in the scope that registers it and no other. */
export const plugin: FastifyPluginCallback = Object.assign(leaveBodies, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'reqbind',
});

const headersOf = (reply: FastifyReply): Parameters<typeof setHeaders>[0] => ({
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.removeHeader(name).header(name, value),
});

function hostOf(request: FastifyRequest, reply: FastifyReply | undefined, context: BindContext | undefined): NodeHost {
  return {
    request: request.raw,
    response: reply?.raw,
    native: request,
    leftovers: () => ({ body: request.body, rawBody: (request as { rawBody?: unknown }).rawBody }),
    pathVariables: request.params as NodeHost['pathVariables'],
    session: (request as { session?: object }).session,
    // Fastify's state for a request is its decorators.
    attributes: request,
    context,
  };
}

/** Binds a Fastify request. Uploads on disk are removed when the response has finished, so use them before that. */
export async function bindRequest<S extends SignatureLike>(
  declared: S,
  request: FastifyRequest,
  context?: BindContext,
): Promise<BindResult<Args<S>>> {
  return bindAndRun(declared, hostOf(request, undefined, context), (result) => result);
}

/**
 * A route handler for Fastify 5 that calls `handle` with the bound arguments, or answers the problem.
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
  return async (request, reply) =>
    bindAndRun(compiled, hostOf(request, reply, context && (await context(request, reply))), (result, abandoned) => {
      if (abandoned) return void reply.hijack();
      let answer: unknown;
      if (!result.ok) setHeaders(headersOf(reply), result.headers);
      if (result.ok) answer = handle(result.args as Args<S>, request, reply);
      else if (onProblem) answer = onProblem(result.problem, request, reply);
      else reply.code(result.problem.status).type(PROBLEM_TYPE).send(JSON.stringify(result.problem));
      // A handler that isn't async and returns nothing will send later, and the reply settles when it has.
      return answer === undefined ? reply : answer;
    });
}
