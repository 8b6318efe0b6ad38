import { fieldOf } from '../support/field-of.js';
import { ANY_DICTIONARY, ANY_LIST, itemAt, type Member, type Outline, type OutlineOf } from './outline.js';
import { listedItems, optionFor, otherAt, placeOr, unfitVeil } from './places.js';
import { entryStep, NO_OPTION, Refusal } from './refusal.js';
import type { Trail } from './trail.js';
import { hasFields, hasToJson, isDictionary, isList, isScalar, keysOf, scalarOf, valueAt, WITHHELD } from './values.js';
import { Veil } from './veil.js';

export interface Sifting {
  readonly trail: Trail;
  /** What takes a write-only field's place. With `undefined` the key is left out. */
  readonly standIn: (secret: unknown) => unknown;
  /** Where the copy is for an encoder, runs a codec within it backward. */
  readonly encode?: (codec: OutlineOf<'codec'>, value: unknown, veil: Veil, trail: Trail) => readonly [unknown, Veil];
}

/** A copy of the value with only what may be written, for a codec to encode or a pipe's input side to write. */
export function sift(outline: Outline, value: unknown, veil: Veil, how: Sifting): unknown {
  if (value === undefined || (value === null && outline.shape?.nullable)) return value;
  if (isScalar(value) && !how.encode) return value;
  how.trail.enter(outline, value);
  const copy = copyOf(outline, value, veil, how);
  how.trail.leave(outline, value);
  return copy;
}

function copyOf(outline: Outline, value: unknown, veil: Veil, how: Sifting): unknown {
  const unfit = (reason?: string): unknown =>
    veil.slack ? siftAny(value, unfitVeil(outline, veil), how) : scalarOf(value, reason);
  switch (outline.kind) {
    case 'any':
      return siftAny(value, veil, how);
    case 'scalar':
      return unfit();
    case 'object':
      return hasFields(value) ? siftObject(outline, value, veil.over(value, how.trail), how) : unfit();
    case 'dictionary':
      return isDictionary(value) ? siftDictionary(outline, value, veil.over(value, how.trail), how) : unfit();
    case 'list': {
      const items = listedItems(value, veil, how.trail);
      return items ? siftList(outline, value, items, veil.over(value, how.trail), how) : unfit();
    }
    case 'union': {
      const option = optionFor(outline, value, veil, how.trail);
      return option ? sift(outline.options()[option.at] as Outline, value, option.veil, how) : unfit(NO_OPTION);
    }
    case 'guarded':
      return outline.reshaped
        ? siftAny(value, veil.with(outline.guards, 'reshaped'), how)
        : sift(outline.input, value, veil.with(outline.guards), how);
    case 'pipe': {
      const copy = sift(outline.output, value, veil.with(outline.guards), how);
      return how.encode ? sift(outline.input, copy, Veil.SIFTED, how) : copy;
    }
    case 'codec':
      return how.encode
        ? sift(outline.input, ...how.encode(outline, value, veil, how.trail), how)
        : sift(outline.output, value, veil.with(outline.guards), how);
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
    return sift(member.outline, value, veil, how);
  } catch (error) {
    throw Refusal.within(error, holder, step);
  }
}

/** A `toJSON` that came along would speak for the original. */
const toObject = (entries: Map<unknown, unknown>): object =>
  Object.fromEntries([...entries].filter(([key, item]) => key !== 'toJSON' || typeof item !== 'function'));

function siftObject(outline: OutlineOf<'object'>, value: object, veil: Veil, how: Sifting): object {
  const [own, declared] = [Object.keys(value), outline.fields().map(({ key }) => key)];
  const copy = new Map<string, unknown>();
  // An encoder gets the keys in the order that zod would give it.
  for (const key of new Set(how.encode ? [...declared, ...own] : [...own, ...declared])) {
    const field = outline.field(key);
    const member = field ?? otherAt(outline, key);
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
  outline: OutlineOf<'list'>,
  value: unknown,
  items: Iterable<unknown>,
  veil: Veil,
  how: Sifting,
): object {
  const copy: unknown[] = [];
  let index = -1;
  for (const item of items) {
    const member = placeOr(itemAt(outline, ++index), veil);
    if (!member) break;
    const sifted = siftMember(member, item, veil.item(index), how, value, index);
    if (sifted !== WITHHELD) copy.push(sifted);
    else if (index < outline.items().length) copy.push(how.standIn(item));
  }
  return (outline === ANY_LIST ? value instanceof Set : outline.isSet) ? new Set(copy) : copy;
}

function siftDictionary(outline: OutlineOf<'dictionary'>, value: object, veil: Veil, how: Sifting): object {
  const keys = { outline: outline.key(), hidden: false };
  const copy = new Map<unknown, unknown>();
  let position = 0;
  for (const key of keysOf(value)) {
    const step = entryStep(key, position++);
    const member = placeOr(outline.entry(key), veil);
    if (!member) continue;
    const sifted = siftMember(member, valueAt(value, key), veil.member(key, false), how, value, step);
    if (sifted !== WITHHELD) copy.set(siftMember(keys, key, veil.key(), how, value, step), sifted);
  }
  return outline.isMap || value instanceof Map ? copy : toObject(copy);
}
