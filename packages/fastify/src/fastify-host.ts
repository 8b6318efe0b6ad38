import type { BindContext } from '@reqbind/adapter';
import type { NodeHost } from '@reqbind/node';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { attachedParts } from './attached-parts.js';
import { bodyLimitOf, seenOf } from './plugin.js';

export function hostOf(
  request: FastifyRequest,
  reply: FastifyReply | undefined,
  context: BindContext | undefined,
): NodeHost {
  return {
    request: request.raw,
    response: (reply ?? seenOf(request)?.reply)?.raw,
    delivery: () => ({
      stream: seenOf(request)?.stream,
      bodyLimit: bodyLimitOf(request),
      parts: () => attachedParts(request),
    }),
    native: request,
    leftovers: () => ({ body: request.body, rawBody: (request as { rawBody?: unknown }).rawBody }),
    pathVariables: request.params as NodeHost['pathVariables'],
    route: () => request.routeOptions.url,
    sessionHolder: request as { session?: object },
    // Fastify's state for a request is its decorators.
    attributes: request,
    context,
  };
}
