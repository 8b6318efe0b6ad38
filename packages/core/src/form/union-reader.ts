import { hasOutputTypes } from '../checking/runner.js';
import { literally, literalThenLenient } from '../conversion/leniency.js';
import { mismatchOf } from '../conversion/text.js';
import { choose } from '../conversion/union.js';
import type { FieldGuard } from '../guards/field-guard.js';
import { isRequired, nullInput, type Shape, type ShapeOf } from '../schema/shape.js';
import { Choice } from '../schema/stand-ins/choice.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { oncePer } from '../support/memo.js';
import { copyData, isNone } from '../support/plain-data.js';
import { type Entry, isJsonText } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings, withBaseAsInput } from './form-reading.js';
import { targetCopier } from './target-copy.js';
import { optionOffers } from './union-offers.js';

/** What a union has made of a place, and what that adds to the reading's counts. */
interface Made {
  readonly input: unknown;
  readonly sets: number;
  readonly knownKeys: number;
}

/** Lets each option read the entries, and leaves a `Choice` of the results, which are then tried in the order of their fit. */
export function unionReader(shape: ShapeOf<'union'>, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const offersOf = optionOffers(shape, settings, readerOf);
  const mismatch = mismatchOf(shape);
  const copyOf = targetCopier(shape);
  const identity = settings.lenient ? lenientMemoKeyOf(shape.options) : shape.options;

  const convert = (...[entries, level, base, place, reading]: Parameters<FormReader>): Made => {
    const { offers, own } = offersOf(entries, level, base, place, reading);
    const choice = choose(shape.options, offers, mismatch.of(own?.values));
    const best = choice instanceof Choice ? offers[choice.chosen.position] : offers.find((offer) => offer?.sets);
    const { sets = 0, knownKeys = 0 } = best ?? {};
    const unfit = isRejected(choice) && choice.code === 'type_mismatch';
    if (unfit && offers.some((offer) => offer?.sets && isNone(offer.input)))
      return { input: nullInput(shape), sets, knownKeys };
    if (sets > 0) return { input: choice, sets, knownKeys };
    if (isNone(base))
      return { input: level === 0 && isRequired(shape) ? choice : emptyInput(shape, base), sets, knownKeys };
    const made = unfit ? copyData(base) : choice;
    const isOutput = !reading.baseIsInput && hasOutputTypes(shape.schema, base);
    return { input: isOutput ? new FromTarget(copyOf(base), made, true) : made, sets, knownKeys };
  };

  return (entries, level, base, place, reading) => {
    if (entries.length === 0 && isNone(base) && (level > 0 || !isRequired(shape))) return emptyInput(shape, base);
    const { sets, conversions } = reading;
    // Converted once, however many outer options contain it, or each level of a recursive union would double the time.
    const key = memoKey(entries, level) ?? (typeof base === 'object' ? base : undefined);
    reading.choices ??= new Map();
    const memo = reading.choices.get(identity) ?? new Map<unknown, unknown>();
    reading.choices.set(identity, memo);
    const known = memo.get(key) as (Made & Circumstances) | undefined;
    const same = known && known.base === base && known.guard === place?.guard && known.count === entries.length;
    const found = same
      ? known
      : { ...convert(entries, level, base, place, reading), base, guard: place?.guard, count: entries.length };
    if (!isNone(key)) memo.set(key, found);
    Object.assign(reading, { sets: sets + found.sets, conversions, knownKeys: found.knownKeys });
    return found.input;
  };
}

/** Takes the lenient readings, such as JSON text for an object, only if no option passes without them. */
export function lenientUnionReader(
  shape: ShapeOf<'union'>,
  settings: FormSettings,
  readerOf: FormReaderOf,
  literalReaderOf: FormReaderOf,
): FormReader {
  const readLiterally = unionReader(shape, literally(settings), literalReaderOf);
  const readLeniently = unionReader(shape, settings, readerOf);
  const read = literalThenLenient(readLiterally, readLeniently);
  // The retry comes while the schema runs, when the reading no longer says what the base is.
  const readOverInput = literalThenLenient(readLiterally, (...args) =>
    withBaseAsInput(args[4], () => readLeniently(...args)),
  );
  return (entries, level, base, place, reading) => {
    const chosen = entries.length === 0 ? readLiterally : reading.baseIsInput ? readOverInput : read;
    const { sets } = reading;
    const input = chosen(entries, level, base, place, reading);
    // Taken literally, `owner={"name":"Al"}` would replace a target with a locked field, and so is ignored.
    const isIgnored = reading.sets === sets && !isNone(base) && entries.some((entry) => isJsonText(entry, level));
    return isIgnored ? readLeniently(entries, level, base, place, reading) : input;
  };
}

const lenientMemoKeyOf = oncePer((options: readonly Shape[]): readonly Shape[] => [...options]);

/** What else a conversion depends on. */
interface Circumstances {
  readonly base: unknown;
  readonly guard: FieldGuard | undefined;
  readonly count: number;
}

const memoKeys = new WeakMap<Entry, object[]>();

/** Stands for a path in the form: every option of an outer union reaches it with the same first entry. */
function memoKey([first]: readonly Entry[], level: number): object | undefined {
  if (!first) return undefined;
  const keys = memoKeys.get(first) ?? [];
  memoKeys.set(first, keys);
  keys[level] ??= {};
  return keys[level];
}
