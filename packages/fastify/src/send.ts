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

/** Lets a reply settle when its client has left. Fastify's own never does, and a handler that returns it would keep its uploads. */
export function settleOnClose(reply: FastifyReply): void {
  const { then, raw } = reply;
  const settling: FastifyReply['then'] = (fulfilled, rejected) => {
    then.call(reply, fulfilled, rejected);
    if (raw.destroyed) fulfilled();
    else raw.once('close', fulfilled);
  };
  Reflect.set(reply, 'then', settling);
}
