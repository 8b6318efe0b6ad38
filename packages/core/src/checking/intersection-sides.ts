import type { Shape } from '../schema/shape.js';
import { objectsOf } from '../schema/shape-of.js';
import { intercept, run, type Schema } from '../schema/zod.js';

/** Whether it hands on the values of other keys unchecked. */
function isOpen(shape: Shape): boolean {
  const rest =
    shape.kind === 'object' ? shape.rest() : shape.kind === 'dictionary' && !shape.isMap ? shape.value() : undefined;
  return rest?.kind === 'raw' && rest.layers.length === 1 && !rest.schema._zod.def.checks?.length && !rest.inner;
}

const keysOf = (shape: Shape): Set<string> =>
  new Set(objectsOf(shape).flatMap((object) => object.fields().map(({ key }) => key)));

/**
 * One side of an intersection. If it is open, it doesn't see the keys that the other side takes care of:
 * zod throws where two outputs for one key differ, and compares all keys of one side with all of the other.
 */
export function sideOf(copy: Schema, own: Shape, other: Shape, leavesRest: boolean): Schema {
  if (!isOpen(own)) return copy;
  const [ownKeys, otherKeys] = [keysOf(own), keysOf(other)];
  const onlyOwn = leavesRest && isOpen(other) && own.kind === 'object';
  return intercept(copy, (payload, context) => {
    const { value } = payload;
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return run(copy, payload, context);
    const seen = Object.entries(value).filter(([key]) => ownKeys.has(key) || !(onlyOwn || otherKeys.has(key)));
    return run(copy, { ...payload, value: Object.assign(Object.create(null), Object.fromEntries(seen)) }, context);
  });
}
