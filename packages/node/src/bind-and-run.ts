import type { BindContext, BodyData } from '@reqbind/adapter';
import {
  type Args,
  type BindRequest,
  type BindResult,
  type Signature,
  type SignatureLike,
  signature,
} from '@reqbind/core';
import { bodyOf } from './node-body.js';
import { headersOf, urlOf } from './request-head.js';
import type { Leftovers, NodeRequest, NodeResponse } from './types.js';

/** What a framework on Node knows of one request. */
export interface NodeHost extends BindContext {
  readonly request: NodeRequest;
  readonly response?: NodeResponse | undefined;
  /** The framework's own request object, for resolvers. Defaults to `request`. */
  readonly native?: unknown;
  /** The URL before a mounted router cut it. */
  readonly originalUrl?: string | undefined;
  /** Gives the object on which body parsers leave `body`, `rawBody`, `file` and `files`. Defaults to `request`. */
  readonly leftovers?: (() => object) | undefined;
  /** The user's context, whose fields replace those above. */
  readonly context?: BindContext | undefined;
}

function isEmpty(record: object): boolean {
  for (const _ in record) return false;
  return true;
}

function requestOf(host: NodeHost, headers: NodeRequest['headers'], data: BodyData | undefined): BindRequest {
  const { request, context, pathVariables } = host;
  return {
    method: request.method,
    url: urlOf(request.url ?? '', host.originalUrl, ':path' in headers),
    headers: headersOf(headers, request.rawHeaders),
    // A framework has empty parameters where no router ran, and then the signature's template applies.
    pathVariables: context?.pathVariables ?? (pathVariables && !isEmpty(pathVariables) ? pathVariables : undefined),
    session: context?.session ?? host.session,
    attributes: context?.attributes ?? host.attributes,
    native: host.native ?? request,
    body: data?.body,
    parts: data?.parts,
    parsedBody: data?.parsedBody,
    // Some clients of HTTP/2 end every request with an empty frame, so an open stream alone says nothing.
    hasBody: 'stream' in request && headers['content-type'] ? !request.stream.endAfterHeaders : undefined,
  };
}

/**
 * Reads and binds a Node request and gives the result to `use`: what an adapter for a framework on
 * Node is built on. Uploads are kept until both `use` and the response have finished. `abandoned`
 * says that the client left before its body was whole, so that there is nobody to answer.
 * It returns, or throws, at once if there is nothing to wait for.
 */
export function bindAndRun<S extends SignatureLike, Answer>(
  declared: S,
  host: NodeHost,
  use: (result: BindResult<Args<S>>, abandoned: boolean) => Answer,
): Answer | Promise<Awaited<Answer>> {
  const compiled: Signature = signature(declared);
  const { request } = host;
  const { headers } = request;
  const needsBody = compiled.needsBody(headers['content-type']);
  const body = needsBody
    ? bodyOf(request, host.response, (host.leftovers?.() ?? request) as Leftovers, compiled)
    : undefined;
  const run = (result: BindResult<unknown> | Promise<BindResult<unknown>>): unknown =>
    result instanceof Promise ? result.then(run) : use(result as BindResult<Args<S>>, body?.isAbandoned ?? false);
  if (!body) return run(compiled.bindEagerly(requestOf(host, headers, undefined))) as Answer;
  const release = body.hold?.();
  const answer = body.read(compiled).then(
    (data) => run(compiled.bindEagerly(requestOf(host, headers, data))),
    (error) => run(compiled.refuse(error, requestOf(host, headers, undefined))),
  );
  return (release ? answer.finally(release) : answer) as Promise<Awaited<Answer>>;
}
