import type { BindContext, HandlerOptions } from '@reqbind/adapter';
import { BindingError, type Problem, type Signature } from '@reqbind/core';
import { breakOff } from './outgoing-stream.js';
import { sendAnswer, sendProblem } from './send.js';
import { withdrawAnswer } from './session-guard.js';
import type { NodeRequest, NodeResponse } from './types.js';

const isThenable = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function';

const ignore = (): void => {};

type Report = (error: unknown, request: NodeRequest) => void;

const toConsole: Report = (error) => console.error(error);

const SERVER_ERROR: Problem = {
  type: 'about:blank',
  title: 'Internal Server Error',
  status: 500,
  detail: '',
  errors: [],
};

/** Answers a `BindingError` with its problem. Any other error goes to `report`, and gets a bare 500. */
export function answerError(
  error: unknown,
  signature: Signature,
  request: NodeRequest,
  response: NodeResponse,
  report: Report = toConsole,
): void {
  const refusal = error instanceof BindingError && !response.headersSent;
  if (!refusal) report(error, request);
  if (response.headersSent) {
    breakOff(response, error);
    return;
  }
  withdrawAnswer(response);
  try {
    const { url, headers } = request;
    sendAnswer(
      response,
      signature.answer(refusal ? signature.refuse(error, { url, headers }) : { problem: SERVER_ERROR }),
    );
  } catch (inFormat) {
    report(inFormat, request);
    if (!response.headersSent) sendProblem(response, SERVER_ERROR);
  }
}

/** Calls `run` with the user's context, and answers whatever either throws in the format of `signature`. */
export function serve<Req extends NodeRequest, Res extends NodeResponse>(
  signature: Signature,
  request: Req,
  response: Res,
  context: HandlerOptions<[Req, Res]>['context'],
  run: (given: BindContext | undefined, fail: (error: unknown) => void) => unknown,
  report?: Report,
): void | Promise<void> {
  const fail = (error: unknown): void => answerError(error, signature, request, response, report);
  // No async function: its promise would cost several percent of a whole request.
  try {
    const given = context?.(request, response);
    const answer = isThenable(given) ? Promise.resolve(given).then((later) => run(later, fail)) : run(given, fail);
    return isThenable(answer) ? Promise.resolve(answer).then(ignore, fail) : undefined;
  } catch (error) {
    return fail(error);
  }
}
