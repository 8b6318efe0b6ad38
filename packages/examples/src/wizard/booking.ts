import * as z from 'zod';
import { Species } from '../clinic/records.js';

export const SERVICES = ['check-up', 'vaccination', 'dental', 'grooming'] as const;

const PetRow = z.object({
  name: z.string().trim().min(1, 'Enter a name.').max(40),
  species: Species,
  age: z.int('Enter whole years.').min(0).max(80).optional(),
  insured: z.boolean(),
});

export const Booking = z.object({
  name: z.string().trim().min(1, 'Enter your name.'),
  email: z.email('Enter an email address.'),
  address: z.object({ city: z.string().trim().min(1, 'Enter a city.') }),
  reminders: z.boolean(),
  pets: z.array(PetRow).min(1, 'Add at least one pet.').max(10),
  day: z.date('Choose a day.'),
  services: z.array(z.enum(SERVICES)).min(1, 'Choose at least one service.'),
});
export type Booking = z.output<typeof Booking>;

// Each page binds its own part. The other pages' fields stay in the HTTP session.
export const OwnerStep = Booking.pick({ name: true, email: true, address: true, reminders: true });
export const PetsStep = Booking.pick({ pets: true });
export const VisitStep = Booking.pick({ day: true, services: true });
