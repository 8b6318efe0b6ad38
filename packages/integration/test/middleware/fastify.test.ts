import fastify from 'fastify';
import { pathVariable, requestAttribute, requestBody } from 'reqbind';
import * as forFastify from 'reqbind/fastify';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { EXACT, json, Pet, ROUTES, serving } from './support.js';

describe('Fastify', () => {
  test("the plugin leaves other scopes' parsing alone, and a handler works behind that too", async () => {
    const handler = forFastify.bindHandler(ROUTES[0].signature, ROUTES[0].handle);
    const app = fastify()
      .post('/own', (request) => request.body)
      .post('/parsed', handler);
    app.register(async (scope) => {
      await scope.register(forFastify.plugin);
      scope.post('/json', handler);
    });
    await app.ready();
    const { text } = await serving(app.routing);
    expect([await text(EXACT), await text(json('{"a":1}', '/own')), await text(json('{"chip":1}', '/parsed'))]).toEqual(
      ['9007199254740993', '{"a":1}', '1'],
    );
  });

  test('a handler may send later, and inject works', async () => {
    const app = fastify().register(forFastify.plugin).decorateRequest('role', 'vet');
    const args = { pet: requestBody(Pet), role: requestAttribute(z.string()), rest: pathVariable(z.string(), '*') };
    app.post(
      '/*',
      forFastify.bindHandler(
        args,
        ({ pet, role, rest }, _request, reply) => void setTimeout(() => reply.send(`${pet.chip} ${role} ${rest}`), 5),
      ),
    );
    expect((await app.inject({ method: 'POST', ...EXACT, url: '/a/b' })).body).toBe('9007199254740993 vet a/b');
  });
});
