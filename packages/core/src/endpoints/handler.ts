import { BindingError } from '../problem/binding-error.js';
import type { BindRequest } from '../request/bind-request.js';
import type { Exchange } from '../request/exchange.js';
import type { Answer } from '../signature/answer.js';
import type { BindResult } from '../signature/signature.js';
import { isThenable } from '../support/pending.js';
import type { Written } from './body-writer.js';
import type { ReplyWriter } from './reply-writer.js';
import type { RouteParts } from './route.js';
import type { WithinScopes } from './scoped.js';
import { UnopenedStream } from './streams.js';

/** Has the exchange cancel a stream's source, unless that has been read to its end by then. */
function held(written: Written, exchange: Exchange | undefined): Written {
  if (written instanceof UnopenedStream)
    exchange?.onEnd(() => {
      if (written.source.hasEnded) return;
      written.source.cancel();
      exchange.abortAtEnd();
    });
  return written;
}

/** The innermost part of a route: it binds the arguments, runs the handler and writes its reply or the problem. */
export function handlerAnswerer(
  handler: (args: never) => unknown,
  write: ReplyWriter,
  within: WithinScopes | undefined,
): RouteParts['answerer'] {
  return (signature) => {
    const refusal = (error: unknown, request: BindRequest, exchange: Exchange | undefined): Answer =>
      signature.answer(signature.refuse(exchange?.refusal ?? error, request));

    function opened(written: Written, request: BindRequest, exchange: Exchange | undefined): Answer | Promise<Answer> {
      if (!(written instanceof UnopenedStream)) return written;
      return written.open({
        refusal: (error) => refusal(error, request, exchange),
        signal: () => request.signal,
      });
    }

    function answerOf(
      returned: unknown,
      request: BindRequest,
      exchange: Exchange | undefined,
    ): Answer | Promise<Answer> {
      if (returned instanceof BindingError) return refusal(returned, request, exchange);
      const written = write(returned, exchange);
      return written instanceof Promise
        ? written.then((later) => opened(held(later, exchange), request, exchange))
        : opened(held(written, exchange), request, exchange);
    }

    function run(
      result: BindResult<unknown>,
      request: BindRequest,
      exchange: Exchange | undefined,
    ): Answer | PromiseLike<Answer> {
      if (!result.ok) return signature.answer(result);
      if (within)
        return within(result.args, async (args) => {
          const returned = await handler(args as never);
          if (returned instanceof BindingError) throw returned;
          return held(await write(returned, exchange), exchange);
        }).then(
          (written) => opened(written, request, exchange),
          (error) => refusal(error, request, exchange),
        );
      let returned: unknown;
      try {
        returned = handler(result.args as never);
      } catch (error) {
        return refusal(error, request, exchange);
      }
      if (!isThenable(returned)) return answerOf(returned, request, exchange);
      return Promise.resolve(returned).then(
        (later) => answerOf(later, request, exchange),
        (error) => refusal(error, request, exchange),
      );
    }

    return (request, state, readBody) =>
      signature.bindFrom(state, readBody, (result) => run(result, request, state.exchange));
  };
}
