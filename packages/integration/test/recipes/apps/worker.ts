import { modelAttribute, pathVariable, requestAttribute, signature } from 'reqbind';
import { bindHandler } from 'reqbind/fetch';
import * as z from 'zod';

const Pet = z.object({ name: z.string(), photo: z.file().optional() });
const save = signature(
  { id: pathVariable(z.int()), pet: modelAttribute(Pet), clinic: requestAttribute(z.string(), 'CLINIC') },
  { path: '/pets/{id}' },
);

export default {
  fetch: bindHandler(
    save,
    ({ id, pet, clinic }) => Response.json({ id, clinic, name: pet.name, bytes: pet.photo?.size }),
    {
      context: (_request, env: { CLINIC: string }) => ({ attributes: env }),
    },
  ),
};
