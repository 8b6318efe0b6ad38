import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { clientOn } from '../client.js';
import { wire } from '../requests.js';
import type { Candidates, Shape } from './shape.js';

export function rawPost(type: string, body: Buffer): Buffer {
  const headers = { host: '127.0.0.1', 'content-type': type, 'content-length': String(body.length) };
  return wire({ method: 'POST', url: '/things', headers, body });
}

/** A shape whose candidates listen on 127.0.0.1 in this process, so that the client's time is in every figure. */
export async function served(
  requests: readonly Buffer[],
  listeners: Record<string, RequestListener>,
): Promise<Shape<Buffer>> {
  const candidates: Candidates<Buffer> = {};
  const closers: (() => void)[] = [];
  for (const [name, listener] of Object.entries(listeners)) {
    const server = createServer({ keepAliveTimeout: 0 }, listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const socket = connect({ port: (server.address() as AddressInfo).port, host: '127.0.0.1', noDelay: true });
    candidates[name] = clientOn(socket);
    closers.push(() => {
      socket.destroy();
      server.close();
    });
  }
  const close = (): void => {
    for (const closer of closers) closer();
  };
  return { isAsync: true, duration: 2.5, requests, candidates, close };
}
