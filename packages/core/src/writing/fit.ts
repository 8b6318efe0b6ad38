import { isDataObject } from '../json/data.js';
import { holdsCodec } from '../schema/codec.js';
import { fieldOf, isNone } from '../support/plain-data.js';
import { passesChecks } from './checks.js';
import { type Child, itemAt, type Layout, type LayoutOf, neededKeysOf } from './layout.js';
import {
  dictionaryKeysOf,
  entriesHolderOf,
  hasEntries,
  hasReadableFields,
  hasToJson,
  isIterable,
  isObject,
  isScalar,
  itemsOf,
  standsForScalar,
  valueAt,
  WITHHELD,
} from './values.js';
import type { WriteState } from './write-state.js';

// How well a value fits a layout, which decides the option of a union that it is written by. zod isn't asked, since it
// would run transforms again and refuse an ORM's rows. Checks such as .min() play no part in a grade. A container has
// the worst grade of its members.
// The examples are for z.object({ id: z.string(), tags: z.array(z.string()) }).

/** Another structure, another literal, or a required field that is missing: `{ tags: [] }`. */
export const MISMATCH = 0;
/** A MISMATCH of an object with write-only fields, which has another of its fields. It isn't selected, but still hides. */
export const INCOMPLETE = 1;
/** A field has `null` or a scalar of another type: `{ id: 7, tags: [] }`. The option isn't selected, but still hides. */
const WRONG_SCALAR = 2;
/** Not what zod would give, but it can be written: `{ id: new ObjectId(), tags: new Set() }`. */
export const WRITABLE = 3;
/** What zod would give, apart from undeclared keys: `{ id: 'a', tags: [] }`. */
export const EXACT = 4;

interface Fit {
  readonly grade: number;
  /** How many declared fields the value has, or a list's first item has. */
  readonly topFields: number;
  /** How many declared fields it has at all depths. */
  readonly allFields: number;
  /** How many of its members would be left out as undeclared. */
  readonly dropped: number;
  /** How many are `null` or missing where the schema never gives that, as one that has a default is never missing. */
  readonly gaps: number;
}

/** Adds up the fit of a container from those of its members. */
class FitSum implements Fit {
  topFields = 0;
  allFields = 0;
  dropped = 0;
  gaps = 0;

  constructor(public grade: number) {}

  /** Tells whether it is worth going on. */
  add(member: Fit): boolean {
    if (member.grade < this.grade) this.grade = member.grade;
    this.allFields += member.allFields;
    this.dropped += member.dropped;
    this.gaps += member.gaps;
    return this.grade > MISMATCH;
  }
}

/** The fit of a value without members, by its grade. */
const GRADED = Array.from({ length: 5 }, (_, grade): Fit => new FitSum(grade)) as [Fit, Fit, Fit, Fit, Fit];

export interface OptionFits {
  /** The position of the option to write by, if there is one. */
  readonly at: number | undefined;
  readonly fit: Fit;
  /** Those of all options, and none where a discriminator has decided. */
  readonly fits: readonly Fit[];
}

/** Fields count before the grade, or a row with an id object would go whole to a loose option, which it fits exactly. */
const isBetter = (one: Fit, other: Fit): boolean =>
  one.grade < WRITABLE || other.grade < WRITABLE
    ? one.grade > other.grade
    : (one.topFields - other.topFields ||
        one.grade - other.grade ||
        +(other === PERHAPS_AN_ID) - +(one === PERHAPS_AN_ID) ||
        other.gaps - one.gaps) > 0;

/**
 * The first of the best options, unless another declares something that it would drop. So `{ a: { x: 1, y: 2 } }` is
 * written by an option whose `a` has `x` and `y`, and not by one whose `a` has only `x`.
 */
function bestOf(fits: readonly Fit[]): OptionFits {
  let fit = fits.reduce((best, one) => (isBetter(one, best) ? one : best), fits[0] ?? GRADED[MISMATCH]);
  // z.union([User, z.null()]) has one option, and writes what User.nullable() does.
  if (fit.grade < WRITABLE) return { at: fits.length === 1 ? 0 : undefined, fit, fits };
  const grade = Math.max(...fits.map((one) => one.grade));
  for (const one of fits)
    if (one.grade >= WRITABLE && one.allFields > fit.allFields && one.dropped < fit.dropped) fit = one;
  return { at: fits.indexOf(fit), fit: fit.grade === grade ? fit : { ...fit, grade }, fits };
}

const optionOf = (union: LayoutOf<'union'>, value: unknown, state: WriteState): Layout | undefined =>
  union.options()[compareOptions(union, value, state).at ?? -1];

