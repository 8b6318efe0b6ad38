import { mayBeRemade } from '../guards/enclosed.js';
import { keysOf } from '../guards/replace.js';
import { holdsWriteOnly } from '../schema/access.js';
import { isCodec } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { allLayersOf, itemShape, judgesNull, optionsWithin, type Shape } from '../schema/shape.js';
import { anything, shapeOf } from '../schema/shape-of.js';
import { defOf } from '../schema/zod.js';
import { Choice } from '../stand-ins/choice.js';
import { Held } from '../stand-ins/held.js';
import { isRejected } from '../stand-ins/rejected.js';
import { plainInput, StandIn } from '../stand-ins/stand-in.js';
import { oncePer } from '../support/memo.js';
import { copyData, hasFields, isList, isNone, isPlainObject, keyText, memberOf } from '../support/plain-data.js';
import type { Reading } from '../validation/reading.js';
import type { FormOrigin } from './form-reading.js';
import { decodeQuietly } from './target-copy.js';

/** The target's value that a form made this container from, if any. */
export const baseOf = (container: unknown, reading: Reading | undefined): unknown =>
  reading?.fromForm ? (reading.noteOf(container)?.origin as FormOrigin | undefined)?.base : undefined;

/** An input for showing again: where a value didn't convert, the target's; and only what may be shown. */
export const draftOf = (shape: Shape, input: unknown, reading: Reading | undefined, target: unknown): unknown =>
  shown(draftValue(shape, input, reading, target), Outline.of(shape), []);

function draftValue(shape: Shape | undefined, input: unknown, reading: Reading | undefined, held: unknown): unknown {
  if (isRejected(input)) return held;
  if (input instanceof Held) return input.value;
  if (input instanceof Choice) return draftValue(input.chosen.shape, input.chosen.input, reading, held);
  if (!shape || isNone(input)) return plainInput(input);
  const inner = input instanceof StandIn ? input.inner() : input;
  if (inner instanceof StandIn) return draftValue(shape, inner, reading, held);
  if (!isCodec(shape)) return structureOf(shape, inner, reading);
  const decoded = decodeQuietly(shape, input) ?? decodeQuietly(shape, structureOf(shape, inner, reading));
  return decoded ? decoded.value : held;
}

function structureOf(shape: Shape, input: unknown, reading: Reading | undefined): unknown {
  const base = baseOf(input, reading);
  if (shape.kind === 'list' && isList(input)) {
    const held = isList(base) ? [...base] : [];
    const items = Array.from(input, (item, index) => draftValue(itemShape(shape, index), item, reading, held[index]));
    const kept = shape.items().length > 0 ? items : items.filter((item) => item !== undefined);
    return shape.isSet ? new Set(kept) : kept;
  }
  if (!isPlainObject(input) && !(input instanceof Map)) return plainInput(input);
  const tag = shape.kind === 'union' ? shape.tag() : undefined;
  const option = tag?.optionOf.get(memberOf(input, tag.key));
  if (option) return draftValue(option, input, reading, undefined);
  const fields = new Map(
    shape.kind === 'object' ? shape.fields().map((field) => [field.key as unknown, field.shape]) : [],
  );
  const other = shape.kind === 'object' ? shape.rest() : shape.kind === 'dictionary' ? shape.value() : undefined;
  const members = (input instanceof Map ? [...input] : Object.entries(input))
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        [key, draftValue(fields.get(key) ?? other ?? anything(), value, reading, memberOf(base, key))] as const,
    );
  return input instanceof Map ? new Map(members) : Object.fromEntries(members);
}

const decodesWriteOnly = oncePer((shape: Shape): boolean =>
  allLayersOf(shape)
    .map(defOf)
    .some((def) => def.reverseTransform !== undefined && holdsWriteOnly(shapeOf(def.in))),
);

/** A copy of the value with only what its outline declares, and nothing that is write-only in any option. */
function shown(given: unknown, outline: Outline, within: readonly unknown[]): unknown {
  if (!outline.isDeclared || within.includes(given)) return undefined;
  // A codec may put a write-only field of its input anywhere, so only what that input declares is safe.
  const inputs = (outline.outputs ? outline.shapes : [])
    .flatMap(optionsWithin)
    .filter(decodesWriteOnly)
    .map(Outline.ofInput);
  const value = inputs.reduce((safe, input) => shown(safe, input, within), given);
  const isBare =
    outline.isOpen &&
    !outline.holdsWriteOnly &&
    outline.shapes.flatMap(optionsWithin).every(judgesNull) &&
    !outline.hasOnlyClosedObjects &&
    outline.fields.length === 0;
  if (isBare) return copyData(value);
  const member = (item: unknown, inner: Outline): unknown =>
    inner.isWriteOnly ? undefined : shown(item, inner, [...within, given]);
  if (isList(value)) {
    if (!outline.takes('list')) return undefined;
    const items = Array.from(value, (item, index) => member(item, outline.item(index)));
    return value instanceof Set ? new Set(items.filter((item) => item !== undefined)) : items;
  }
  if (!hasFields(value) && !(value instanceof Map)) {
    // Text for a codec or a preprocess may spell out the write-only fields of the object that it stands for.
    const spellsOut =
      typeof value === 'string' && outline.holdsWriteOnly && (outline.shapes.some(mayBeRemade) || /[[{=]/.test(value));
    return spellsOut ? undefined : copyData(value);
  }
  if (!outline.takes('object', 'dictionary')) return undefined;
  // An option that takes anything doesn't declare what the others leave out.
  const keys = outline.hasOnlyClosedObjects
    ? [...new Set(outline.fields.map(({ key }) => key))]
    : keysOf(outline, value);
  const members = keys
    .map((key) => [key, member(memberOf(value, key), outline.member(keyText(key)))] as const)
    .filter(([key, item]) => item !== undefined && key !== '__proto__');
  return value instanceof Map ? new Map(members) : Object.fromEntries(members);
}
