import { DefinitionError, pathVariable } from 'reqbind';
import { openApi } from 'reqbind/openapi';
import { expect, test, vi } from 'vitest';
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

test("one's own paths are kept beside the described ones, and are not changed", () => {
  const paths = { '/a': { summary: 'A', put: { summary: 'Own' } }, '/health': { get: { summary: 'Health' } } };
  const before = structuredClone(paths);
  const document = openApi({
    info,
    paths,
    operations: [{ method: 'get', path: '/a', signature: {}, summary: 'Read' }],
  });
  expect(document.paths).toMatchObject({ ...paths, '/a': { ...paths['/a'], get: { summary: 'Read' } } });
  expect(paths).toEqual(before);
  expect(() => openApi({ info, paths, operations: [{ method: 'put', path: '/a', signature: {} }] })).toThrow(
    'There are two operations for put /a.',
  );
});

test.each([
  [[{ method: 'get', signature: {} }]],
  [[{ method: 'fetch', path: '/', signature: {} }]],
  [[{ method: 'get', path: '/', signature: { id: pathVariable(z.int()) } }]],
  [Array(2).fill({ method: 'get', path: '/', signature: {} })],
])('a mistake %# is a DefinitionError', (list) => expect(() => documentFor(...list)).toThrow(DefinitionError));

test("paths that differ only in a variable's name get a warning", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const documentAt = (...paths) =>
    documentFor(...paths.map((path, at) => ({ method: ['get', 'put'][at], path, signature: {} })));
  documentAt('/a/{id}', '/a/:id');
  documentAt('/a/{id}', '/a/{name}/b');
  expect(warn).not.toHaveBeenCalled();
  expect(Object.keys(documentAt('/a/{id}/b', '/a/{name}/b').paths)).toEqual(['/a/{id}/b', '/a/{name}/b']);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('/a/{id}/b and /a/{name}/b are one path')]]);
  warn.mockRestore();
});

const listing = (method, path, more = {}) => ({ method, path, signature: {}, operationId: 'list', ...more });
const hook = { post: { operationId: 'list' } };

test.each([
  [{ operations: [listing('get', '/cats'), listing('get', '/dogs')] }, 'GET /cats and GET /dogs'],
  [{ operations: [listing('get', '/cats'), listing('post', '/cats')] }, 'GET /cats and POST /cats'],
  [{ operations: [listing('get', '/cats')], webhooks: { born: hook } }, 'POST born (in webhooks)'],
  [{ operations: [listing('get', '/cats', { callbacks: { done: { '{$url}': hook } } })] }, 'callbacks.done'],
])('two operations with one id are refused (%#)', (options, message) => {
  expect(() => openApi({ info, ...options })).toThrow(DefinitionError);
  expect(() => openApi({ info, ...options })).toThrow(message);
});

test("a link names an operation's id, and has none of its own", () => {
  const responses = { 200: { description: 'Cats', links: { next: { operationId: 'list' } } } };
  expect(documentFor(listing('get', '/cats', { responses })).paths['/cats'].get.operationId).toBe('list');
});
