import { keyStep } from '../problem/names.js';
import type { Field } from '../schema/shape.js';
import { parsePath } from './path.js';

export const paramNameOf = (field: Field): string => field.shape.annotations.paramName ?? field.key;

/** Worked out once for each field. */
function perField<T>(make: (field: Field) => T): (field: Field) => T {
  const known = new WeakMap<Field, T>();
  return (field) => {
    if (!known.has(field)) known.set(field, make(field));
    return known.get(field) as T;
  };
}

/** The steps of a field's wire name, which may be a path itself, such as `page[size]`. */
export const stepsOf: (field: Field) => readonly string[] = perField((field) => {
  const steps = parsePath(paramNameOf(field).replace(/\[\]$/, ''), Infinity);
  return steps.length > 0 ? steps : [''];
});

export const fieldStep: (field: Field) => string = perField((field) =>
  stepsOf(field).length > 1 ? `.${paramNameOf(field)}` : keyStep(stepsOf(field)[0] as string),
);
