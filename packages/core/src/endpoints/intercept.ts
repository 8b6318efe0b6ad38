import type { WebRequest } from '../arguments/resolution/request-view.js';
import { BindingError } from '../problem/binding-error.js';
import { DefinitionError } from '../problem/definition-error.js';
import { type AnswerHeaders, checkedHeaders, headerEntries } from '../problem/headers.js';
import type { BindRequest } from '../request/bind-request.js';
import type { NormalizedRequest } from '../request/normalized-request.js';
import type { Answer } from '../signature/answer.js';
import type { CompiledSignature } from '../signature/compiled-signature.js';
import { once } from '../support/memo.js';
import { isPlainObject } from '../support/plain-data.js';
import { ignore } from '../support/quietly.js';
import { type Answering, createRoute, mapRoutes, type RouteParts, routeParts } from './route.js';
import type { Route } from './types.js';

type InterceptedRequest = BindRequest & Pick<WebRequest, 'path' | 'header'>;

/** An answer that may leave out what it hasn't. */
interface OwnAnswer extends Partial<Pick<Answer, 'body' | 'stream'>> {
  readonly status: number;
  readonly headers?: Readonly<Record<string, AnswerHeaders[string] | undefined>>;
  /** Keeps a `reply()` from passing for one. */
  readonly '~headers'?: never;
}

/** A function around a route. `next()` gives the route's answer, a refusal too, or rejects with the handler's exception. */
export type Interceptor = (
  call: { readonly route: Route; readonly request: InterceptedRequest },
  next: () => Promise<Answer>,
) => OwnAnswer | BindingError | PromiseLike<OwnAnswer | BindingError>;

/** The host's request, with `path` and `header()`. It is no copy, as that would call the getters of the session and the signal. */
function intercepted(request: BindRequest, normalized: NormalizedRequest): InterceptedRequest {
  const header = (name: string): string | undefined => normalized.header(name.toLowerCase());
  return new Proxy(request as InterceptedRequest, {
    get: (target, key) => (key === 'header' ? header : key === 'path' ? normalized.path : Reflect.get(target, key)),
  });
}

/** In `{ ...answer.headers, 'Content-Type': type }` the later spelling wins. Cookies and `Vary` add up. */
function answerHeaders(given: object, hasBody: boolean): AnswerHeaders {
  const headers = new Map<string, unknown>();
  for (const [name, value] of headerEntries(given)) {
    if (value === undefined) headers.delete(name.toLowerCase());
    else headers.set(/^(set-cookie|vary)$/i.test(name) ? name : name.toLowerCase(), value);
  }
  if (!hasBody) headers.delete('content-type');
  return checkedHeaders(Object.fromEntries(headers) as AnswerHeaders) ?? {};
}

/** What an interceptor has returned, checked as a reply is. A 204, 205 or 304 loses its body. */
function checkedAnswer(given: OwnAnswer | BindingError, { method, path }: Route): Answer {
  if (given instanceof BindingError) throw given;
  const own: Partial<OwnAnswer> = isPlainObject(given) ? given : {};
  const { status = 0, headers: named, body, stream, ...others } = own;
  // `{ status: 403, detail }` would lose its detail.
  const headers = named === undefined && Object.keys(others).length === 0 ? {} : named;
  const isBody = typeof body === 'string' || body instanceof Uint8Array || body instanceof Blob;
  const hasContent = body === undefined ? !stream || stream instanceof ReadableStream : isBody && !stream;
  if (!(Number.isInteger(status) && status >= 200 && status <= 599 && headers && hasContent))
    throw new TypeError(`${method} ${path}: an interceptor returns what next() gives, or { status, headers, body }.`);
  if ([204, 205, 304].includes(status)) {
    stream?.cancel().catch(ignore);
    return { status, headers: answerHeaders(headers, false), body: undefined };
  }
  if (stream?.locked)
    throw new TypeError(
      `${method} ${path}: an interceptor's stream has been read or sent already. To keep an answer, keep its bytes.`,
    );
  return { ...given, body, headers: answerHeaders(headers, true) };
}

function around(route: Route, interceptor: Interceptor, signature: CompiledSignature, inner: Answering): Answering {
  const takesStream = signature.takesBodyAs?.(undefined) === 'stream';
  return async (request, state, readBody) => {
    const { exchange } = state;
    let [calls, running, hasEnded] = [0, 0, false];
    const readOnce = once(() => {
      // The host may have let go of the request, and would never remove its uploads.
      if (hasEnded) throw new TypeError('The interceptor has answered, so the body is no longer read.');
      return readBody();
    });

    async function run(): Promise<Answer> {
      if (calls++ > 0 && takesStream) throw new TypeError("next() can't be called again for a request stream.");
      if (calls > 1 && running === 0) state.forgetThrown();
      running++;
      try {
        const answer = await inner(request, state, readOnce);
        // Not before the end, as another stream may yet read this one. It rejects if one does.
        if (answer.stream) exchange?.onEnd(() => answer.stream?.cancel().catch(ignore));
        // A route may give the same headers to every answer.
        return { ...answer, headers: { ...answer.headers } };
      } finally {
        running--;
      }
    }

    function next(): Promise<Answer> {
      const answer = run();
      // An interceptor that doesn't wait for it mustn't end the process.
      answer.catch(ignore);
      return answer;
    }

    try {
      return checkedAnswer(await interceptor({ route, request: intercepted(request, state.request) }, next), route);
    } catch (error) {
      // One parameter is no mistake in itself, as a function may answer without next().
      if (interceptor.length === 1 && error instanceof TypeError && /^\w+ is not a function/.test(error.message))
        throw new TypeError(
          `${route.method} ${route.path}: ${error.message}. An interceptor gets next second: (call, next) => next().`,
          { cause: error },
        );
      return signature.answer(signature.refuse(error, request));
    } finally {
      hasEnded = true;
      if (running > 0) exchange?.abortAtEnd();
    }
  };
}

/** The parts of a route that was wrapped by hand, which only its own `respond` can run. */
const partsAround = (route: Route): RouteParts => ({
  declaration: route as Route & RouteParts['declaration'],
  answerer: () => (request, _state, readBody) => route.respond(request, { readBody, keepBody: true }),
  dropsAnswers: true,
  guards: [],
});

/**
 * The routes with a function around `respond`, as a `HandlerInterceptor` or an `@ExceptionHandler`. It returns an
 * answer, and a `BindingError` that it throws is answered as a problem.
 */
export function intercept(routes: readonly Route[], interceptor: Interceptor): Route[] {
  if (typeof interceptor !== 'function') throw new DefinitionError('intercept() takes routes and a function.');
  return mapRoutes('intercept', routes, (route) => {
    const parts = routeParts.get(route) ?? partsAround(route);
    return createRoute({
      ...parts,
      answerer: (signature) => around(route, interceptor, signature, parts.answerer(signature)),
      dropsAnswers: true,
    });
  });
}
