import { DefinitionError } from '@reqbind/core';
import type { Json } from './components.js';
import { distinctFields, type FormField, formField, formFields, holdsFile, type Input } from './form-fields.js';
import type { WireSchemas } from './wire-schema.js';

const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';

const RAW_BODY = {
  required: false,
  content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
};

const STYLES = {
  list: { style: 'form', explode: true },
  spread: { style: 'form', explode: true },
  deep: { style: 'deepObject', explode: true },
};

function parameter(place: string, { name, schema, required, sentAs }: FormField): Json {
  const about = {
    name,
    in: place,
    required: required || place === 'path',
    description: schema.description,
    deprecated: schema.deprecated,
  };
  if (sentAs === 'json') return { ...about, content: { 'application/json': { schema } } };
  if (sentAs === 'value') return { ...about, schema };
  return {
    ...about,
    ...(place === 'query' ? STYLES[sentAs] : { style: place === 'cookie' ? 'form' : 'simple', explode: false }),
    schema,
  };
}

function languageParameter(languages: readonly string[], headers: readonly FormField[]): Json[] {
  if (languages.length === 0 || headers.some(({ name }) => name.toLowerCase() === 'accept-language')) return [];
  const description = `The language of error messages: ${languages.join(', ')}.`;
  return [{ name: 'Accept-Language', in: 'header', required: false, description, schema: { type: 'string' } }];
}

function formContent(fields: readonly FormField[]): Json {
  const named = fields.filter(({ sentAs }) => sentAs !== 'spread');
  const required = named.filter((field) => field.required).map(({ name }) => name);
  const encodings = named.flatMap(({ name, sentAs, schema }): [string, Json][] => {
    const contentType = sentAs === 'json' ? 'application/json' : ((schema.items ?? schema) as Json).contentMediaType;
    return contentType ? [[name, { contentType }]] : sentAs === 'deep' ? [[name, STYLES.deep]] : [];
  });
  return {
    schema: {
      type: 'object',
      properties: Object.fromEntries(named.map(({ name, schema }) => [name, schema])),
      required: required.length > 0 ? required : undefined,
      additionalProperties: fields.find(({ sentAs }) => sentAs === 'spread')?.schema.additionalProperties,
    },
    encoding: encodings.length > 0 ? Object.fromEntries(encodings) : undefined,
  };
}

/** The fields of a parameter, a part or a model attribute. */
function fieldsOf(schemas: WireSchemas, input: Input): FormField[] {
  const { about } = schemas;
  if (input.name === undefined) return formFields(schemas, input);
  const field = formField(schemas, input.name, input.schema, input.required);
  if (field.sentAs !== 'deep' || field.holdsFile) return [field];
  // OpenAPI defines deepObject for one level only.
  const { kind, fields, children } = about.inspect(input.schema);
  const members = [...fields.map(({ schema }) => schema), ...children].map(about.inspect);
  const flat =
    input.in === 'param' &&
    (kind === 'object' || kind === 'dictionary') &&
    members.every((one) => one.simple && one.kind !== 'list');
  return [flat ? field : { ...field, sentAs: 'json', schema: schemas.of(input.schema, 'Request') }];
}

function bodyContent(schemas: WireSchemas, input: Input, formInputs: readonly FormField[]): Json {
  const { kind } = schemas.about.inspect(input.schema);
  const verbatim = kind === 'string' || kind === 'bytes' || kind === 'file';
  const contentOf = (mediaType: string): Json => {
    if (!verbatim && (mediaType === FORM || mediaType === MULTIPART)) {
      return formContent(
        distinctFields([...formFields(schemas, { ...input, required: !input.partial }), ...formInputs]),
      );
    }
    if (kind === 'bytes') return { schema: { type: 'string', format: 'binary' } };
    const schema = schemas.of(input.schema, 'Request');
    return { schema: input.partial ? partialOf(schemas, schema, input.deep ? [] : undefined) : schema };
  };
  // A client has to pick one type, so a wildcard is shown as the usual type that it covers.
  const listed = (input.mediaTypes ?? []).map((type) =>
    type === '*/*' && verbatim ? (kind === 'string' ? 'text/plain' : 'application/octet-stream') : type,
  );
  const spelled = listed.filter((type) => !type.includes('*+'));
  return Object.fromEntries((spelled.length > 0 ? spelled : listed).map((type) => [type, contentOf(type)]));
}

