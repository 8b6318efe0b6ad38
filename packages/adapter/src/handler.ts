import { BindingError, type BindRequest, type BindResult, type Problem } from '@reqbind/core';

/** What the host knows beside the request. Each field that is given replaces the adapter's own. */
export type BindContext = Pick<BindRequest, 'pathVariables' | 'session' | 'attributes'>;

/** The options of every `bindHandler`. `HostArgs` is what the host passes to a handler. */
export interface HandlerOptions<HostArgs extends unknown[], Answer = unknown> {
  /** Answers a problem in place of the adapter. */
  readonly onProblem?: (problem: Problem, ...hostArgs: HostArgs) => Answer;
  /** Gives path variables, a session or attributes that the adapter can't find itself. */
  readonly context?: (...hostArgs: HostArgs) => BindContext | undefined | PromiseLike<BindContext | undefined>;
}

/** The media type that a problem is sent as. */
export const PROBLEM_TYPE = 'application/problem+json';

/** The result for a `BindingError`, such as a `BodyReader` rejects with. Anything else is thrown again. */
export function refusedBy(error: unknown): BindResult<never> {
  if (!(error instanceof BindingError)) throw error;
  const { problem, headers } = error;
  return headers ? { ok: false, problem, headers } : { ok: false, problem };
}
