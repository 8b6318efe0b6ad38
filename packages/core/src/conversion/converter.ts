import type { input } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import type { Shape } from '../schema/shape.js';
import { isSchema, lineage, type Schema } from '../schema/zod.js';

/** The kinds that one converter can take over as a whole. `'number'` includes integers. */
interface KindValues {
  string: string;
  number: number;
  integer: number;
  bigint: bigint;
  boolean: boolean;
  date: Date;
}

const KINDS: readonly string[] = ['string', 'number', 'integer', 'bigint', 'boolean', 'date'];

/** A user's conversion from text, for a binder's `converters`. */
export interface Converter {
  readonly target: Schema | keyof KindValues;
  readonly convert: (text: string) => unknown;
}

/**
 * Makes a schema, or a whole kind such as `'boolean'`, convertible from text. `convert` returns the
 * schema's input, which is then validated. A throw is a `type_mismatch`.
 */
export function converter<S extends Schema>(schema: S, convert: (text: string) => NoInfer<input<S>>): Converter;
export function converter<Kind extends keyof KindValues>(
  kind: Kind,
  convert: (text: string) => KindValues[Kind],
): Converter;
export function converter(target: Converter['target'], convert: Converter['convert']): Converter {
  if (!(isSchema(target) || KINDS.includes(target)) || typeof convert !== 'function') {
    throw new DefinitionError(`converter() takes a zod schema or one of ${KINDS.join(', ')}, and a function.`);
  }
  return { target, convert };
}

/** The last converter registered for this schema, one it wraps, or one it was derived from. */
export function schemaConverter(shape: Shape, converters: readonly Converter[]): Converter | undefined {
  if (converters.length === 0) return undefined;
  for (const schema of shape.layers.flatMap(lineage)) {
    const found = converters.findLast(({ target }) => target === schema);
    if (found) return found;
  }
  return undefined;
}

export function kindConverter(shape: Shape, converters: readonly Converter[]): Converter | undefined {
  const forKind = (kind: string): Converter | undefined => converters.findLast(({ target }) => target === kind);
  return forKind(shape.kind) ?? (shape.kind === 'integer' ? forKind('number') : undefined);
}
