import { oncePer } from '../support/memo.js';
import { isList } from '../support/plain-data.js';
import { choose } from './fit.js';
import { mayReshape } from './layers.js';
import { ANY_MEMBER, guardBy, type Layout, type LayoutOf, type Member, WHERE_RESHAPED } from './layout.js';
import type { Trail } from './trail.js';
import { hasReadableFields, itemsOf } from './values.js';
import { optionGuards, type Veil } from './veil.js';

// The decisions that writing a value and sifting it have in common.

/** A place that isn't declared is left out, unless the value needn't fit. */
export const placeOr = (member: Member | undefined, veil: Veil): Member | undefined =>
  member && !member.refused ? member : veil.slack && (member ?? ANY_MEMBER);

/** The place of a key that is no field's. */
export function otherAt(object: LayoutOf<'object'>, key: unknown): Member | undefined {
  const member = object.entry?.(key);
  if (object.open) return member ?? ANY_MEMBER;
  return member?.refused ? undefined : member;
}

/** The veil under which a value that needn't fit its layout, and doesn't, is taken as anything. */
export const unfitVeil = (layout: Layout, veil: Veil): Veil => veil.with([guardBy(layout)]);

/** A transform's result is what it is: only under a plain list does a collection stand for its items. */
export const listedItems = (value: unknown, veil: Veil, trail: Trail): Iterable<unknown> | undefined =>
  isList(value) ? value : veil.slack ? undefined : itemsOf(value, trail);

const holdsTransform = oncePer(({ shape }: Layout): boolean => shape !== undefined && mayReshape(shape.schema));

/** Whether an option that a value doesn't fit may still have a say about its secrets, which a transform has moved. */
export const hasRivalSecrets = (union: LayoutOf<'union'>): boolean => union.secretive && holdsTransform(union);

/** The option that a value is written by, and the veil that the other options add. */
export function optionFor(
  union: LayoutOf<'union'>,
  value: unknown,
  veil: Veil,
  trail: Trail,
): { readonly at: number; readonly veil: Veil } | undefined {
  const tagged = union.tagged && hasReadableFields(value) ? union.tagged(value) : undefined;
  if (tagged !== undefined && !hasRivalSecrets(union)) return { at: tagged, veil };
  const choice = choose(union, value, trail);
  const { at } = choice;
  if (at === undefined) return undefined;
  if (!union.secretive) return { at, veil };
  const reshapes = veil.slack === 'reshaped' || holdsTransform(union);
  const chosen = union.options()[at];
  const rivals = optionGuards(union, choice).filter(
    ({ layout, strength }) => layout !== chosen && (reshapes || strength > WHERE_RESHAPED),
  );
  return { at, veil: veil.with(rivals) };
}
