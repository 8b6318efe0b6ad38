import type { Json } from '../components.js';
import { sentences } from '../schema/json-schema.js';
import type { WireSchemas } from '../schema/wire-schemas.js';
import type { Schema } from '../schema/zod.js';
import { distinctFields, type Input } from './field.js';
import { type Form, formSchema, joined } from './form.js';
import { formOf } from './form-fields.js';
import { STYLES } from './parameters.js';

export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

export const BINARY: Json = { schema: { type: 'string', format: 'binary' } };

/** The media types of a file or of bytes. */
export function typesOfBytes(schemas: WireSchemas, schema: Schema): string[] {
  const { contentMediaType = 'application/octet-stream' } = schemas.resolve(schemas.of(schema, 'Form'));
  return String(contentMediaType).split(', ');
}

export function formContent(schemas: WireSchemas, form: Form, needsAField = false): Json {
  const { about } = schemas;
  const fields = distinctFields(form.fields);
  const encodings = fields.flatMap(({ name, sentAs, schema, holdsFile }): [string, Json][] => {
    const whole = schemas.resolve(schema);
    const fileTypes = holdsFile && schemas.resolve((whole.items || whole) as Json).contentMediaType;
    const contentType = sentAs === 'json' ? 'application/json' : fileTypes;
    if (contentType) return [[name, { contentType }]];
    // It is OpenAPI's default for a list, but some clients join the items with commas unless they are told.
    const isList = sentAs === 'list' && !holdsFile && [whole.type].flat().includes('array');
    return sentAs === 'deep' || isList ? [[name, STYLES[sentAs as 'deep' | 'list']]] : [];
  });
  const { schema: spread, hint } = fields.find(({ sentAs }) => sentAs === 'spread') ?? {};
  const schema = formSchema({ fields, rules: form.rules });
  // Among a union's options, some may not take the other keys.
  const isClosed = spread ? form.rules.length > 0 : about.options.refusesUnknownParams;
  // What a record says of its keys holds only where it has them all.
  const others = fields.length === 1 && spread?.additionalProperties ? spread : undefined;
  return {
    schema: {
      ...schema,
      ...others,
      description: sentences(others?.description, hint),
      minProperties: others?.minProperties ?? (needsAField && !schema.required ? 1 : undefined),
      additionalProperties: isClosed ? false : spread?.additionalProperties,
    },
    encoding: encodings.length > 0 ? Object.fromEntries(encodings) : undefined,
  };
}

/** The `content` of a `requestBody()`. `beside` holds the parameters that can only be in a form. */
export function bodyContent(schemas: WireSchemas, input: Input, beside: Form): Json {
  const schema = input.patch ?? input.schema;
  const { kind } = schemas.about.inspect(schema);
  const verbatim = kind === 'string' || kind === 'bytes' || kind === 'file';
  const contentOf = (mediaType: string): Json => {
    if (!verbatim && (mediaType === FORM || mediaType === MULTIPART))
      return formContent(
        schemas,
        joined([formOf(schemas, { in: 'body', schema, required: true }), beside]),
        input.required,
      );
    if (kind === 'bytes') return BINARY;
    const json = schemas.of(schema, 'Request');
    // An empty body is no body.
    const isBlankable = kind === 'string' && input.required && !schemas.resolve(json).minLength;
    return { schema: isBlankable ? { ...json, minLength: 1 } : json };
  };
  // A client has to pick one type, so a wildcard is shown as the usual type that it covers.
  const usual = (): string[] => (kind === 'string' ? ['text/plain'] : typesOfBytes(schemas, schema));
  const listed = (input.mediaTypes ?? []).flatMap((type) => (type === '*/*' && verbatim ? usual() : type));
  const spelled = listed.filter((type) => !type.includes('*+'));
  return Object.fromEntries((spelled.length > 0 ? spelled : listed).map((type) => [type, contentOf(type)]));
}
