import * as z from 'zod';
import { Species } from '../clinic/contract.js';

export const SERVICES = ['check-up', 'vaccination', 'dental', 'grooming'] as const;

const PetRow = z.object({
  name: z.string().trim().min(1).max(40),
  species: Species,
  age: z.int().min(0).max(80).optional(),
  insured: z.boolean(),
});

export const Booking = z.object({
  name: z.string().trim().min(1),
  email: z.email(),
  address: z.object({ city: z.string().trim().min(1) }),
  reminders: z.boolean(),
  pets: z.array(PetRow).min(1).max(10),
  day: z.date(),
  services: z.array(z.enum(SERVICES)).min(1),
});
export type Booking = z.output<typeof Booking>;

// Each page binds its own part. The other pages' fields stay in the HTTP session.
export const OwnerStep = Booking.pick({ name: true, email: true, address: true, reminders: true });
export const PetsStep = Booking.pick({ pets: true });
export const VisitStep = Booking.pick({ day: true, services: true });
