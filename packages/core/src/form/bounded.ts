import { type Failure, failure } from '../problem/failure.js';
import type { Limits } from '../problem/limits.js';
import { childrenOf, type Shape, shapesWithin } from '../schema/shape.js';
import type { FormReader, FormSettings } from './form-reading.js';

const CONTAINERS_PER_PARAM = 10;

export const mostContainers = (limits: Limits): number => CONTAINERS_PER_PARAM * limits.params;

export function tooManyContainers(limits: Limits): Failure {
  const message = `Expected at most ${mostContainers(limits)} nested objects in a form, ${CONTAINERS_PER_PARAM} times limits.params.`;
  return failure('param', '', 'too_large', message, 413);
}

export const containsItself = (shape: Shape): boolean =>
  childrenOf(shape).some((child) => shapesWithin(child).includes(shape));

/** Under a schema that contains itself, each two bytes of a name could make an object. */
export function bounded(shape: Shape, { limits }: FormSettings, read: FormReader): FormReader {
  if (!containsItself(shape)) return read;
  const most = mostContainers(limits);
  return (entries, level, base, place, reading) => {
    if (entries.length > 0 && ++reading.made > most) throw tooManyContainers(limits);
    return read(entries, level, base, place, reading);
  };
}
