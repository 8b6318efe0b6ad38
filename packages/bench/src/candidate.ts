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
import { addressSchema, itemsSchema, Order, Products, person, text } from './schemas.js';
import type { Binders } from './workloads.js';

export const searchArgs = {
  userId: pathVariable(z.int().min(1)),
  q: requestParam(text(1, 100)),
  page: requestParam(z.int().min(1).max(10000).default(1)),
  size: requestParam(z.int().min(1).max(100).default(20)),
  active: requestParam(z.boolean()),
  sort: requestParam(z.enum(['newest', 'oldest', 'price'])),
  ids: requestParam(z.array(z.int().min(1)).min(1).max(20)),
};
export const search = signature(searchArgs);
const mixed = signature({
  projectId: pathVariable(z.int().min(1)),
  limit: requestParam(z.int().min(1).max(200)),
  order: requestParam(z.enum(['asc', 'desc'])),
  requestId: requestHeader(z.uuid(), 'x-request-id'),
  apiVersion: requestHeader(z.int().min(1).max(5), 'x-api-version'),
  sid: cookieValue(z.string().regex(/^[0-9a-f]{32}$/)),
});
export const order = signature({ value: requestBody(Order) });
const products = signature({ value: requestBody(Products) });
const checkout = signature({
  value: modelAttribute(
    z.object({
      ...person,
      phone: text(7, 20),
      shipping: z.enum(['standard', 'express', 'pickup']),
      note: z.string().max(500),
      deliverOn: z.date(),
      newsletter: z.boolean(),
      address: addressSchema(),
      items: itemsSchema(),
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
