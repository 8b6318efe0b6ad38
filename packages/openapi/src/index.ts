import { DefinitionError } from '@reqbind/core';
import { Components, type Json } from './components.js';
import { withSchemas } from './embedded.js';
import { type Declared, describeOperation, type Operation } from './operation.js';
import { checkOperationIds } from './operation-ids.js';
import { warnOfEqualPaths } from './path.js';
import { versionOf } from './version.js';
import { asVersion30 } from './version-3-0/document.js';

export type { Operation } from './operation.js';

/** What `openApi` takes. Other fields, such as `security` and `components.securitySchemes`, are copied to the document. */
export interface OpenApiOptions {
  /** The version of OpenAPI, `'3.1.0'` by default. With `'3.0.3'` the document has the notation of 3.0. */
  readonly openapi?: string | undefined;
  readonly info: { readonly title: string; readonly version: string; readonly [field: string]: unknown };
  readonly servers?: readonly { readonly url: string; readonly [field: string]: unknown }[];
  /** Endpoints, routes, and operations for signatures. */
  readonly operations: readonly (Operation | Declared)[];
  readonly [field: string]: unknown;
}

/** An OpenAPI document, as JSON data. */
export interface OpenApiDocument {
  openapi: string;
  info: OpenApiOptions['info'];
  paths: Record<string, Record<string, Record<string, unknown>>>;
  components: { schemas: Record<string, Record<string, unknown>>; [field: string]: unknown };
  [field: string]: unknown;
}

function refuseSchema(_schema: unknown, keys: readonly string[]): never {
  throw new DefinitionError(
    `${keys.join('.')} is a zod schema, but only an operation has the binder that says how it is sent. ` +
      'Use it in one, with .meta({ id }) to make it a component.',
  );
}

/** Without the fields that are undefined, and sharing nothing with the input. */
const asData = (document: Json): OpenApiDocument => JSON.parse(JSON.stringify(document));

/** An OpenAPI document for these operations, with their parameters and bodies read from their signatures. */
export function openApi({ openapi, info, operations, ...others }: OpenApiOptions): OpenApiDocument {
  const version = versionOf(openapi);
  const rest = withSchemas(others, refuseSchema);
  const components = new Components();
  const own = (rest.components ?? {}) as { schemas?: Record<string, Json> };
  for (const [name, schema] of Object.entries(own.schemas ?? {})) components.schemas.set(name, schema);
  const paths = { ...(rest.paths as OpenApiDocument['paths'] | undefined) };
  for (const given of operations) {
    const { path, method, operation } = describeOperation(given, components);
    if (paths[path]?.[method]) throw new DefinitionError(`There are two operations for ${given.method} ${path}.`);
    paths[path] = { ...paths[path], [method]: operation };
  }
  const document = {
    openapi: version,
    info,
    ...rest,
    paths,
    components: { ...own, schemas: Object.fromEntries(components.schemas) },
  };
  const data = asData(document);
  checkOperationIds(data);
  warnOfEqualPaths(Object.keys(paths));
  return version.startsWith('3.0.') ? asData(asVersion30(data)) : data;
}
