// The schemas that several benchmarks share, as a reqbind user would write them.
import * as z from 'zod';

export const text = (min = 1, max = 200): z.ZodString => z.string().min(min).max(max);
const sku = z.string().regex(/^SKU-\d{5}$/);
export const person = { name: text(1, 80), email: z.email(), age: z.int().min(18).max(120) };
export const addressSchema = () =>
  z.object({
    street: text(1, 120),
    city: text(1, 80),
    zip: z.string().regex(/^\d{5}$/),
    country: z.enum(['US', 'GB', 'FR', 'JP']),
  });
export const itemsSchema = () =>
  z
    .array(z.object({ sku, qty: z.int().min(1).max(99), price: z.number().min(0) }))
    .min(1)
    .max(50);

export const orderSchema = () =>
  z.object({
    customer: z.object(person),
    address: addressSchema(),
    items: itemsSchema(),
    gift: z.boolean(),
    note: z.string().max(500).optional(),
  });
export const Order = orderSchema();

export const Products = z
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
  .max(1000);
