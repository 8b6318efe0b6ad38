import { hasOutputType } from '../checking/held-check.js';
import { encoderOf, holdsCodec, isCodec } from '../schema/codec.js';
import type { Outline } from '../schema/outline.js';
import { optionsWithin } from '../schema/shape.js';
import { holdsInstance, isList, isPlainObject, keyText } from '../support/plain-data.js';

// Storing refuses a value that contains itself.
const DEEPEST = 200;

/**
 * The value with each instance of a class that a codec has made as that codec's input, which a session store
 * can hold and the codec reads again. `outlines` are those of the schemas that the attribute is declared with.
 */
export function withInstancesEncoded(value: unknown, outlines: readonly Outline[], depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > DEEPEST) return value;
  const shapes = outlines.flatMap((outline) => outline.shapes).filter(({ schema }) => holdsCodec(schema));
  if (shapes.length === 0) return value;
  const inner = withMembersEncoded(value, (item, child) => withInstancesEncoded(item, outlines.map(child), depth + 1));
  // Also where an inner codec has made it: within an outer one's output, its input would never be decoded.
  if (!holdsInstance(value, depth)) return inner;
  const codec = shapes.flatMap(optionsWithin).find((shape) => isCodec(shape) && hasOutputType(shape.schema, value));
  const input = codec && encoderOf(codec)?.(value);
  // One that would pass for an output would never be decoded.
  return codec && !hasOutputType(codec.schema, input)
    ? withMembersEncoded(input, (item, child) => withInstancesEncoded(item, outlines.map(child), depth + 1))
    : inner;
}

function withMembersEncoded(
  value: unknown,
  encode: (item: unknown, child: (outline: Outline) => Outline) => unknown,
): unknown {
  if (isList(value)) {
    const items = Array.from(value, (item, index) => encode(item, (outline) => outline.item(index)));
    return value instanceof Set ? new Set(items) : items;
  }
  if (!(value instanceof Map || isPlainObject(value))) return value;
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const members = entries.map(([key, item]) => [key, encode(item, (outline) => outline.member(keyText(key)))] as const);
  return value instanceof Map ? new Map(members) : Object.fromEntries(members);
}
