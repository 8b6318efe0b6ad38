import { appendStep, indexStep, keyStep } from '../problem/names.js';
import { listOf, type SentValues } from '../request/fields.js';
import type { Field, Shape } from '../schema/shape.js';
import type { FieldGuard } from './field-guard.js';
import { parsePath } from './path.js';

/** The text that was sent, keyed as errors are named. */
export type Submitted = Record<string, string | string[]>;

export const paramNameOf = (field: Field): string => field.shape.annotations.paramName ?? field.key;

/** The steps of a field's wire name, which may be a path itself, such as `page[size]`. */
export function stepsOf(field: Field): string[] {
  const steps = parsePath(paramNameOf(field).replace(/\[\]$/, ''), Infinity);
  return steps.length > 0 ? steps : [''];
}

export const fieldStep = (field: Field): string =>
  stepsOf(field).length > 1 ? `.${paramNameOf(field)}` : keyStep(stepsOf(field)[0] as string);

/** The text of a field's values: all of them for a list, else the one that counts. */
export function submittedText(values: SentValues, shape: Shape, many: boolean): string | string[] | undefined {
  const texts = listOf(values).filter((value) => typeof value === 'string');
  if (texts.length === 0 || many) return texts.length === 0 ? undefined : texts;
  if (shape.kind === 'string') return texts.join(',');
  // After its hidden input, a ticked box has the last word.
  return shape.kind === 'boolean' ? texts.at(-1) : texts[0];
}

/** A path within a form. It is only followed where fields are guarded or the sent text is wanted. */
export class Place {
  constructor(
    readonly name: string,
    readonly guard: FieldGuard | undefined,
    readonly submitted: Submitted | undefined,
  ) {}

  field(field: Field): Place {
    const guard = stepsOf(field).reduce((outer, step) => outer?.child(step), this.guard);
    const submitted = field.shape.annotations.access === 'write-only' ? undefined : this.submitted;
    return new Place(appendStep(this.name, fieldStep(field)), guard, submitted);
  }

  key(key: string): Place {
    return new Place(appendStep(this.name, keyStep(key)), this.guard?.child(key), this.submitted);
  }

  index(index: string): Place {
    return new Place(this.name + indexStep(index), this.guard?.child(index, true), this.submitted);
  }

  record(values: SentValues, shape: Shape, many: boolean): void {
    const text = this.submitted && submittedText(values, shape, many);
    if (this.submitted && text !== undefined && this.name !== '__proto__') this.submitted[this.name] = text;
  }
}
