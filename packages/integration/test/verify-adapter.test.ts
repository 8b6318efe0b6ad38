import { Hono } from 'hono';
import { bindAsync } from 'reqbind';
import { bindHandler } from 'reqbind/fetch';
import { verifyAdapter } from 'reqbind/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { HOSTS, listen } from './hosts.js';

test.each(HOSTS)('$name passes the kit', async ({ serve, h2 }) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  // Node's HTTP/2 client refuses to send User-Agent twice.
  const skip = h2 ? ['headers: repeats of a header that Node would drop'] : [];
  const { passed } = await verifyAdapter(
    async (routes) => {
      const listener = await serve(routes);
      if (!h2) return { listener };
      const { send, close } = await listen(listener, true);
      return { send, close };
    },
    { skip },
  );
  expect(passed.length).toBeGreaterThan(40);
});

function hasBrotli() {
  try {
    return Boolean(new DecompressionStream('brotli'));
  } catch {
    return false;
  }
}

const skip = hasBrotli() ? [] : ['compression: br'];

test('fetch passes the kit', async () => {
  const { passed } = await verifyAdapter(
    (_routes, routeFor) => ({
      fetch(request) {
        const route = routeFor(request.url);
        return bindHandler(route.signature, async (args) => new Response(await route.handle(args)), route)(request);
      },
    }),
    { skip },
  );
  expect(passed.length).toBeGreaterThan(40);
});

test('fetch passes the kit inside Hono', async () => {
  const { passed } = await verifyAdapter(
    (routes) => {
      const app = new Hono().onError((_error, c) => c.text('', 500));
      for (const route of routes) {
        const context = async (_request, c) => ({ pathVariables: c.req.param(), ...(await route.context()) });
        const handler = bindHandler(route.signature, async (args) => new Response(await route.handle(args)), {
          context,
        });
        app.all(route.pattern, (c) => handler(c.req.raw, c));
      }
      return { fetch: app.fetch };
    },
    { skip },
  );
  expect(passed.length).toBeGreaterThan(40);
});

test('the kit says what a broken adapter gets wrong, and why', async () => {
  // It decodes the body itself, trusts Node's headers, sends plain JSON, and forgets a failed handler.
  const broken = (routeFor) => async (request, response) => {
    const route = routeFor(request.url);
    const body = Buffer.concat(await request.toArray()).toString();
    try {
      const result = await bindAsync(route.signature, { url: request.url, headers: request.headers, body });
      if (result.ok) response.end(await route.handle(result.args));
      else
        response
          .writeHead(result.problem.status, { 'content-type': 'application/json' })
          .end(JSON.stringify(result.problem));
    } catch {}
  };
  const { message } = await verifyAdapter((_routes, routeFor) => ({ listener: broken(routeFor) }), {
    timeoutMs: 1000,
    skip: ['sessions', 'context'],
  }).catch((error) => error);
  expect(message).toMatch(/^The adapter failed \d+ of \d+ checks/);
  expect(message).toContain(
    '- headers: repeats of a header that Node would drop\n    GET /headers: expected the arguments {"agents":["one","two"]}, got {"agents":["one"]}',
  );
  expect(message).toMatch(/- bodies: bytes that are not UTF-8\n.*expected status 400, got 200/);
  expect(message).toMatch(/- problems: all errors.*\n.*expected the Content-Type "application\/problem\+json"/);
  expect(message).toMatch(/- errors: a handler's rejection\n.*no answer within 1000 ms/);
  expect(message).not.toContain('- sources: path');
});

test('the kit refuses to skip what it does not have', () =>
  expect(verifyAdapter(() => ({}), { skip: ['typo'] })).rejects.toThrow(/No check/));
