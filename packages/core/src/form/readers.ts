import { schemaConverter } from '../conversion/converter.js';
import { sentReader, takesMany } from '../conversion/sent.js';
import { isSimple } from '../conversion/simple-type.js';
import { mismatchOf } from '../conversion/text.js';
import { mayReplace } from '../guards/replace.js';
import { failure } from '../problem/failure.js';
import { checkPreprocess } from '../schema/access.js';
import { Outline } from '../schema/outline.js';
import { childrenOf, nullInput, perShape, type Shape, shapesWithin } from '../schema/shape.js';
import { expected } from '../stand-ins/rejected.js';
import { copyData, isNone } from '../support/plain-data.js';
import { dictionaryReader } from './dictionary-reader.js';
import { FORM, ownValues, PATH } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings } from './form-reading.js';
import { listReader } from './list-reader.js';
import { objectReader } from './object-reader.js';
import { rawReader } from './raw-reader.js';
import { taggedReader } from './tagged-reader.js';
import { withTarget } from './target.js';
import { unionReader } from './union-reader.js';

/** Compiles, once for each shape, how a form's entries and a target make its input. */
export function formReaders(settings: FormSettings): FormReaderOf {
  const readerOf: FormReaderOf = perShape((shape) => {
    const structured = structuredReader(shape, settings, readerOf);
    const read = bounded(shape, settings, valueReader(shape, settings, structured));
    return withTarget(shape, read, structured !== undefined && shape.kind !== 'raw');
  });
  return readerOf;
}

const CONTAINERS_PER_PARAM = 10;

/** Under a schema that contains itself, each two bytes of a name could make an object. */
function bounded(shape: Shape, { limits }: FormSettings, read: FormReader): FormReader {
  if (!childrenOf(shape).some((child) => shapesWithin(child).includes(shape))) return read;
  const most = CONTAINERS_PER_PARAM * limits.params;
  const message = `Expected at most ${most} nested objects in a form, ${CONTAINERS_PER_PARAM} times limits.params.`;
  return (entries, level, base, place, reading) => {
    if (entries.length > 0 && ++reading.made > most) throw failure('param', '', 'too_large', message, 413);
    return read(entries, level, base, place, reading);
  };
}

function valueReader(shape: Shape, settings: FormSettings, structured: FormReader | undefined): FormReader {
  const converted = schemaConverter(shape, settings.converters) !== undefined;
  if (structured && !converted && shape.kind !== 'object' && shape.kind !== 'dictionary') return structured;
  const simple = isSimple(shape, settings.converters) || shape.kind === 'bytes';
  const readOwn = simple
    ? sentReader(shape, settings, { source: 'param', split: settings.splitLists })
    : ownOfComplex(shape);
  const outline = Outline.of(shape);
  return (entries, level, base, place, reading) => {
    const own = ownValues(entries, level, false);
    // A stray value under an object's name, such as a submit button's, doesn't hide its fields.
    if (own && (simple || own.rank === PATH || entries.every((entry) => entry.steps.length === level))) {
      const input = readOwn(own.values, own.rank !== FORM);
      const guard = place?.guard;
      // Text for a codec is put right once it is decoded; no value at all never is.
      const replacesAll = structured !== undefined || converted || isNone(input);
      if (
        replacesAll
          ? mayReplace(outline, base, guard) && (!guard || mayReplace(outline, input, guard))
          : !guard || guard.permits
      ) {
        reading.sets++;
        place?.record(own.values, shape, false);
        return input;
      }
    }
    if (structured && (!simple || !isNone(base) || entries.length > 0))
      return structured(entries, level, base, place, reading);
    return isNone(base) ? emptyInput(shape, base) : copyData(base);
  };
}

/** Text under an object's own name clears it if blank. */
function ownOfComplex(shape: Shape): (values: unknown, splitText: boolean) => unknown {
  const mismatch =
    shape.kind === 'object' || shape.kind === 'dictionary'
      ? expected('an object, sent as name.field=value')
      : mismatchOf(shape);
  return (values) => (typeof values === 'string' && values.trim() === '' ? nullInput(shape) : mismatch.of(values));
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
      return tag ? taggedReader(shape, tag, settings, readerOf) : unionReader(shape, settings, readerOf);
    }
    default:
      return undefined;
  }
}
