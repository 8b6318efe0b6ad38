import { dateTimeFormat, jsonAlias, jsonProperty } from 'reqbind';
import * as z from 'zod';

export const Species = z.enum(['cat', 'dog', 'rabbit', 'bird']);

export const Pet = z
  .object({
    id: jsonProperty(z.int().optional(), { access: 'read-only' }),
    name: jsonAlias(z.string().min(1).max(40), 'Name'),
    species: Species,
    born: dateTimeFormat(z.date(), 'yyyy-MM-dd').optional(),
    chip: z.int64().optional().describe('The number of its microchip'),
  })
  .meta({ id: 'Pet' });
export type Pet = z.output<typeof Pet>;

export interface Owner {
  readonly id: number;
  readonly name: string;
  readonly email: string;
  readonly city: string;
  readonly pets: Pet[];
}

/** The clinic's data, in memory. */
export class Records {
  readonly owners: Owner[] = [
    {
      id: 1,
      name: 'Sample Owner',
      email: 'owner@example.com',
      city: 'Oslo',
      pets: [{ id: 1, name: 'Rex', species: 'dog' }],
    },
  ];

  get pets(): Pet[] {
    return this.owners.flatMap((owner) => owner.pets);
  }

  addPet(owner: Owner, pet: Pet): Pet {
    const added = { ...pet, id: this.pets.length + 1 };
    owner.pets.push(added);
    return added;
  }
}