/** With `within`, the references that it lies in, the objects below are partial too. */
function partialOf(schemas: WireSchemas, json: Json, within: readonly unknown[] | undefined): Json {
  // A recursive object is described one level deep.
  if (json.$ref !== undefined && within?.includes(json.$ref)) return { type: 'object' };
  const whole = schemas.resolve(json);
  const inside = within && [...within, json.$ref];
  const each = (list: unknown): Json[] | undefined =>
    Array.isArray(list) ? list.map((one) => partialOf(schemas, one, inside)) : undefined;
  const member = (field: Json): Json =>
    inside && isOneObject(schemas, field) ? partialOf(schemas, field, inside) : field;
  const properties = Object.entries(whole.properties ?? {}).map(([name, field]) => [
    name,
    { ...member(field), default: undefined },
  ]);
  const { additionalProperties: others } = whole;
  return {
    ...whole,
    required: undefined,
    allOf: each(whole.allOf),
    anyOf: each(whole.anyOf),
    properties: whole.properties ? Object.fromEntries(properties) : undefined,
    additionalProperties: typeof others === 'object' ? member(others as Json) : others,
  };
}

/** Whether it is an object, which may be null, and no choice among several. */
function isOneObject(schemas: WireSchemas, json: Json): boolean {
  const { type, allOf, anyOf } = schemas.resolve(json);
  const options = Array.isArray(anyOf) ? anyOf.filter((option) => option.type !== 'null') : [];
  return type === 'object' || Array.isArray(allOf) || (options.length === 1 && isOneObject(schemas, options[0]));
}

/** An operation's `parameters` and `requestBody`. */
export function describeRequest(
  schemas: WireSchemas,
  method: string,
  path: string,
): { parameters: Json[]; requestBody: Json | undefined } {
  const { inputs, pathPatterns } = schemas.about;
  const variables = Array.from(path.matchAll(/\{([^}]+)\}/g), ([, name]) => name as string);
  const body = inputs.findLast((input) => input.in === 'body');
  const takesForm = method !== 'get' && method !== 'head' && body === undefined;
  const isInForm = (input: Input): boolean =>
    input.in === 'part' ||
    input.from === 'form' ||
    (input.from !== 'query' && ((input.in === 'model' && takesForm) || holdsFile(schemas.about, input.schema)));
  const fieldsIn = (wanted: (input: Input) => boolean): FormField[] =>
    distinctFields(inputs.filter(wanted).flatMap((input) => fieldsOf(schemas, input)));
  const named = (place: Input['in']): FormField[] =>
    fieldsIn((input) => input.in === place && input.name !== undefined);
  const isParam = (input: Input): boolean => input.in === 'param' || input.in === 'model' || input.in === 'part';
  // A model attribute takes such a field from the path.
  const modelFields = fieldsIn((input) => input.in === 'model');
  const isFree = (field: FormField): boolean =>
    !variables.includes(field.name) || !modelFields.some(({ name }) => name === field.name);

  const declared = [...named('path'), ...modelFields];
  const lacking = named('path').find(({ name, required }) => required && !variables.includes(name));
  if (lacking)
    throw new DefinitionError(`The path "${path}" has no variable {${lacking.name}}, which its signature needs.`);
  const pathFields = variables.map((name): FormField => {
    const field = declared.find((one) => one.name === name) ?? {
      name,
      schema: { type: 'string' },
      required: true,
      sentAs: 'value',
      holdsFile: false,
    };
    const pattern =
      field.schema.type === 'string' && Object.hasOwn(pathPatterns, name) ? `^(?:${pathPatterns[name]})$` : undefined;
    return { ...field, schema: { pattern, ...field.schema } };
  });
  const parameters = [
    ...pathFields.map((field) => parameter('path', field)),
    ...fieldsIn((input) => isParam(input) && !isInForm(input))
      .filter(isFree)
      .map((field) => parameter('query', field)),
    ...named('header').map((field) => parameter('header', field)),
    ...languageParameter(schemas.about.options.languages, named('header')),
    ...named('cookie').map((field) => parameter('cookie', field)),
  ];

  const form = fieldsIn((input) => isParam(input) && isInForm(input)).filter(isFree);
  if (body) return { parameters, requestBody: { required: body.required, content: bodyContent(schemas, body, form) } };
  if (form.length === 0) return { parameters, requestBody: schemas.about.takesRawBody ? RAW_BODY : undefined };
  const multipart = form.some((field) => field.holdsFile) || inputs.some((input) => input.in === 'part');
  return {
    parameters,
    requestBody: {
      required: form.some(({ required }) => required),
      content: { [multipart ? MULTIPART : FORM]: formContent(form) },
    },
  };
}