export const passesChecksOf = (layout: Layout, value: unknown, state: WriteState): boolean =>
  passesChecks(layout, value, state, optionOf);

/**
 * The best option by type, unless it fails a check and another doesn't. A faulty row never goes to a loose option that
 * would let its undeclared columns out, as `{ id: '1', name: 'a', hash: 'y' }` would beside `{ id: z.int(), name }`.
 */
function chosenOf(options: readonly Layout[], fits: readonly Fit[], value: unknown, state: WriteState): OptionFits {
  const best = bestOf(fits);
  const option = options[best.at ?? -1];
  if (!option || fits.length === 1) return best;
  const none = { at: undefined, fit: GRADED[WRONG_SCALAR], fits };
  const exposes = (fit: Fit, nearly: Fit): boolean => fit.dropped < nearly.dropped && fit.allFields < nearly.allFields;
  const isDrifted = (fit: Fit): boolean => fit.grade === WRONG_SCALAR && fit.topFields > 1 && exposes(best.fit, fit);
  if (option.kind === 'object' && option.entry && best.fit.topFields === 0 && fits.some(isDrifted)) return none;
  const isRival = (fit: Fit, at: number): boolean => at !== best.at && fit.grade >= WRITABLE;
  if (!fits.some(isRival) || passesChecksOf(option, value, state)) return best;
  const passing = fits.map((fit, at) => isRival(fit, at) && passesChecksOf(options[at] as Layout, value, state));
  if (!passing.includes(true)) return best;
  const next = bestOf(fits.map((fit, at) => (passing[at] && !exposes(fit, best.fit) ? fit : GRADED[MISMATCH])));
  if (next.at !== undefined) return { ...next, fits };
  // The option may still leave columns out, but mustn't encode what may be another's value.
  return option.shape && holdsCodec(option.shape.schema) ? none : best;
}

/** An object where a scalar belongs. Its `toJSON` isn't called yet, as an entity's may serialize all that it reaches. */
const PERHAPS_AN_ID: Fit = { ...GRADED[WRITABLE], dropped: 1 };

const GAP: Fit = { ...GRADED[EXACT], gaps: 1 };

/** How well the whole value fits. Each object is measured once for each layout, so recursion takes linear time. */
export function fitOf(layout: Layout, value: unknown, state: WriteState): Fit {
  if (value === WITHHELD) return GRADED[EXACT];
  if (layout.nullish && isNone(value)) return layout.mayBe(value) ? GRADED[EXACT] : GAP;
  switch (layout.kind) {
    case 'any':
      return GRADED[!layout.admits || layout.admits(value) ? EXACT : MISMATCH];
    case 'scalar':
      if (layout.is(value)) return GRADED[EXACT];
      if (isObject(value)) return isScalar(value) || hasToJson(value) ? PERHAPS_AN_ID : GRADED[MISMATCH];
      // Literals are what tells options apart.
      return GRADED[value === undefined || (value !== null && layout.shape?.kind === 'enum') ? MISMATCH : WRONG_SCALAR];
    case 'union':
      return compareOptions(layout, value, state).fit;
    case 'filtered':
    case 'pipe':
    case 'codec':
      return fitOf(layout.output, value, state);
  }
  if (!isObject(value)) return GRADED[value === undefined ? MISMATCH : WRONG_SCALAR];
  const known = state.known<Fit>(layout);
  let fit = known.get(value);
  if (fit) return fit;
  // A cycle fits, and is refused if it comes to be written.
  known.set(value, GRADED[EXACT]);
  fit = containerFit(layout, value, state);
  known.set(value, fit);
  return fit;
}

function containerFit(layout: LayoutOf<'object' | 'list' | 'dictionary'>, value: object, state: WriteState): Fit {
  if (layout.kind === 'object') return objectFit(layout, value, state);
  return layout.kind === 'list' ? listFit(layout, value, state) : dictionaryFit(layout, value, state);
}

/** Grades the value against a union's options, unless its discriminator names one. */
export function compareOptions(union: LayoutOf<'union'>, value: unknown, state: WriteState): OptionFits {
  const options = union.options();
  if (!isObject(value))
    return chosenOf(
      options,
      options.map((option) => fitOf(option, value, state)),
      value,
      state,
    );
  const known = state.known<OptionFits>(union);
  let compared = known.get(value);
  if (compared) return compared;
  const at = hasReadableFields(value) ? union.tagged?.(value) : undefined;
  if (at !== undefined) {
    const fit = fitOf(options[at] as Layout, value, state);
    compared = { at, fit: fit.grade < WRITABLE ? { ...fit, grade: WRITABLE } : fit, fits: [] };
  } else {
    // An entity isn't asked for its toJSON just to learn that it is no collection.
    const isEntity =
      hasToJson(value) &&
      !isIterable(value) &&
      options.some((option) => option.kind === 'object' && fitOf(option, value, state).grade >= WRITABLE);
    const fits = options.map((one) => (isEntity && one.kind === 'list' ? GRADED[MISMATCH] : fitOf(one, value, state)));
    compared = chosenOf(options, fits, value, state);
  }
  known.set(value, compared);
  return compared;
}

