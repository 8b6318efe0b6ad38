import type { $ZodType } from 'zod/v4/core';
import { compileDeclared, type ValueOf } from '../arguments/bare-schema.js';
import { type Argument, type ArgumentContext, isArgument, type Resolve } from '../arguments/resolution/argument.js';
import { asFailure, overflowed, returnedOutcome } from '../arguments/resolution/attempt.js';
import type { BindState } from '../arguments/resolution/bind-state.js';
import { DefinitionError, defining } from '../problem/definition-error.js';
import { Failure, Failures } from '../problem/failure.js';
import type { Outcome, Settled } from '../problem/outcome.js';
import { isSchema } from '../schema/zod.js';
import { andThen, type Eventually, Pending, unwrap } from '../support/pending.js';

/** A handler's arguments by key: each an argument function's result, or a bare schema. */
export type ArgumentMap = Readonly<Record<string, Argument | $ZodType>>;

/** What arguments bind to, by key. */
export type ValuesOf<Declared> = { -readonly [Key in keyof Declared]: ValueOf<Declared[Key]> } & {};

/** What the lists of arguments of one signature are compiled with. */
export type ListContext = Omit<ArgumentContext, 'key'>;

/** What a list of arguments has come to: the values by key, and the failures in the arguments' order, if any. */
export interface ListResult {
  readonly values: Record<string, unknown>;
  failures: Failure[] | undefined;
}

function callWith(
  { values, failures }: ListResult,
  state: BindState,
  use: (values: never) => unknown,
  onSettled: (outcome: Settled) => Settled,
): Outcome {
  state.settleModel();
  return failures ? onSettled(new Failures(failures)) : returnedOutcome(use(values as never), state, onSettled);
}

/** The compiled arguments of a handler, a provider or a resolver. */
export class ArgumentList {
  constructor(
    private readonly keys: readonly string[],
    private readonly resolvers: readonly Resolve[],
  ) {}

  /** Binds the arguments in order, each after the last has settled. One that fails doesn't stop the others. */
  resolve(
    state: BindState,
    first = 0,
    result: ListResult = { values: {}, failures: undefined },
  ): Eventually<ListResult> {
    for (let index = first; index < this.resolvers.length; index++) {
      let outcome: Outcome;
      try {
        outcome = (this.resolvers[index] as Resolve)(state);
      } catch (thrown) {
        outcome = asFailure(thrown, state);
      }
      if (outcome instanceof Pending) return this.resolveAfter(outcome, state, index, result);
      this.add(result, index, outcome);
    }
    return result;
  }

  /**
   * Binds the arguments, and calls the user's function with their values if none has failed. `onSettled` gets the
   * failure or what the function returns, and gives the outcome.
   */
  call(state: BindState, use: (values: never) => unknown, onSettled: (outcome: Settled) => Settled): Outcome {
    const bound = this.resolve(state);
    return bound instanceof Pending
      ? andThen(bound, (later: ListResult) => callWith(later, state, use, onSettled))
      : callWith(bound, state, use, onSettled);
  }

  // One `then` for both ends, as every promise on the way costs a request about half a percent.
  private resolveAfter(
    pending: Pending<Settled>,
    state: BindState,
    index: number,
    result: ListResult,
  ): Pending<ListResult> {
    const goOn = (outcome: Settled): ListResult | Promise<ListResult> => {
      this.add(result, index, outcome);
      return unwrap(this.resolve(state, index + 1, result));
    };
    return new Pending(pending.promise.then(goOn, (thrown) => goOn(asFailure(thrown, state))));
  }

  private add(result: ListResult, index: number, outcome: Settled): void {
    if (outcome instanceof Failure) {
      result.failures ??= [];
      result.failures.push(outcome);
    } else if (outcome !== undefined) result.values[this.keys[index] as string] = outcome;
  }
}

/** Checks and compiles arguments as the user has declared them. */
export function compileArguments(declared: ArgumentMap, shared: ListContext): ArgumentList {
  const isObject = typeof declared === 'object' && declared !== null && !Array.isArray(declared);
  if (!isObject || isSchema(declared) || isArgument(declared))
    throw new DefinitionError('Arguments are given as an object by key, such as { pet: requestBody(Pet) }.');
  return compileEntries(Object.entries(declared), { ...shared, siblings: declared });
}

/** As `compileArguments`, for keys that may repeat. */
export function compileEntries(entries: readonly (readonly [string, unknown])[], shared: ListContext): ArgumentList {
  let bodyKey: string | undefined;
  const resolvers = entries.map(([key, declared]) =>
    defining(`Argument "${key}"`, () => {
      if (key === '__proto__') throw new DefinitionError('This key can hold no value. Choose another.');
      const { bodies } = shared.needs;
      const resolve = compileFinite(declared, { ...shared, key });
      if (shared.needs.bodies === bodies) return resolve;
      if (bodyKey !== undefined)
        throw new DefinitionError(`A request has one body, and "${bodyKey}" takes it already. Join the two schemas.`);
      bodyKey = key;
      return resolve;
    }),
  );
  return new ArgumentList(
    entries.map(([key]) => key),
    resolvers,
  );
}

function compileFinite(declared: unknown, context: ArgumentContext): Resolve {
  try {
    return compileDeclared(declared, context);
  } catch (error) {
    if (!overflowed(error)) throw error;
    throw new DefinitionError(
      'This schema makes a new schema at every level. Let its getter or z.lazy() return the schema itself.',
    );
  }
}
