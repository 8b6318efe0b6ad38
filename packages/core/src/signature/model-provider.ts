import type { Resolve } from '../arguments/resolution/argument.js';
import { DefinitionError, defining } from '../problem/definition-error.js';
import { Failure } from '../problem/failure.js';
import { NO_VALUE, type Settled } from '../problem/outcome.js';
import { type ArgumentMap, compileArguments, type ListContext, type ValuesOf } from './argument-list.js';

/** Puts an attribute in the model before the handler's arguments are bound. */
export interface ModelProvider {
  readonly args: ArgumentMap;
  readonly provide: (args: never) => unknown;
}

/**
 * A provider for a binder's `model`, as a `@ModelAttribute` method. It binds its own arguments as a
 * handler does, and may be async. `undefined` sets nothing; a `BindingError` refuses the request.
 */
export function modelProvider<Declared extends ArgumentMap>(
  args: Declared,
  provide: (args: ValuesOf<Declared>) => unknown,
): ModelProvider {
  return { args, provide };
}

/** Runs a provider and puts its value in the model, unless the HTTP session has the attribute already. */
export function compileProvider(name: string, provider: ModelProvider, shared: ListContext): Resolve {
  const list = defining(`Provider "${name}"`, () => {
    if (typeof provider?.provide !== 'function')
      throw new DefinitionError('Make it with modelProvider(args, (args) => value).');
    return compileArguments(provider.args, shared);
  });
  const provide = (values: never): unknown => provider.provide(values);
  return (state) => {
    if (state.model.isFromSession(name)) return NO_VALUE;
    return list.call(state, provide, (outcome): Settled => {
      if (outcome instanceof Failure) return outcome;
      if (outcome !== undefined) state.model.set(name, outcome);
      return NO_VALUE;
    });
  };
}
