import { DefinitionError } from '@reqbind/core';
import type { Json } from '../components.js';
import type { Path } from '../path.js';
import { sentences } from '../schema/json-schema.js';
import type { WireSchemas } from '../schema/wire-schemas.js';
import type { FormField } from './field.js';
import { withSplitting } from './text-rules.js';

export const STYLES = {
  list: { style: 'form', explode: true },
  spread: { style: 'form', explode: true },
  deep: { style: 'deepObject', explode: true },
};

export function parameter(schemas: WireSchemas, place: string, field: FormField): Json {
  const { name, schema, required, sentAs, hint } = withSplitting(schemas, place, field);
  const { description, deprecated } = schemas.resolve(schema);
  const about = { name, in: place, required, description: sentences(description, hint), deprecated };
  if (sentAs === 'json') return { ...about, content: { 'application/json': { schema } } };
  if (sentAs === 'value') return { ...about, schema };
  const joinedByCommas = { style: place === 'cookie' ? 'form' : 'simple', explode: false };
  return { ...about, ...(place === 'query' ? STYLES[sentAs] : joinedByCommas), schema };
}

export function languageParameter(languages: readonly string[], headers: readonly FormField[]): Json[] {
  if (languages.length === 0 || headers.some(({ name }) => name.toLowerCase() === 'accept-language')) return [];
  const description = `The language of error messages: ${languages.join(', ')}.`;
  return [{ name: 'Accept-Language', in: 'header', required: false, description, schema: { type: 'string' } }];
}

/** A parameter for each variable of the path, described by the arguments or a model's fields that read it. */
export function pathParameters(
  schemas: WireSchemas,
  path: Path,
  own: readonly FormField[],
  ofModels: readonly FormField[],
): Json[] {
  const lacking = own.find(({ name, required }) => required && !path.variables.includes(name));
  if (lacking)
    throw new DefinitionError(`The path "${path.plain}" has no variable {${lacking.name}}, which its signature needs.`);
  return path.variables.map((name) => {
    const unread: FormField = { name, schema: { type: 'string' }, required: true, sentAs: 'value', holdsFile: false };
    const field = { ...([...own, ...ofModels].find((one) => one.name === name) ?? unread), required: true };
    const pattern = Object.hasOwn(path.patterns, name) ? `^(?:${path.patterns[name]})$` : undefined;
    return parameter(schemas, 'path', pattern === undefined ? field : matching(schemas, field, pattern));
  });
}

/** JSON Schema has a pattern only for strings. */
function matching(schemas: WireSchemas, field: FormField, pattern: string): FormField {
  const { schema } = field;
  const { type, minimum, exclusiveMinimum } = schemas.resolve(schema);
  if (type === 'string')
    return { ...field, schema: schema.pattern ? { ...schema, allOf: [{ pattern }] } : { ...schema, pattern } };
  const isNumber = type === 'integer' || type === 'number';
  const losesSign = isNumber && !/[-.]|\\[SDW]/.test(pattern.replace(/\w-\w|\\\./g, '')) && !pattern.includes('[^');
  const isBounded = Number(minimum ?? exclusiveMinimum) >= 0;
  const hint = sentences(field.hint, `Its text has to match \`${pattern}\`.`);
  return { ...field, hint, schema: losesSign && !isBounded ? { ...schema, minimum: 0 } : schema };
}
