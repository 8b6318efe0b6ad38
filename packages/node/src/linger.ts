import type { Socket } from 'node:net';
import type { NodeRequest } from './types.js';

const LINGER_MS = 10_000;

/**
 * Discards the rest of a refused body for a while. Closing a socket with unread data resets it,
 * and a client that is still sending would lose the answer (RFC 9112, 9.6).
 */
export function discardRest(request: NodeRequest): void {
  if (request.readableEnded || request.destroyed) return;
  request.resume();
  const socket = request.socket as Socket | undefined;
  // HTTP/2 stops the one stream by itself once the answer is sent.
  if (request.httpVersionMajor !== 1 || request.complete || typeof socket?.destroySoon !== 'function') return;

  let closing = false;
  const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref();
  const finish = (): void => {
    clearTimeout(timer);
    request.off('end', finish);
    socket.off('close', finish);
    Reflect.deleteProperty(socket, 'destroySoon');
    if (closing) socket.destroySoon();
  };
  // What node:http calls after the last response on a connection.
  socket.destroySoon = (): void => {
    closing = true;
  };
  request.on('end', finish);
  socket.on('close', finish);
}
