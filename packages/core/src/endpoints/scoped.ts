import type { $ZodType } from 'zod/v4/core';
import { type Argument, argument, isArgument } from '../arguments/resolution/argument.js';
import type { BindState } from '../arguments/resolution/bind-state.js';
import type { BindingError } from '../problem/binding-error.js';
import { DefinitionError } from '../problem/definition-error.js';
import { asValue } from '../problem/outcome.js';
import type { ArgumentMap, ValuesOf } from '../signature/argument-list.js';
import { resolver } from '../signature/resolver.js';
import { looksLikeRefusal } from '../signature/returned-refusal.js';
import { isError, isPlainObject } from '../support/plain-data.js';
import { ignore } from '../support/quietly.js';
import type { Written } from './body-writer.js';
import { UnopenedStream } from './streams.js';

/** An argument of `handle` that is opened for the handler and closed after it, as `scoped` makes it. */
export interface Scoped<T = unknown> {
  /** For type inference only. */
  readonly '~scoped': { readonly value: T };
}

/** What `use` gives once the handler has run with a `T`, and its reply has been written. */
export interface Used<T = unknown> {
  readonly status: number;
  /** For type inference only. */
  readonly '~value'?: { readonly value: T };
}

/** What `handle` and `scoped` take by key: arguments, bare schemas and scoped values. */
export type ServerArguments = Readonly<Record<string, Argument | $ZodType | Scoped>>;

type Values = Record<string, unknown>;
type Open = (values: never, use: (value?: unknown) => Promise<Used<never>>) => unknown;

interface Scope {
  readonly args: object;
  /** Binds its arguments, with the handler's. Each scoped value among them is in turn its own arguments' values. */
  readonly bound: Argument;
  readonly open: Open;
}

/** Opens the scoped values among bound arguments, and has `run` run the handler within them. */
export type WithinScopes = (args: unknown, run: (args: Values) => Promise<Written>) => Promise<Written>;

const scopes = new WeakMap<object, Scope>();
const STATE_KEY = '~state';
const bindState = argument(() => (state) => asValue(state));

const boundArguments = (args: object): ArgumentMap =>
  Object.fromEntries(Object.entries(args).map(([key, one]) => [key, scopes.get(one)?.bound ?? one]));

/**
 * An argument of `handle` for what has to be closed, such as a transaction or a lock. `open` runs once all other
 * arguments have bound, passes the value to `use` and returns what that gives. `use` runs the handler and writes its
 * reply, and rejects with what the handler throws. Nothing is sent until `open` has ended.
 */
export function scoped<Declared extends ServerArguments, T>(
  args: Declared,
  open: (
    values: ValuesOf<Declared>,
    use: <Value = undefined>(...value: [value: Value] | []) => Promise<Used<Value>>,
  ) => PromiseLike<Used<T> | BindingError> | BindingError,
): Scoped<T> {
  if (!isPlainObject(args) || isArgument(args) || typeof open !== 'function' || open.length === 1)
    throw new DefinitionError(
      'scoped() takes arguments by key, and a function of their values and `use`: (values, use) => use(value).',
    );
  const made = argument(() => {
    throw new DefinitionError('A scoped value can only be an argument of handle(), or of another scoped value.');
  });
  scopes.set(made, { args, bound: resolver(boundArguments(args), (values) => values), open });
  return made as never;
}

/** Runs a scope's function. Unless that fails, the last call of `use` decides, whatever the function has caught. */
async function runScope(
  { open }: Scope,
  subject: string,
  values: Values,
  { model, exchange }: BindState,
  run: (value: unknown) => Promise<Written>,
): Promise<Written> {
  const restoreModel = model.checkpoint();
  let last: { readonly written: Promise<Written>; outcome?: 'written' | 'failed' } | undefined;
  let isClosed = false;

  async function attempt(value: unknown): Promise<Written> {
    if (isClosed) throw new TypeError("use() was called after its scoped value's function had ended.");
    if (last) {
      last.written.then((written) => written instanceof UnopenedStream && written.source.cancel(), ignore);
      if (exchange?.isBodyUsed)
        throw new TypeError("use() can't run the handler again, as its request stream has been read.");
      restoreModel();
    }
    return run(value);
  }

  function use(value?: unknown): Promise<Used<never>> {
    const call: NonNullable<typeof last> = { written: attempt(value) };
    last = call;
    call.written.then(
      () => (call.outcome = 'written'),
      () => (call.outcome = 'failed'),
    );
    const used = call.written.then(({ status }) => ({ status }));
    // A function that doesn't wait for it mustn't end the process.
    used.catch(ignore);
    return used;
  }

  try {
    const returned = await open(values as never, use);
    // As from `catch (error) { return error; }`, which would make a failed commit a success.
    if (isError(returned)) throw returned;
    if (looksLikeRefusal(returned)) throw new TypeError(`${subject} returned a reply. Throw a BindingError instead.`);
    if (last?.outcome) return last.written;
    throw new TypeError(`${subject} has to call use(value), and wait for what that gives.`);
  } catch (error) {
    // The handler took its work for done, and may have ended a wizard whose data is now stored nowhere.
    if (last?.outcome === 'written') restoreModel();
    else if (last && !last.outcome) exchange?.abortAtEnd();
    throw error;
  } finally {
    isClosed = true;
  }
}

/** Gives `run` the values of these arguments, with each scoped one open. `opened` has those that are open already. */
function openAll(
  route: string,
  args: object,
  bound: Values,
  opened: ReadonlyMap<Scope, unknown>,
  state: BindState,
  run: (values: Values, opened: ReadonlyMap<Scope, unknown>) => Promise<Written>,
): Promise<Written> {
  const values = { ...bound };
  for (const [key, one] of Object.entries(args)) {
    const scope = scopes.get(one);
    if (!scope) continue;
    if (!opened.has(scope))
      return openAll(route, scope.args, bound[key] as Values, opened, state, (own, outer) =>
        runScope(scope, `${route}: the function of the scoped value "${key}"`, own, state, (value) =>
          openAll(route, args, bound, new Map(outer).set(scope, value), state, run),
        ),
      );
    values[key] = opened.get(scope);
  }
  return run(values, opened);
}

/** The arguments of `handle` as a signature can bind them, and what opens the scoped ones, if there are any. */
export function scopesOf(args: object, handler: object, route: string): { bound: ArgumentMap; within?: WithinScopes } {
  if (!Object.values(args).some((one) => scopes.has(one))) return { bound: args as ArgumentMap };
  if (Object.prototype.toString.call(handler).endsWith('GeneratorFunction]'))
    throw new DefinitionError(
      'A generator runs after its scoped values have been closed. Let it open what it needs itself.',
    );
  return {
    bound: { ...boundArguments(args), [STATE_KEY]: bindState },
    within(given, run) {
      const { [STATE_KEY]: state, ...bound } = given as Values;
      return openAll(route, args, bound, new Map(), state as BindState, run);
    },
  };
}
