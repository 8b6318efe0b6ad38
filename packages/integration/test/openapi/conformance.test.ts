import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { bindAsync } from 'reqbind';
import { openApi } from 'reqbind/openapi';
import { describe, expect, test } from 'vitest';
import { schemaOfParameter } from './properties/styles.js';
import { info, operations, Pet, snake } from './support.js';

describe('the document for all conformance routes', () => {
  const document = openApi({ info, servers: [{ url: '/' }], operations });
  const resolve = (schema) => (schema.$ref ? document.components.schemas[schema.$ref.split('/').at(-1)] : schema);
  const ajv = addFormats(new Ajv({ strictTypes: false, strictSchema: false }));
  const compile = (schema) => ajv.compile({ ...schema, components: document.components });

  /** A value that the schema describes, with every field that may be sent. */
  function sample(given, depth = 0) {
    const schema = resolve(given);
    const options = schema.anyOf ?? schema.oneOf;
    if (options) return sample(options[0], depth);
    const fixed = schema.const ?? schema.enum?.[0] ?? schema.examples?.[0];
    if (fixed !== undefined) return fixed;
    if (schema.type === 'array') return depth > 3 ? [] : [sample(schema.items, depth + 1)];
    if (schema.type === 'object') {
      const fields = Object.entries(schema.properties ?? { 1: schema.additionalProperties }).filter(
        ([, field]) => !field.readOnly,
      );
      return Object.fromEntries(fields.map(([name, field]) => [name, sample(field, depth + 1)]));
    }
    if (schema.format === 'binary') return new File(['x'], 'a');
    return {
      string: schema.format === 'date-time' ? '2024-02-29T10:00:00Z' : 'text',
      integer: 7,
      number: 1.5,
      boolean: true,
    }[schema.type];
  }

  const deep = (name, value) =>
    typeof value === 'object'
      ? Object.entries(value).flatMap(([key, item]) => deep(`${name}[${key}]`, item))
      : [[name, String(value)]];
  function pairsOf(name, value, { style, contentType } = {}) {
    if (contentType) return [[name, JSON.stringify(value)]];
    if (style === 'deepObject') return deep(name, value);
    if (typeof value !== 'object' || value instanceof File) return [[name, value]];
    return Array.isArray(value)
      ? value.map((item) => [name, item])
      : Object.entries(value).flatMap(([key, item]) => pairsOf(key, item));
  }

  function requestFor(path, { parameters = [], requestBody: body }) {
    const request = { url: path, headers: {} };
    const query = new URLSearchParams();
    for (const parameter of parameters) {
      const value = sample(schemaOfParameter(parameter));
      const contentType = Object.keys(parameter.content ?? {})[0];
      if (parameter.in === 'path') request.url = request.url.replace(`{${parameter.name}}`, String(value));
      if (parameter.in === 'header') request.headers[parameter.name] = String(value);
      if (parameter.in === 'cookie')
        request.headers.cookie = `${parameter.name}=${value}; ${request.headers.cookie ?? ''}`;
      if (parameter.in === 'query')
        for (const pair of pairsOf(parameter.name, value, { ...parameter, contentType })) query.append(...pair);
    }
    request.url += `?${query}`;
    if (!body) return request;
    const [type, { schema, encoding = {} }] = Object.entries(body.content)[0];
    const value = sample(schema);
    if (!type.includes('form'))
      return {
        ...request,
        headers: { ...request.headers, 'content-type': type },
        body: type === 'application/json' ? JSON.stringify(value) : 'text',
      };
    request.body = type === 'multipart/form-data' ? new FormData() : new URLSearchParams();
    for (const [name, item] of Object.entries(value))
      for (const pair of pairsOf(name, item, encoding[name])) request.body.append(...pair);
    return request;
  }

  test('passes an OpenAPI 3.1 validator', async () => {
    const validator = new Validator();
    expect(await validator.validate(document)).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
  });

  test.each(operations.map((one) => [one.method, one.signature.describe().path, one.signature]))(
    '%s %s compiles in Ajv, and its request binds',
    async (method, path, made) => {
      const operation = document.paths[path][method];
      const contents = [operation.requestBody, ...Object.values(operation.responses)].flatMap((one) =>
        Object.values(one?.content ?? {}),
      );
      for (const described of [...(operation.parameters ?? []), ...contents])
        expect(compile(schemaOfParameter(described))).toBeTypeOf('function');
      const request = requestFor(path, operation);
      if (request.headers['content-type'] === 'application/json')
        expect(compile(contents[0].schema)(JSON.parse(request.body))).toBe(true);
      const result = await bindAsync(made, request);
      expect(result.problem).toBeUndefined();
      // Nearly all fields are nullable, so a null shows one that the document got wrong, or that a guard keeps out.
      const unset = JSON.stringify(result.args, (_, value) => (typeof value === 'bigint' ? 7 : value)).match(
        /\w+(?=":null)|"ok":false/g,
      );
      expect(unset).toEqual(path === '/model/guarded' ? ['id', 'address'] : null);
    },
  );

  test('describes what toJson and a problem write', async () => {
    const { responses } = document.paths['/pets'].put;
    const { args } = await bindAsync(operations.at(-3).signature, requestFor('/pets', document.paths['/pets'].put));
    expect(compile(responses[200].content['application/json'].schema)(JSON.parse(snake.toJson(Pet, args.pet)))).toBe(
      true,
    );
    const { problem } = await bindAsync(operations.at(-3).signature, { url: '/pets' });
    expect(compile(responses[400].content['application/problem+json'].schema)(problem)).toBe(true);
  });
});
