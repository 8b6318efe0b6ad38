import type { ErrorSource } from '../problem/problem.js';
import type { SentValues } from '../request/fields.js';
import type { Spelling } from '../request/spelling.js';
import type { Shape } from '../schema/shape.js';
import { schemaConverter } from './converter.js';
import type { ConversionSettings } from './text.js';

/** Converts what was sent under one name to the input of a simple shape. */
export type SentReader = (values: SentValues, spelling: Spelling) => unknown;

export interface SentOptions {
  readonly source: ErrorSource;
  /** For the refusal of a list that is too long. */
  readonly name?: string;
  readonly split: boolean;
}

/** Whether a shape takes all the values of a name, where others take one. */
export function takesMany(shape: Shape, settings: ConversionSettings): boolean {
  if (schemaConverter(shape, settings.converters)) return false;
  if (shape.kind === 'raw') return shape.inner !== undefined && takesMany(shape.inner(), settings);
  return (
    shape.kind === 'list' || (shape.kind === 'union' && shape.options.some((option) => takesMany(option, settings)))
  );
}
