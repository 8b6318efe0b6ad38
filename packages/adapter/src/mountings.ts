import { DefinitionError, type Route } from '@reqbind/core';
import type { HandlerOptions } from './handler.js';
import { type Found, RouteTable, templateOf } from './route-table.js';

/** The options of `mount`. `HostArgs` is what the host passes to a handler. */
export type MountOptions<HostArgs extends unknown[]> = Pick<HandlerOptions<HostArgs>, 'context'>;

/**
 * One entry for a host's router. Its pattern has only what all routers read alike, and so may take more than its routes
 * do. `find` has the last word.
 */
export interface Mounting {
  readonly method: Route['method'];
  /** Plain segments and whole variables, such as `/pets/:id`. */
  readonly pattern: string;
  /** Whether the host's wildcard has to follow the pattern, by the name `rest` if it needs one. */
  readonly takesRest: boolean;
  /** The route for a path whose first segments are the host's. Of the host's `params`, those of that prefix are kept. */
  find(method: string, path: string, prefixSegments: number, params: object | undefined): Found | undefined;
}

const PLAIN = /^[\w.~-]+$/;
const WILDCARDS = ['rest', '*', '0'];

/** What to register with a host's router. With `withHead`, each GET has a HEAD of its own. */
export function mountings(routes: readonly Route[], options: object, withHead = false): Mounting[] {
  const unknown = Object.keys(options).find((key) => key !== 'context');
  if (unknown) throw new DefinitionError(`mount() has no option "${unknown}". Its only option is context.`);
  const table = new RouteTable(routes);
  const byForm = new Map<string, Mounting>();
  for (const route of routes) {
    const template = templateOf(route);
    const parts = template.segments.map(({ literal, name }, at) => {
      if (literal !== undefined && PLAIN.test(literal)) return literal;
      return `:${name !== undefined && /^[a-z_]\w*$/i.test(name) && name !== 'rest' ? name : `segment${at}`}`;
    });
    const pattern = `/${parts.join('/')}${route.path.endsWith('/') && parts.length > 0 ? '/' : ''}`;
    const variables = parts.filter((part) => part[0] === ':').map((part) => part.slice(1));
    for (const method of withHead && route.method === 'GET' ? (['GET', 'HEAD'] as const) : [route.method]) {
      // A rest may be empty.
      for (const takesRest of template.takesRest ? [false, true] : [false]) {
        const form = `${method} ${takesRest} ${pattern.replace(/:\w+/g, ':')}`;
        const find = finder(table, takesRest ? [...variables, ...WILDCARDS] : variables);
        if (!byForm.has(form)) byForm.set(form, { method, pattern, takesRest, find });
      }
    }
  }
  // For routers that take the first match, so that their logs name the pattern that answers.
  const order = ({ pattern, takesRest }: Mounting): string =>
    Number(takesRest) + pattern.replace(/[^/]+/g, (part) => (part[0] === ':' ? '1' : '0'));
  return [...byForm.values()].sort((a, b) => Number(order(a) > order(b)) - Number(order(a) < order(b)));
}

function finder(table: RouteTable, own: readonly string[]): Mounting['find'] {
  return (method, path, prefixSegments, params = {}) => {
    const below =
      prefixSegments === 0
        ? path
        : `/${path
            .split('/')
            .slice(prefixSegments + 1)
            .join('/')}`;
    const found = table.find(method, below);
    if (!found) return undefined;
    const outer = Object.entries(params).filter(([name]) => !own.includes(name));
    if (outer.length === 0) return found;
    return { route: found.route, pathVariables: { ...Object.fromEntries(outer), ...found.pathVariables } };
  };
}

/** How many segments a path or a router's pattern has. */
export const segmentsOf = (path: string): number => path.split('/').filter(Boolean).length;
