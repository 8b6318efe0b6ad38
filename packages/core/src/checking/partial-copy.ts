import { $constructor, $ZodOptional } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import { optional } from '../schema/required-in-replies.js';
import type { Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { mapSubschemas, rewriting, rewritingWhere, someSchema, withParts } from '../schema/subschemas.js';
import type { Def } from '../schema/zod.js';
import { defOf, derive, isRefinement, type Schema, uncompiled } from '../schema/zod.js';
import type { CopyOf } from './context.js';

/** A field that is left out unless it was sent, even if it has a default. */
const IfSent = /* @__PURE__ */ $constructor<$ZodOptional>('ReqbindIfSent', (field, def) => {
  $ZodOptional.init(field, def);
  Object.defineProperty(field._zod, 'optin', { value: 'optional' });
  field._zod.parse = (payload, context) =>
    payload.value === undefined ? payload : def.innerType._zod.run(payload, context);
});

export const isPatch = (schema: Schema): boolean => someSchema(schema, ({ patch }) => patch === true);

const isFillingField = (def: Def): boolean =>
  def.type === 'optional' && def.patch === true && def.innerType._zod.optin !== undefined;

/** zod's compiler takes an IfSent for an `.optional()`, which fills in the default within it. So it isn't shown that there is one. */
export const withDefaultsHidden: CopyOf = rewritingWhere(isFillingField, (schema, again) => {
  const def = defOf(schema);
  if (!isFillingField(def)) return withParts(schema, again);
  return optional({ _zod: Object.create(again(def.innerType)._zod, { optin: { value: undefined } }) } as Schema);
});

const hasOwnPipe = ({ layers }: Shape): boolean => layers.some((layer) => defOf(layer).type === 'pipe');

function copier(deep: boolean): CopyOf {
  return rewriting((schema, again) => {
    const def = defOf(schema);
    if (def.checks?.some(isRefinement)) {
      throw new DefinitionError(
        'partial would run a refinement of the whole object on some of its fields. Use the object without it.',
      );
    }
    const member = (one: Schema): Schema => (deep && hasParts(shapeOf(one)) ? again(one) : one);
    if (def.type === 'record')
      return deep ? derive(schema, { partial: true, patch: true, valueType: member(def.valueType) }) : schema;
    if (def.type !== 'object') return withParts(schema, again);
    const field = (one: Schema): Schema =>
      uncompiled(() => new IfSent({ type: 'optional', innerType: member(one), patch: true } as never));
    const catchall = def.catchall && member(def.catchall);
    return derive(schema, { shape: mapSubschemas(schema, field).shape, catchall, patch: true });
  });
}

/** Whether a patch can have a part of it. Lists, unions and what is transformed as a whole are sent whole. */
const hasParts = (shape: Shape): boolean =>
  (shape.kind === 'object' || (shape.kind === 'dictionary' && !shape.isMap)) && !hasOwnPipe(shape);

const [shallowCopy, deepCopy] = [copier(false), copier(true)];

/** The object schema with only the fields that were sent, for a PATCH. With `deep`, so are the objects within it. */
export function partialCopy(schema: Schema, deep: boolean): Schema {
  const shape = shapeOf(schema);
  if (shape.kind !== 'object' || hasOwnPipe(shape))
    throw new DefinitionError('partial needs an object schema with no transform of the whole.');
  return (deep ? deepCopy : shallowCopy)(schema);
}
