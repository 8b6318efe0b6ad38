import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { EventEmitter } from 'node:events';
import type { NodeRequest, NodeResponse } from './types.js';

const RESPONSE_FINISHED = 'http.server.response.finish';

/** Calls back once, when the response has been sent or the connection has closed. */
export function onResponseEnd(request: NodeRequest, response: NodeResponse | undefined, callback: () => void): void {
  const connection = 'stream' in request ? request.stream : request.socket;
  if (connection?.destroyed || response?.writableFinished) {
    callback();
    return;
  }
  const onMessage = (message: unknown): void => {
    if ((message as { request: unknown }).request === request) finish();
  };
  const watched = [connection, response].filter((emitter) => typeof emitter?.once === 'function') as EventEmitter[];
  const finish = (): void => {
    for (const emitter of watched) emitter.off('close', finish);
    if (response) response.off('finish', finish);
    else unsubscribe(RESPONSE_FINISHED, onMessage);
    callback();
  };
  for (const emitter of watched) emitter.once('close', finish);
  // node:http gives no way from a request to its response but this channel.
  if (response) response.once('finish', finish);
  else subscribe(RESPONSE_FINISHED, onMessage);
}
