// JSON bodies that are refused, with all their errors listed.
import { bind, type Problem, requestBody, signature } from 'reqbind';
import * as z from 'zod';
import { hex, int, order, pick, products, times } from '../data.js';
import { Order, Products } from '../schemas.js';
import { ajv, jsonSchemaOf, ZOD } from './peers.js';
import { type Candidate, post, type Shape, textOf } from './shape.js';

type Errors = readonly { name: string; message: string }[];

const errorsOf =
  (check: (data: unknown) => Errors | undefined): Candidate =>
  (request) => {
    let data: unknown;
    try {
      data = JSON.parse(textOf(request));
    } catch (error) {
      return [{ name: '', message: (error as Error).message }];
    }
    return check(data);
  };

async function refused(schema: z.ZodType, make: () => unknown): Promise<Shape> {
  const declared = signature({ value: requestBody(schema) });
  const compiled = z.compile(schema);
  const validate = await ajv(jsonSchemaOf(schema), { allErrors: true });
  return {
    requests: times(64, () => post(make())),
    digest: (errors: Errors) => errors.map(({ name, message }) => [name.replace(/\W/g, ''), message.length > 0]).sort(),
    candidates: {
      reqbind: (request) => (bind(declared, request) as { problem: Problem }).problem.errors,
      [ZOD]: errorsOf((data) =>
        compiled.safeParse(data).error?.issues.map(({ path, message }) => ({ name: path.join('.'), message })),
      ),
      Fastify: errorsOf((data) =>
        validate(data)
          ? undefined
          : validate.errors.map(({ instancePath, message }) => ({ name: instancePath, message })),
      ),
    },
  };
}

function orderWithTwoErrors(): object {
  const value = order();
  return {
    ...value,
    customer: { ...value.customer, age: pick([3, 'old']) },
    items: value.items.map((item, at) => (at === 0 ? { ...item, sku: hex(5) } : item)),
  };
}

function productsWithOneError(): object {
  const bad = int(0, 99);
  return products(100).map((product, at) => (at === bad ? { ...product, price: -1 } : product));
}

export const refusedShapes = {
  'json-invalid': () => refused(Order, orderWithTwoErrors),
  'json-invalid-large': () => refused(Products, productsWithOneError),
  'json-malformed': () => refused(Order, () => JSON.stringify(order()).slice(0, -int(1, 60))),
};
