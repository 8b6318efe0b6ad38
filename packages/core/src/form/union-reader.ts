import { hasOutputTypes } from '../checking/runner.js';
import { literally, literalThenLenient } from '../conversion/leniency.js';
import { takesMany } from '../conversion/sent-reading.js';
import { mismatchOf } from '../conversion/text.js';
import { choose } from '../conversion/union.js';
import { mayBeRemade } from '../guards/enclosed.js';
import type { FieldGuard } from '../guards/field-guard.js';
import { mayWrite } from '../guards/may-write.js';
import { listOf } from '../request/fields.js';
import { Outline } from '../schema/outline.js';
import { isRequired, isUnchecked, nullInput, objectsOf, type Shape, type ShapeOf } from '../schema/shape.js';
import { Choice } from '../schema/stand-ins/choice.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { oncePer } from '../support/memo.js';
import { copyData, hasFields, isList, isNone } from '../support/plain-data.js';
import { jsonStartingWith } from '../support/quietly.js';
import { type Entry, NO_ENTRIES, ownValues } from './entries.js';
import {
  emptyInput,
  type FormReader,
  type FormReaderOf,
  type FormReading,
  type FormSettings,
  withBaseAsInput,
} from './form-reading.js';
import type { Place } from './place.js';
import { targetCopier } from './target-copy.js';

/** What a union has made of a place, and what that adds to the reading's counts. */
interface UnionResult {
  readonly input: unknown;
  readonly sets: number;
  readonly knownKeys: number;
}

