import { parse as parseCookie } from 'cookie';
import qs from 'qs';
import type { Binders, RawRequest } from '../workloads.js';

export type SchemaName =
  'user' | 'search' | 'project' | 'listing' | 'headers' | 'cookies' | 'order' | 'products' | 'checkout';

/** Gives the values, or throws. */
export type Check = (raw: unknown) => Record<string, unknown>;

interface Pipeline {
  readonly parseQuery: (query: string) => unknown;
  readonly parseJson: (text: string) => unknown;
  readonly check: Record<SchemaName, Check>;
  readonly errors: (raw: unknown) => { name: unknown; message: unknown }[];
}

export const SORTS = ['newest', 'oldest', 'price'];
export const ORDERS = ['asc', 'desc'];
export const COUNTRIES = ['US', 'GB', 'FR', 'JP'];
export const STATUSES = ['draft', 'live', 'retired'];
export const SHIPPING = ['standard', 'express', 'pickup'];
export const SID = /^[0-9a-f]{32}$/;
export const SKU = /^SKU-\d{5}$/;
export const ZIP = /^\d{5}$/;

export const queryString = ({ url }: RawRequest): string => {
  const at = url.indexOf('?');
  return at < 0 ? '' : url.slice(at + 1);
};
export const toArray = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);
export const fail = (errors: unknown): never => {
  throw new Error('Bad request', { cause: errors });
};

// Every peer validates each part of the request separately, as its framework does.
// `check` maps a schema name to (raw) => values; `errors` lists what is wrong with a query.
export function binders({ parseQuery, parseJson, check, errors }: Pipeline): Binders {
  return {
    query(request) {
      const { userId } = check.user({ userId: request.pathVariables.userId });
      const { q, page, size, active, sort, ids } = check.search(parseQuery(queryString(request)));
      return { userId, q, page, size, active, sort, ids };
    },
    mixed(request) {
      const { headers: raw, pathVariables } = request;
      const { projectId } = check.project({ projectId: pathVariables.projectId });
      const { limit, order } = check.listing(parseQuery(queryString(request)));
      const headers = check.headers({ 'x-request-id': raw['x-request-id'], 'x-api-version': raw['x-api-version'] });
      const { sid } = check.cookies({ sid: parseCookie(raw.cookie as string).sid });
      return { projectId, limit, order, requestId: headers['x-request-id'], apiVersion: headers['x-api-version'], sid };
    },
    'json-small': (request) => check.order(parseJson((request.body as Buffer).toString())),
    'json-large': (request) => check.products(parseJson((request.body as Buffer).toString())),
    form: (request) => check.checkout(qs.parse((request.body as Buffer).toString())),
    invalid(request) {
      check.user({ userId: request.pathVariables.userId });
      return errors(parseQuery(queryString(request)));
    },
  };
}
