import { $ZodOptional } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import { shapeOf } from '../schema/shape-of.js';
import { mapSubschemas } from '../schema/subschemas.js';
import { defOf, derive, lazyInner, type Schema } from '../schema/zod.js';

/** The object schema with every field optional, for a PATCH. */
export function partialCopy(schema: Schema): Schema {
  const { kind, layers } = shapeOf(schema);
  const def = defOf(schema);
  if (kind !== 'object' || layers.some((layer) => defOf(layer).type === 'pipe')) {
    throw new DefinitionError('partial needs an object schema with no transform of the whole.');
  }
  if (def.checks?.some((check) => check._zod.def.check === 'custom')) {
    throw new DefinitionError(
      'partial would run a refinement of the whole object on some of its fields. Use the object without it.',
    );
  }
  if (def.type === 'lazy') return partialCopy(lazyInner(schema));
  if (def.type !== 'object') return derive(schema, mapSubschemas(schema, partialCopy));
  const { shape } = mapSubschemas(schema, (innerType) => new $ZodOptional({ type: 'optional', innerType }));
  return derive(schema, { shape });
}
