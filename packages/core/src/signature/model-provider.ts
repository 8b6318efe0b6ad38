import { asValue } from '../outcome/outcome.js';
import { andThen, type Eventually, eventually } from '../outcome/pending.js';
import { DefinitionError, defining } from '../problem/definition-error.js';
import type { Site } from '../resolution/argument.js';
import type { Exchange } from '../resolution/exchange.js';
import { ArgumentList, type ArgumentMap, type Refusal, Resolved, type ValuesOf } from './argument-list.js';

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

export type RunProvider = (exchange: Exchange) => Eventually<Refusal | undefined>;

export function compileProvider(name: string, provider: ModelProvider, shared: Omit<Site, 'key'>): RunProvider {
  const list = defining(`Provider "${name}"`, () => {
    if (typeof provider?.provide !== 'function')
      throw new DefinitionError('Make it with modelProvider(args, (args) => value).');
    return new ArgumentList(provider.args, shared);
  });
  return (exchange) => {
    const { model } = exchange;
    if (model.isFromSession(name)) return undefined;
    return andThen(list.resolve(exchange), (outcome): Eventually<Refusal | undefined> => {
      if (!(outcome instanceof Resolved)) return outcome;
      return andThen(
        eventually(asValue(provider.provide(outcome.values as never)), exchange.async),
        (value): undefined => {
          if (value !== undefined) model.set(name, value);
        },
      );
    });
  };
}
