import nodeQuerystring from 'node:querystring';
import * as z from 'zod';
import { mapValues } from '../data.js';
import type { Binders } from '../workloads.js';
import {
  binders,
  type Check,
  COUNTRIES,
  fail,
  ORDERS,
  type SchemaName,
  SHIPPING,
  SID,
  SKU,
  SORTS,
  STATUSES,
  toArray,
  ZIP,
} from './pipeline.js';

/** zod as it is used with Express. */
export function zodSchemas(): Record<SchemaName, z.ZodType> {
  const text = (min: number, max: number): z.ZodString => z.string().min(min).max(max);
  const int = () => z.coerce.number().int();
  const person = (number: () => z.ZodNumber | z.ZodCoercedNumber) => ({
    name: text(1, 80),
    email: z.email(),
    age: number().int().min(18).max(120),
  });
  const address = z.object({
    street: text(1, 120),
    city: text(1, 80),
    zip: z.string().regex(ZIP),
    country: z.enum(COUNTRIES),
  });
  const items = (number: () => z.ZodNumber | z.ZodCoercedNumber) =>
    z
      .array(z.object({ sku: z.string().regex(SKU), qty: number().int().min(1).max(99), price: number().min(0) }))
      .min(1)
      .max(50);
  return {
    user: z.object({ userId: int().min(1) }),
    search: z.object({
      q: text(1, 100),
      page: int().min(1).max(10000).default(1),
      size: int().min(1).max(100).default(20),
      active: z.stringbool(),
      sort: z.enum(SORTS),
      ids: z.preprocess(toArray, z.array(int().min(1)).min(1).max(20)),
    }),
    project: z.object({ projectId: int().min(1) }),
    listing: z.object({ limit: int().min(1).max(200), order: z.enum(ORDERS) }),
    headers: z.object({ 'x-request-id': z.uuid(), 'x-api-version': int().min(1).max(5) }),
    cookies: z.object({ sid: z.string().regex(SID) }),
    order: z.object({
      customer: z.object(person(z.number)),
      address,
      items: items(z.number),
      gift: z.boolean(),
      note: z.string().max(500).optional(),
    }),
    products: z
      .array(
        z.object({
          id: z.int().min(1),
          sku: z.string().regex(SKU),
          name: text(1, 80),
          price: z.number().min(0),
          status: z.enum(STATUSES),
          tags: z.array(text(1, 20)).max(10),
          stock: z.object({ qty: z.int().min(0), tracked: z.boolean() }),
        }),
      )
      .min(1)
      .max(1000),
    checkout: z.object({
      ...person(z.coerce.number),
      phone: text(7, 20),
      shipping: z.enum(SHIPPING),
      note: z.string().max(500),
      deliverOn: z.coerce.date(),
      newsletter: z.stringbool().default(false),
      address,
      items: items(z.coerce.number),
    }),
  };
}

export function zod(prepare: (schema: z.ZodType) => z.ZodType): Binders {
  const schemas = mapValues(zodSchemas(), prepare);
  return binders({
    parseQuery: nodeQuerystring.parse,
    parseJson: JSON.parse,
    check: mapValues(
      schemas,
      (schema): Check =>
        (raw) => {
          const result = schema.safeParse(raw);
          return result.success ? (result.data as ReturnType<Check>) : fail(result.error);
        },
    ),
    errors: (raw) =>
      schemas.search.safeParse(raw).error?.issues.map(({ path, message }) => ({ name: path[0], message })) ?? [],
  });
}
