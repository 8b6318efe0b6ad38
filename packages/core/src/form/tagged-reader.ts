import { mismatchOf } from '../conversion/text.js';
import { isReadOnly } from '../schema/access.js';
import { encoderOf } from '../schema/codec.js';
import { type Field, isRequired, objectsOf, type Shape, type ShapeOf, type Tag } from '../schema/shape.js';
import { Choice } from '../schema/stand-ins/choice.js';
import { lookThrough, StandIn } from '../schema/stand-ins/stand-in.js';
import { copyData, fieldOf, hasFields, isNone, memberOf } from '../support/plain-data.js';
import { type Entry, NO_ENTRIES } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings } from './form-reading.js';
import { formFieldNamer, leadsTo } from './object-reader.js';
import { unionReader } from './union-reader.js';

/** Reads the discriminator, from the form or else the target, and then the option that it names. */
export function taggedReader(
  shape: ShapeOf<'union'>,
  tag: Tag,
  settings: FormSettings,
  readerOf: FormReaderOf,
): FormReader {
  const field = tag.fields[0] as Field;
  const { stepsOf } = settings.paramNames;
  const steps = stepsOf(field);
  const readTag = readerOf(tag.shape);
  const settable = !tag.fields.some((one) => isReadOnly(one.shape));
  const keysOf = (option: Shape): string[] =>
    objectsOf(option).flatMap((object) => object.fields().map(({ key }) => key));
  const options = new Map(
    [...tag.optionOf].map(([value, option]) => {
      const keys = keysOf(option);
      const foreignKeys = keysOf(shape).filter((key) => !keys.includes(key));
      return [value, { shape: option, read: readerOf(option), keys, foreignKeys }];
    }),
  );
  const readAnyOption = tag.fallsBack ? unionReader(shape, settings, readerOf) : undefined;
  const namer = formFieldNamer([field], settings.paramNames);
  const mismatch = mismatchOf(shape);
  const writable = objectsOf(shape).flatMap((object) =>
    object
      .fields()
      .filter((one) => !isReadOnly(one.shape))
      .map(stepsOf),
  );
  const isKnown = (entry: Entry, level: number): boolean => writable.some((path) => leadsTo(entry, level, path));
  const encoders = [...shape.options, ...tag.fields.map((one) => one.shape)].map(encoderOf);

  /** The discriminator that would be sent for the target, whose option or own schema may be a codec. */
  const nameOf = (base: object): unknown => {
    const held = fieldOf(base, tag.key);
    const encoded = encoders.map(
      (encode, at) => encode && (at < shape.options.length ? memberOf(encode(base), tag.key) : encode(held)),
    );
    return encoded.find((name) => name !== undefined && options.has(name)) ?? held;
  };

  return (entries, level, base, place, reading) => {
    if (!isNone(base) && !hasFields(base)) return copyData(base);
    if (isNone(base) && !isRequired(shape) && !entries.some((entry) => isKnown(entry, level)))
      return emptyInput(shape, base);
    const sent = settable ? entries.filter((entry) => leadsTo(entry, level, steps)) : NO_ENTRIES;
    const held = isNone(base) ? undefined : nameOf(base);
    const name = lookThrough(readTag(sent, level + steps.length, held, place?.field(field), reading));
    const option = options.get(name);
    if (!option && readAnyOption) return readAnyOption(entries, level, base, place, reading);
    if (!option) {
      if (entries.some((entry) => isKnown(entry, level))) reading.sets++;
      const input = { [tag.key]: name };
      reading.note(input, namer, { base, entries, level });
      return input;
    }
    // When `type=dog` is sent for a target that is a cat, the fields that only a cat has are dropped.
    const keptKeys = isNone(base) || name === held ? undefined : [...Object.keys(base), ...option.keys];
    const kept = keptKeys?.filter((key) => !option.foreignKeys.includes(key)).map((key) => [key, memberOf(base, key)]);
    // `_pet` resets the union, which may be nullable where its option isn't.
    const forOption = entries.filter(({ marker, steps }) => marker !== '_' || steps.length !== level);
    const input = option.read(forOption, level, kept ? Object.fromEntries(kept) : base, place, reading);
    if (!(input instanceof StandIn || memberOf(input, tag.key) instanceof StandIn)) return input;
    // zod can't read the discriminator through a stand-in.
    return new Choice([{ shape: option.shape, input, position: 0, fit: 0, conversions: 0 }], mismatch);
  };
}
