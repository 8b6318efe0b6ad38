import { signature, webRequest } from 'reqbind';
import { verifyAdapter } from 'reqbind/testing';
import { expect, test } from 'vitest';
import { bindHandler } from '../src/lambda/adapter.js';

/** The event that API Gateway makes of a request: repeats joined with commas, and cookies apart. */
function eventOf({ method, url, headers: sent, body }) {
  const [rawPath, rawQueryString = ''] = url.split('?');
  const { cookie, ...headers } = Object.fromEntries(new Headers(sent));
  const encoded = body && Buffer.from(body).toString('base64');
  return {
    rawPath,
    rawQueryString,
    headers,
    cookies: cookie?.split('; '),
    body: encoded,
    isBase64Encoded: true,
    requestContext: { http: { method } },
  };
}

test('the Lambda adapter passes the kit', async () => {
  const { skipped, passed } = await verifyAdapter((_routes, routeFor) => ({
    async send(request) {
      const { signature, handle, context } = routeFor(request.url);
      const handler = bindHandler(signature, async (args) => ({ statusCode: 200, body: await handle(args) }), {
        context,
      });
      const { statusCode, headers, body } = await handler(eventOf(request));
      return { status: statusCode, contentType: headers?.['content-type'], text: body };
    },
  }));
  expect([skipped.length, passed.length > 40]).toEqual([0, true]);
});

test.each([
  ['prod', '/prod/pets/7', '/pets/7'],
  ['$default', '/pets/7', '/pets/7'],
  ['pets', '/pets/pets/7', '/pets/7'],
  ['pet', '/pets/7', '/pets/7'],
  ['prod', '/prod', '/'],
])('on the stage %s, %s is the path %s', async (stage, url, path) => {
  const show = signature({ request: webRequest() }, { path });
  const handler = bindHandler(show, ({ request }) => ({ statusCode: 200, body: request.path }));
  const event = eventOf({ method: 'GET', url });
  expect(await handler({ ...event, requestContext: { ...event.requestContext, stage } })).toEqual({
    statusCode: 200,
    body: path,
  });
});
