// Which entries and which target each option of a union gets in a form, and which options then stay in the choice.
import { hasOutputTypes } from '../checking/runner.js';
import { takesMany } from '../conversion/sent-reading.js';
import type { Attempt } from '../conversion/union.js';
import { mayBeRemade } from '../guards/enclosed.js';
import { mayWrite } from '../guards/may-write.js';
import { listOf } from '../request/fields.js';
import { Outline } from '../schema/outline.js';
import { objectsOf, optionsWithin, type Shape, type ShapeOf } from '../schema/shape.js';
import { hasFields, isList, isNone } from '../support/plain-data.js';
import { type Entry, isJsonText, NO_ENTRIES, type Own, ownValues } from './entries.js';
import type { FormReader, FormReaderOf, FormSettings } from './form-reading.js';
import { listOrRecord } from './list-or-record.js';

/** What an option has made, and how many values it has set. */
type Offer = Attempt & { readonly sets: number };

interface Offers {
  /** An option that is out has none. */
  readonly offers: readonly (Offer | undefined)[];
  /** What was sent under the union's own name. */
  readonly own: Own | undefined;
}

/** A browser also sends the inputs that were left blank, and those say nothing against the target. */
const isFilled = ({ marker, values }: Entry): boolean =>
  marker === '' && listOf(values).some((value) => (value instanceof Blob ? value.size > 0 : `${value}`.trim() !== ''));

/** The kinds of option that can edit this target member by member. */
function kindsEditing(base: unknown): Shape['kind'][] {
  if (isList(base)) return ['list'];
  return hasFields(base) || base instanceof Map ? ['object', 'dictionary'] : [];
}

/** The entries that set members of a value, and don't replace it. */
function editingEntries(sent: readonly Entry[], level: number, lenient: boolean): Entry[] {
  const readsJsonText = lenient || sent.some(({ steps }) => steps.length > level);
  return sent.filter(
    (entry) =>
      entry.steps.length > level ||
      hasFields(entry.json?.value) ||
      isList(entry.json?.value) ||
      (readsJsonText && isJsonText(entry, level)),
  );
}

/**
 * The entries that ask for an object in place of a scalar. For `z.string().or(Address)` and a target's `'unknown'`,
 * those are `address.city=Oslo` and `address={"city":"Oslo"}`.
 */
function startingEntries(sent: readonly Entry[], level: number): readonly Entry[] {
  if (sent.some((entry) => isJsonText(entry, level) || hasFields(entry.json?.value))) return sent;
  const filled = sent.filter(isFilled);
  return filled.every(({ steps }) => steps.length > level) ? filled : NO_ENTRIES;
}

export function optionOffers(
  shape: ShapeOf<'union'>,
  settings: FormSettings,
  readerOf: FormReaderOf,
): (...args: Parameters<FormReader>) => Offers {
  const options = shape.options.map((option) => ({
    read: readerOf(option),
    many: takesMany(option, settings),
    schema: option.schema,
    hasObject: objectsOf(option).length > 0,
    takesFields: optionsWithin(option).some(({ kind }) => kind === 'object' || kind === 'dictionary'),
    isRemade: mayBeRemade(option),
    ofInput: Outline.ofInput(option),
    outline: Outline.of(option),
  }));
  type Option = (typeof options)[number];
  const someTakesMany = options.some(({ many }) => many);
  const outline = Outline.of(shape);
  const unmeantOption = listOrRecord(shape);

  return (sent, level, base, place, reading) => {
    const hasTarget = !isNone(base);
    const kinds = kindsEditing(base);
    // For `Owner.or(z.string())` and a target with a locked `role`, `owner=x` would clear that, and is ignored.
    const keepsTarget = hasTarget && !mayWrite(outline, place?.guard, base);
    const entries = keepsTarget ? editingEntries(sent, level, settings.lenient) : sent;
    // A codec may take the whole if its output has a place for the locked members, as those are restored after it.
    const restoresLocked = (option: Option): boolean =>
      option.isRemade &&
      option.outline.takes(...kinds) &&
      (!mayWrite(option.outline, place?.guard, base) || hasOutputTypes(option.schema, base));
    const entriesFor = (option: Option): readonly Entry[] => {
      if (!keepsTarget || restoresLocked(option)) return sent;
      return option.ofInput.takes(...kinds) ? entries : NO_ENTRIES;
    };
    const own = ownValues(entries, level, true);
    const starting = hasTarget && !keepsTarget && kinds.length === 0 ? startingEntries(entries, level) : NO_ENTRIES;
    const passedOver = hasTarget ? undefined : unmeantOption?.(entries, level);

    const attemptOf = ({ read }: Option, given: readonly Entry[], target: unknown): Offer => {
      Object.assign(reading, { sets: 0, conversions: 0, knownKeys: 0 });
      const input = read(given, level, target, place, reading);
      return { input, sets: reading.sets, conversions: reading.conversions, knownKeys: reading.knownKeys };
    };
    const attempts = options.map((option, position) => {
      if (position === passedOver || (Array.isArray(own?.values) && someTakesMany && !option.many)) return undefined;
      const given = entriesFor(option);
      const startsAnew =
        starting.length > 0 && option.takesFields && !(option.isRemade && hasOutputTypes(option.schema, base));
      if (!startsAnew) return attemptOf(option, given, base);
      const anew = attemptOf(option, starting, undefined);
      if (anew.sets === 0) return attemptOf(option, NO_ENTRIES, base);
      return starting.length === given.length ? anew : attemptOf(option, given, undefined);
    });

    // An option that took nothing is out: for `pet.bark=1`, a Cat with only optional fields would drop what was sent.
    // It stays in where the union is the whole form, or where there is a target that it may fit and nothing replaces.
    const takers = options.filter((_, position) => attempts[position]?.sets);
    const isReplaced = keepsTarget
      ? takers.some((one) => one.isRemade && !one.outline.isOpen) && ownValues(sent, level, true)
      : own;
    const mayStay = level === 0 || (hasTarget && !isReplaced);
    const offers = attempts.map((attempt, position) => {
      if (!attempt || attempt.sets > 0) return attempt;
      return mayStay && (takers.length === 0 || (options[position] as Option).hasObject) ? attempt : undefined;
    });
    return { offers, own };
  };
}
