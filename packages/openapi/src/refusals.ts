import { type Json, LOCAL_REF } from './components.js';
import { writtenSchema } from './responses.js';
import type { WireSchemas } from './schema/wire-schemas.js';
import { statusDescription } from './status-description.js';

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

const OF_A_BODY = {
  413: 'The request is past a limit.',
  415: 'The media type, charset or content encoding is not accepted.',
};

function problemContent(schemas: WireSchemas): Json {
  const { schema: custom } = schemas.about.problems;
  if (custom) return { 'application/json': { schema: writtenSchema(schemas, custom) } };
  const locals = new Map([[LOCAL_REF, { name: 'Problem', json: PROBLEM }]]);
  return { 'application/problem+json': { schema: schemas.components.add({ $ref: LOCAL_REF }, locals, 'Details') } };
}

/** The responses for a refused request: binding's own, its resolvers', and those that the handler `refuses` with. */
export function refusals(schemas: WireSchemas, hasBody: boolean, refuses: readonly number[]): Record<string, Json> {
  const { about } = schemas;
  const declared = [...about.refuses, ...refuses].map((status) => (status === 400 ? about.problems.status : status));
  const descriptions = Object.entries({
    ...Object.fromEntries(declared.map((status) => [status, statusDescription(status)])),
    ...((hasBody || about.refusesValues) && { [about.problems.status]: 'A value is missing or invalid.' }),
    ...(hasBody && OF_A_BODY),
  });
  if (descriptions.length === 0) return {};
  const { languages } = about.options;
  const language = { description: 'The language of the messages.', schema: { type: 'string', enum: languages } };
  const headers = languages.length > 0 ? { 'Content-Language': language } : undefined;
  const content = problemContent(schemas);
  return Object.fromEntries(descriptions.map(([status, description]) => [status, { description, headers, content }]));
}
