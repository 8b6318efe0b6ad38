import { type MountOptions, mountings } from '@reqbind/adapter';
import type { Route } from '@reqbind/core';
import { respondAndSend, sendAnswer } from '@reqbind/node';
import type { IRouter, NextFunction, Request, Response } from 'express';
import { hostOf, passingOn } from './express-host.js';

/** Express 4, whose apps have `del` and whose routers `process_params`, writes a wildcard without a name. */
const wildcardOf = (router: object): string => ('del' in router || 'process_params' in router ? '*' : '*rest');

/** Registers routes with an app or a router of Express 4 or 5. Exceptions go to `next`. */
export function mount(
  router: Pick<IRouter, Lowercase<Route['method']>>,
  routes: readonly Route[],
  options: MountOptions<[request: Request, response: Response, next: NextFunction]> = {},
): void {
  for (const { method, pattern, takesRest, find } of mountings(routes, options, 'order')) {
    const serve = (request: Request, response: Response, next: NextFunction): Promise<void> =>
      passingOn(request, next, async () => {
        const found = find(request.method, request.path, 0, request.params);
        if (!found) return next();
        const host = hostOf(request, response, await options.context?.(request, response, next), next);
        const routed = { ...host, pathVariables: found.pathVariables, route: () => '' };
        return respondAndSend(found.route, routed, (answer) => answer && sendAnswer(response, answer));
      });
    router[method.toLowerCase() as 'get'](
      takesRest ? `${pattern.replace(/\/$/, '')}/${wildcardOf(router)}` : pattern,
      serve,
    );
  }
}
