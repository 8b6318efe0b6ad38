import { asValue } from '../outcome/outcome.js';
import { eventually } from '../outcome/pending.js';
import { BindingError } from '../problem/binding-error.js';
import { DefinitionError } from '../problem/definition-error.js';
import { Failure, failure, problemOf } from '../problem/failure.js';
import type { ErrorSource } from '../problem/problem.js';
import { findCookie } from '../request/cookies.js';
import { listOf, type Sent } from '../request/fields.js';
import type { NormalizedRequest } from '../request/normalized-request.js';
import { type Argument, argument } from '../resolution/argument.js';
import { isRejected } from '../stand-ins/rejected.js';

/** The normalized request. Reading a value that is malformed throws a `BindingError`. */
export interface WebRequest<Native = unknown> {
  /** In upper case; `GET` if none was given. */
  readonly method: string;
  /** As it was sent, with its escapes and without the query. */
  readonly path: string;
  /** The first text of a form field, or else of a query parameter. */
  param(name: string): string | undefined;
  /** All texts of a parameter: the query's, then the form's. */
  params(name: string): string[];
  /** A header by its name in any letter case, repeats joined with commas. */
  header(name: string): string | undefined;
  cookie(name: string): string | undefined;
  readonly session: Record<string, unknown> | undefined;
  readonly attributes: Record<string, unknown>;
  /** The host's own request. */
  readonly native: Native;
}

function textsOf(source: ErrorSource, name: string, read: () => Sent[]): string[] {
  try {
    const values = read();
    const malformed = values.find(isRejected);
    if (malformed) throw failure(source, name, malformed.code, malformed.message);
    return values.filter((value) => typeof value === 'string');
  } catch (thrown) {
    throw thrown instanceof Failure ? new BindingError(problemOf([thrown], 1)) : thrown;
  }
}

function view<Native>(request: NormalizedRequest): WebRequest<Native> {
  const { method = 'GET', session, attributes = {}, native } = request.given;
  return {
    method: method.toUpperCase(),
    path: request.path,
    param: (name) =>
      textsOf('param', name, () => listOf(request.formFields()[name] ?? request.queryFields()[name]).slice(0, 1))[0],
    params: (name) => textsOf('param', name, () => request.params(name)),
    header: (name) => request.header(name.toLowerCase()),
    cookie: (name) => textsOf('cookie', name, () => listOf(findCookie(request.header('cookie') ?? '', name)))[0],
    session: (session ?? undefined) as WebRequest['session'],
    attributes: attributes as WebRequest['attributes'],
    native: native as Native,
  };
}

/**
 * An argument of your own, sync or async, as a `HandlerMethodArgumentResolver`.
 * To refuse the request, throw a `BindingError`.
 */
export function resolver<T, Native = unknown>(
  resolve: (request: WebRequest<Native>) => T | PromiseLike<T>,
): Argument<T> {
  return argument(({ demand }) => {
    if (typeof resolve !== 'function') throw new DefinitionError('resolver() takes a function of the request.');
    demand.readFields(undefined, (_name, isFile) => !isFile, false);
    return ({ request, async }) => eventually(asValue(resolve(view(request))), async);
  });
}

/** The normalized request, as `WebRequest`. */
export function webRequest<Native = unknown>(): Argument<WebRequest<Native>> {
  return resolver((request: WebRequest<Native>) => request);
}
