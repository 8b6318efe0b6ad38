import { asValue } from '../outcome/outcome.js';
import { eventually } from '../outcome/pending.js';
import { DefinitionError } from '../problem/definition-error.js';
import { type Argument, argument } from '../resolution/argument.js';
import { viewOf, type WebRequest } from '../resolution/request-view.js';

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
    return ({ request, async, askedParams }) => eventually(asValue(resolve(viewOf(request, askedParams))), async);
  });
}

/** The normalized request, as `WebRequest`. */
export function webRequest<Native = unknown>(): Argument<WebRequest<Native>> {
  return resolver((request: WebRequest<Native>) => request);
}
