// The workloads, declared as a reqbind user would, with the same constraints as the peers.
import {
  type BindResult,
  bind,
  cookieValue,
  modelAttribute,
  type Problem,
  pathVariable,
  requestBody,
  requestHeader,
  requestParam,
  signature,
} from 'reqbind';
import * as z from 'zod';
import type { Binders } from './workloads.js';

const text = (min: number, max: number): z.ZodString => z.string().min(min).max(max);
const sku = z.string().regex(/^SKU-\d{5}$/);
const person = { name: text(1, 80), email: z.email(), age: z.int().min(18).max(120) };
const address = z.object({
  street: text(1, 120),
  city: text(1, 80),
  zip: z.string().regex(/^\d{5}$/),
  country: z.enum(['US', 'GB', 'FR', 'JP']),
});
const items = z
  .array(z.object({ sku, qty: z.int().min(1).max(99), price: z.number().min(0) }))
  .min(1)
  .max(50);

export const search = signature({
  userId: pathVariable(z.int().min(1)),
  q: requestParam(text(1, 100)),
  page: requestParam(z.int().min(1).max(10000).default(1)),
  size: requestParam(z.int().min(1).max(100).default(20)),
  active: requestParam(z.boolean()),
  sort: requestParam(z.enum(['newest', 'oldest', 'price'])),
  ids: requestParam(z.array(z.int().min(1)).min(1).max(20)),
});
const mixed = signature({
  projectId: pathVariable(z.int().min(1)),
  limit: requestParam(z.int().min(1).max(200)),
  order: requestParam(z.enum(['asc', 'desc'])),
  requestId: requestHeader(z.uuid(), 'x-request-id'),
  apiVersion: requestHeader(z.int().min(1).max(5), 'x-api-version'),
  sid: cookieValue(z.string().regex(/^[0-9a-f]{32}$/)),
});
export const order = signature({
  value: requestBody(
    z.object({ customer: z.object(person), address, items, gift: z.boolean(), note: z.string().max(500).optional() }),
  ),
});
const products = signature({
  value: requestBody(
    z
      .array(
        z.object({
          id: z.int().min(1),
          sku,
          name: text(1, 80),
          price: z.number().min(0),
          status: z.enum(['draft', 'live', 'retired']),
          tags: z.array(text(1, 20)).max(10),
          stock: z.object({ qty: z.int().min(0), tracked: z.boolean() }),
        }),
      )
      .min(1)
      .max(1000),
  ),
});
const checkout = signature({
  value: modelAttribute(
    z.object({
      ...person,
      phone: text(7, 20),
      shipping: z.enum(['standard', 'express', 'pickup']),
      note: z.string().max(500),
      deliverOn: z.date(),
      newsletter: z.boolean(),
      address,
      items,
    }),
  ),
});

const argsOf = <Values>(result: BindResult<Values>): Values => (result as { args: Values }).args;

export const candidate: Binders = {
  query: (request) => argsOf(bind(search, request)),
  mixed: (request) => argsOf(bind(mixed, request)),
  'json-small': (request) => argsOf(bind(order, request)).value,
  'json-large': (request) => argsOf(bind(products, request)).value,
  form: (request) => argsOf(bind(checkout, request)).value,
  invalid: (request) => (bind(search, request) as { problem: Problem }).problem.errors,
};
