import { type BindContext, type BodyData, refusedBy } from '@reqbind/adapter';
import { type Args, type BindResult, bindAsync, type Signature, type SignatureLike, signature } from '@reqbind/core';
import { NodeBody } from './node-body.js';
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
  /** The object on which body parsers leave `body`, `rawBody`, `file` and `files`. Defaults to `request`. */
  readonly leftovers?: object | undefined;
  /** The user's context, whose fields replace those above. */
  readonly context?: BindContext | undefined;
}

function isEmpty(record: object): boolean {
  for (const _ in record) return false;
  return true;
}

function bindHost(compiled: Signature, host: NodeHost, data: BodyData | undefined): Promise<BindResult<unknown>> {
  const { request, context, pathVariables } = host;
  return bindAsync(compiled, {
    method: request.method,
    url: urlOf(request, host.originalUrl),
    headers: headersOf(request),
    // A framework has empty parameters where no router ran, and then the signature's template applies.
    pathVariables: context?.pathVariables ?? (pathVariables && !isEmpty(pathVariables) ? pathVariables : undefined),
    session: context?.session ?? host.session,
    attributes: context?.attributes ?? host.attributes,
    native: host.native ?? request,
    body: data?.body,
    parts: data?.parts,
    parsedBody: data?.parsedBody,
  });
}

/**
 * Reads and binds a Node request and gives the result to `use`: what an adapter for a framework on
 * Node is built on. Uploads are kept until both `use` and the response have finished. `abandoned`
 * says that the client left before its body was whole, so that there is nobody to answer.
 */
export async function bindAndRun<S extends SignatureLike, Answer>(
  declared: S,
  host: NodeHost,
  use: (result: BindResult<Args<S>>, abandoned: boolean) => Answer,
): Promise<Awaited<Answer>> {
  const compiled: Signature = signature(declared);
  const { request } = host;
  const needsBody = compiled.needsBody(request.headers['content-type']);
  const body = needsBody ? NodeBody.of(request, host.response, (host.leftovers ?? request) as Leftovers) : undefined;
  body?.hold();
  try {
    let result: BindResult<unknown>;
    try {
      result = await bindHost(compiled, host, body && (await body.read(compiled)));
    } catch (error) {
      result = refusedBy(error);
    }
    return await use(result as BindResult<Args<S>>, body?.isAbandoned ?? false);
  } finally {
    body?.release();
  }
}
