import {
  type BindContext,
  type BodyData,
  BodyReader,
  type HandlerOptions,
  PROBLEM_TYPE,
  refusedBy,
} from '@reqbind/adapter';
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
  try {
    const { method, url, headers } = request;
    const { pathVariables, session, attributes } = context ?? {};
    const body = await readBody(compiled, request);
    return (await bindAsync(compiled, {
      method,
      url,
      headers,
      pathVariables,
      session,
      attributes,
      native: request,
      ...body,
    })) as BindResult<Args<S>>;
  } catch (error) {
    return refusedBy(error);
  }
}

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
    if (onProblem) return onProblem(result.problem, request);
    return new Response(JSON.stringify(result.problem), {
      status: result.problem.status,
      headers: { 'content-type': PROBLEM_TYPE },
    });
  };
}
