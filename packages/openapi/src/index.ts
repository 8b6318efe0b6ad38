import { DefinitionError, type SignatureLike, signature } from '@reqbind/core';
import type { $ZodType } from 'zod/v4/core';
import { Components, type Json } from './components.js';
import { describeRequest } from './request.js';
import { problemResponses, response } from './responses.js';
import { WireSchemas } from './wire-schema.js';

/** One operation of the API. Other fields, such as `summary` and `tags`, are copied to the document. */
export interface Operation {
  /** In any letter case. */
  readonly method: string;
  /** With variables as `{id}` or `:id`. Defaults to the signature's `path`. */
  readonly path?: string;
  readonly signature: SignatureLike;
  /** For each status a zod schema, as `toJson` would write it, or an OpenAPI response object. */
  readonly responses?: Readonly<
    Record<number | string, $ZodType | { readonly description: string; readonly [field: string]: unknown }>
  >;
  readonly [field: string]: unknown;
}

/** What `openApi` takes. Other fields, such as `security` and `components`, are copied to the document. */
export interface OpenApiOptions {
  readonly info: { readonly title: string; readonly version: string; readonly [field: string]: unknown };
  readonly servers?: readonly { readonly url: string; readonly [field: string]: unknown }[];
  readonly operations: readonly Operation[];
  readonly [field: string]: unknown;
}

/** An OpenAPI 3.1 document, as JSON data. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components: { schemas: Record<string, Record<string, unknown>>; [field: string]: unknown };
  [field: string]: unknown;
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** The path with only its variables' names in braces. */
const plainPath = (path: string): string =>
  signature({}, { path: path.replace(/(?<=\/):(\w+)/g, '{$1}') }).describe().path as string;

/** An OpenAPI 3.1 document for these operations, with their parameters and bodies read from their signatures. */
export function openApi({ info, operations, ...rest }: OpenApiOptions): OpenApiDocument {
  const components = new Components();
  const own = (rest.components ?? {}) as { schemas?: Record<string, Json> };
  for (const [name, schema] of Object.entries(own.schemas ?? {})) components.schemas.set(name, schema);
  const paths: OpenApiDocument['paths'] = {};
  for (const { method: anyCase, path: given, signature: declared, responses = {}, ...copied } of operations) {
    const method = String(anyCase).toLowerCase();
    const schemas = new WireSchemas(signature(declared).describe(), components);
    const path = given === undefined ? schemas.about.path : plainPath(given);
    if (path === undefined)
      throw new DefinitionError(`A ${anyCase} operation has no path. Give it or its signature one.`);
    if (!METHODS.includes(method)) throw new DefinitionError(`${path}: the method is one of ${METHODS.join(', ')}.`);
    if (paths[path]?.[method]) throw new DefinitionError(`There are two operations for ${anyCase} ${path}.`);

    const { parameters, requestBody } = describeRequest(schemas, method, path);
    const added = (copied.parameters ?? []) as Json[];
    const kept = parameters.filter((one) => !added.some((other) => other.name === one.name && other.in === one.in));
    const answers = Object.entries(responses).map(([status, answer]) => [status, response(schemas, status, answer)]);
    const operation = {
      requestBody,
      ...copied,
      parameters: kept.length + added.length > 0 ? [...kept, ...added] : undefined,
      responses: {
        ...problemResponses(components, schemas.about.refusesValues, requestBody !== undefined),
        ...(answers.length > 0 ? Object.fromEntries(answers) : { default: { description: "The handler's answer." } }),
      },
    };
    paths[path] = { ...paths[path], [method]: operation };
  }
  const document = {
    openapi: '3.1.0',
    info,
    ...rest,
    paths,
    components: { ...own, schemas: Object.fromEntries(components.schemas) },
  };
  // Without the fields that are undefined, and sharing nothing with the input.
  return JSON.parse(JSON.stringify(document));
}
