import type { FastifyPluginCallback } from 'fastify';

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
