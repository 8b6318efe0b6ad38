import { Validator } from '@seriousme/openapi-schema-validator';
import { createBinder, endpoint, pathVariable, reply, requestBody, requestHeader, resolver } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { validatorOf } from './properties/instances.js';
import { json } from './properties/support.js';
import { Dog, documentFor } from './support.js';

const operationOf = (given) => Object.values(Object.values(documentFor(given).paths)[0])[0];
const get = (more) => endpoint({ method: 'get', path: '/', responses: { 204: z.void() }, ...more });
const needing = (...security) => resolver({}, () => 1, { security });

const me = resolver({ token: requestHeader(z.string().optional(), 'x-token') }, ({ token }) => token, {
  security: [{ Token: [] }],
  refuses: [401],
});

test("a route has its endpoint's fields, and its resolvers' arguments, security and refusals", async () => {
  const addDog = endpoint({
    method: 'post',
    path: '/owners/{id:[0-9]+}/dogs',
    args: { id: pathVariable(z.int()), dog: requestBody(Dog) },
    responses: { 201: Dog },
    refuses: [404],
    summary: 'Add a dog',
    'x-team': 'vets',
  });
  const admin = resolver({ me }, () => true, { refuses: [403] });
  const route = addDog.handle({ me, admin }, ({ dog }) => dog);
  const document = documentFor(route);
  const { responses, parameters, requestBody: _, ...rest } = document.paths['/owners/{id}/dogs'].post;
  expect(rest).toEqual({ summary: 'Add a dog', 'x-team': 'vets', security: [{ Token: [] }] });
  expect(parameters.map(({ name }) => name)).toEqual(['id', 'x-token']);
  expect(Object.keys(responses)).toEqual(['201', '400', '401', '403', '404', '413', '415']);
  expect(Object.keys(operationOf(addDog).responses)).toEqual(['201', '400', '404', '413', '415']);
  expect(await new Validator().validate(document)).toEqual({ valid: true });
});

test('a response is described as it is sent', () => {
  const responses = {
    200: z.string().describe('The page'),
    201: z.file().mime(['image/png', 'image/gif']),
    202: z.instanceof(Uint8Array),
    203: z.enum(['a']),
    302: z.void(),
  };
  const described = Object.values(operationOf(get({ responses })).responses);
  expect(described.map(({ description, content = {} }) => [description, ...Object.keys(content)])).toEqual([
    ['The page', 'text/plain'],
    ['Created', 'image/png', 'image/gif'],
    ['Accepted', 'application/octet-stream'],
    ['Non-Authoritative Information', 'application/json'],
    ['Found'],
  ]);
});

test("the security of several resolvers all applies, and an endpoint's own replaces it", () => {
  const args = { a: needing({ A: [] }, { O: ['read'] }), b: needing({ O: ['write'] }, {}) };
  expect(operationOf(get({ args })).security).toEqual([
    { A: [], O: ['write'] },
    { A: [] },
    { O: ['read', 'write'] },
    { O: ['read'] },
  ]);
  expect(operationOf(get({ args, security: [] })).security).toEqual([]);
  expect(operationOf(get({})).security).toBeUndefined();
});

test("the binder's format and status of refusals hold, beside a reply of the same status", async () => {
  const binder = createBinder({
    json: { naming: 'snake_case' },
    problems: {
      status: 422,
      schema: z.object({ badNames: z.array(z.string()) }),
      format: ({ errors }) => ({ badNames: errors.map(({ name }) => name) }),
    },
  });
  const responses = { 204: z.void(), 422: z.object({ reason: z.string() }) };
  const route = binder
    .endpoint({ method: 'post', path: '/', args: { dog: requestBody(Dog) }, responses, refuses: [400] })
    .handle(() => reply(422, { reason: 'Full.' }));
  const document = documentFor(route);
  const described = document.paths['/'].post.responses;
  expect(Object.keys(described)).toEqual(['204', '413', '415', '422']);
  const fits = validatorOf(document, described[422].content['application/json'].schema);
  for (const sent of [{}, { kind: 'dog' }]) {
    const { status, body } = await route.respond({ url: '/', ...json(sent) });
    expect([status, fits(JSON.parse(body))]).toEqual([422, true]);
  }
  expect(fits({})).toBe(false);
});
