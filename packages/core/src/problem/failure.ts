import { type Limits, pastLimit } from './limits.js';
import { createProblem, type ErrorCode, type ErrorSource, type FieldError, type Problem } from './problem.js';

/**
 * What is wrong with one argument. It is no `Error`, as a stack costs more than a whole bind.
 * It is returned, and thrown only where a whole source can't be read.
 */
export class Failure {
  constructor(
    readonly errors: FieldError[],
    readonly status: number = 400,
    /** Whether there were more errors than are listed. */
    readonly truncated: boolean = false,
  ) {}
}

/** The failures of a resolver's arguments, as that of the resolver. */
export class Failures extends Failure {
  constructor(readonly parts: readonly Failure[]) {
    super(parts.flatMap(({ errors }) => errors));
  }
}

const singleFailures = (one: Failure): Failure[] =>
  one instanceof Failures ? one.parts.flatMap(singleFailures) : [one];

export function failure(source: ErrorSource, name: string, code: ErrorCode, message: string, status = 400): Failure {
  return new Failure([{ in: source, name, code, message }], status);
}

/** The failure of a request that is past a limit: a 400 for its form, and a 413 for its size. */
export const tooLarge = (limits: Limits, limit: keyof Limits, source: ErrorSource, name = ''): Failure =>
  failure(
    source,
    name,
    'too_large',
    pastLimit(limits, limit),
    limit === 'depth' || limit === 'numberLength' ? 400 : 413,
  );

const sameError = (a: FieldError, b: FieldError): boolean =>
  a.name === b.name && a.in === b.in && a.code === b.code && a.message === b.message;

/** One problem for the failures of all arguments, with at most `limit` errors. */
export function problemOf(failures: readonly Failure[], limit: number): Problem {
  const errors: FieldError[] = [];
  let truncated = false;
  // The first failure with a status of its own, such as 413, gives the problem its status and detail.
  let decisive: Failure | undefined;
  // Arguments that share a resolver share its failures.
  for (const one of failures.some((each) => each instanceof Failures)
    ? new Set(failures.flatMap(singleFailures))
    : failures) {
    if (one.status !== 400) decisive ??= one;
    truncated ||= one.truncated;
    for (const error of one.errors) {
      // Every argument that reads an unreadable source reports it.
      if (one.errors.length === 1 && errors.some((listed) => sameError(listed, error))) continue;
      if (errors.length < limit) errors.push(error);
      else truncated = true;
    }
  }
  const count = errors.length;
  if (truncated) {
    const more = `More than ${count} values are invalid; only the first ${count} are listed (limits.errors).`;
    return createProblem(decisive?.status ?? 400, decisive ? `${decisive.errors[0]?.message} ${more}` : more, errors);
  }
  const counted = count === 1 ? '1 value is invalid.' : `${count} values are invalid.`;
  return createProblem(decisive?.status ?? 400, decisive?.errors[0]?.message ?? counted, errors);
}
