/** An outcome that isn't there yet. The wrapper tells it from a bound value that happens to be a promise. */
export class Pending {
  constructor(readonly promise: Promise<unknown>) {}
}

export const unwrap = (outcome: unknown): unknown => (outcome instanceof Pending ? outcome.promise : outcome);

/** Continues with an outcome: at once if it is there, so that nothing is async unless it has to be. */
export function andThen(outcome: unknown, next: (value: unknown) => unknown): unknown {
  return outcome instanceof Pending ? new Pending(outcome.promise.then((value) => unwrap(next(value)))) : next(outcome);
}

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** The error of a synchronous bind that met a promise. The promise is abandoned, so its rejection is too. */
export function needsAsync(promise?: PromiseLike<unknown>): Error {
  promise?.then(undefined, () => {});
  return new Error('bind() met a promise: a provider, resolver, converter or check is async. Use bindAsync().');
}

/** The outcome of calling the user's code, which may be async. */
export function outcomeOf(result: unknown, async: boolean): unknown {
  if (!isThenable(result)) return result;
  if (!async) throw needsAsync(result);
  return new Pending(Promise.resolve(result));
}
