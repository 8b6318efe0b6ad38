import { DefinitionError } from '../problem/definition-error.js';
import { childrenOf, type Field, refusesAbsence, type Shape, type ShapeOf, someShape } from './shape.js';

// JSON, forms, drafts, the writer and OpenAPI all ask here what may be read and written.

/** Whether no request may set a member of this shape: a field, or a value of a record or a map. */
export const isReadOnly = (member: Shape): boolean => member.annotations.access === 'read-only';

/** Whether a member of this shape is never written or echoed. */
export const isWriteOnly = (member: Shape): boolean => member.annotations.access === 'write-only';

export function checkReadOnlyIsOptional(field: Field): void {
  if (isReadOnly(field.shape) && refusesAbsence(field.shape)) {
    throw new DefinitionError(
      `The read-only field "${field.key}" is never bound, so a body can't require it. Make it optional.`,
    );
  }
}

/** z.preprocess() gets the raw value, which a read-only field within it wouldn't be kept out of. */
export function checkPreprocess(shape: ShapeOf<'raw'>): void {
  const isAnnotated = ({ annotations: { access, jsonName, aliases, paramName } }: Shape): boolean =>
    access === 'read-only' || (jsonName ?? aliases ?? paramName) !== undefined;
  if (shape.inner && childrenOf(shape.inner()).some((child) => someShape(child, isAnnotated))) {
    throw new DefinitionError(
      "z.preprocess() gets the raw value, so the names and access of fields within it can't apply. Preprocess single fields.",
    );
  }
}
