import { BindingError } from '../../problem/binding-error.js';
import { Failure, failure } from '../../problem/failure.js';
import { asValue, type Outcome, type Settled } from '../../problem/outcome.js';
import { andThen, eventually, Pending } from '../../support/pending.js';
import type { InputRecorder, Resolve } from './argument.js';
import type { BindState } from './bind-state.js';

export const overflowed = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');

// Far above the default, so that a user's own endless recursion isn't taken for the request's fault.
const DEPTH_THAT_MAY_OVERFLOW = 256;

/** A thrown Failure, or one for a stack that the request has overflowed. All else is thrown again. */
export function asFailure(thrown: unknown, state: BindState): Failure {
  if (thrown instanceof Failure) return thrown;
  if (!overflowed(thrown) || state.request.limits.depth < DEPTH_THAT_MAY_OVERFLOW) throw thrown;
  return failure(
    'body',
    '',
    'too_large',
    'Expected less nesting: limits.depth allows more than this runtime can read.',
  );
}

/** What a resolver or a provider has returned, at once or later. A `BindingError` counts as thrown. */
export const returnedOutcome = (
  returned: unknown,
  state: BindState,
  onSettled: (value: Settled) => Settled = asValue,
): Outcome =>
  andThen(eventually(returned, state.async), (value) => {
    if (value instanceof BindingError) throw value;
    return onSettled(asValue(value));
  });

/** An argument's outcome, with a thrown Failure as one that was returned. */
export function attempt(resolve: Resolve, state: BindState, recorder?: InputRecorder): Outcome {
  try {
    const outcome = resolve(state, recorder);
    return outcome instanceof Pending
      ? new Pending(outcome.promise.catch((thrown) => asFailure(thrown, state)))
      : outcome;
  } catch (thrown) {
    return asFailure(thrown, state);
  }
}
