import type { Readable } from 'node:stream';
import type { FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const WELL_FORMED_TYPE = new RegExp(`^${TOKEN}/${TOKEN}(?:; ?${TOKEN}=${TOKEN})*$`);

const FASTIFY_BODY_LIMIT = 1024 * 1024;

const SEEN = Symbol('reqbind plugin');
const HAS_BODY_LIMIT = Symbol('reqbind bodyLimit');

/** What the plugin has seen of a request, and Fastify doesn't tell a handler. */
interface Seen {
  readonly reply: FastifyReply;
  /** What the `preParsing` hooks have handed on. */
  stream: Readable | undefined;
  hiddenType: string | undefined;
}

type Marked = FastifyRequest['raw'] & { [SEEN]?: Seen };

export const seenOf = (request: FastifyRequest): Seen | undefined => (request.raw as Marked)[SEEN];

/** The `bodyLimit` that the user has set. Fastify's default would refuse uploads that a signature allows. */
export function bodyLimitOf(request: FastifyRequest): number | undefined {
  const { bodyLimit, config } = request.routeOptions;
  const isSet =
    bodyLimit !== FASTIFY_BODY_LIMIT ||
    bodyLimit !== request.server.initialConfig.bodyLimit ||
    (config && HAS_BODY_LIMIT in config);
  return isSet ? bodyLimit : undefined;
}

const ignore = (): void => {};

function keepStream({ raw }: FastifyRequest, seen: Seen, stream: Readable): void {
  seen.stream = stream;
  if (stream === raw) return;
  // It may fail before a handler reads it, which then finds the error on it.
  stream.on('error', ignore);
  // Node drops an unread body only if nothing was piped from it, and the connection would stall.
  seen.reply.raw.once('finish', () => raw.unpipe().resume());
}

// Each step may run twice for a request, as the plugin may be in a scope and in its parent.
const leaveBodies: FastifyPluginCallback = (app, _options, done) => {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (request, payload, parsed) => {
    const seen = seenOf(request);
    if (seen) keepStream(request, seen, payload);
    parsed(null);
  });
  app.addHook('onRoute', (route) => {
    if (route.bodyLimit === FASTIFY_BODY_LIMIT) route.config = Object.assign({ [HAS_BODY_LIMIT]: true }, route.config);
  });
  app.addHook('preParsing', (request, reply, payload, next) => {
    const raw: Marked = request.raw;
    raw[SEEN] ??= { reply, stream: undefined, hiddenType: undefined };
    // No parser runs for a GET.
    if (payload !== raw) keepStream(request, raw[SEEN], payload);
    // Fastify refuses an odd Content-Type before any parser sees it, so it sees a plain one meanwhile.
    const type = raw.headers['content-type'];
    if (type !== undefined && !WELL_FORMED_TYPE.test(type)) {
      raw[SEEN].hiddenType = type;
      raw.headers['content-type'] = /^[\w.+-]+\/[\w.+-]+/.exec(type)?.[0] ?? 'application/octet-stream';
    }
    next();
  });
  app.addHook('preValidation', (request, _reply, next) => {
    const type = seenOf(request)?.hiddenType;
    if (type !== undefined) request.raw.headers['content-type'] = type;
    next();
  });
  done();
};

/** Leaves bodies unread for reqbind, in the scope that registers it and no other. */
export const plugin: FastifyPluginCallback = Object.assign(leaveBodies, {
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: 'reqbind',
});
