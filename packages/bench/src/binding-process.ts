// One process of the binding benchmark. It prints nanoseconds a request, by workload and candidate.
import { deepStrictEqual } from 'node:assert';
import { bind, jsonAlias, requestBody, signature } from 'reqbind';
import * as z from 'zod';
import { candidate } from './candidate.js';
import { measure, verify } from './measure.js';
import { peers } from './peers/index.js';
import { type RawRequest, type Workload, workloads } from './workloads.js';

const table: Record<string, Record<string, number>> = {};
const all = Object.entries({ reqbind: candidate, ...peers });
for (const workload of workloads) {
  for (const [name, binders] of all) if (name !== 'floor') verify(name, binders[workload.name], workload);
  const { requests } = workload;
  table[workload.name] = await measure(
    Object.fromEntries(all.map(([name, binders]) => [name, { bind: binders[workload.name], requests }])),
  );
}

// json-small again, as is and with an alias, snake_case keys and a 64-bit integer.
const text = (max: number): z.ZodString => z.string().min(1).max(max);
const Renamed = z.object({
  orderId: z.int64(),
  customer: z.object({ fullName: jsonAlias(text(80), 'name'), email: z.email(), age: z.int().min(18).max(120) }),
  shipTo: z.object({
    street: text(120),
    city: text(80),
    zipCode: z.string().regex(/^\d{5}$/),
    country: z.enum(['US', 'GB', 'FR', 'JP']),
  }),
  lineItems: z
    .array(
      z.object({ sku: z.string().regex(/^SKU-\d{5}$/), qty: z.int().min(1).max(99), unitPrice: z.number().min(0) }),
    )
    .min(1)
    .max(50),
  gift: z.boolean(),
  note: z.string().max(500).optional(),
});
const renamed = signature({ value: requestBody(Renamed) }, { json: { naming: 'snake_case' } });
const WIRE_NAMES: Record<string, string> = {
  address: 'ship_to',
  zip: 'zip_code',
  items: 'line_items',
  price: 'unit_price',
};
const { requests } = workloads.find(({ name }) => name === 'json-small') as Workload;
const renamedRequests = requests.map((request, index): RawRequest => {
  const rest = String(request.body)
    .slice(1)
    .replace(/"(\w+)":/g, (_, key: string) => `"${WIRE_NAMES[key] ?? key}":`);
  const id = 2n ** 62n + BigInt(index);
  const changed = { ...request, body: Buffer.from(`{"order_id":${id},${rest}`) };
  const result = bind(renamed, changed);
  deepStrictEqual(result.ok && result.args.value.orderId, id);
  return changed;
});
table.renamed = await measure<RawRequest>({
  reqbind: { bind: (request) => bind(renamed, request), requests: renamedRequests },
  plain: { bind: candidate['json-small'], requests },
});

console.log(JSON.stringify(table));
