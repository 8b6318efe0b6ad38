import { checkedCopy } from '../checking/checked-copy.js';
import { isDataObject } from '../json/data.js';
import { isWriteOnly } from '../schema/access.js';
import { isCodec } from '../schema/codec.js';
import { itemShape, type Shape } from '../schema/shape.js';
import { run } from '../schema/zod.js';
import { Choice } from '../stand-ins/choice.js';
import { Deferred } from '../stand-ins/deferred.js';
import { isRejected } from '../stand-ins/rejected.js';
import { fieldOf } from '../support/field-of.js';
import type { Reading } from '../validation/reading.js';
import { UNKNOWN_KEY } from '../validation/report.js';
import type { FormOrigin } from './form-reading.js';

/** The target's value that a form made this container from, if any. */
export const baseOf = (container: unknown, reading: Reading | undefined): unknown =>
  reading?.fromForm ? (reading.noteOf(container)?.origin as FormOrigin | undefined)?.base : undefined;

/** An input for showing again: where a value didn't convert, the target's; and no write-only field. */
export function draftOf(
  shape: Shape | undefined,
  input: unknown,
  reading: Reading | undefined,
  held?: unknown,
): unknown {
  if (isRejected(input)) return shape?.kind === 'object' && held ? draftOf(shape, held, undefined) : held;
  if (input instanceof Deferred) return draftOf(shape, input.expand().input, undefined, held);
  if (input instanceof Choice) return draftOf(input.chosen.shape, input.chosen.input, reading, held);
  if (!shape || input === undefined || input === null) return input;
  const draft = structureOf(shape, input, reading);
  return decodeQuietly(shape, draft, held);
}

function structureOf(shape: Shape, input: unknown, reading: Reading | undefined): unknown {
  const base = baseOf(input, reading);
  const heldAt = (key: unknown): unknown =>
    base instanceof Map
      ? base.get(key)
      : typeof base === 'object' && base !== null
        ? fieldOf(base, String(key))
        : undefined;
  if (shape.kind === 'list' && (Array.isArray(input) || input instanceof Set)) {
    const items = Array.from(input, (item, index) => draftOf(itemShape(shape, index), item, reading, heldAt(index)));
    const kept = shape.items().length > 0 ? items : items.filter((item) => item !== undefined);
    return shape.isSet ? new Set(kept) : kept;
  }
  if (!isDataObject(input) && !(input instanceof Map)) return input;
  const tag = shape.kind === 'union' ? shape.tag() : undefined;
  const option = tag?.optionOf.get(Reflect.get(input, tag.key));
  if (option) return draftOf(option, input, reading);
  const fields = new Map(
    shape.kind === 'object' ? shape.fields().map((field) => [field.key as unknown, field.shape]) : [],
  );
  const other = shape.kind === 'object' ? shape.rest() : shape.kind === 'dictionary' ? shape.value() : undefined;
  const undeclared = shape.kind === 'object' ? Object.entries(base ?? {}).filter(([key]) => !fields.has(key)) : [];
  const members = (input instanceof Map ? [...input] : Object.entries(input))
    .filter(
      ([key]) => !(fields.has(key) && isWriteOnly(fields.get(key) as Shape)) && !String(key).startsWith(UNKNOWN_KEY),
    )
    .map(([key, value]) => [key, draftOf(fields.get(key) ?? other, value, reading, heldAt(key))] as const)
    .filter(([, value]) => value !== undefined);
  return input instanceof Map ? new Map(members) : Object.fromEntries([...undeclared, ...members]);
}

/** A codec's output for `input`, as a target would hold it; `fallback` if it has none at once. */
function decodeQuietly(shape: Shape, input: unknown, fallback: unknown): unknown {
  if (!isCodec(shape)) return input;
  const result = run(checkedCopy(shape.schema), { value: input, issues: [] }, {});
  if (!(result instanceof Promise)) return result.issues.length === 0 ? result.value : fallback;
  result.catch(() => {});
  return fallback;
}
