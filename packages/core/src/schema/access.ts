import { DefinitionError } from '../problem/definition-error.js';
import { childrenOf, type Field, refusesAbsence, type Shape, type ShapeOf, someShape } from './shape.js';

export const isReadOnly = (field: Field): boolean => field.shape.annotations.access === 'read-only';

export const isWriteOnly = (shape: Shape | undefined): boolean => shape?.annotations.access === 'write-only';

export function checkReadOnlyIsOptional(field: Field): void {
  if (isReadOnly(field) && refusesAbsence(field.shape)) {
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

/** A field's value, which may come from a class's getter but not from `Object.prototype`. */
export const fieldOf = (object: object, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(object, key) ? undefined : Reflect.get(object, key);
