// The one form binder. A form is a list of entries, each a path with its values. Each shape has a reader, which gets
// the entries whose paths lead to it and the target's value there, and hands its members' readers their share.
// A reader is wrapped, from the outside in, by `withTarget`, `withContainerLimit`, `withJson` and `valueReader`.

import { schemaConverter } from '../conversion/converter.js';
import { literally } from '../conversion/leniency.js';
import { sentReader } from '../conversion/sent.js';
import { type SentReader, takesMany } from '../conversion/sent-reading.js';
import { isSimple } from '../conversion/simple-type.js';
import { isPlainScalar, mismatchOf } from '../conversion/text.js';
import { mayBeRemade } from '../guards/enclosed.js';
import { mayWrite } from '../guards/may-write.js';
import { embeddedReaders } from '../json/embedded.js';
import { unlessMistaken } from '../problem/definition-error.js';
import { checkPreprocess } from '../schema/access.js';
import { Outline } from '../schema/outline.js';
import { nullInput, optionsWithin, perShape, type Shape } from '../schema/shape.js';
import { expected } from '../schema/stand-ins/rejected.js';
import { madeOnFirstCall, once } from '../support/memo.js';
import { copyData, hasFields, isNone } from '../support/plain-data.js';
import { withContainerLimit } from './container-limit.js';
import { dictionaryReader } from './dictionary-reader.js';
import { NO_ENTRIES, ownValues, PATH, spellingOf } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings, withBaseAsInput } from './form-reading.js';
import { withJson } from './json-values.js';
import { listReader } from './list-reader.js';
import { objectReader } from './object-reader.js';
import { checkNamesAreWhole } from './parser-losses.js';
import { rawReader } from './raw-reader.js';
import { taggedReader } from './tagged-reader.js';
import { withTarget } from './target.js';
import { lenientUnionReader, unionReader } from './union-reader.js';

/** Compiles, once for each shape, how a form's entries and a target make its input. */
export function formReaders(settings: FormSettings): FormReaderOf {
  const literalReaderOf = once(() => formReaders(literally(settings)));
  const jsonReaderOf = embeddedReaders(() => ({ ...settings, hasTargets: true }));
  const readerOf: FormReaderOf = perShape((shape) =>
    isPlainScalar(shape) ? madeOnFirstCall(() => compile(shape)) : compile(shape),
  );
  const compile: FormReaderOf = (shape) => {
    if (settings.lenient && shape.catches) return literalReaderOf()(shape);
    const isChoice = settings.lenient && shape.kind === 'union' && !shape.tag() && !isOneValue(shape, settings);
    const structured = isChoice
      ? lenientUnionReader(shape, settings, readerOf, literalReaderOf())
      : structuredReader(shape, settings, readerOf);
    let readValue = valueReader(shape, settings, structured);
    if (shape.kind === 'union' && !structured && !schemaConverter(shape, settings.converters))
      readValue = byOptionIfNeeded(shape, readValue, () => unionReader(shape, settings, readerOf));
    const read = withJson(shape, settings, jsonReaderOf, readValue);
    return withTarget(
      shape,
      withContainerLimit(shape, settings.limits, read),
      structured !== undefined && shape.kind !== 'raw',
    );
  };
  return readerOf;
}

/**
 * In `z.union([z.int(), z.codec(z.string(), User)])` each option takes one text, but only the codec's own reader can
 * hand it the target and the guard. So where there is either, the options are read one by one. They are too for
 * `owner.name=Ada`, where an option is an object with a converter.
 */
function byOptionIfNeeded(shape: Shape, asOneValue: FormReader, compileByOption: () => FormReader): FormReader {
  const [remade, hasMembers] = [mayBeRemade(shape), hasStructuredOption(shape)];
  if (!remade && !hasMembers) return asOneValue;
  const byOption = remade ? compileByOption() : unlessMistaken(compileByOption);
  return (entries, level, base, place, reading) => {
    const isNeeded =
      (remade && entries.length > 0 && (place?.guard || !isNone(base))) ||
      (hasMembers && entries.some(({ steps }) => steps.length > level));
    return ((isNeeded && byOption) || asOneValue)(entries, level, base, place, reading);
  };
}

