import { failure } from '../problem/failure.js';
import { type Limits, pastLimit } from '../problem/limits.js';
import { type Fields, withValue } from './fields.js';

const isContainer = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !(value instanceof Blob);

/** A form that an earlier parser made into nested objects, as fields in bracket notation again. */
export function flattenForm(parsed: unknown, limits: Limits): Fields {
  const fields: Fields = Object.create(null);
  const add = (name: string, value: unknown, depth: number): void => {
    if (depth > limits.depth) throw failure('param', '', 'too_large', pastLimit(limits, 'depth'));
    if (!isContainer(value)) {
      if (value instanceof File) fields[name] = withValue(fields[name], value);
      else if (value !== undefined) fields[name] = withValue(fields[name], String(value ?? ''));
    } else if (Array.isArray(value) && !value.some(isContainer)) {
      // One value in an array was sent in brackets, and so is no list to split.
      for (const item of value) add(value.length === 1 ? `${name}[]` : name, item, depth);
    } else {
      for (const [key, item] of Object.entries(value)) add(`${name}[${key}]`, item, depth + 1);
    }
  };
  if (isContainer(parsed)) for (const [name, value] of Object.entries(parsed)) add(name, value, 1);
  return fields;
}
