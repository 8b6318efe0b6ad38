import { DefinitionError, pathVariable } from 'reqbind';
import { openApi } from 'reqbind/openapi';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { documentFor, info } from './support.js';

test('the rest is copied', () => {
  const document = openApi({
    info,
    security: [{ key: [] }],
    components: { securitySchemes: { key: { type: 'http', scheme: 'bearer' } } },
    operations: [
      { method: 'get', path: '/a/:id', signature: {}, summary: 'A', responses: { 404: { description: 'None' } } },
    ],
  });
  expect(document).toMatchObject({
    security: [{ key: [] }],
    components: { securitySchemes: { key: {} } },
    paths: { '/a/{id}': { get: { summary: 'A', responses: { 404: { description: 'None' } } } } },
  });
});

test.each([
  [[{ method: 'get', signature: {} }]],
  [[{ method: 'fetch', path: '/', signature: {} }]],
  [[{ method: 'get', path: '/', signature: { id: pathVariable(z.int()) } }]],
  [Array(2).fill({ method: 'get', path: '/', signature: {} })],
])('a mistake %# is a DefinitionError', (list) => expect(() => documentFor(...list)).toThrow(DefinitionError));
