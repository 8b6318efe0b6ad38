import {
  type ArgumentsHost,
  Catch,
  createParamDecorator,
  type ExceptionFilter,
  type ExecutionContext,
  HttpException,
} from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Problem, type SignatureLike, signature } from 'reqbind';
import { bindRequest } from 'reqbind/express';
import { sendProblem, setHeaders } from 'reqbind/node';

export class ProblemException extends HttpException {}

/** Gives a parameter the signature's arguments, or throws the problem to Nest's exception filters. */
export function Bound(declared: SignatureLike): ParameterDecorator {
  const compiled = signature(declared);
  return createParamDecorator(async (_data: unknown, context: ExecutionContext) => {
    const http = context.switchToHttp();
    const result = await bindRequest(compiled, http.getRequest<Request>());
    if (result.ok) return result.args;
    setHeaders(http.getResponse<Response>(), result.headers);
    throw new ProblemException(result.problem, result.problem.status);
  })();
}

/** Answers as application/problem+json, where Nest's own filter says application/json. */
@Catch(ProblemException)
export class ProblemFilter implements ExceptionFilter {
  catch(exception: ProblemException, host: ArgumentsHost): void {
    sendProblem(host.switchToHttp().getResponse<Response>(), exception.getResponse() as Problem);
  }
}
