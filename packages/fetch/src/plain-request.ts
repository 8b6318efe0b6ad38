import { type BindContext, type BodyData, BodyReader } from '@reqbind/adapter';
import type { BindRequest, Signature } from '@reqbind/core';
import { chunksOf, webRuntime } from './web-runtime.js';

const readers = new WeakMap<Request, BodyReader>();

export function readBody(compiled: Signature, request: Request): Promise<BodyData> | undefined {
  const { headers } = request;
  const contentType = headers.get('content-type');
  if (!compiled.needsBody(contentType) || request.body === null) return undefined;
  let reader = readers.get(request);
  if (!reader) {
    if (request.bodyUsed || request.body.locked) {
      throw new Error(
        'The request body has been read already. Bind first, or let the other reader use request.clone(). ' +
          "Behind Hono's validator, bind `await cloneRawRequest(c.req)`.",
      );
    }
    const about = {
      'content-type': contentType,
      'content-encoding': headers.get('content-encoding'),
      'content-length': headers.get('content-length'),
    };
    reader = new BodyReader(about, chunksOf(request.body), webRuntime);
    readers.set(request, reader);
  }
  return reader.read(compiled);
}

/** A `Request` that is made in the same process has no Content-Length. Some hosts give every POST a stream. */
const mayHaveBody = (request: Request): boolean | undefined =>
  request.method !== 'GET' && !request.headers.has('content-length') && request.headers.has('content-type')
    ? request.body !== null
    : undefined;

/** All of a request but its body, as `bind` takes it. */
export function headOf(request: Request, context: BindContext | undefined, basePath?: string): BindRequest {
  const { method, url, headers } = request;
  const { pathVariables, session, attributes } = context ?? {};
  return {
    method,
    url,
    headers,
    pathVariables,
    basePath,
    session,
    attributes,
    native: request,
    hasBody: mayHaveBody(request),
  };
}
