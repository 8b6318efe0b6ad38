import { BindingError } from '../problem/binding-error.js';
import { Pending } from '../problem/pending.js';
import type { BindRequest } from '../request/bind-request.js';
import { compiled } from './binder.js';
import type { Args, BindResult, SignatureLike } from './signature.js';

function refused(thrown: unknown): BindResult<never> {
  if (thrown instanceof BindingError) return { ok: false, problem: thrown.problem };
  throw thrown;
}

/**
 * Binds a request, synchronously. It throws only for a programmer's mistake, for an exception of
 * your own code, and on meeting a promise, which needs `bindAsync`.
 */
export function bind<S extends SignatureLike>(signature: S, request: BindRequest = {}): BindResult<Args<S>> {
  try {
    return compiled(signature).run(request, false) as BindResult<Args<S>>;
  } catch (thrown) {
    return refused(thrown);
  }
}

/** As `bind`, for async providers, resolvers, message converters, refinements and transforms. */
export async function bindAsync<S extends SignatureLike>(
  signature: S,
  request: BindRequest = {},
): Promise<BindResult<Args<S>>> {
  try {
    const outcome = compiled(signature).run(request, true);
    return (outcome instanceof Pending ? await outcome.promise : outcome) as BindResult<Args<S>>;
  } catch (thrown) {
    return refused(thrown);
  }
}
