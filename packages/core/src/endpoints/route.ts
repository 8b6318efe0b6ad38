import type { BindState } from '../arguments/resolution/bind-state.js';
import { DefinitionError, defining } from '../problem/definition-error.js';
import type { BindRequest } from '../request/bind-request.js';
import { utf8Encoder } from '../request/charset.js';
import { Exchange } from '../request/exchange.js';
import { headerLines, joinLines } from '../request/headers.js';
import { FORM_TYPE } from '../request/media-type.js';
import type { Answer } from '../signature/answer.js';
import type { ArgumentMap } from '../signature/argument-list.js';
import { CompiledSignature } from '../signature/compiled-signature.js';
import type { ReadBody } from '../signature/signature.js';
import { ignore } from '../support/quietly.js';
import type { Declaration, Route } from './types.js';

/** Answers a request as GET would be. All that stands around a handler shares one state, so a resolver runs once. */
export type Answering = (request: BindRequest, state: BindState, readBody: ReadBody) => Answer | PromiseLike<Answer>;

/** What a route is made of. `guard` and `intercept` make another route of the same parts. */
export interface RouteParts {
  readonly declaration: Declaration & { readonly signature: CompiledSignature };
  /** It is given the signature of the outermost route, which has all the guards. */
  readonly answerer: (signature: CompiledSignature) => Answering;
  /** Whether the handler's answer may never be sent, so that an exchange has to cancel its stream. */
  readonly dropsAnswers: boolean;
  /** The outermost first. */
  readonly guards: readonly ArgumentMap[];
  /** A route that was wrapped by hand has none. */
  readonly signatureWith?: (guards: readonly ArgumentMap[]) => CompiledSignature;
}

/** By identity, so that `{ ...route, respond }` doesn't pass for the route that it wraps. */
export const routeParts: WeakMap<Route, RouteParts> = new WeakMap();

const noBody = (): undefined => undefined;

/** The answer to HEAD: that to GET, with its length and without its body. */
function withoutBody(answer: Answer): Answer {
  const { status, headers, body, stream } = answer;
  if (stream) {
    stream.cancel().catch(ignore);
    return { status, headers, body };
  }
  if (body === undefined) return answer;
  const length = body instanceof Blob ? body.size : (typeof body === 'string' ? utf8Encoder.encode(body) : body).length;
  return { status, headers: { ...headers, 'content-length': String(length) }, body: undefined };
}

/** Ends the exchange with the answer, or with its stream, which may still read the request's. */
async function ending(exchange: Exchange, later: Promise<Answer>): Promise<Answer> {
  let answer: Answer | undefined;
  try {
    answer = await later;
    return answer.stream ? { ...answer, stream: exchange.endingWith(answer.stream) } : answer;
  } finally {
    if (!answer?.stream) exchange.end();
  }
}

export function createRoute(parts: RouteParts): Route {
  const { declaration, dropsAnswers } = parts;
  const signature: CompiledSignature = declaration.signature;
  const answering = parts.answerer(signature);

  function needsBody({ headers }: BindRequest): boolean {
    const lines = headerLines(headers, 'content-type');
    // A form that `readBody` gives may imply its type.
    return signature.needsBody(lines === undefined ? FORM_TYPE : joinLines('content-type', lines));
  }

  const respond: Route['respond'] = (request = {}, { readBody, keepBody } = {}) => {
    const exchange = dropsAnswers ? new Exchange(request) : signature.exchangeFor(request);
    let answer: Promise<Answer>;
    try {
      const read = readBody && needsBody(request) ? readBody : noBody;
      // No async function, which would add three turns of the queue to every request.
      answer = Promise.resolve(answering(request, signature.stateFor(request, true, exchange), read));
    } catch (error) {
      answer = Promise.reject(error);
    }
    if (exchange) answer = ending(exchange, answer);
    return !keepBody && request.method?.toUpperCase() === 'HEAD' ? answer.then(withoutBody) : answer;
  };
  const route = Object.freeze({ ...declaration, respond });
  routeParts.set(route, parts);
  return route;
}

/** Makes another route of each, and names the route in a `DefinitionError`. */
export function mapRoutes(caller: string, routes: readonly Route[], wrap: (route: Route) => Route): Route[] {
  const isRoute = (one: Route): boolean =>
    typeof one?.respond === 'function' && one.signature instanceof CompiledSignature;
  if (!Array.isArray(routes) || !routes.every(isRoute))
    throw new DefinitionError(`${caller}() takes a list of routes, each made by an endpoint's handle().`);
  return routes.map((route) => defining(`${route.method} ${route.path}`, () => wrap(route)));
}
