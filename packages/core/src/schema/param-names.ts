import { keyStep } from '../problem/names.js';
import { parsePath } from '../support/form-path.js';
import { oncePer } from '../support/memo.js';
import type { Field } from './shape.js';

export const paramNameOf = (field: Field): string => field.shape.annotations.paramName ?? field.key;

/** The steps of a field's wire name, which may be a path itself, such as `page[size]`. */
export const stepsOf: (field: Field) => readonly string[] = oncePer((field) => {
  const steps = parsePath(paramNameOf(field).replace(/\[\]$/, ''), Infinity);
  return steps.length > 0 ? steps : [''];
});

export const fieldStep: (field: Field) => string = oncePer((field) =>
  stepsOf(field).length > 1 ? `.${paramNameOf(field)}` : keyStep(stepsOf(field)[0] as string),
);
