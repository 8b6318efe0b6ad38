import type { ServerHttp2Stream } from 'node:http2';
import type { Socket } from 'node:net';
import type { NodeRequest } from './types.js';

const LINGER_MS = 10_000;
const POLL_MS = 10;

/** Tells the client to stop sending, once the whole answer has left (RFC 9113, 8.1). Node does so only if nothing was read. */
function closeAfterAnswer(stream: ServerHttp2Stream): void {
  const close = (): void => {
    if (stream.closed || stream.destroyed) return;
    // The answer's last frame follows 'finish', and no event tells of it.
    if (stream.state.localClose) stream.close();
    else setTimeout(close, POLL_MS).unref();
  };
  if (stream.writableFinished) close();
  else stream.once('finish', close);
}

/**
 * Discards the rest of a refused body for a while. Closing a socket with unread data resets it,
 * and a client that is still sending would lose the answer (RFC 9112, 9.6).
 */
export function discardRest(request: NodeRequest): void {
  if (request.readableEnded || request.destroyed) return;
  request.resume();
  if ('stream' in request) closeAfterAnswer(request.stream);
  const socket = request.socket as Socket | undefined;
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