const isJsonText = ({ steps, values }: Entry, level: number): boolean =>
  steps.length === level && typeof values === 'string' && jsonStartingWith(/^\s*[[{]/, values) !== undefined;

const isFilled = ({ marker, values }: Entry): boolean =>
  marker === '' && listOf(values).some((value) => (value instanceof Blob ? value.size > 0 : `${value}`.trim() !== ''));

/** Lets each option read the entries, and leaves a `Choice` of the results, which are then tried in the order of their fit. */
export function unionReader(shape: ShapeOf<'union'>, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const readers = shape.options.map(readerOf);
  const many = shape.options.map((option) => takesMany(option, settings));
  const mismatch = mismatchOf(shape);
  const outline = Outline.of(shape);
  const unmeantOption = listOrRecord(shape);
  const copyOf = targetCopier(shape);
  const identity = settings.lenient ? lenientMemoKeyOf(shape.options) : shape.options;

  const convert = (
    sent: readonly Entry[],
    level: number,
    base: unknown,
    place: Place | undefined,
    reading: FormReading,
  ): UnionResult => {
    // For `Owner.or(z.string())` and a target with a locked `role`, `owner=x` would clear that, and is ignored.
    const keepsTarget = !isNone(base) && !mayWrite(outline, place?.guard, base);
    const entries = keepsTarget
      ? sent.filter(
          (entry) =>
            entry.steps.length > level ||
            hasFields(entry.json?.value) ||
            isList(entry.json?.value) ||
            (settings.lenient && isJsonText(entry, level)),
        )
      : sent;
    const kinds: Shape['kind'][] = isList(base)
      ? ['list']
      : hasFields(base) || base instanceof Map
        ? ['object', 'dictionary']
        : [];
    const own = ownValues(entries, level, true);
    const repeated = Array.isArray(own?.values) && many.includes(true);
    const passedOver = isNone(base) ? unmeantOption?.(entries, level) : undefined;
    // A browser also sends the inputs that were left blank, and those say nothing against the target.
    const sendsBelow = !isNone(base) && !own && entries.some((entry) => entry.steps.length > level && isFilled(entry));
    const attempts = readers.map((read, position) => {
      if (repeated && !many[position]) return undefined;
      if (position === passedOver) return undefined;
      const option = shape.options[position] as Shape;
      const takesEntries = !keepsTarget || Outline.ofInput(option).takes(...kinds);
      // A codec that makes the target's kind may take the whole, as the locked members are restored after it.
      const remakes = keepsTarget && mayBeRemade(option) && Outline.of(option).takes(...kinds);
      Object.assign(reading, { sets: 0, conversions: 0, knownKeys: 0 });
      // For `z.string().or(Address)` and a target's `'unknown'`, `address.city=Oslo` starts a new object.
      const startsAnew = kinds.length === 0 && sendsBelow && objectsOf(option).length > 0 && !mayBeRemade(option);
      const given = remakes ? sent : takesEntries ? entries : NO_ENTRIES;
      let input = read(given, level, startsAnew ? undefined : base, place, reading);
      if (startsAnew && reading.sets === 0) input = read(NO_ENTRIES, level, base, place, reading);
      return { input, sets: reading.sets, conversions: reading.conversions, knownKeys: reading.knownKeys };
    });
    // An option that took nothing is out: for `pet.bark=1`, a Cat with only optional fields would drop what was sent.
    // It stays in where the union is the whole form, or where there is a target that it may fit.
    const isTaken = attempts.some((attempt) => attempt?.sets);
    const isDecoded = attempts.some((one, at) => one?.sets && !Outline.of(shape.options[at] as Shape).isOpen);
    const isSentWhole = own ?? (isDecoded && ownValues(sent, level, true));
    const offers = attempts.map((attempt, position) => {
      if (!attempt || attempt.sets > 0) return attempt;
      if (isTaken && objectsOf(shape.options[position] as Shape).length === 0) return undefined;
      return level === 0 || (!isNone(base) && !isSentWhole) ? attempt : undefined;
    });
    const choice = choose(shape.options, offers, mismatch.of(own?.values));
    const best =
      choice instanceof Choice ? attempts[choice.chosen.position] : attempts.find((attempt) => attempt?.sets);
    const { sets = 0, knownKeys = 0 } = best ?? {};
    const unfit = isRejected(choice) && choice.code === 'type_mismatch';
    if (unfit && attempts.some((attempt) => attempt?.sets && isNone(attempt.input)))
      return { input: nullInput(shape), sets, knownKeys };
    if (sets > 0) return { input: choice, sets, knownKeys };
    if (isNone(base))
      return { input: level === 0 && isRequired(shape) ? choice : emptyInput(shape, base), sets, knownKeys };
    const made = unfit ? copyData(base) : choice;
    return {
      input:
        !reading.baseIsInput && hasOutputTypes(shape.schema, base) ? new FromTarget(copyOf(base), made, true) : made,
      sets,
      knownKeys,
    };
  };

  return (entries, level, base, place, reading) => {
    if (entries.length === 0 && isNone(base) && (level > 0 || !isRequired(shape))) return emptyInput(shape, base);
    const { sets, conversions } = reading;
    // Converted once, however many outer options contain it, or each level of a recursive union would double the time.
    const key = memoKey(entries, level) ?? (typeof base === 'object' ? base : undefined);
    reading.choices ??= new Map();
    const memo = reading.choices.get(identity) ?? new Map<unknown, unknown>();
    reading.choices.set(identity, memo);
    const known = memo.get(key) as (UnionResult & Circumstances) | undefined;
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

/** The position of the option that these entries can't mean, if any. */
type UnmeantOption = (entries: readonly Entry[], level: number) => number | undefined;

/**
 * Decides between a union's list and record that take the same values, as those of `z.json()` do. `v[]=a` can't mean
 * the record. `v[7]=a` can't mean the list, which would lose the 7.
 */
function listOrRecord({ options }: ShapeOf<'union'>): UnmeantOption | undefined {
  const list = options.findIndex((option) => option.kind === 'list' && option.items().length === 0);
  const element = (options[list] as ShapeOf<'list'> | undefined)?.element()?.schema;
  const record = options.findIndex(
    (option) =>
      option.kind === 'dictionary' &&
      option.key().kind === 'string' &&
      isUnchecked(option.key()) &&
      option.value().schema === element,
  );
  if (list < 0 || record < 0) return undefined;
  return (entries, level) => {
    const steps = new Set(entries.flatMap((entry) => entry.steps[level] ?? []));
    if (steps.has('')) return steps.size === 1 ? record : undefined;
    return [...steps].every((step) => Number(step) < steps.size) ? undefined : list;
  };
}
