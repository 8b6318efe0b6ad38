import {
  type Argument,
  type ArgumentContext,
  argument,
  compileArgument,
  optionsOf,
  type Resolve,
} from '../arguments/resolution/argument.js';
import type { BindState } from '../arguments/resolution/bind-state.js';
import type { SecurityRequirement } from '../arguments/resolution/request-needs.js';
import type { WebRequest } from '../arguments/resolution/request-view.js';
import { fromWebRequest } from '../arguments/web-request.js';
import type { BindingError } from '../problem/binding-error.js';
import { DefinitionError } from '../problem/definition-error.js';
import type { Outcome } from '../problem/outcome.js';
import { isPlainObject } from '../support/plain-data.js';
import { type ArgumentMap, compileArguments, type ValuesOf } from './argument-list.js';
import { looksLikeRefusal, mistakenRefusal } from './returned-refusal.js';

/** The options of a resolver with arguments. */
export interface ResolverOptions {
  /** Runs it before all other arguments and providers, and before the body is read. It then sees only the query. */
  readonly beforeBody?: boolean;
  /** OpenAPI's security requirements for each operation that uses it. */
  readonly security?: readonly SecurityRequirement[];
  /** The statuses that it may answer, for OpenAPI. */
  readonly refuses?: readonly number[];
}

interface Definition {
  readonly args: ArgumentMap;
  readonly resolve: (args: never) => unknown;
  readonly options: ResolverOptions | undefined;
}

/** Every resolver. One that is a function of the request has no definition. */
const definitions = new WeakMap<object, Definition | undefined>();

export const isResolver = (one: object): boolean => definitions.has(one);

/** Within a guard, a refusal that an inner resolver or a transform has returned mustn't pass for a value. */
function withoutRefusals(
  resolve: Definition['resolve'],
  { template }: ArgumentContext,
  state: BindState,
): typeof resolve {
  return (values) => {
    for (const [key, value] of Object.entries(values)) {
      if (!looksLikeRefusal(value)) continue;
      const route = template ? `${(state.request.given.method ?? 'GET').toUpperCase()} ${template.template}: ` : '';
      throw mistakenRefusal(`${route}the guard "${key}"`, value);
    }
    return resolve(values);
  };
}

/**
 * An argument that is made of others, as FastAPI's `Depends`. `resolve` is sync or async, and runs once a request, if
 * they have all bound. To refuse the request, throw a `BindingError`.
 */
export function resolver<Declared extends ArgumentMap, Result, Options extends ResolverOptions>(
  args: Declared,
  resolve: (args: ValuesOf<Declared>) => Result | PromiseLike<Result>,
  options?: Options & { readonly [Key in Exclude<keyof Options, keyof ResolverOptions>]: never },
): Argument<Exclude<Result, BindingError>>;
/**
 * An argument of your own, sync or async, as a `HandlerMethodArgumentResolver`.
 * To refuse the request, throw a `BindingError`.
 */
export function resolver<T, Native = unknown>(
  resolve: (request: WebRequest<Native>) => T | PromiseLike<T>,
): Argument<Exclude<T, BindingError>>;
export function resolver(first: unknown, resolve?: (args: never) => unknown, options?: ResolverOptions): Argument {
  const definition = typeof first === 'function' ? undefined : ({ args: first, resolve, options } as Definition);
  const made = argument((context) => {
    if (!definition) return compileArgument(fromWebRequest(first as () => unknown), context);
    const compiled = context.resolvers.get(definition) ?? compile(definition, context);
    context.resolvers.set(definition, compiled);
    return compiled;
  });
  definitions.set(made, definition);
  return made;
}

/** The statuses of a `refuses` option. */
export function refusalStatuses(given: readonly number[] = []): readonly number[] {
  if (Array.isArray(given) && given.every((status) => Number.isInteger(status) && status >= 400 && status <= 599))
    return [...new Set(given)];
  throw new DefinitionError('refuses is a list of statuses from 400 to 599.');
}

function checkedOptions(given: ResolverOptions | undefined): ResolverOptions {
  const options = optionsOf<ResolverOptions>('resolver', given, ['beforeBody', 'security', 'refuses']);
  const { beforeBody = false, security = [] } = options;
  if (typeof beforeBody !== 'boolean') throw new DefinitionError('beforeBody is true or false.');
  const isRequirement = (one: unknown): boolean => isPlainObject(one) && Object.values(one).every(Array.isArray);
  if (!Array.isArray(security) || !security.every(isRequirement))
    throw new DefinitionError('security is a list of requirements, such as [{ Token: [] }].');
  return options;
}

function compile(definition: Definition, context: ArgumentContext): Resolve {
  const { args, resolve } = definition;
  if (typeof resolve !== 'function')
    throw new DefinitionError('resolver() takes a function of the request, or arguments and a function of them.');
  const { beforeBody = false, security = [], refuses } = checkedOptions(definition.options);
  const { needs } = context;
  const { bodyReaders } = needs;
  const list = compileArguments(args, { ...context, beforeBody: beforeBody || context.beforeBody === true });
  if (beforeBody && needs.bodyReaders > bodyReaders)
    throw new DefinitionError(
      'A resolver with beforeBody runs before the body is read, so none of its arguments can need it.',
    );
  if (security.length > 0) needs.security.push(security);
  for (const status of refusalStatuses(refuses)) needs.refuses.add(status);
  const isWithinGuard = context.onAsked !== undefined;
  const index = context.resolvers.size;
  return (state) => {
    const { resolved } = state;
    if (index in resolved) return resolved[index] as Outcome;
    const keep = <Kept extends Outcome>(outcome: Kept): Kept => {
      resolved[index] = outcome;
      return outcome;
    };
    // Once it has settled, whoever asks next needn't wait.
    return keep(list.call(state, isWithinGuard ? withoutRefusals(resolve, context, state) : resolve, keep));
  };
}

/** The resolvers with `beforeBody` among these arguments and their resolvers' own, each with its key, innermost first. */
export function earlyResolvers(declared: ArgumentMap, seen: Set<object>): [string, Argument][] {
  return Object.entries(declared ?? {}).flatMap(([key, one]): [string, Argument][] => {
    const definition = definitions.get(one);
    if (!definition || seen.has(definition)) return [];
    seen.add(definition);
    const within = earlyResolvers(definition.args, seen);
    return definition.options?.beforeBody ? [...within, [key, one as Argument]] : within;
  });
}
