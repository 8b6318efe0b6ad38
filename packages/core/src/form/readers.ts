import { schemaConverter } from '../conversion/converter.js';
import { sentReader, takesMany } from '../conversion/sent.js';
import { isSimple } from '../conversion/simple-type.js';
import { mismatchOf } from '../conversion/text.js';
import { DefinitionError } from '../problem/definition-error.js';
import { failure } from '../problem/failure.js';
import { checkPreprocess } from '../schema/access.js';
import { encoderOf, isOneWay } from '../schema/codec.js';
import { childrenOf, nullInput, perShape, type Shape, shapesWithin } from '../schema/shape.js';
import { expected } from '../stand-ins/rejected.js';
import { dictionaryReader } from './dictionary-reader.js';
import { FORM, hasReset, NO_ENTRIES, ownValues, PATH } from './entries.js';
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
import { unionReader } from './union-reader.js';

export const ONE_WAY =
  "A one-way .transform() can't be used where a provider or the HTTP session gives the target, whose values have been transformed already. Use z.codec().";

/** Compiles, once for each shape, how a form's entries and a target make its input. */
export function formReaders(settings: FormSettings): FormReaderOf {
  const readerOf: FormReaderOf = perShape((shape) =>
    withTargetAndMarker(shape, bounded(shape, settings, valueReader(shape, settings, readerOf))),
  );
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
