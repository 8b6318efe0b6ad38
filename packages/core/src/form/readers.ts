import { schemaConverter } from '../conversion/converter.js';
import { dictionaryBuilder, KEY_NAMER } from '../conversion/dictionary.js';
import { sentReader, takesMany } from '../conversion/sent.js';
import { isSimple } from '../conversion/simple-type.js';
import { mismatchOf } from '../conversion/text.js';
import { choose } from '../conversion/union.js';
import { isDataObject } from '../json/data.js';
import { DefinitionError } from '../problem/definition-error.js';
import { expected, isRejected } from '../problem/rejected.js';
import { checkPreprocess } from '../schema/access.js';
import { encoderOf, isOneWay } from '../schema/codec.js';
import { isRequired, nullInput, perShape, type Shape, type ShapeOf } from '../schema/shape.js';
import { type Entry, FORM, groupByStep, hasReset, NO_ENTRIES, ownValues, PATH } from './entries.js';
import {
  emptyInput,
  type FormReader,
  type FormReaderOf,
  type FormSettings,
  isNone,
  resetInput,
} from './form-reading.js';
import { listReader } from './list-reader.js';
import { objectReader, taggedReader } from './object-reader.js';
import { rawReader } from './raw-reader.js';
import { mayReplace } from './replace.js';

export const ONE_WAY =
  "A one-way .transform() can't be used where a provider or the HTTP session gives the target, whose values have been transformed already. Use z.codec().";

/** Compiles, once for each shape, how a form's entries and a target make its input. */
export function formReaders(settings: FormSettings): FormReaderOf {
  const readerOf: FormReaderOf = perShape((shape) =>
    withTargetAndMarker(shape, valueReader(shape, settings, readerOf)),
  );
  return readerOf;
}

/** What holds for a field of any kind: its target is encoded, its guard obeyed, and its marker resets it. */
function withTargetAndMarker(shape: Shape, read: FormReader): FormReader {
  const oneWay = isOneWay(shape);
  const encode = encoderOf(shape);
  return (sent, level, held, place, reading) => {
    let base = held;
    if (!isNone(held)) {
      if (oneWay) throw new DefinitionError(ONE_WAY);
      if (encode) base = encode(held);
    }
    const entries = place?.guard?.denied ? NO_ENTRIES : sent;
    const { sets } = reading;
    const input = read(entries, level, base, place, reading);
    if (reading.sets > sets || !hasReset(entries, level)) return input;
    const reset = resetInput(shape);
    if (!mayReplace(shape, base ?? reset, place?.guard)) return input;
    reading.sets++;
    return reset;
  };
}

function valueReader(shape: Shape, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const structured = structuredReader(shape, settings, readerOf);
  const simple = isSimple(shape, settings.converters);
  if (
    structured &&
    !schemaConverter(shape, settings.converters) &&
    (shape.kind === 'list' || shape.kind === 'raw' || shape.kind === 'union')
  ) {
    return structured;
  }
  const readOwn = simple
    ? sentReader(shape, settings, { source: 'param', split: settings.splitLists })
    : ownOfComplex(shape);
  return (entries, level, base, place, reading) => {
    const own = ownValues(entries, level, false);
    // A stray value under an object's name, such as a submit button's, doesn't hide its fields.
    if (own && (simple || own.rank === PATH || entries.every((entry) => entry.steps.length === level))) {
      const input = readOwn(own.values, own.rank !== FORM);
      const guard = place?.guard;
      if (
        structured
          ? mayReplace(shape, base, guard) && (!guard || mayReplace(shape, input, guard))
          : !guard || guard.permits
      ) {
        reading.sets++;
        place?.record(own.values, shape, false);
        return input;
      }
    }
    if (structured && (!simple || !isNone(base) || entries.length > 0))
      return structured(entries, level, base, place, reading);
    return base ?? emptyInput(shape, base as null | undefined);
  };
}

/** Text under an object's own name clears it if blank. */
function ownOfComplex(shape: Shape): (values: unknown, splitText: boolean) => unknown {
  const mismatch =
    shape.kind === 'object' || shape.kind === 'dictionary'
      ? expected('an object, sent as name.field=value')
      : mismatchOf(shape);
  return (values) => (typeof values === 'string' && values.trim() === '' ? nullInput(shape) : mismatch);
}