const hasStructuredOption = (shape: Shape): boolean =>
  optionsWithin(shape).some(({ kind }) => kind === 'object' || kind === 'dictionary' || kind === 'list');

/** A union with a converter of its own still has members, as in `pet.name=Rex` for the target's cat or dog. */
const isOneValue = (shape: Shape, settings: FormSettings): boolean =>
  schemaConverter(shape, settings.converters)
    ? !hasStructuredOption(shape)
    : isSimple(shape, settings.converters) && !takesMany(shape, settings);

const takesOnlyFields = (shape: Shape): boolean =>
  shape.kind === 'object' ||
  shape.kind === 'dictionary' ||
  (shape.kind === 'union' && shape.tag()?.fallsBack === false);

/** Reads what is sent under a shape's own name, as in `age=7`, and leaves the names below it to `structured`. */
function valueReader(shape: Shape, settings: FormSettings, structured: FormReader | undefined): FormReader {
  const converted = schemaConverter(shape, settings.converters) !== undefined;
  if (structured && !converted && !takesOnlyFields(shape)) return structured;
  const simple = isSimple(shape, settings.converters) || shape.kind === 'bytes';
  const readOwn = simple
    ? sentReader(shape, settings, { source: 'param', split: settings.splitLists })
    : ownOfComplex(shape);
  const outline = Outline.of(shape);
  return (entries, level, base, place, reading) => {
    // JSON for a discriminated union is left for its option to read.
    const isJson = !simple && shape.kind === 'union' && entries.some((one) => one.json && one.steps.length === level);
    const own = isJson ? undefined : ownValues(entries, level, false);
    // A stray value under an object's name, such as a submit button's, doesn't hide its fields.
    if (own && (simple || own.rank === PATH || entries.every((entry) => entry.steps.length === level))) {
      const input = readOwn(own.values, spellingOf(own));
      if (!simple) checkNamesAreWhole(entries);
      // Text for a codec takes nothing away yet, as the locked members are restored once it is decoded.
      const replacesAll = structured !== undefined || converted || isNone(input) || !mayBeRemade(shape);
      if (replacesAll ? mayWrite(outline, place?.guard, base, input) : mayWrite(outline, place?.guard)) {
        reading.sets++;
        place?.record(reading.submitted, own.values, shape, false);
        const below =
          converted && structured && hasFields(input)
            ? entries.filter(({ steps }) => steps.length > level)
            : NO_ENTRIES;
        if (!structured || below.length === 0) return input;
        // A converter's object takes the fields that were sent below it, as in `owner=7&owner.name=Ada`.
        return withBaseAsInput(reading, () => structured(below, level, input, place, reading));
      }
    }
    if (structured && (!simple || !isNone(base) || entries.length > 0))
      return structured(entries, level, base, place, reading);
    // A target may have plain bytes where the schema wants a Buffer.
    if (shape.kind === 'bytes' && base instanceof Uint8Array) return shape.from(copyData(base));
    return isNone(base) ? emptyInput(shape, base) : copyData(base);
  };
}

/** Text under an object's own name clears it if blank. */
function ownOfComplex(shape: Shape): SentReader {
  const mismatch = takesOnlyFields(shape) ? expected('an object, sent as name.field=value') : mismatchOf(shape);
  return (values) => (typeof values === 'string' && values.trim() === '' ? nullInput(shape) : mismatch.of(values));
}

function structuredReader(shape: Shape, settings: FormSettings, readerOf: FormReaderOf): FormReader | undefined {
  switch (shape.kind) {
    case 'object':
      return objectReader(shape, settings.paramNames, readerOf);
    case 'list':
      return listReader(shape, settings, readerOf);
    case 'dictionary':
      return dictionaryReader(shape, settings, readerOf);
    case 'raw':
      checkPreprocess(shape);
      return rawReader(shape, takesMany(shape, settings));
    case 'union': {
      if (isOneValue(shape, settings)) return undefined;
      const tag = shape.tag();
      return tag ? taggedReader(shape, tag, settings, readerOf) : unionReader(shape, settings, readerOf);
    }
    default:
      return undefined;
  }
}
