import { globalRegistry } from 'zod/v4/core';
import type { Json } from './components.js';
import { BINARY, typesOfBytes } from './request/body.js';
import { either, orNull, sentences } from './schema/json-schema.js';
import { mayBeUndefined } from './schema/presence.js';
import type { WireSchemas } from './schema/wire-schemas.js';
import { defOf, type Schema } from './schema/zod.js';
import { statusDescription } from './status-description.js';

/** The JSON Schema of what `toJson` writes, which is `null` for no value. */
export function writtenSchema(schemas: WireSchemas, schema: Schema): Json {
  const json = schemas.of(schema, 'Response');
  return mayBeUndefined(schemas.about, schema) ? orNull(json) : json;
}

function contentOf(schemas: WireSchemas, schema: Schema, isOfEndpoint: boolean): Json | undefined {
  const { sentAs } = schemas.about.inspect(schema);
  if (sentAs === 'nothing' || defOf(schema).type === 'never') return undefined;
  if (sentAs === 'bytes') return Object.fromEntries(typesOfBytes(schemas, schema).map((type) => [type, BINARY]));
  // Only an endpoint sends a string as text. Any other operation's is as toJson writes it.
  if (sentAs === 'text' && isOfEndpoint) return { 'text/plain': { schema: schemas.of(schema, 'Response') } };
  return { 'application/json': { schema: writtenSchema(schemas, schema) } };
}

/** The response for a zod schema. */
export function response(schemas: WireSchemas, status: string, schema: Schema, isOfEndpoint: boolean): Json {
  const descriptions = schemas.about.inspect(schema).layers.map((layer) => globalRegistry.get(layer)?.description);
  const description = descriptions.find((one) => one !== undefined) ?? statusDescription(status);
  return {
    description,
    content: ['204', '304'].includes(status) ? undefined : contentOf(schemas, schema, isOfEndpoint),
  };
}

/** The response of a status that both the handler's reply and a refusal can have. */
export function replyOrRefusal(reply: Json, refusal: Json): Json {
  const all = [reply, refusal].flatMap(({ content = {} }) =>
    Object.entries(content as Record<string, { schema: Json }>),
  );
  const schemaOf = (type: string): Json =>
    either(all.flatMap(([other, { schema }]) => (other === type ? [schema] : [])));
  return {
    ...refusal,
    description: sentences(reply.description, refusal.description),
    content: Object.fromEntries(all.map(([type]) => [type, { schema: schemaOf(type) }])),
  };
}
