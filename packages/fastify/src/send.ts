import type { Answer } from '@reqbind/core';
import { nodeBodyOf, setHeaders } from '@reqbind/node';
import type { FastifyReply } from 'fastify';

export const headersOf = (reply: FastifyReply): Parameters<typeof setHeaders>[0] => ({
  getHeader: (name) => reply.getHeader(name),
  setHeader: (name, value) => reply.removeHeader(name).header(name, value),
});

/** Sends an answer through Fastify, so that its hooks see it. */
export function send(reply: FastifyReply, { status, headers, body }: Answer): FastifyReply {
  setHeaders(headersOf(reply), headers);
  if (body instanceof Blob) reply.header('content-length', body.size);
  return reply.code(status).send(body === undefined ? undefined : nodeBodyOf(body));
}
