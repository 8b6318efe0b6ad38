import { DefinitionError } from '../problem/definition-error.js';
import { oncePer } from '../support/memo.js';
import { type Access, ownAnnotations } from './annotations.js';
import { childrenOf, type Field, refusesAbsence, type Shape, type ShapeOf, someShape } from './shape.js';
import { schemasWithin, subschemasOf } from './subschemas.js';
import { defOf, type Schema } from './zod.js';

// JSON, forms, drafts, the writer and OpenAPI all ask here what may be read and written.

/** The schemas that make up a member's own value. An object's fields are members in their own right. */
function partsOf(schema: Schema): readonly Schema[] {
  const def = defOf(schema);
  if (def.type === 'object') return [];
  return def.type === 'record' || def.type === 'map' ? [def.valueType] : subschemasOf(schema);
}

/** An access holds for the whole member, whichever option, item, side or end of a pipe declares it. */
const accessOf = oncePer((member: Schema): ReadonlySet<Access> => {
  const found = new Set<Access>();
  const seen = new Set([member]);
  for (const schema of seen) {
    const access = ownAnnotations(schema)?.access;
    if (access) found.add(access);
    // The outer annotation wins, as where a response's schema makes a write-only field read-only.
    else for (const part of partsOf(schema)) seen.add(part);
  }
  return found;
});

/** Whether no request may set a member of this shape: a field, or a value of a record or a map. */
export const isReadOnly = (member: Shape): boolean => accessOf(member.schema).has('read-only');

/** Whether a member of this shape is never written or echoed. */
export const isWriteOnly = (member: Shape): boolean => accessOf(member.schema).has('write-only');

const holding = (access: Access): ((shape: Shape) => boolean) =>
  oncePer((shape: Shape) => schemasWithin(shape.schema).some((one) => ownAnnotations(one)?.access === access));

/** Whether anything in the shape is read-only, at any depth and on either side of a pipe. */
export const holdsReadOnly: (shape: Shape) => boolean = holding('read-only');

/** Whether anything in the shape is write-only, at any depth and on either side of a pipe. */
export const holdsWriteOnly: (shape: Shape) => boolean = holding('write-only');

export function checkReadOnlyIsOptional(field: Field): void {
  if (isReadOnly(field.shape) && refusesAbsence(field.shape)) {
    throw new DefinitionError(
      `The read-only field "${field.key}" is never bound, so a body can't require it. Make it optional.`,
    );
  }
}

/** z.preprocess() gets the raw value, under the names that were sent and with all their values. */
export function checkPreprocess(shape: ShapeOf<'raw'>): void {
  const isAnnotated = ({ annotations: { access, jsonName, aliases, paramName } }: Shape): boolean =>
    access === 'read-only' || (jsonName ?? aliases ?? paramName) !== undefined;
  if (shape.inner && childrenOf(shape.inner()).some((child) => someShape(child, isAnnotated))) {
    throw new DefinitionError(
      "z.preprocess() gets the raw value, so the names and access of fields within it can't apply. Preprocess single fields.",
    );
  }
}
