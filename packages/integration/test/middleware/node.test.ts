import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { requestHeader } from 'reqbind';
import * as forNode from 'reqbind/node';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { HOSTS } from '../hosts.js';
import { ROUTES, serving } from './support.js';

describe('plain Node', () => {
  test.each([false, true])('an exception is a 500 with no detail, and is reported; HTTP/2 %s', async (h2) => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { send } = await serving(
      forNode.bindHandler({}, () => {
        throw new Error('secret');
      }),
      h2,
    );
    expect(await send({ url: '/' })).toMatchObject({ status: 500, text: expect.not.stringContaining('secret') });
    expect(logged.mock.calls[0][0].message).toBe('secret');
  });

  test.each([{ body: Buffer.from('{"chip":1}') }, { body: { chip: 1 } }, { rawBody: '{"chip":1}', body: {} }])(
    "a serverless shim's %j",
    async (left) => {
      const request = Object.assign(
        new IncomingMessage(new Socket()),
        { url: '/', complete: true, headers: { 'content-type': 'application/json' } },
        left,
      );
      expect((await forNode.bindRequest(ROUTES[0].signature, request)).args).toEqual({ pet: { chip: 1n } });
    },
  );

  test('a header that middleware has removed stays removed', async () => {
    const handler = forNode.bindHandler(
      { role: requestHeader(z.string().optional()) },
      ({ role }, _request, response) => response.end(`${role}`),
    );
    const { text } = await serving(
      (request, response) => Reflect.deleteProperty(request.headers, 'role') && handler(request, response),
    );
    expect(await text({ url: '/', headers: { role: ['admin', 'admin'] } })).toBe('undefined');
  });
});

test('unescaped UTF-8 in an HTTP/2 query is read as UTF-8', async () => {
  const { text } = await serving(
    HOSTS[0].serve([{ pattern: '/', signature: { v: z.string() }, handle: ({ v }) => v }]),
    true,
  );
  expect(await text({ url: `/?v=${Buffer.from('é素').toString('latin1')}` })).toBe('é素');
});
