// Parameters and forms, serialised as OpenAPI's styles say.
import { isPlain } from '../../../../core/test/grammar/values.js';

/** The names and texts of a value. Those of a value that its style doesn't define throw a RangeError. */
function pairsOf(name: string, value, { style = 'form', contentType = '' } = {}): string[][] {
  const text = (one) => {
    if (typeof one === 'object') throw new RangeError(`The style ${style} has no text for a value of ${name}.`);
    return String(one);
  };
  if (contentType === 'application/json') return [[name, JSON.stringify(value)]];
  if (style === 'deepObject') return Object.entries(value).map(([key, one]) => [`${name}[${key}]`, text(one)]);
  if (Array.isArray(value)) return value.map((item) => [name, text(item)]);
  if (typeof value !== 'object' || value === null) return [[name, text(value)]];
  return Object.entries(value).map(([key, one]) => [key, text(one)]);
}

export const schemaOfParameter = ({ schema, content }) => schema ?? content['application/json'].schema;

export const pairsOfParameter = (parameter, value) =>
  pairsOf(parameter.name, value, { style: parameter.style, contentType: Object.keys(parameter.content ?? {})[0] });

/** A form's field that is an object is JSON, unless its encoding says otherwise. */
export const pairsOfField = (name: string, value, encoding) =>
  pairsOf(name, value, encoding ?? (isPlain(value) ? { contentType: 'application/json' } : {}));
