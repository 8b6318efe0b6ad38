import { isDataObject } from '../json/data.js';
import { objectsOf } from '../schema/shape.js';
import { once } from '../support/memo.js';
import type { LayoutOf } from './layout.js';
import { optionFor } from './places.js';
import { NO_OPTION } from './unwritable.js';
import { scalarOf } from './values.js';
import type { Writer, Writing } from './writer.js';

/** Only a codec writes a primitive in a way of its own. */
export const mayEncode = (union: LayoutOf<'union'>): boolean =>
  union.options().some((option) => option.kind === 'union' || 'guards' in option);

export function unionWriter(layout: LayoutOf<'union'>, writing: Writing): Writer {
  const writers = once(() => (layout.opened ?? layout.options)().map((option) => writing.writerOf(option)));
  const writeUnfit = writing.unfitWriter(layout, NO_OPTION);
  const encodes = mayEncode(layout);
  // A transform vouches for the keys that it adds at the top, and not for an object further in that fits nothing.
  const insists = !layout.opened && layout.shape !== undefined && objectsOf(layout.shape).length > 0;

  return (value, veil, trail) => {
    const type = typeof value;
    if (!encodes && type !== 'object' && type !== 'function' && type !== 'symbol')
      return writeUnfit(value, veil, trail);
    const option = optionFor(layout, value, veil, trail);
    if (option) return (writers()[option.at] as Writer)(value, option.veil, trail);
    if (insists && veil.slack === 'reshaped' && isDataObject(value))
      return writeUnfit(scalarOf(value, NO_OPTION), veil, trail);
    return writeUnfit(value, veil, trail);
  };
}
