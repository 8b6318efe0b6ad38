import { globalRegistry } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import { oncePer } from '../support/memo.js';
import { type Access, ownAnnotations } from './annotations.js';
import { childrenOf, type Field, refusesAbsence, type Shape, type ShapeOf, someShape } from './shape.js';
import { schemasWithin, subschemasOf } from './subschemas.js';
import { defOf, lineage, type Schema } from './zod.js';

// JSON, forms, drafts, the writer and OpenAPI all ask here what may be read and written.

/** The schemas that make up a member's own value. An object's fields are members in their own right. */
function schemasOfMember(schema: Schema): readonly Schema[] {
  const def = defOf(schema);
  if (def.type === 'object') return [];
  return def.type === 'record' || def.type === 'map' ? [def.valueType] : subschemasOf(schema);
}

/** OpenAPI's words for an access, as in `.meta({ readOnly: true })`. */
interface Flags {
  readonly readOnly?: unknown;
  readonly writeOnly?: unknown;
}

const FLAG_OF = { 'read-only': 'readOnly', 'write-only': 'writeOnly' } as const;

/** What the schema's own `.meta()` says of access. A copy of reqbind's has `metaFlags` to say something else. */
export function flagsOf(schema: Schema): Flags {
  const { metaFlags } = defOf(schema) as { metaFlags?: Flags };
  const flags = metaFlags ? undefined : globalRegistry.get(schema);
  if (!flags) return metaFlags ?? {};
  const access = ownAnnotations(schema)?.access;
  // `jsonProperty(Id.meta({ readOnly: true }), { access: 'write-only' })` is only write-only: the last annotation wins.
  const before = access && lineage(schema).find((one) => ownAnnotations(one)?.access !== access);
  const overruled = before ? globalRegistry.get(before) : undefined;
  return {
    readOnly: overruled?.readOnly ? undefined : flags.readOnly,
    writeOnly: overruled?.writeOnly ? undefined : flags.writeOnly,
  };
}

/**
 * An access holds for the whole member, whichever option, item, side or end of a pipe declares it. With a write-only
 * `Secret`, a field of `z.union([z.int(), z.array(Secret)])` is never written, not even where it is `5`.
 */
function memberTest(access: Access, byMeta: boolean): (member: Schema) => boolean {
  return oncePer((member: Schema): boolean => {
    const seen = new Set([member]);
    for (const schema of seen) {
      const own = ownAnnotations(schema)?.access;
      const flag = byMeta ? flagsOf(schema)[FLAG_OF[access]] : undefined;
      if (own === access || flag === true) return true;
      // The outer annotation wins, as where a response's schema makes a write-only field read-only.
      if (own) continue;
      // `.meta({ readOnly: false })` takes back a flag within it, and no jsonProperty().
      if (flag !== false) for (const part of schemasOfMember(schema)) seen.add(part);
      else if (IS_ANNOTATED[access](schema)) return true;
    }
    return false;
  });
}

const IS_ANNOTATED = { 'read-only': memberTest('read-only', false), 'write-only': memberTest('write-only', false) };
const [hasReadOnly, hasWriteOnly] = [memberTest('read-only', true), memberTest('write-only', true)];

/** Whether no request may set a member of this shape: a field, or a value of a record or a map. */
export const isReadOnly = (member: Shape): boolean => hasReadOnly(member.schema);

/** Whether a member of this shape is never written or echoed. */
export const isWriteOnly = (member: Shape): boolean => hasWriteOnly(member.schema);

/** Whether the member has this access by `.meta()` alone. As in OpenAPI, it is then required only where it is sent. */
export const isByMetaAlone = ({ schema }: Shape, access: Access): boolean =>
  (access === 'read-only' ? hasReadOnly : hasWriteOnly)(schema) && !IS_ANNOTATED[access](schema);

const depthTest = (access: Access): ((shape: Shape) => boolean) =>
  oncePer((shape: Shape) =>
    schemasWithin(shape.schema).some(
      (one) => ownAnnotations(one)?.access === access || flagsOf(one)[FLAG_OF[access]] === true,
    ),
  );

/** Whether anything in the shape is read-only, at any depth and on either side of a pipe. */
export const holdsReadOnly: (shape: Shape) => boolean = depthTest('read-only');

/** Whether anything in the shape is write-only, at any depth and on either side of a pipe. */
export const holdsWriteOnly: (shape: Shape) => boolean = depthTest('write-only');

export function checkReadOnlyIsOptional(field: Field): void {
  if (isReadOnly(field.shape) && refusesAbsence(field.shape)) {
    throw new DefinitionError(
      `The read-only field "${field.key}" is never bound, so a body can't require it. Make it optional.`,
    );
  }
}

/** Refuses `z.preprocess(f, z.object({ id: ReadOnlyId }))`: `f` would get the `id` that was sent. Renamed fields too. */
export function checkPreprocess(shape: ShapeOf<'raw'>): void {
  const isAnnotated = ({ annotations: { access, jsonName, aliases, paramName } }: Shape): boolean =>
    access === 'read-only' || (jsonName ?? aliases ?? paramName) !== undefined;
  if (shape.inner && childrenOf(shape.inner()).some((child) => someShape(child, isAnnotated))) {
    throw new DefinitionError(
      "z.preprocess() gets the raw value, so the names and access of fields within it can't apply. Preprocess single fields.",
    );
  }
}
