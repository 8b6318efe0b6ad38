import { isDataObject, membersOf } from '../json/data.js';
import { isReadOnly } from '../schema/access.js';
import { itemShape, type Shape } from '../schema/shape.js';
import { chosenInput } from '../stand-ins/choice.js';
import { fieldOf } from '../support/field-of.js';
import type { FieldGuard } from './field-guard.js';
import { guardOfField } from './place.js';

/**
 * Whether a request may put this whole value in place, or take it away: only if it may set all
 * that is in it. A row may be removed with its read-only fields, as that sets none of them.
 */
export function mayReplace(
  shape: Shape | undefined,
  held: unknown,
  guard: FieldGuard | undefined,
  inRow = false,
): boolean {
  if (guard?.denied) return false;
  if (!guard && inRow) return true;
  const value = chosenInput(held);
  if (shape?.kind === 'union') return shape.options.every((option) => mayReplace(option, value, guard, inRow));
  if (Array.isArray(value) || value instanceof Set) {
    const items = [...value];
    if (items.length === 0) return !guard || guard.permits || guard.child('0', true).permits;
    const shapeAt = (index: number): Shape | undefined =>
      shape?.kind === 'list' ? itemShape(shape, index) : undefined;
    return (
      !guard || items.every((item, index) => mayReplace(shapeAt(index), item, guard.child(String(index), true), true))
    );
  }
  if (shape?.kind === 'object' && typeof value === 'object' && value !== null) {
    const present = shape.fields().filter(({ key }) => (fieldOf(value, key) ?? undefined) !== undefined);
    if (present.length === 0) return !guard || guard.permits;
    return present.every((field) => {
      const inner = guardOfField(guard, field);
      return (inRow || !isReadOnly(field.shape)) && mayReplace(field.shape, fieldOf(value, field.key), inner, inRow);
    });
  }
  if (guard && (value instanceof Map || isDataObject(value))) {
    const { keys, values } = membersOf(value);
    const valueShape = shape?.kind === 'dictionary' ? shape.value() : undefined;
    if (keys.length > 0)
      return keys.every((key, index) => mayReplace(valueShape, values[index], guard.child(key), true));
  }
  return !guard || guard.permits;
}
