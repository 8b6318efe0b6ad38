import { ignore } from './quietly.js';

/** A result that isn't there yet. The wrapper tells it from a bound value that happens to be a promise. */
export class Pending<T> {
  constructor(readonly promise: Promise<T>) {}
}

/** A result that is there at once unless it has to wait, so that nothing is async without need. */
export type Eventually<T> = T | Pending<T>;

export const unwrap = <T>(result: Eventually<T>): T | Promise<T> =>
  result instanceof Pending ? result.promise : result;

/** Continues with a result: at once if it is there. */
export function andThen<T, U>(result: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return result instanceof Pending ? new Pending(result.promise.then((value) => unwrap(next(value)))) : next(result);
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** The error of a synchronous bind that met a promise. The promise is abandoned, so its rejection is too. */
export function needsAsync(promise?: PromiseLike<unknown>): Error {
  promise?.then(ignore, ignore);
  return new Error('bind() met a promise: a provider, resolver, converter or check is async. Use bindAsync().');
}

/** What the user's code has returned, which may be a promise only if `async`. */
export function eventually<T>(result: T | PromiseLike<T>, async: boolean): Eventually<T> {
  if (!isThenable(result)) return result;
  if (!async) throw needsAsync(result);
  return new Pending(Promise.resolve(result as PromiseLike<T>));
}
