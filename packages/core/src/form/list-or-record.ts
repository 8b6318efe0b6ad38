import { isUnchecked, type ShapeOf } from '../schema/shape.js';
import type { Entry } from './entries.js';

/** The position of the option that these entries can't mean, if any. */
type UnmeantOption = (entries: readonly Entry[], level: number) => number | undefined;

/**
 * Decides between a union's list and record that take the same values, as those of `z.json()` do. `v[]=a` can't mean
 * the record. `v[7]=a` can't mean the list, which would lose the 7.
 */
export function listOrRecord({ options }: ShapeOf<'union'>): UnmeantOption | undefined {
  const list = options.findIndex((option) => option.kind === 'list' && option.items().length === 0);
  const element = (options[list] as ShapeOf<'list'> | undefined)?.element()?.schema;
  const record = options.findIndex(
    (option) =>
      option.kind === 'dictionary' &&
      option.key().kind === 'string' &&
      isUnchecked(option.key()) &&
      option.value().schema === element,
  );
  if (list < 0 || record < 0) return undefined;
  return (entries, level) => {
    const steps = new Set(entries.flatMap((entry) => entry.steps[level] ?? []));
    if (steps.has('')) return steps.size === 1 ? record : undefined;
    return [...steps].every((step) => Number(step) < steps.size) ? undefined : list;
  };
}
