import { requestParam } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { documentFor, operationFor, operations } from './support.js';

test('bodies have wire names, access, and the types that JSON lacks', () => {
  const { schemas } = documentFor(...operations.slice(-3)).components;
  expect(schemas.Pet).toMatchObject({
    required: ['pet_name', 'PIN', 'born', 'tags', 'stock', 'animal', 'tree'],
    properties: {
      id: { type: 'integer', format: 'int64', readOnly: true },
      pet_name: { description: 'Its name' },
      PIN: { writeOnly: true },
      born: { type: 'string', examples: ['29/02/2024'] },
      seen: { format: 'date-time', default: '1970-01-01T00:00:00.000Z' },
      tags: { type: 'array', uniqueItems: true, maxItems: 3 },
      stock: { additionalProperties: { type: 'integer', minimum: 1 } },
      animal: { discriminator: { propertyName: 'kind', mapping: { cat: '#/components/schemas/Cat' } } },
      tree: { $ref: '#/components/schemas/Schema' },
    },
  });
  expect(schemas.Schema.properties.friends.items).toEqual({ $ref: '#/components/schemas/Schema' });
  // One schema under two namings is two components.
  expect([schemas.Cat.required, schemas.CatRequest.required]).toEqual([
    ['kind', 'lives_left'],
    ['kind', 'livesLeft'],
  ]);
});

test('a default that JSON lacks is left out', () => {
  const [{ schema }] = operationFor('get', { most: requestParam(z.number().default(Infinity)) }).parameters;
  expect(schema).toEqual({ type: 'number' });
});
