import { appendStep, indexStep, keyStep } from '../problem/names.js';
import { listOf, type SentValues } from '../request/fields.js';
import { isWriteOnly } from '../schema/access.js';
import type { Field, Shape } from '../schema/shape.js';
import type { FieldGuard } from './field-guard.js';
import { fieldStep, stepsOf } from './field-names.js';

/** The text that was sent, keyed as errors are named. */
export type Submitted = Record<string, string | string[]>;

export const guardOfField = (guard: FieldGuard | undefined, field: Field): FieldGuard | undefined =>
  guard && stepsOf(field).reduce((outer, step) => outer.child(step), guard);

/** Notes the text of a value under its name: all of it for a list, else the text that counts. */
export function recordText(
  submitted: Submitted | undefined,
  name: string,
  values: SentValues,
  shape: Shape,
  many: boolean,
): void {
  if (!submitted || isWriteOnly(shape) || name === '__proto__') return;
  const texts = listOf(values).filter((value) => typeof value === 'string');
  if (texts.length === 0) return;
  // After its hidden input, a ticked box has the last word.
  const one = shape.kind === 'string' ? texts.join(',') : (texts.at(shape.kind === 'boolean' ? -1 : 0) as string);
  submitted[name] = many ? texts : one;
}

/** A path within a form. It is only followed where fields are guarded or the sent text is wanted. */
export class Place {
  constructor(
    readonly name: string,
    readonly guard: FieldGuard | undefined,
    readonly submitted: Submitted | undefined,
  ) {}

  field(field: Field): Place {
    const guard = guardOfField(this.guard, field);
    const submitted = isWriteOnly(field.shape) ? undefined : this.submitted;
    return new Place(appendStep(this.name, fieldStep(field)), guard, submitted);
  }

  key(key: string): Place {
    return new Place(appendStep(this.name, keyStep(key)), this.guard?.child(key), this.submitted);
  }

  index(index: string): Place {
    return new Place(this.name + indexStep(index), this.guard?.child(index, true), this.submitted);
  }

  record(values: SentValues, shape: Shape, many: boolean): void {
    recordText(this.submitted, this.name, values, shape, many);
  }
}
