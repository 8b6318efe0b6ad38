import { parse as parseCookie } from 'cookie';
import fastQuerystring from 'fast-querystring';
import * as z from 'zod';
import type { Binder, Binders } from '../workloads.js';
import { fastify, typebox } from './json-schema.js';
import { nest } from './nest.js';
import { queryString } from './pipeline.js';
import { zod } from './zod.js';

/** Parsing alone: no conversion and no validation, so its output is not `expected`. */
function floor(): Binders {
  const decoder = new TextDecoder();
  const query: Binder = (request) => fastQuerystring.parse(queryString(request));
  const json: Binder = (request) => JSON.parse(decoder.decode(request.body));
  return {
    query,
    mixed: (request) => [query(request), parseCookie(request.headers.cookie as string)],
    'json-small': json,
    'json-large': json,
    form: (request) => fastQuerystring.parse(decoder.decode(request.body)),
    invalid: query,
  };
}

export const peers: Record<string, Binders> = {
  fastify: fastify(),
  zod: zod((schema) => schema),
  'zod-compiled': zod((schema) => z.compile(schema, { strict: true })),
  nest: nest(),
  typebox: typebox(),
  floor: floor(),
};
