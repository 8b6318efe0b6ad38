// Prints the milliseconds that 500 signatures take in a cold process. No two share a schema.
import {
  cookieValue,
  jsonAlias,
  modelAttribute,
  pathVariable,
  requestBody,
  requestHeader,
  requestParam,
  signature,
} from 'reqbind';
import * as z from 'zod';

const record = (): z.ZodObject =>
  z.object({
    name: z.string().min(1).max(80),
    email: jsonAlias(z.email(), 'mail'),
    born: z.date().optional(),
    active: z.boolean().default(true),
    address: z.object({ city: z.string(), zip: z.string().regex(/^\d{5}$/) }),
    items: z.array(z.object({ sku: z.string(), qty: z.int().min(1) })).max(50),
  });

const routes = Array.from({ length: 500 }, (_, index) => ({
  id: pathVariable(z.int().min(1)),
  page: requestParam(z.int().min(1).default(1)),
  sort: requestParam(z.enum(['name', 'date']).optional()),
  trace: requestHeader(z.uuid().optional()),
  sid: cookieValue(z.string()),
  value: [requestBody(record()), modelAttribute(record()), requestParam(z.array(z.int()))][index % 3] as ReturnType<
    typeof requestParam
  >,
}));

const start = performance.now();
for (const [index, args] of routes.entries()) signature(args, { path: `/things${index}/{id}` });
console.log(performance.now() - start);
