import { fieldOf } from '../support/field-of.js';
import { isList } from '../support/plain-data.js';
import { ANY_DICTIONARY, ANY_LIST, itemAt, type Layout, type LayoutOf, type Member } from './layout.js';
import { listedItems, optionFor, otherAt, placeOr, unfitVeil } from './places.js';
import type { Trail } from './trail.js';
import { entryStep, NO_OPTION, Unwritable } from './unwritable.js';
import {
  dictionaryKeysOf,
  hasReadableFields,
  hasToJson,
  isDictionary,
  isScalar,
  scalarOf,
  valueAt,
  WITHHELD,
} from './values.js';
import { Veil } from './veil.js';

export interface Sifting {
  readonly trail: Trail;
  /** What takes a write-only field's place. With `undefined` the key is left out. */
  readonly standIn: (secret: unknown) => unknown;
  /** Where the copy is for an encoder, runs a codec within it backward. */
  readonly encode?: (codec: LayoutOf<'codec'>, value: unknown, veil: Veil, trail: Trail) => readonly [unknown, Veil];
}

/** A copy of the value with only what may be written, for a codec to encode or a pipe's input side to write. */
export function sift(layout: Layout, value: unknown, veil: Veil, how: Sifting): unknown {
  if (value === undefined || (value === null && layout.shape?.nullable)) return value;
  if (isScalar(value) && !how.encode) return value;
  how.trail.enter(layout, value);
  const copy = copyOf(layout, value, veil, how);
  how.trail.leave(layout, value);
  return copy;
}

function copyOf(layout: Layout, value: unknown, veil: Veil, how: Sifting): unknown {
  const unfit = (reason?: string): unknown =>
    veil.slack ? siftAny(value, unfitVeil(layout, veil), how) : scalarOf(value, reason);
  switch (layout.kind) {
    case 'any':
      return siftAny(value, veil, how);
    case 'scalar':
      return unfit();
    case 'object':
      return hasReadableFields(value) ? siftObject(layout, value, veil.over(value, how.trail), how) : unfit();
    case 'dictionary':
      return isDictionary(value) ? siftDictionary(layout, value, veil.over(value, how.trail), how) : unfit();
    case 'list': {
      const items = listedItems(value, veil, how.trail);
      return items ? siftList(layout, value, items, veil.over(value, how.trail), how) : unfit();
    }
    case 'union': {
      const option = optionFor(layout, value, veil, how.trail);
      return option ? sift(layout.options()[option.at] as Layout, value, option.veil, how) : unfit(NO_OPTION);
    }
    case 'guarded':
      return layout.reshaped
        ? siftAny(value, veil.with(layout.guards, 'reshaped'), how)
        : sift(layout.input, value, veil.with(layout.guards), how);
    case 'pipe': {
      const copy = sift(layout.output, value, veil.with(layout.guards), how);
      return how.encode ? sift(layout.input, copy, Veil.SIFTED, how) : copy;
    }
    case 'codec':
      return how.encode
        ? sift(layout.input, ...how.encode(layout, value, veil, how.trail), how)
        : sift(layout.output, value, veil.with(layout.guards), how);
  }
}

/** An encoder may need an instance itself, and gets a copy only where that keeps something in. */
function siftAny(value: unknown, veil: Veil, how: Sifting): unknown {
  if (veil.guards.length === 0 || isScalar(value)) return value;
  const { trail } = how;
  const before = trail.withheld;
  trail.enter(ANY_LIST, value);
  let copy: unknown;
  if (isList(value)) copy = siftList(ANY_LIST, value, value, veil.over(value, trail), how);
  else if (hasToJson(value)) copy = siftAny(value.toJSON(), veil, how);
  else copy = siftDictionary(ANY_DICTIONARY, value as object, veil.over(value, trail), how);
  trail.leave(ANY_LIST, value);
  return how.encode && trail.withheld === before ? value : copy;
}

/** The copy of a member, or `WITHHELD`. */
function siftMember(
  member: Member,
  value: unknown,
  veil: Veil | undefined,
  how: Sifting,
  holder: unknown,
  step: string | number,
): unknown {
  if (member.hidden || !veil || value === WITHHELD) {
    how.trail.withheld++;
    return WITHHELD;
  }
  try {
    return sift(member.layout, value, veil, how);
  } catch (error) {
    throw Unwritable.within(error, holder, step);
  }
}

/** A `toJSON` that came along would speak for the original. */
const toObject = (entries: Map<unknown, unknown>): object =>
  Object.fromEntries([...entries].filter(([key, item]) => key !== 'toJSON' || typeof item !== 'function'));

function siftObject(layout: LayoutOf<'object'>, value: object, veil: Veil, how: Sifting): object {
  const [own, declared] = [Object.keys(value), layout.fields().map(({ key }) => key)];
  const copy = new Map<string, unknown>();
  // An encoder gets the keys in the order that zod would give it.
  for (const key of new Set(how.encode ? [...declared, ...own] : [...own, ...declared])) {
    const field = layout.field(key);
    const member = field ?? otherAt(layout, key);
    if (!member) continue;
    const item = fieldOf(value, key);
    if (item === undefined && !Object.hasOwn(value, key)) continue;
    const sifted = siftMember(member, item, veil.member(key, field !== undefined), how, value, key);
    const kept = sifted !== WITHHELD ? sifted : field && item !== undefined ? how.standIn(item) : undefined;
    if (sifted !== WITHHELD || kept !== undefined) copy.set(key, kept);
  }
  return toObject(copy);
}

function siftList(
  layout: LayoutOf<'list'>,
  value: unknown,
  items: Iterable<unknown>,
  veil: Veil,
  how: Sifting,
): object {
  const copy: unknown[] = [];
  let index = -1;
  for (const item of items) {
    const member = placeOr(itemAt(layout, ++index), veil);
    if (!member) break;
    const sifted = siftMember(member, item, veil.item(index), how, value, index);
    if (sifted !== WITHHELD) copy.push(sifted);
    else if (index < layout.items().length) copy.push(how.standIn(item));
  }
  return (layout === ANY_LIST ? value instanceof Set : layout.isSet) ? new Set(copy) : copy;
}

function siftDictionary(layout: LayoutOf<'dictionary'>, value: object, veil: Veil, how: Sifting): object {
  const keys = { layout: layout.key(), hidden: false };
  const copy = new Map<unknown, unknown>();
  let position = 0;
  for (const key of dictionaryKeysOf(value)) {
    const step = entryStep(key, position++);
    const member = placeOr(layout.entry(key), veil);
    if (!member) continue;
    const sifted = siftMember(member, valueAt(value, key), veil.member(key, false), how, value, step);
    if (sifted !== WITHHELD) copy.set(siftMember(keys, key, veil.key(), how, value, step), sifted);
  }
  return layout.isMap || value instanceof Map ? copy : toObject(copy);
}