function structuredReader(shape: Shape, settings: FormSettings, readerOf: FormReaderOf): FormReader | undefined {
  switch (shape.kind) {
    case 'object':
      return objectReader(shape, readerOf);
    case 'list':
      return listReader(shape, settings, readerOf);
    case 'dictionary':
      return dictionaryReader(shape, settings, readerOf);
    case 'raw':
      checkPreprocess(shape);
      return rawReader(shape, takesMany(shape, settings));
    case 'union': {
      if (isSimple(shape, settings.converters) && !takesMany(shape, settings)) return undefined;
      const tag = shape.tag();
      return tag ? taggedReader(shape, tag, readerOf) : unionReader(shape, settings, readerOf);
    }
    default:
      return undefined;
  }
}

function dictionaryReader(shape: ShapeOf<'dictionary'>, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const builder = dictionaryBuilder(shape, settings, false);
  const readValue = readerOf(shape.value());
  const encodeKey = (shape.isMap && encoderOf(shape.key())) || ((key: unknown): unknown => key);
  // Two spellings of a key, such as "01" and "1", address one value and have one guard.
  const textOf = (key: unknown): string =>
    key instanceof Date ? key.toISOString() : typeof key === 'object' ? JSON.stringify(key) : String(key);

  return (entries, level, base, place, reading) => {
    if (!isNone(base) && !isDataObject(base) && !(base instanceof Map)) return base;
    const members = new Map<string, { key: unknown; held?: unknown; sent: Entry[] }>();
    for (const [key, held] of base instanceof Map ? base : Object.entries(base ?? {})) {
      members.set(textOf(encodeKey(key)), { key: encodeKey(key), held, sent: [] });
    }
    for (const [step, sent] of groupByStep(entries, level) as Map<string, Entry[]>) {
      const key = builder.convertKey(step);
      const text = isRejected(key) ? step : textOf(key);
      const member = members.get(text);
      if (member) member.sent.push(...sent);
      else members.set(text, { key, sent });
    }
    const setsBefore = reading.sets;
    const inputs = new Map<unknown, unknown>();
    for (const [text, { key, held, sent }] of members) {
      const { sets } = reading;
      const value = readValue(sent, level + 1, held, place?.key(text), reading);
      if (held === undefined && reading.sets === sets) continue;
      // A blank value clears its key.
      if (isRejected(key)) inputs.set(text, key);
      else if (value !== undefined || shape.value().hasDefault) inputs.set(key, value);
    }
    if (isNone(base) && !isRequired(shape) && reading.sets === setsBefore) return emptyInput(shape, base);
    const input = builder.build(inputs);
    reading.note(input, KEY_NAMER, { base, entries, level });
    return input;
  };
}

function unionReader(shape: ShapeOf<'union'>, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const readers = shape.options.map(readerOf);
  const many = shape.options.map((option) => takesMany(option, settings));
  const mismatch = mismatchOf(shape);
  return (entries, level, base, place, reading) => {
    if (entries.length === 0 && isNone(base) && (level > 0 || !isRequired(shape))) return emptyInput(shape, base);
    const own = ownValues(entries, level, true);
    const repeated = Array.isArray(own?.values) && many.includes(true);
    const setsBefore = reading.sets;
    let blanks = 0;
    const input = choose(
      shape,
      mismatch,
      reading,
      memoKey(entries, level) ?? (typeof base === 'object' ? base : undefined),
      (option) => {
        if (repeated && !many[option]) return undefined;
        const { sets } = reading;
        const value = (readers[option] as FormReader)(entries, level, base, place, reading);
        if (reading.sets > sets && isNone(value)) blanks++;
        // An option that took nothing of the form has nothing to offer, unless the form is for the whole.
        return reading.sets > sets || level === 0 || (!isNone(base) && !own) ? value : undefined;
      },
    );
    if (input === mismatch && blanks > 0) return nullInput(shape);
    if (reading.sets > setsBefore) return input;
    if (isNone(base)) return level === 0 && isRequired(shape) ? input : emptyInput(shape, base);
    return input === mismatch ? base : input;
  };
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
