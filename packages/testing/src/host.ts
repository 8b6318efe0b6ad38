import { once } from 'node:events';
import { createServer, type RequestListener, request as startRequest } from 'node:http';
import type { AddressInfo } from 'node:net';

/** A request as the suite sends it. */
export interface TestRequest {
  readonly method: string;
  /** A path with its query. */
  readonly url: string;
  /** Names and values in the order sent; a name may repeat. The length of the body isn't among them. */
  readonly headers: readonly (readonly [string, string])[];
  readonly body?: Uint8Array | undefined;
  /** Whether to send the body without announcing its length. */
  readonly chunked?: boolean | undefined;
}

/** What the adapter answered. */
export interface TestReply {
  readonly status: number;
  readonly contentType?: string | null | undefined;
  readonly text: string;
}

export type Send = (request: TestRequest) => Promise<TestReply>;

/** How the suite reaches the adapter: a Node listener, a running server, a fetch handler, or any function. */
export type TestHost = (
  | { readonly listener: RequestListener }
  | { readonly url: string }
  | { readonly fetch: (request: Request) => Response | Promise<Response> }
  | { readonly send: Send }
) & { readonly close?: () => unknown };

function overHttp(origin: string): Send {
  const { hostname, port, host } = new URL(origin);
  return ({ method, url, headers, body, chunked }) =>
    new Promise((resolve, reject) => {
      const length = !body ? [] : chunked ? ['transfer-encoding', 'chunked'] : ['content-length', String(body.length)];
      const options = {
        hostname,
        port,
        method,
        path: url,
        agent: false,
        headers: ['host', host, ...headers.flat(), ...length],
      };
      const request = startRequest(options as object, (reply) => {
        const read = async (): Promise<TestReply> => ({
          status: reply.statusCode as number,
          contentType: reply.headers['content-type'],
          text: Buffer.concat(await reply.toArray()).toString(),
        });
        read().then(resolve, reject);
      });
      request.on('error', reject).end(body);
    });
}

const overFetch =
  (handle: (request: Request) => Response | Promise<Response>): Send =>
  async ({ method, url, headers, body, chunked }) => {
    const length = body && !chunked ? [['content-length', String(body.length)]] : [];
    const reply = await handle(
      new Request(`http://localhost${url}`, { method, headers: [...headers, ...length] as [string, string][], body }),
    );
    return { status: reply.status, contentType: reply.headers.get('content-type'), text: await reply.text() };
  };

/** A way to send to the host, and to close what was opened for it. */
export async function connect(host: TestHost): Promise<{ send: Send; close: () => Promise<unknown> }> {
  const close = async (): Promise<unknown> => host.close?.();
  if ('send' in host) return { send: host.send, close };
  if ('fetch' in host) return { send: overFetch(host.fetch), close };
  if ('url' in host) return { send: overHttp(host.url), close };
  if (!('listener' in host))
    throw new TypeError('Return { listener }, { url }, { fetch } or { send } to verifyAdapter().');
  const server = createServer(host.listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    send: overHttp(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
    close() {
      server.close().closeAllConnections();
      return close();
    },
  };
}
