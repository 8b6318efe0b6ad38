import { DefinitionError, pathVariable } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { documentFor } from './support.js';

const pathsOf = (path, signature = {}) => documentFor({ method: 'get', path, signature }).paths;

test.each([
  ['/a/:from-:to/:name.:ext', '/a/{from}-{to}/{name}.{ext}'],
  ['/a/{id:\\d{2}}/{*rest}', '/a/{id}/{rest}'],
  ['/jobs/{id}:cancel', '/jobs/{id}:cancel'],
])('%s is %s', (path, plain) => expect(Object.keys(pathsOf(path))).toEqual([plain]));

test.each(['/a{/:id}', '/a/:file{.:ext}', '/a/:id?', '/a/*rest', '/a/:id(\\d+)'])('%s is refused', (path) =>
  expect(() => pathsOf(path)).toThrow(DefinitionError),
);

test("a variable's pattern holds for a number too", () => {
  const [id] = pathsOf('/{id:[0-9]+}', { id: pathVariable(z.int()) })['/{id}'].get.parameters;
  expect([id.schema.minimum, id.description]).toEqual([0, 'Its text has to match `^(?:[0-9]+)$`.']);
});
