import { type BindContext, type BodyData, BodyReader, type HandlerOptions, PROBLEM_TYPE } from '@reqbind/adapter';
import { type Args, type BindResult, bindAsync, type Signature, type SignatureLike, signature } from '@reqbind/core';
import { chunksOf, webRuntime } from './web-runtime.js';

const readers = new WeakMap<Request, BodyReader>();

function readBody(compiled: Signature, request: Request): Promise<BodyData> | undefined {
  const { headers } = request;
  const contentType = headers.get('content-type');
  if (!compiled.needsBody(contentType) || request.body === null) return undefined;
  let reader = readers.get(request);
  if (!reader) {
    if (request.bodyUsed || request.body.locked) {
      throw new Error(
        'The request body has been read already. Bind first, or let the other reader use request.clone().',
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

/** Binds a standard `Request`. Uploads are held in memory. */
export async function bindRequest<S extends SignatureLike>(
  declared: S,
  request: Request,
  context?: BindContext,
): Promise<BindResult<Args<S>>> {
  const compiled = signature(declared);
  const { method, url, headers } = request;
  const { pathVariables, session, attributes } = context ?? {};
  const head = {
    method,
    url,
    headers,
    pathVariables,
    session,
    attributes,
    native: request,
    hasBody: mayHaveBody(request),
  };
  try {
    return (await bindAsync(compiled, { ...head, ...(await readBody(compiled, request)) })) as BindResult<Args<S>>;
  } catch (error) {
    return compiled.refuse(error, head);
  }
}

/** A `Request` that is made in the same process has no Content-Length. Some hosts give every POST a stream. */
const mayHaveBody = (request: Request): boolean | undefined =>
  request.method !== 'GET' && !request.headers.has('content-length') && request.headers.has('content-type')
    ? request.body !== null
    : undefined;

type Answer = Response | PromiseLike<Response>;

interface FetchOptions<Req, HostArgs extends unknown[]> {
  readonly onProblem?: HandlerOptions<[request: Req], Answer>['onProblem'];
  readonly context?: (
    request: Req,
    ...hostArgs: HostArgs
  ) => BindContext | undefined | PromiseLike<BindContext | undefined>;
}

/**
 * A fetch handler, for Hono, Next.js, Bun and Deno, that calls `handle` with the bound arguments or
 * answers the problem. What the host passes after the request goes to `context`. Exceptions reject.
 */
export function bindHandler<
  S extends SignatureLike,
  Req extends Request = Request,
  HostArgs extends unknown[] = unknown[],
>(
  declared: S,
  handle: (args: Args<S>, request: Req) => Answer,
  { onProblem, context }: FetchOptions<Req, HostArgs> = {},
): (request: Req, ...hostArgs: HostArgs) => Promise<Response> {
  const compiled = signature(declared);
  return async (request, ...hostArgs) => {
    const result = await bindRequest(compiled, request, await context?.(request, ...hostArgs));
    if (result.ok) return handle(result.args as Args<S>, request);
    const { problem, headers } = result;
    const init = { status: problem.status, headers: { 'content-type': PROBLEM_TYPE } };
    return withHeaders(
      onProblem ? await onProblem(problem, request) : new Response(JSON.stringify(problem), init),
      headers,
    );
  };
}

/** The response with the headers of its problem, unless it has set them itself. */
function withHeaders(
  response: Response,
  headers: Readonly<Record<string, string | readonly string[]>> | undefined,
): Response {
  if (!headers) return response;
  // A copy, as the headers of a redirect can't be changed.
  const copy = new Response(response.body, response);
  for (const [name, value] of Object.entries(headers)) {
    if (name === 'vary' || name === 'set-cookie' || !copy.headers.has(name))
      for (const line of [value].flat()) copy.headers.append(name, line);
  }
  return copy;
}
