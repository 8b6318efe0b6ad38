import { DefinitionError, defining } from '../problem/definition-error.js';
import { Failure, failure } from '../problem/failure.js';
import { Pending, unwrap } from '../problem/pending.js';
import { isSchema, type Schema } from '../schema/zod.js';
import { type Argument, compileArgument, isArgument, type Resolve, type Site, type Witness } from './argument.js';
import { type BareValue, compileBareSchema } from './bare-schema.js';
import type { Exchange } from './exchange.js';

/** A handler's arguments by key: each an argument function's result, or a bare schema. */
export type ArgumentMap = Readonly<Record<string, Argument | Schema>>;

export type ValueOf<Declared> = Declared extends Schema
  ? BareValue<Declared>
  : Declared extends Argument<infer T>
    ? T
    : never;

export type ValuesOf<Declared> = { -readonly [Key in keyof Declared]: ValueOf<Declared[Key]> } & {};

/** The failures of a list of arguments, in their order. */
export class Refusal {
  constructor(readonly failures: readonly Failure[]) {}
}

const overflowed = (error: unknown): boolean => error instanceof RangeError && error.message.includes('call stack');

export function compileDeclared(declared: unknown, site: Site): Resolve {
  if (isArgument(declared)) return compileArgument(declared, site);
  if (isSchema(declared)) return compileBareSchema(site, declared);
  throw new DefinitionError(
    typeof declared === 'function'
      ? 'This is a function. Call it, as in requestModel().'
      : 'This is neither an argument nor a zod 4 schema.',
  );
}

// Far above the default, so that a user's own endless recursion isn't taken for the request's fault.
const DEPTH_THAT_MAY_OVERFLOW = 256;

function asFailure(thrown: unknown, exchange: Exchange): Failure {
  if (thrown instanceof Failure) return thrown;
  if (!overflowed(thrown) || exchange.request.limits.depth < DEPTH_THAT_MAY_OVERFLOW) throw thrown;
  return failure(
    'body',
    '',
    'too_large',
    'Expected less nesting: limits.depth allows more than this runtime can read.',
  );
}

/** An argument's outcome, with a thrown Failure as one that was returned. */
export function attempt(resolve: Resolve, exchange: Exchange, witness?: Witness): unknown {
  try {
    const outcome = resolve(exchange, witness);
    return outcome instanceof Pending
      ? new Pending(outcome.promise.catch((thrown) => asFailure(thrown, exchange)))
      : outcome;
  } catch (thrown) {
    return asFailure(thrown, exchange);
  }
}

/** The compiled arguments of a handler or a provider. */
export class ArgumentList {
  readonly #keys: readonly string[];
  readonly #resolvers: readonly Resolve[];

  constructor(declared: ArgumentMap, shared: Omit<Site, 'key'>) {
    if (
      typeof declared !== 'object' ||
      declared === null ||
      Array.isArray(declared) ||
      isSchema(declared) ||
      isArgument(declared)
    ) {
      throw new DefinitionError('Arguments are given as an object by key, such as { pet: requestBody(Pet) }.');
    }
    let body: string | undefined;
    this.#keys = Object.keys(declared);
    this.#resolvers = this.#keys.map((key) =>
      defining(`Argument "${key}"`, () => {
        const { bodies } = shared.demand;
        const resolve = compileFinite(declared[key], { ...shared, key });
        if (shared.demand.bodies === bodies) return resolve;
        if (body !== undefined)
          throw new DefinitionError(`A request has one body, and "${body}" takes it already. Join the two schemas.`);
        body = key;
        return resolve;
      }),
    );
  }

  /** A Resolved, a Refusal, or a Pending of either. Arguments run in order, each after the last has settled. */
  resolve(
    exchange: Exchange,
    from = 0,
    values: Record<string, unknown> = {},
    failures?: Failure[],
    settled?: Settled,
  ): unknown {
    for (let index = from; index < this.#resolvers.length; index++) {
      const outcome =
        settled && index === from ? settled.outcome : attempt(this.#resolvers[index] as Resolve, exchange);
      if (typeof outcome === 'object') {
        if (outcome instanceof Pending) return this.#resume(outcome, exchange, index, values, failures);
        if (outcome instanceof Failure) {
          failures ??= [];
          failures.push(outcome);
          continue;
        }
      }
      if (outcome !== undefined) values[this.#keys[index] as string] = outcome;
    }
    return failures ? new Refusal(failures) : new Resolved(values);
  }

  #resume(
    pending: Pending,
    exchange: Exchange,
    index: number,
    values: Record<string, unknown>,
    failures: Failure[] | undefined,
  ): Pending {
    return new Pending(
      pending.promise.then((outcome) => unwrap(this.resolve(exchange, index, values, failures, new Settled(outcome)))),
    );
  }
}

class Settled {
  constructor(readonly outcome: unknown) {}
}

/** The values of a list of arguments. Boxed, as one of them may be called `then`. */
export class Resolved {
  constructor(readonly values: Record<string, unknown>) {}
}

function compileFinite(declared: unknown, site: Site): Resolve {
  try {
    return compileDeclared(declared, site);
  } catch (error) {
    if (!overflowed(error)) throw error;
    throw new DefinitionError(
      'This schema makes a new schema at every level. Let its getter or z.lazy() return the schema itself.',
    );
  }
}
