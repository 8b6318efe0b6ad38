// Pipes and `.catch()`, which run the user's code and then put locked and unsent members back as the target has them.
// The top of form/target.ts follows one guard through a codec.

import { afterRemaking, Enclosed, type Enclosure, mayBeRemade, type SentNames } from '../guards/enclosed.js';
import { type RestoreOptions, restoreLocked } from '../guards/restore.js';
import { isCodec, isOneWay, isPipe, pipesOf } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { isRequiredInReplies } from '../schema/required-in-replies.js';
import { isPreprocess, shapeOf } from '../schema/shape-of.js';
import { StandIn, sentOf } from '../schema/stand-ins/stand-in.js';
import { type Tried, tryRun } from '../schema/try-run.js';
import { afterRun, type Def, defOf, derive, type Payload, run, type Schema, withRun } from '../schema/zod.js';
import { once } from '../support/memo.js';
import { copyData, isNone, isPlainObject } from '../support/plain-data.js';
import { type Check, type CopyOf, checkBy } from './context.js';
import { withoutReason } from './issues.js';

const NO_ENCLOSURE: Enclosure = {};
const AS_OUTPUT: RestoreOptions = { unchecked: false };

/** The members of a value that a form has sent. */
function onlySent(value: unknown, names: SentNames): unknown {
  if (names.size === 0 || !isPlainObject(value)) return value;
  const sent = Object.entries(value).filter(([key]) => names.has(key));
  return Object.fromEntries(sent.map(([key, member]) => [key, onlySent(member, names.get(key) as SentNames)]));
}

const madeBy = (tried: Tried): unknown => ('value' in tried ? tried.value : undefined);

/**
 * Works out the baseline. A preprocess may throw on the target's values, as `({ tags }) => ({ tags: tags?.split(',') })`
 * does on a list. Then the payload is cut down to what was sent.
 */
function withBaseline(def: Def, payload: Payload, { input, enclosure }: Enclosed): Enclosure {
  const { held, sentNames } = enclosure;
  if (!sentNames) return { ...enclosure, baseline: undefined };
  if (!isPreprocess(def)) return { ...enclosure, baseline: def.reverseTransform ? undefined : held };
  const ofTarget = tryRun(def.in, copyData(held));
  if (ofTarget.status !== 'threw' || !isPlainObject(input)) return { ...enclosure, baseline: madeBy(ofTarget) };
  payload.value = new Enclosed(onlySent(input, sentNames), enclosure);
  const ofNothing = tryRun(def.in, {});
  return { ...enclosure, baseline: ofNothing.status === 'threw' ? {} : madeBy(ofNothing) };
}

/**
 * Whether a field after the pipe can only have come from the user's transform, as no request can send its key. So is a
 * read-only `id` in `z.object({ name }).transform(addId).pipe(Pet)`.
 */
export function isMadeByTransform(def: Def, key: string): boolean {
  const before = shapeOf(def.in);
  return (
    isOneWay(before) &&
    before.kind === 'object' &&
    !before.rest() &&
    before.fields().every((field) => field.key !== key)
  );
}

/** Checks the output side of a pipe, once the locked members of its input are the target's again. */
function restoringBefore(def: Def, after: Schema): Check {
  const outline = once(() => Outline.ofInput(shapeOf(def.out)));
  // A codec that loads a pet by its id is the only source of the pet's read-only fields, so the required ones stay.
  const makesValue = def.reverseTransform !== undefined || isOneWay(shapeOf(def.in));
  const isBeforeCodec = once(() => isPipe(def) && !def.reverseTransform && !isCodec(shapeOf(def.in)));
  const trusts: RestoreOptions['trusts'] = (field, depth, key) =>
    (depth === 0 && isMadeByTransform(def, key)) || (makesValue && field.shapes.every(isRequiredInReplies));
  return (payload, context) => {
    const preserved = afterRemaking(context.enclosure ?? NO_ENCLOSURE);
    const followsRows = context.enclosure?.sentNames !== undefined;
    // Before the codec of `z.unknown().pipe(Codec)`, the target counts as that codec takes it.
    const heldInput = isBeforeCodec() ? context.enclosure?.heldInput : undefined;
    const here = heldInput === undefined ? preserved : { ...preserved, held: heldInput, baseline: heldInput };
    const value = restoreLocked(payload.value, outline(), here, { unchecked: true, trusts, followsRows });
    // The output side may be a pipe or a `.catch()` itself.
    const encloses =
      context.enclosure && !isNone(value) && !(value instanceof StandIn) && mayBeRemade(shapeOf(def.out));
    payload.value = encloses ? new Enclosed(value, { ...preserved, heldInput }) : value;
    return run(after, payload, context);
  };
}

