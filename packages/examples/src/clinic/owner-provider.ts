import { BindingError, type ModelProvider, modelProvider, pathVariable } from 'reqbind';
import * as z from 'zod';
import type { Owner, Records } from './records.js';

export const ownerId = pathVariable(z.int().min(1));

export function findOwner(records: Records, id: number): Owner {
  const owner = records.owners.find((one) => one.id === id);
  if (!owner) throw new BindingError({ status: 404, detail: 'There is no such owner.' });
  return owner;
}

/** Looks up the owner in the path, or answers 404 before any handler runs. */
export const ownerProvider = (records: Records): ModelProvider =>
  modelProvider({ ownerId }, (args) => findOwner(records, args.ownerId));
