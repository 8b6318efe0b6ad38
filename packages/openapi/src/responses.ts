import type { $ZodType } from 'zod/v4/core';
import type { Components, Json } from './components.js';
import { LOCAL_REF } from './components.js';
import type { WireSchemas } from './wire-schema.js';

const text = { type: 'string' };

const PROBLEM: Json = {
  type: 'object',
  description: 'Why the request was refused (RFC 9457).',
  properties: {
    type: text,
    title: text,
    status: { type: 'integer' },
    detail: text,
    errors: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          in: { ...text, examples: ['path', 'param', 'header', 'cookie', 'body', 'part', 'session', 'attribute'] },
          name: text,
          code: {
            ...text,
            examples: [
              'missing',
              'type_mismatch',
              'constraint',
              'unknown_key',
              'malformed',
              'unsupported_media_type',
              'too_large',
            ],
          },
          message: text,
        },
        required: ['in', 'name', 'code', 'message'],
      },
    },
  },
  required: ['type', 'title', 'status', 'detail', 'errors'],
};

const REFUSALS = {
  400: 'A value is missing or invalid.',
  413: 'The request is past a limit.',
  415: 'The media type, charset or content encoding is not accepted.',
};

export function problemResponses(components: Components, refusesValues: boolean, hasBody: boolean): Json {
  const statuses = hasBody ? ([400, 413, 415] as const) : refusesValues ? ([400] as const) : [];
  if (statuses.length === 0) return {};
  const schema = components.add(
    { $ref: LOCAL_REF },
    new Map([[LOCAL_REF, { name: 'Problem', json: PROBLEM }]]),
    'Details',
  );
  return Object.fromEntries(
    statuses.map((status) => [
      status,
      { description: REFUSALS[status], content: { 'application/problem+json': { schema } } },
    ]),
  );
}

const isSchema = (value: object): value is $ZodType => '_zod' in value;

function describeStatus(status: string): string {
  if (status === 'default') return 'Any other answer.';
  return status.startsWith('2') ? 'Success.' : `Status ${status}.`;
}

/** A response for a zod schema; anything else is an OpenAPI response already. */
export function response(schemas: WireSchemas, status: string, given: object): object {
  if (!isSchema(given)) return given;
  const schema = schemas.of(given, 'Response');
  const description = schemas.resolve(schema).description ?? describeStatus(status);
  if (['void', 'undefined', 'never'].includes(given._zod.def.type) || status === '204' || status === '304')
    return { description };
  const { kind } = schemas.about.inspect(given);
  if (kind !== 'bytes' && kind !== 'file') return { description, content: { 'application/json': { schema } } };
  return { description, content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } } };
}
