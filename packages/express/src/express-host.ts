import type { BindContext } from '@reqbind/adapter';
import type { NodeHost } from '@reqbind/node';
import type { NextFunction, Request, Response } from 'express';

/** Any Express request, whatever its type parameters say of the body or the route. */
export type AnyRequest = Request<object, unknown, unknown, object, object>;
export type AnyResponse = Response<unknown, object>;

interface Extras {
  readonly session?: object;
  readonly body?: unknown;
  readonly rawBody?: unknown;
  readonly _body?: boolean;
}

/** Express 4's parsers leave `{}` on a request that they skip, and mark one that they read. */
function isPlaceholder(request: AnyRequest & Extras): boolean {
  const { body, _body } = request;
  const isEmpty =
    typeof body === 'object' &&
    body !== null &&
    Object.getPrototypeOf(body) === Object.prototype &&
    Object.keys(body).length === 0;
  return isEmpty && !_body && 'param' in request && request.headers['content-length'] !== '2';
}

const patternOf = (path: unknown): string => (typeof path === 'string' ? path : '');

export function hostOf(
  request: AnyRequest & Extras,
  response: AnyResponse | undefined,
  context: BindContext | undefined,
  next?: NextFunction,
): NodeHost {
  return {
    request,
    response,
    originalUrl: request.originalUrl,
    leftovers: () => (isPlaceholder(request) ? { rawBody: request.rawBody } : request),
    pathVariables: request.params as NodeHost['pathVariables'],
    // A route that has passed the request on stays in `route`, but middleware gets the router's own `next`.
    route: () => (request.route && next !== request.next ? patternOf(request.route.path) : undefined),
    sessionHolder: request,
    fail: next ?? request.next,
    attributes: response?.locals,
    context,
  };
}

/** Runs a handler, and gives its exception to `next`. Some hosts, such as Google's functions-framework, pass none. */
export async function passingOn(
  request: AnyRequest,
  given: NextFunction | undefined,
  run: (next: NextFunction) => unknown,
): Promise<void> {
  const next = given ?? request.next;
  try {
    await run(next as NextFunction);
  } catch (error) {
    if (!next) throw error;
    // Without an error, next() would go on to the next route.
    next(error || new Error('The handler rejected without a reason.'));
  }
}
