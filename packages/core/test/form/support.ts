import { modelAttribute, modelProvider } from 'reqbind';
import * as z from 'zod';
import { form, value } from '../support.js';

export const Row = z.object({ sku: z.string(), qty: z.int().optional() });
export const Order = z.object({
  name: z.string().optional(),
  gift: z.boolean().nullish(),
  tags: z.array(z.string()).nullish(),
  address: z.object({ city: z.string(), zip: z.int().optional() }).optional(),
  rows: z.array(Row).optional(),
  notes: z.record(z.string(), z.string()).optional(),
  stock: z.map(z.int(), z.int()).optional(),
});
export const withTarget = (target) => ({ model: { v: modelProvider({}, () => target) } });
export const bound = (schema, text, target?, options?) =>
  value(modelAttribute(schema, options), form(text), target && withTarget(target));
