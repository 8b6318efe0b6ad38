import { BindingError } from 'reqbind';
import type { Owner, Records } from '../clinic/records.js';

/** The owner with this id, or a 404. */
export function findOwner(records: Records, id: number): Owner {
  const owner = records.owners.find((one) => one.id === id);
  if (!owner) throw new BindingError({ status: 404, detail: 'There is no such owner.' });
  return owner;
}
