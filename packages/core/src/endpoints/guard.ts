import type { ValueOf } from '../arguments/bare-schema.js';
import { bindingResults } from '../arguments/binding-result.js';
import { type Argument, isArgument } from '../arguments/resolution/argument.js';
import { DefinitionError } from '../problem/definition-error.js';
import { isSchema } from '../schema/zod.js';
import type { ArgumentMap } from '../signature/argument-list.js';
import type { Reply } from '../signature/reply.js';
import { isResolver, resolver } from '../signature/resolver.js';
import { mistakenRefusal } from '../signature/returned-refusal.js';
import { isNone, isPlainObject } from '../support/plain-data.js';
import { createRoute, mapRoutes, routeParts } from './route.js';
import type { Route } from './types.js';

/** Has the compiler refuse a guard such as `({ me }) => me.isAdmin`. */
type WithoutRefusals<Declared> = {
  readonly [Key in keyof Declared]: unknown extends ValueOf<Declared[Key]>
    ? unknown
    : [Extract<ValueOf<Declared[Key]>, false | '' | 0 | 0n | Reply<number, unknown, unknown> | Response>] extends [
          never,
        ]
      ? unknown
      : 'A guard refuses by throwing a BindingError, not by giving false or a reply.';
};

/** The guard, for which a value that was meant as a refusal is an error. */
function checked(key: string, one: ArgumentMap[string], { method, path }: Route): Argument {
  if (isSchema(one) || bindingResults.has(one))
    throw new DefinitionError(
      `The guard "${key}" may let every request pass, as a bare schema is optional and a bindingResult() keeps its errors. Give a resolver, or an argument such as requestHeader(schema).`,
    );
  return resolver({ [key]: one }, ({ [key]: value }) => {
    // A header or a parameter may well be 0 or empty.
    const saysNo = isResolver(one) ? !value && !isNone(value) : value === false;
    if (saysNo) throw mistakenRefusal(`${method} ${path}: the guard "${key}"`, value);
  });
}

/**
 * The routes with these arguments bound first and before the body, whether or not their handlers name them. If one
 * refuses or fails to bind, nothing else runs. A handler gets a guard's value by naming the same resolver.
 */
export function guard<Declared extends ArgumentMap>(
  routes: readonly Route[],
  args: Declared & NoInfer<WithoutRefusals<Declared>>,
): Route[] {
  if (!isPlainObject(args) || isArgument(args) || Object.keys(args).length === 0)
    throw new DefinitionError('guard() takes one or more arguments by key, such as { me }.');
  return mapRoutes('guard', routes, (route) => {
    const parts = routeParts.get(route);
    if (!parts?.signatureWith)
      throw new DefinitionError("A route that was wrapped by hand can't be guarded. Wrap it with intercept().");
    if (route.operation.security?.length === 0)
      throw new DefinitionError("`security: []` says that it is public. Leave it out of the guard's list.");
    const own = Object.entries<ArgumentMap[string]>(args).map(([key, one]) => [key, checked(key, one, route)]);
    const guards = [Object.fromEntries(own), ...parts.guards];
    return createRoute({
      ...parts,
      declaration: { ...parts.declaration, signature: parts.signatureWith(guards) },
      guards,
      answerer(signature) {
        const inner = parts.answerer(signature);
        return (request, state, readBody) =>
          signature.bindGuard(state, parts.guards.length, (refused) =>
            refused ? signature.answer(refused) : inner(request, state, readBody),
          ) as ReturnType<typeof inner>;
      },
    });
  });
}