/**
 * Runs a transform, and takes the disallowed members out of what it makes of text, as `z.string().transform(JSON.parse)`
 * does. The fields of a structured input were guarded as they were read.
 */
function restoringAfter(def: Def, transform: Schema): Check {
  const outline = once(() => Outline.ofInput(shapeOf(def.out)));
  const takesText = once(() => ['string', 'raw'].includes(shapeOf(def.in).kind));
  return (payload, context) => {
    const guard = context.enclosure?.guard?.onlyDenying;
    const result = run(transform, payload, context);
    if (!guard || !takesText()) return result;
    return afterRun(result, (made) =>
      Object.assign(made, { value: restoreLocked(made.value, outline(), { guard }, AS_OUTPUT) }),
    );
  };
}

/** A pipe that keeps read-only, guarded and unsent members as the target has them, whatever its code makes. */
export function pipeCheck(schema: Schema, copyOf: CopyOf, afterPipeCopyOf: CopyOf): Check {
  const def = defOf(schema);
  const restoring = defOf(def.out).type === 'transform' ? restoringAfter : restoringBefore;
  const isInnermost = once(() => isPipe(def) && pipesOf(shapeOf(def.in)).length === 0);
  const pipe = derive(schema, {
    in: copyOf(def.in),
    out: withRun(def.out, restoring(def, afterPipeCopyOf(def.out))),
  });
  return (payload, context) => {
    const enclosure = payload.value instanceof Enclosed ? withBaseline(def, payload, payload.value) : undefined;
    if (enclosure?.heldInput !== undefined && isInnermost())
      payload.value = new Enclosed((payload.value as Enclosed).input, { ...enclosure, held: enclosure.heldInput });
    return run(pipe, payload, enclosure === context.enclosure ? context : { ...context, enclosure });
  };
}

interface Caught {
  readonly value: unknown;
}

const AS_FALLBACK: RestoreOptions = { unchecked: false, trusts: () => true };

/**
 * A `.catch()` whose callback gets what was sent, and whose value changes no read-only or guarded member. Otherwise, with
 * `Profile.catch({ name: '', role: 'guest' })`, a bad `name` would reset a target's guarded `role`.
 */
export function catchCheck(schema: Schema, copyOf: CopyOf): Check {
  const def = defOf(schema);
  const outline = once(() => Outline.of(shapeOf(schema)));
  const catchValue = ({ value: input, ...rest }: Caught): unknown => {
    const { held, guard, wholeGuard = guard } = input instanceof Enclosed ? input.enclosure : NO_ENCLOSURE;
    const value = restoreLocked(sentOf(input), outline(), { guard: guard?.onlyDenying }, AS_OUTPUT);
    const fallback = def.catchValue?.({ ...rest, value, input: value });
    return isNone(held) ? fallback : restoreLocked(fallback, outline(), { held, guard: wholeGuard }, AS_FALLBACK);
  };
  const inner = copyOf(def.innerType);
  // From here the issues go only to the user's `error` and `catch` functions.
  const innerType = withRun(inner, (payload, context) =>
    afterRun(run(inner, payload, context), (result) => {
      for (const [at, issue] of result.issues.entries()) result.issues[at] = withoutReason(issue);
      return result;
    }),
  );
  return checkBy(derive(schema, { innerType, catchValue }));
}
