import { $ZodCatch, type $ZodCatchCtx, $ZodCheck, type $ZodIssue } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import { holdsWriteOnly, isByMetaAlone, isWriteOnly } from '../schema/access.js';
import { ownAnnotations } from '../schema/annotations.js';
import { dropsInput } from '../schema/codec.js';
import { optional } from '../schema/required-in-replies.js';
import { refusesAbsence } from '../schema/shape.js';
import { anything, isPreprocess, shapeOf } from '../schema/shape-of.js';
import { mapSubschemas, rewriting } from '../schema/subschemas.js';
import { defOf, derive, isOverwrite, isRefinement, type Payload, type Schema, uncompiled } from '../schema/zod.js';
import { isSameData } from '../support/plain-data.js';

class CaughtIssues {
  constructor(readonly issues: readonly $ZodIssue[]) {}
}

/** `inner`, which also takes this value. A `.catch()` leaves the wire format as it is, where a union wouldn't. */
function alsoTaking(inner: Schema, wanted: () => unknown): Schema {
  const catchValue = ({ value, error }: $ZodCatchCtx): unknown =>
    isSameData(wanted(), value) ? value : new CaughtIssues(error.issues);
  const verdict = new $ZodCheck({ check: 'custom' });
  Object.assign(verdict._zod, {
    check({ value, issues }: Payload): void {
      if (value instanceof CaughtIssues)
        for (const { path, message } of value.issues) issues.push({ code: 'custom', input: undefined, path, message });
    },
  });
  return uncompiled(() => new $ZodCatch({ type: 'catch', innerType: inner, catchValue, checks: [verdict] }));
}

/** Where the client can't give the declared type it refuses the schema, while validation checks all the rest. */
const copyFor = (reader: 'client' | 'validation'): ((schema: Schema) => Schema) =>
  rewriting((schema, again) => {
    const def = defOf(schema);
    const own = ownAnnotations(schema);
    const inPlace = (inner: Schema): Schema => {
      const { access: _, ...reqbind } = shapeOf(schema).annotations;
      return derive(inner, { reqbind, coerce: false });
    };
    if (def.type === 'transform' || def.type === 'success') {
      if (reader === 'validation') return inPlace(anything().schema);
      throw new DefinitionError("A one-way transform can't be read back. Use z.codec(), or the schema of its result.");
    }
    // What was written is preprocessed, transformed or coerced already.
    if (isPreprocess(def) || dropsInput(def) || (def.type === 'pipe' && !def.reverseTransform && defOf(def.out).coerce))
      return inPlace(again(def.out));
    if (reader === 'validation' && def.type === 'catch') return inPlace(again(def.innerType));
    const { checks = [] } = def;
    const readsEmpty = def.type === 'custom' && shapeOf(schema).kind === 'bytes' ? true : undefined;
    const changes = {
      // A refinement may read a write-only field, which isn't sent.
      checks: checks
        .slice(checks.findLastIndex(isOverwrite) + 1)
        .filter((check) => !(isRefinement(check) && holdsWriteOnly(shapeOf(schema)))),
      ...((own || readsEmpty) && { reqbind: { ...own, access: undefined, readsEmpty } }),
      ...(reader === 'validation' && { coerce: false }),
      metaFlags: {},
    };
    // zod doesn't check a default, so a server sends '' for z.email().default('').
    if (def.type === 'default')
      return derive(schema, { innerType: alsoTaking(again(def.innerType), () => def.defaultValue), ...changes });
    if (def.type !== 'object') return derive(schema, { ...mapSubschemas(schema, again), ...changes });
    const fields = Object.entries(def.shape).map(([key, field]) => {
      if (!isWriteOnly(shapeOf(field))) return [key, again(field)];
      // zod wants the key of a z.unknown() too.
      if (!refusesAbsence(shapeOf(field))) return [key, shapeOf(field).kind === 'raw' ? optional(field) : field];
      if (isByMetaAlone(shapeOf(field), 'write-only')) return [key, optional(field)];
      if (reader === 'client')
        throw new DefinitionError(
          `The write-only field "${key}" is never sent, so a reply can't require it. Omit it, or make it optional.`,
        );
      return [key, optional(field)];
    });
    return derive(schema, {
      shape: Object.fromEntries(fields),
      catchall: def.catchall && again(def.catchall),
      ...changes,
    });
  });

/** The schema that reads what `toJson` writes for this one. That is an output, so nothing is applied to it twice. */
export const replyCopy: (schema: Schema) => Schema = copyFor('client');

/** The same for `replies.validate`. No `.catch()` and no coercion hides a fault in it, as the document knows neither. */
export const validationCopy: (schema: Schema) => Schema = copyFor('validation');
