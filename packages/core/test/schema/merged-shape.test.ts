import { modelAttribute, requestBody, toJson } from 'reqbind';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { form, json, value } from '../support.js';

const Pet = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('cat'), born: z.date() }),
  z.object({ kind: z.enum(['dog', 'fox']), barks: z.int() }),
  z.object({ kind: z.literal('fish'), fins: z.bigint() }),
]);
const born = new Date('2020-01-01T00:00:00Z');
const PETS = [
  [{ kind: 'cat', born }, 'born=2020-01-01'],
  [{ kind: 'fox', barks: 2 }, 'barks=2'],
  [{ kind: 'fish', fins: 3n }, 'fins=3'],
];

test.each([z.enum(['cat', 'dog', 'fox', 'fish', 'bird']), z.enum(['cat', 'fox']), z.literal('cat'), z.string()])(
  "a side that declares the discriminator too leaves the choice to the union's options: %#",
  (kind) => {
    const Base = z.object({ kind });
    for (const schema of [Base.and(Pet), Pet.and(Base), Base.and(Base.and(Pet))])
      for (const [pet, fields] of PETS.filter(([one]) => schema.safeParse(one).success)) {
        const text = toJson(Pet, pet);
        expect(toJson(schema, pet)).toBe(text);
        expect(value(requestBody(schema), json(text))).toEqual(pet);
        expect(value(modelAttribute(schema), form(`kind=${pet.kind}&${fields}`))).toEqual(pet);
      }
  },
);
