// How a guard holds through a codec. Take a target `{ user: { name: 'Al', role: 'user' } }`, the option
// `disallowedFields: ['user.role']`, and a field `user: z.codec(z.string(), User, ...)` that decodes JSON text.
//
// 1. The form sends `user={"name":"Bo","role":"admin"}`. A reader would ignore `user.role=admin`, as `mayWrite` refuses
//    it. But this is one text for `user`, which is allowed, and nobody knows yet what the codec will make of it.
// 2. `withTarget`, below, sees that the field's value will be made anew (`mayBeRemade`). It wraps the text in an
//    `Enclosed`, which carries the target's `user` and the guard into the run of the schema.
// 3. The codec's check (checking/pipe-check.ts) puts those into the run's context, and zod runs the user's `decode`.
// 4. Before `User` or any later code sees the result, `restoreLocked` (guards/restore.ts) walks it with the guard and
//    puts the target's `role` back. The handler gets `{ name: 'Bo', role: 'user' }`.
//
// Only `disallowedFields` counts after a pipe, as its output may have other names than those that were allowed.
// Read-only fields are kept in the same way, and the same goes for a preprocess, an overwrite and a `.catch()`.
import { hasOutputType } from '../checking/runner.js';
import { Enclosed, mayBeRemade, type SentNames } from '../guards/enclosed.js';
import { mayWrite } from '../guards/may-write.js';
import { DefinitionError } from '../problem/definition-error.js';
import { encoderOf, isOneWay } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { allLayersOf, allPipesOf, judgesNull, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { plainInput } from '../schema/stand-ins/stand-in.js';
import { schemasWithin, someSchema } from '../schema/subschemas.js';
import { changesValue, type Def, defOf, isRefinement, type Schema } from '../schema/zod.js';
import { once } from '../support/memo.js';
import { isNone } from '../support/plain-data.js';
import { type Entry, hasReset, NO_ENTRIES } from './entries.js';
import { type FormReader, resetInput } from './form-reading.js';
import { targetCopier } from './target-copy.js';

export const ONE_WAY =
  "A one-way .transform() can't be used where a provider or the HTTP session gives the target, whose values have been transformed already. Use z.codec().";

/** Whether running the schema on its own output might change or refuse it, as a codec from text to a date would. */
function mayAlterOutput(def: Def, schema: Schema): boolean {
  const hasMembers = Outline.of(shapeOf(schema)).takes('object', 'dictionary', 'list');
  if (changesValue(def) || (!hasMembers && def.checks?.some(isRefinement))) return true;
  // It would freeze an instance that is the provider's own.
  if (def.type === 'readonly') return shapeOf(schema).kind === 'opaque';
  // zod doesn't check a default.
  return def.type === 'default' && someSchema(def.innerType, ({ checks, format }) => Boolean(checks?.length ?? format));
}

/** In `User.and(z.record(Prefixed, value))` the merged object is read, and so no reader keeps the record's keys as they are. */
const altersKeysOfSide = (shape: Shape): boolean =>
  shape.sides !== undefined &&
  allLayersOf(shape).some((layer) => defOf(layer).keyType && someSchema(defOf(layer).keyType, changesValue));

const altersOutput = (shape: Shape, readsMembers: boolean): boolean =>
  altersKeysOfSide(shape) ||
  (readsMembers ? allLayersOf(shape) : schemasWithin(shape.schema)).some((one) => mayAlterOutput(defOf(one), one));

/** The tree of the names that are sent below a place. There is none if the place is sent as a whole. */
function sentNamesOf(entries: readonly Entry[], level: number): SentNames | undefined {
  const root = new Map<string, SentNames>();
  for (const { steps, marker } of entries) {
    // A reset that has been obeyed doesn't come here.
    if (steps.length === level && marker !== '_') return undefined;
    let names = root;
    for (const step of steps.slice(level)) {
      if (!names.has(step)) names.set(step, new Map());
      names = names.get(step) as typeof root;
    }
  }
  return root;
}

/**
 * What holds for a field of any kind. Its guard is obeyed and its marker resets it. A target's value that the
 * form doesn't touch is kept from what would change it; one that it does touch is encoded to an input first.
 * `readsMembers` says that `read` hands each member of the target to a reader of its own.
 */
export function withTarget(shape: Shape, read: FormReader, readsMembers: boolean): FormReader {
  const oneWay = isOneWay(shape);
  const encode = encoderOf(shape);
  const outline = Outline.of(shape);
  const alters = altersOutput(shape, readsMembers);
  const isHeldWhole = !readsMembers || altersKeysOfSide(shape) || allPipesOf(shape).length > 0;
  // In `z.int().or(Codec)`, the `null` that the codec has made has no option's reader to keep it.
  const mayMakeNull = once(() => alters || (shape.kind === 'union' && altersOutput(shape, false)));
  const remade = mayBeRemade(shape);
  const copyOf = targetCopier(shape);

  return (sent, level, held, place, reading) => {
    const guard = place?.guard;
    const entries = guard?.permitsNothing ? NO_ENTRIES : sent;
    const hasTarget = !isNone(held) && !reading.baseIsInput;
    if (hasTarget && oneWay) throw new DefinitionError(ONE_WAY);
    // A value of another type than the output, such as a provider's text for a codec, is read as an input.
    const isOutput = hasTarget && alters && hasOutputType(shape.schema, held);
    if (hasTarget && alters && !isOutput) reading.conversions++;
    if (isOutput && entries.length === 0 && isHeldWhole) return new FromTarget(copyOf(held));

    const { sets } = reading;
    const base = isOutput && encode && (readsMembers || shape.kind === 'raw') ? encode(held) : held;
    let input = read(entries, level, base, place, reading);
    if (reading.sets === sets && hasReset(entries, level)) {
      const reset = resetInput(shape);
      if (mayWrite(outline, guard, held ?? reset) && (base === held || mayWrite(outline, guard, base))) {
        reading.sets++;
        return reset;
      }
    }
    // A target's null would otherwise be read as a request's, which some schemas take for no value.
    if (
      held === null &&
      reading.sets === sets &&
      (judgesNull(shape) || (mayMakeNull() && hasOutputType(shape.schema, null)))
    )
      return new FromTarget(null);
    if (isOutput && reading.sets === sets) return new FromTarget(isHeldWhole ? copyOf(held) : plainInput(input), input);
    if (remade && (hasTarget || guard) && !isNone(input))
      input = new Enclosed(input, {
        held,
        heldInput: base === held ? undefined : base,
        guard,
        sentNames: hasTarget ? sentNamesOf(entries, level) : undefined,
      });
    return input;
  };
}
