import type { FastifyReply } from 'fastify';

/**
 * Runs a hook's work, and lets the request go on unless that has begun to answer.
 * `reply.sent` is still false while an async `onSend` hook runs, and the route's handler would run too.
 */
export async function asHook(reply: FastifyReply, work: () => unknown): Promise<unknown> {
  const { send } = reply;
  let answers = false;
  reply.send = (...payload) => {
    answers = true;
    return send.apply(reply, payload);
  };
  try {
    const result = await work();
    // The reply settles when it has been sent.
    return answers ? reply : result;
  } finally {
    reply.send = send;
  }
}

/** Sends what `onProblem` has returned. Fastify does so for a handler, but after a hook would go on to the route. */
export async function sendReturned(reply: FastifyReply, answer: unknown): Promise<void> {
  const payload = await answer;
  if (payload !== undefined) reply.send(payload);
}
