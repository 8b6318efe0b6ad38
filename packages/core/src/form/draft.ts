import type { Reading } from '../checking/reading.js';
import { tryInput } from '../checking/runner.js';
import { mayBeRemade } from '../guards/enclosed.js';
import { keysOf } from '../guards/may-write.js';
import { holdsWriteOnly, isWriteOnly } from '../schema/access.js';
import { isCodec } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import {
  allPipesOf,
  itemShape,
  judgesNull,
  memberShape,
  objectsWithin,
  optionsWithin,
  type Shape,
} from '../schema/shape.js';
import { anything, shapeOf } from '../schema/shape-of.js';
import { Choice } from '../schema/stand-ins/choice.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { plainInput, StandIn } from '../schema/stand-ins/stand-in.js';
import { rethrowing } from '../schema/try-run.js';
import { oncePer, reachable } from '../support/memo.js';
import {
  copyData,
  fieldOf,
  hasFields,
  isList,
  isNone,
  isPlainObject,
  keyText,
  memberOf,
  setKey,
} from '../support/plain-data.js';
import { isObject } from '../writing/values.js';
import { type FormOrigin, FormReading } from './form-reading.js';

/** The target's value that a form made this container from, if any. */
export const baseOf = (container: unknown, reading: Reading | undefined): unknown =>
  reading instanceof FormReading ? (reading.noteOf(container)?.origin as FormOrigin | undefined)?.base : undefined;

/** An input for showing again: where a value didn't convert, the target's; and only what may be shown. */
export const draftOf = (shape: Shape, input: unknown, reading: Reading | undefined, target: unknown): unknown =>
  showable(draftValue(shape, input, reading, target), Outline.of(shape), []);

function draftValue(shape: Shape | undefined, input: unknown, reading: Reading | undefined, held: unknown): unknown {
  if (isRejected(input)) return held;
  if (typeof input !== 'object' && !(shape && isCodec(shape))) return input;
  if (input instanceof FromTarget) return input.value;
  if (input instanceof Choice) return draftValue(input.chosen.shape, input.chosen.input, reading, held);
  if (!shape || isNone(input)) return plainInput(input);
  const inner = input instanceof StandIn ? input.inner() : input;
  if (inner instanceof StandIn) return draftValue(shape, inner, reading, held);
  if (!isCodec(shape)) return draftMembers(shape, inner, reading);
  let decoded = rethrowing(tryInput(shape.schema, input));
  if (decoded.status !== 'passed') decoded = rethrowing(tryInput(shape.schema, draftMembers(shape, inner, reading)));
  return decoded.status === 'passed' ? decoded.value : held;
}

function draftMembers(shape: Shape, input: unknown, reading: Reading | undefined): unknown {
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

  const isMap = input instanceof Map;
  const draft = isMap ? new Map() : {};
  for (const key of isMap ? input.keys() : Object.keys(input)) {
    const value = isMap ? input.get(key) : input[key];
    if (value === undefined) continue;
    put(draft, key, draftValue(memberShape(shape, key) ?? anything(), value, reading, memberOf(base, key)));
  }
  return draft;
}

function put(container: Map<unknown, unknown> | Record<string, unknown>, key: unknown, value: unknown): void {
  if (container instanceof Map) container.set(key, value);
  else setKey(container, key as string, value);
}

/** The input sides of a shape's codecs that have write-only fields. */
const secretInputsOf = oncePer((shape: Shape): Outline[] => {
  const inputs = allPipesOf(shape)
    .filter((def) => def.reverseTransform !== undefined && holdsWriteOnly(shapeOf(def.in)))
    .map((def) => shapeOf(def.in));
  // An input that is taken raw declares its fields only after its own pipe.
  return inputs.length === 0
    ? []
    : [Outline.ofInput(shape), ...inputs.filter(({ kind }) => kind === 'raw').map(Outline.of)];
});

/** What a draft may show of any value of an outline. */
interface DraftRules {
  /** A codec may put a write-only field of its input anywhere, so only what these inputs declare is safe. */
  readonly inputs: readonly Outline[];
  /** Whether any value may stand here and none is secret, as under `z.unknown()`. */
  readonly showsAll: boolean;
  /** The declared keys, if no others are shown. In `User.or(z.unknown())`, the second option opens no more of them. */
  readonly keys: readonly string[] | undefined;
  readonly takesMembers: boolean;
}

/** The shape with its options, and all that their pipes lead to. */
const stagesOf = (shape: Shape): Shape[] =>
  reachable(shape, (one) => [...optionsWithin(one), ...allPipesOf(one).map((def) => shapeOf(def.out))]);

const draftRulesOf = oncePer(
  (outline: Outline): DraftRules => ({
    inputs: (outline.outputs ? outline.shapes : []).flatMap(stagesOf).flatMap(secretInputsOf),
    showsAll:
      outline.isOpen &&
      !outline.holdsWriteOnly &&
      outline.shapes.flatMap(optionsWithin).every(judgesNull) &&
      !outline.hasOnlyClosedObjects &&
      outline.fields.length === 0,
    keys: outline.hasOnlyClosedObjects ? [...new Set(outline.fields.map(({ key }) => key))] : undefined,
    takesMembers: outline.takes('object', 'dictionary'),
  }),
);

/** The keys of all write-only fields within an outline. */
const secretKeysOf = oncePer(({ shapes }: Outline): string[] =>
  shapes
    .flatMap(objectsWithin)
    .flatMap((object) => object.fields().flatMap(({ key, shape }) => (isWriteOnly(shape) ? key : []))),
);

/**
 * A copy of the value with only what its outline declares, and nothing that is write-only in any option.
 * `secretKeys` show only as declared fields, as a codec from a loose `{ password }` may make `{ user: { password } }`.
 */
function showable(
  given: unknown,
  outline: Outline,
  within: readonly unknown[],
  secretKeys: readonly string[] = [],
): unknown {
  if (!outline.isDeclared) return undefined;
  if (!isObject(given) && !outline.holdsWriteOnly) return given;
  if (within.includes(given)) return undefined;
  const { inputs, showsAll, keys, takesMembers } = draftRulesOf(outline);
  const value = inputs.reduce((safe, input) => showable(safe, input, within, secretKeysOf(input)), given);
  if (showsAll && secretKeys.length === 0) return copyData(value);
  const around = [...within, given];
  const member = (item: unknown, inner: Outline): unknown =>
    inner.isWriteOnly ? undefined : showable(item, inner, around, secretKeys);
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
  if (!takesMembers) return undefined;
  const copy = value instanceof Map ? new Map() : {};
  for (const key of keys ?? keysOf(outline, value)) {
    if (secretKeys.includes(keyText(key)) && outline.fieldsAt(keyText(key)).length === 0) continue;
    const held = value instanceof Map ? value.get(key) : fieldOf(value, String(key));
    const item = member(held, outline.member(keyText(key)));
    if (item !== undefined && key !== '__proto__') put(copy, key, item);
  }
  return copy;
}
