import type { Json } from '../components.js';
import { sizesOf } from './bounds.js';
import { orNull } from './json-schema.js';
import { itemsOf } from './members.js';
import { childOf, type Place } from './place.js';
import { mayBeUndefined, refusesUndefined } from './presence.js';
import { coreOf, defOf, isAnything, isPiped, type Schema, sidesOf } from './zod.js';

const PRIMITIVES = ['string', 'number', 'integer', 'bigint', 'boolean', 'enum'];

/** An array, a set, a tuple, or an intersection of them. */
export function listSchema(place: Place, schema: Schema): Json {
  const { about } = place;
  const isWritten = place.wire === 'Response';
  const cores = sidesOf(about, schema)
    .filter((side) => !isAnything(about, side))
    .map((side) => coreOf(about, side));
  const { leading, rest } = itemsOf(place, schema);
  const isHidden = (item: Schema): boolean => isWritten && about.inspect(item).access === 'write-only';
  // JSON has no gaps, so null holds the place of an item that isn't written.
  const itemOf = (item: Schema): Json =>
    isWritten && (mayBeUndefined(about, item) || (isHidden(item) && leading.includes(item)))
      ? orNull(childOf(place, item))
      : childOf(place, item);
  const mayLack = (item: Schema): boolean =>
    isWritten
      ? mayBeUndefined(about, item)
      : item._zod.optin !== undefined && !about.inspect(item).required && !refusesUndefined(about, item);
  const needed = cores.map((core) => (defOf(core).items ?? []).findLastIndex((item) => !mayLack(item)) + 1);
  const { least = 0, most } = sizesOf(cores);
  // Two objects or dates in a set may be written alike.
  const staysDistinct = (item: Schema): boolean =>
    PRIMITIVES.includes(about.inspect(item).kind) && !isPiped(about, item) && !mayBeUndefined(about, item);
  const isSet = cores.some((core) => defOf(core).type === 'set');
  return {
    type: 'array',
    prefixItems: leading.length > 0 ? leading.map(itemOf) : undefined,
    items: rest ? itemOf(rest) : false,
    uniqueItems: isSet && (!isWritten || (rest && staysDistinct(rest))) ? true : undefined,
    minItems: Math.max(rest && isHidden(rest) ? 0 : least, ...needed) || undefined,
    maxItems: rest ? most : Math.min(leading.length, most ?? Infinity),
  };
}
