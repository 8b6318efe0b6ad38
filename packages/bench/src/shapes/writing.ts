// toJson.
import { toJson } from 'reqbind';
import type * as z from 'zod';
import { order, products, times } from '../data.js';
import { Order, Products } from '../schemas.js';
import { jsonSchemaOf } from './peers.js';
import type { Candidate, Shape } from './shape.js';

/** `byteLength` flattens a rope, as writing it to a socket must. */
const sent =
  (write: (value: unknown) => string): Candidate<unknown> =>
  (value) => {
    const json = write(value);
    Buffer.byteLength(json);
    return json;
  };

async function written(schema: z.ZodType, count: number, make: () => unknown): Promise<Shape<unknown>> {
  const { default: build } = await import('fast-json-stringify');
  return {
    // Parsed, so that the strings are flat, as a database's are.
    requests: times(count, () => JSON.parse(JSON.stringify(make()))),
    digest: (json: string) => JSON.parse(json),
    candidates: {
      reqbind: sent((value) => toJson(schema, value)),
      'JSON.stringify': sent(JSON.stringify),
      'fast-json-stringify': sent(build(jsonSchemaOf(schema) as never)),
    },
  };
}

export const writingShapes = {
  'tojson-small': () => written(Order, 64, order),
  'tojson-large': () => written(Products, 8, () => products(700)),
};
