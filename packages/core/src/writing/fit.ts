import { isDataObject } from '../json/data.js';
import { fieldOf } from '../support/field-of.js';
import { bestOf, type Choice, EXACT, type Fit, GRADED, LOOSE, NEAR, NONE, Tally } from './grades.js';
import { itemAt, type Layout, type LayoutOf, type Member } from './layout.js';
import type { Trail } from './trail.js';
import {
  dictionaryKeysOf,
  hasReadableFields,
  hasToJson,
  isDictionary,
  isIterable,
  isObject,
  isScalar,
  itemsOf,
  valueAt,
  WITHHELD,
} from './values.js';

/** Its `toJSON` is left to the writer, as an entity's may serialize all that it can reach. */
const PERHAPS_AN_ID: Fit = { ...GRADED[LOOSE], dropped: 1 };

/** How well the whole value fits. Each object is measured once for each layout, so recursion takes linear time. */
export function fitOf(layout: Layout, value: unknown, trail: Trail): Fit {
  if (value === WITHHELD || (layout.nullish && (value === null || value === undefined))) return GRADED[EXACT];
  switch (layout.kind) {
    case 'any':
      return GRADED[!layout.admits || layout.admits(value) ? EXACT : NONE];
    case 'scalar':
      if (layout.is(value)) return GRADED[EXACT];
      if (isObject(value)) return isScalar(value) || hasToJson(value) ? PERHAPS_AN_ID : GRADED[NONE];
      // Literals are what tells options apart.
      return GRADED[value === undefined || (value !== null && layout.shape?.kind === 'enum') ? NONE : NEAR];
    case 'union':
      return choose(layout, value, trail).fit;
    case 'guarded':
    case 'pipe':
    case 'codec':
      return fitOf(layout.output, value, trail);
  }
  if (!isObject(value)) return GRADED[value === undefined ? NONE : NEAR];
  const known = trail.known<Fit>(layout);
  let fit = known.get(value);
  if (fit) return fit;
  // A cycle fits, and is refused if it comes to be written.
  known.set(value, GRADED[EXACT]);
  fit = containerFit(layout, value, trail);
  known.set(value, fit);
  return fit;
}

function containerFit(layout: LayoutOf<'object' | 'list' | 'dictionary'>, value: object, trail: Trail): Fit {
  if (layout.kind === 'object') return objectFit(layout, value, trail);
  return layout.kind === 'list' ? listFit(layout, value, trail) : dictionaryFit(layout, value, trail);
}

/** Finds the option that a value is written by. */
export function choose(union: LayoutOf<'union'>, value: unknown, trail: Trail): Choice {
  const options = union.options();
  if (!isObject(value)) return bestOf(options.map((option) => fitOf(option, value, trail)));
  const known = trail.known<Choice>(union);
  let choice = known.get(value);
  if (choice) return choice;
  const at = hasReadableFields(value) ? union.tagged?.(value) : undefined;
  if (at !== undefined) {
    const fit = fitOf(options[at] as Layout, value, trail);
    choice = { at, fit: fit.grade < LOOSE ? { ...fit, grade: LOOSE } : fit, fits: [] };
  } else {
    // An entity isn't asked for its toJSON just to learn that it is no collection.
    const isEntity =
      hasToJson(value) &&
      !isIterable(value) &&
      options.some((option) => option.kind === 'object' && fitOf(option, value, trail).grade >= LOOSE);
    choice = bestOf(options.map((one) => (isEntity && one.kind === 'list' ? GRADED[NONE] : fitOf(one, value, trail))));
  }
  known.set(value, choice);
  return choice;
}

/** A wrong scalar in a write-only place is another option's value, and no secret. */
const isOthers = ({ hidden }: Member, value: unknown, fit: Fit): boolean =>
  hidden && value !== null && fit.grade < LOOSE;

/** The fit of an item or an entry, among which a wrong scalar doesn't stop the whole from being written. */
function unnamedFit(member: Member | undefined, value: unknown, trail: Trail): Fit {
  if (!member || member.refused) return { ...GRADED[LOOSE], dropped: 1 };
  const fit = fitOf(member.layout, value, trail);
  if (isOthers(member, value, fit)) return GRADED[NONE];
  return fit.grade < LOOSE && !isObject(value) ? GRADED[LOOSE] : fit;
}

function objectFit(layout: LayoutOf<'object'>, value: object, trail: Trail): Fit {
  if (!hasReadableFields(value)) return GRADED[NONE];
  const tally = new Tally(isDataObject(value) ? EXACT : LOOSE);
  for (const field of layout.fields()) {
    const item = fieldOf(value, field.key);
    if (item === undefined && field.hidden) continue;
    const fit = fitOf(field.layout, item, trail);
    if (!tally.add(isOthers(field, item, fit) ? GRADED[NONE] : fit)) return tally;
    if (item !== undefined) tally.rank++;
  }
  tally.named += tally.rank;
  for (const key of Object.keys(value)) {
    if (layout.field(key)) continue;
    if (!layout.entry) tally.dropped++;
    else if (!tally.add(unnamedFit(layout.entry(key), valueAt(value, key), trail))) break;
  }
  return tally;
}

function listFit(layout: LayoutOf<'list'>, value: object, trail: Trail): Fit {
  const items = itemsOf(value, trail);
  if (!items) return GRADED[NONE];
  const tally = new Tally((layout.isSet ? value instanceof Set : Array.isArray(value)) ? EXACT : LOOSE);
  let index = 0;
  for (const item of items) {
    const fit = unnamedFit(itemAt(layout, index), item, trail);
    if (!tally.add(fit)) return tally;
    if (index++ === 0) tally.rank = fit.rank;
  }
  if (layout.items().some((item, at) => at >= index && !item.hidden && !item.layout.nullish)) tally.add(GRADED[LOOSE]);
  return tally;
}

function dictionaryFit(layout: LayoutOf<'dictionary'>, value: object, trail: Trail): Fit {
  if (!isDictionary(value)) return GRADED[NONE];
  const isMap = value instanceof Map;
  const tally = new Tally(isMap === layout.isMap ? EXACT : LOOSE);
  const keys = { layout: layout.key(), hidden: false };
  for (const key of dictionaryKeysOf(value)) {
    if (isMap) tally.add(unnamedFit(keys, key, trail));
    if (!tally.add(unnamedFit(layout.entry(key), valueAt(value, key), trail))) break;
  }
  return tally;
}