/**
 * An option whose write-only field has another type is a MISMATCH, and so hides nothing. `{ id: 1, password: true }` is
 * no User, and keeps its `password` under `z.union([User, z.record(z.string(), z.unknown())])`.
 */
const isWrongForHidden = ({ hidden }: Child, value: unknown, fit: Fit): boolean =>
  hidden && value !== null && fit.grade < WRITABLE;

/** The fit of an item or an entry, among which a wrong scalar doesn't stop the whole from being written. */
function nonFieldFit(child: Child | undefined, value: unknown, state: WriteState): Fit {
  if (!child || child.refused) return { ...GRADED[WRITABLE], dropped: 1 };
  const fit = fitOf(child.layout, value, state);
  if (isWrongForHidden(child, value, fit)) return GRADED[MISMATCH];
  return fit.grade < WRITABLE && !isObject(value) ? GRADED[WRITABLE] : fit;
}

function objectFit(layout: LayoutOf<'object'>, value: object, state: WriteState): Fit {
  if (!hasReadableFields(value) || standsForScalar(layout, value, state)) return GRADED[MISMATCH];
  const sum = new FitSum(isDataObject(value) ? EXACT : WRITABLE);
  let [lacks, resembles] = [false, false];
  for (const field of layout.fields()) {
    const item = fieldOf(value, field.key);
    if (item === undefined && field.hidden) continue;
    const fit = fitOf(field.layout, item, state);
    if (isWrongForHidden(field, item, fit)) return GRADED[MISMATCH];
    // A row that lacks a column still has its write-only fields hidden. Only a literal says that it is something else.
    const isLiteral = item !== undefined && field.shape.kind === 'enum';
    if (!sum.add(fit.grade === MISMATCH && layout.holdsWriteOnly && !isLiteral ? GRADED[INCOMPLETE] : fit)) return sum;
    if (item !== undefined) sum.topFields++;
    // zod wants the key of a z.unknown() too.
    else if (fit !== GAP && field.shape.schema._zod.optin === undefined && !(field.key in value)) sum.gaps++;
    if (fit.grade === MISMATCH) lacks = true;
    else if (item !== undefined && !field.hidden) resembles = true;
  }
  if (lacks && !resembles) return GRADED[MISMATCH];
  sum.allFields += sum.topFields;
  const holder = layout.entry ? entriesHolderOf(value, state) : value;
  for (const key of Object.keys(holder)) {
    if (layout.field(key)) continue;
    if (!layout.entry) sum.dropped++;
    else if (!sum.add(nonFieldFit(layout.entry(key), valueAt(holder, key), state))) break;
  }
  return sum;
}

function listFit(layout: LayoutOf<'list'>, value: object, state: WriteState): Fit {
  const items = itemsOf(value, state);
  if (!items) return GRADED[MISMATCH];
  const sum = new FitSum((layout.isSet ? value instanceof Set : Array.isArray(value)) ? EXACT : WRITABLE);
  let index = 0;
  for (const item of items) {
    const fit = nonFieldFit(itemAt(layout, index), item, state);
    if (!sum.add(fit)) return sum;
    if (index++ === 0) sum.topFields = fit.topFields;
  }
  if (layout.items().some((item, at) => at >= index && !item.hidden && !item.layout.nullish)) sum.add(GRADED[WRITABLE]);
  return sum;
}

function dictionaryFit(layout: LayoutOf<'dictionary'>, value: object, state: WriteState): Fit {
  if (!hasEntries(value, state)) return GRADED[MISMATCH];
  const holder = entriesHolderOf(value, state);
  const isMap = value instanceof Map;
  const sum = new FitSum(isMap === layout.isMap ? EXACT : WRITABLE);
  const keys = { layout: layout.key(), hidden: false };
  for (const key of dictionaryKeysOf(holder)) {
    if (isMap) sum.add(nonFieldFit(keys, key, state));
    if (!sum.add(nonFieldFit(layout.entry(key), valueAt(holder, key), state))) break;
  }
  if (neededKeysOf(layout).some((key) => valueAt(holder, key) === undefined)) sum.add(GRADED[WRITABLE]);
  return sum;
}
