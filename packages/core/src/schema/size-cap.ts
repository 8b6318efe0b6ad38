import type { Shape } from './shape.js';
import { defOf, type Schema } from './zod.js';

/** The most items that a list or a map may have, by the checks that zod makes before it looks at any. */
export function sizeCapOf({ layers }: Shape): number {
  let cap = Infinity;
  for (const { _zod } of defOf(layers.at(-1) as Schema).checks ?? []) {
    const { check = '', maximum, length, size } = _zod.def;
    if (!/^(min_|max_)?(length|size)(_equals)?$/.test(check)) break;
    cap = Math.min(cap, maximum ?? length ?? size ?? Infinity);
  }
  return cap;
}
