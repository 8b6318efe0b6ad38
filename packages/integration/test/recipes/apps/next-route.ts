// app/pets/[id]/route.ts
import { pathVariable, requestBody } from 'reqbind';
import { bindHandler } from 'reqbind/fetch';
import * as z from 'zod';

export const PUT = bindHandler(
  { id: pathVariable(z.int()), pet: requestBody(z.object({ name: z.string() })) },
  ({ id, pet }) => Response.json({ id, ...pet }),
  { context: async (_request, route: { params: Promise<{ id: string }> }) => ({ pathVariables: await route.params }) },
);
