import type { NodeHost } from './node-host.js';
import type { NodeResponse } from './types.js';

const guarded = new WeakSet<NodeResponse>();

/** Removes the headers that describe an answer which won't be sent. */
export function withdrawAnswer(response: NodeResponse): void {
  if (response.headersSent) return;
  for (const name of response.getHeaderNames())
    if (/^(content-(?!security)|etag$|location$)/.test(name)) response.removeHeader(name);
}

/** Throws if a handler has left a value in an attribute that no session can store. */
export const checkStorable = (session: object | null | undefined): unknown =>
  (session as { reqbind?: { attributes: unknown } } | undefined)?.reqbind?.attributes;

/**
 * Has the session's attributes serialized before the response ends. express-session does that within `end`,
 * and after an exception there it never ends the response.
 */
export function guardSession({ response, fail }: NodeHost, sessionOf: () => object | null | undefined): void {
  if (!response || !fail || guarded.has(response)) return;
  guarded.add(response);
  const { end } = response;
  response.end = (...args: unknown[]) => {
    try {
      checkStorable(sessionOf());
    } catch (error) {
      withdrawAnswer(response);
      fail(error);
      return response;
    }
    return Reflect.apply(end, response, args);
  };
}
