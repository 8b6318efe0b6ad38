import { oncePer } from '../support/memo.js';
import { choose } from './fit.js';
import { mayReshape } from './layers.js';
import { ANY_MEMBER, guardBy, type Member, type Outline, type OutlineOf, WHERE_RESHAPED } from './outline.js';
import type { Trail } from './trail.js';
import { hasFields, isList, itemsOf } from './values.js';
import { optionGuards, type Veil } from './veil.js';

// The decisions that writing a value and sifting it have in common.

/** A place that isn't declared is left out, unless the value needn't fit. */
export const placeOr = (member: Member | undefined, veil: Veil): Member | undefined =>
  member ?? (veil.slack && ANY_MEMBER);

/** The place of a key that is no field's. */
export const otherAt = (object: OutlineOf<'object'>, key: unknown): Member | undefined =>
  object.entry?.(key) ?? (object.open ? ANY_MEMBER : undefined);

/** The veil under which a value that needn't fit its outline, and doesn't, is taken as anything. */
export const unfitVeil = (outline: Outline, veil: Veil): Veil => veil.with([guardBy(outline)]);

/** A transform's result is what it is: only under a plain list does a collection stand for its items. */
export const listedItems = (value: unknown, veil: Veil, trail: Trail): Iterable<unknown> | undefined =>
  isList(value) ? value : veil.slack ? undefined : itemsOf(value, trail);

const holdsTransform = oncePer(({ shape }: Outline): boolean => shape !== undefined && mayReshape(shape.schema));

/** The option that a value is written by, and the veil that the other options add. */
export function optionFor(
  union: OutlineOf<'union'>,
  value: unknown,
  veil: Veil,
  trail: Trail,
): { readonly at: number; readonly veil: Veil } | undefined {
  const tagged = union.tagged && hasFields(value) ? union.tagged(value) : undefined;
  if (tagged !== undefined && !(union.secretive && holdsTransform(union))) return { at: tagged, veil };
  const choice = choose(union, value, trail);
  const { at } = choice;
  if (at === undefined) return undefined;
  if (!union.secretive) return { at, veil };
  const reshapes = veil.slack === 'reshaped' || holdsTransform(union);
  const chosen = union.options()[at];
  const rivals = optionGuards(union, choice).filter(
    ({ outline, strength }) => outline !== chosen && (reshapes || strength > WHERE_RESHAPED),
  );
  return { at, veil: veil.with(rivals) };
}
