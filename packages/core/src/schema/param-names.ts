import { keyStep } from '../problem/names.js';
import { parsePath } from '../support/form-path.js';
import { oncePer } from '../support/memo.js';
import type { Field } from './shape.js';

/** The names that fields have in queries and forms. */
export class ParamNames {
  constructor(
    /** How a key becomes a name, unless one is given. */
    readonly naming: (key: string) => string,
  ) {}

  readonly nameOf: (field: Field) => string = oncePer(
    (field) => field.shape.annotations.paramName ?? this.naming(field.key),
  );

  /** The steps of a field's name, which may be a path itself, such as `page[size]`. */
  readonly stepsOf: (field: Field) => readonly string[] = oncePer((field) => {
    const steps = parsePath(this.nameOf(field).replace(/\[\]$/, ''), Infinity);
    return steps.length > 0 ? steps : [''];
  });

  /** The step to a field in an error's name. */
  readonly errorStepOf: (field: Field) => string = oncePer((field) =>
    this.stepsOf(field).length > 1 ? `.${this.nameOf(field)}` : keyStep(this.stepsOf(field)[0] as string),
  );
}
