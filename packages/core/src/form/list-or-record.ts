import { isUnchecked, type ShapeOf } from '../schema/shape.js';
import type { Entry } from './entries.js';

/** The positions of a union's list and record that take the same values, as those of `z.json()` do. */
export interface Twins {
  readonly list: number;
  readonly record: number;
}

export function twinsOf({ options }: ShapeOf<'union'>): Twins | undefined {
  const list = options.findIndex((option) => option.kind === 'list' && option.items().length === 0);
  const element = (options[list] as ShapeOf<'list'> | undefined)?.element()?.schema;
  const record = options.findIndex(
    (option) =>
      option.kind === 'dictionary' &&
      option.key().kind === 'string' &&
      isUnchecked(option.key()) &&
      option.value().schema === element,
  );
  return list < 0 || record < 0 ? undefined : { list, record };
}

/** The twin that these entries can't mean: the record for `[]`, and the list for numbers that it would lose. */
export function passOver({ list, record }: Twins, entries: readonly Entry[], level: number): number | undefined {
  const steps = new Set(entries.flatMap((entry) => entry.steps[level] ?? []));
  if (steps.has('')) return steps.size === 1 ? record : undefined;
  return [...steps].every((step) => Number(step) < steps.size) ? undefined : list;
}
