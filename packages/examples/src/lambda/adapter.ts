import { Readable } from 'node:stream';
import { type Args, type BindResult, bindAsync, type SignatureLike, signature } from 'reqbind';
import { type BindContext, BodyReader, type HandlerOptions, PROBLEM_TYPE } from 'reqbind/adapter';
import { nodeRuntime } from 'reqbind/node';

/** What reqbind needs of an API Gateway or function URL event, in payload format 2.0. */
export interface LambdaEvent {
  rawPath: string;
  rawQueryString: string;
  headers: Record<string, string | undefined>;
  cookies?: string[];
  pathParameters?: Record<string, string | undefined>;
  body?: string;
  isBase64Encoded: boolean;
  requestContext: { stage?: string; http: { method: string } };
}

export type LambdaResult = { statusCode: number; headers?: Record<string, string>; cookies?: string[]; body?: string };
type Answer = LambdaResult | Promise<LambdaResult>;

/** API Gateway puts a named stage, such as `/prod`, before the path, and leaves `$default` out. */
function pathOf({ rawPath, requestContext: { stage = '$default' } }: LambdaEvent): string {
  const isStaged = stage !== '$default' && `${rawPath}/`.startsWith(`/${stage}/`);
  return isStaged ? rawPath.slice(stage.length + 1) || '/' : rawPath;
}

export async function bindRequest<S extends SignatureLike>(
  declared: S,
  event: LambdaEvent,
  context?: BindContext,
): Promise<BindResult<Args<S>>> {
  const compiled = signature(declared);
  const bytes = Readable.from([Buffer.from(event.body ?? '', event.isBase64Encoded ? 'base64' : 'utf8')]);
  const reader = compiled.needsBody(event.headers['content-type']) && new BodyReader(event.headers, bytes, nodeRuntime);
  const request = {
    method: event.requestContext.http.method,
    url: `${pathOf(event)}?${event.rawQueryString}`,
    headers: { ...event.headers, cookie: event.cookies },
    pathVariables: event.pathParameters,
    native: event,
    ...context,
  };
  if (!reader) return bindAsync(declared, request);
  return reader.read(compiled).then(
    (body) => bindAsync(declared, { ...request, ...body }),
    (error) => compiled.refuse(error, request),
  );
}

export function bindHandler<S extends SignatureLike>(
  declared: S,
  handle: (args: Args<S>, event: LambdaEvent) => Answer,
  { onProblem, context }: HandlerOptions<[event: LambdaEvent], Answer> = {},
): (event: LambdaEvent) => Promise<LambdaResult> {
  signature(declared); // A mistake in it shows now, and not at the first request.
  return async (event) => {
    const result = await bindRequest(declared, event, await context?.(event));
    if (result.ok) return handle(result.args, event);
    if (onProblem) return onProblem(result.problem, event);
    const { 'set-cookie': cookies = [], ...others } = result.headers ?? {};
    const lines = Object.entries(others).map(([name, value]) => [name, [value].flat().join(', ')]);
    const headers = { ...Object.fromEntries(lines), 'content-type': PROBLEM_TYPE };
    return {
      statusCode: result.problem.status,
      headers,
      cookies: [cookies].flat(),
      body: JSON.stringify(result.problem),
    };
  };
}
