import { once } from '../support/memo.js';
import { ANY_MEMBER, type LayoutOf, type Member } from './layout.js';
import { listedItems } from './places.js';
import { Unwritable } from './unwritable.js';
import type { Writer, Writing } from './writer.js';

export function listWriter(layout: LayoutOf<'list'>, writing: Writing): Writer {
  const writerAt = (member: Member | undefined): Writer | undefined =>
    member && !member.hidden ? writing.writerOf(member.layout) : undefined;
  const writers = once(() => ({
    leading: layout.items().map(writerAt),
    further: writerAt(layout.element()),
    furtherWithSlack: writerAt(layout.element() ?? ANY_MEMBER),
  }));
  const writeUnfit = writing.unfitWriter(layout, 'it is an object, and its schema has a list');

  return (value, outer, trail) => {
    const items = listedItems(value, outer, trail);
    if (!items) return writeUnfit(value, outer, trail);
    trail.enter(layout, value);
    const veil = outer.over(value, trail);
    const { leading, further, furtherWithSlack } = writers();
    const writeFurther = veil.slack ? furtherWithSlack : further;
    let text = '';
    let index = -1;
    try {
      for (const item of items) {
        const isLeading = ++index < leading.length;
        const write = isLeading ? leading[index] : writeFurther;
        const inner = write && veil.item(index);
        // In a tuple, null holds the place of a write-only item.
        if (!inner && !isLeading) continue;
        text += (text === '' ? '[' : ',') + ((inner && write?.(item, inner, trail)) ?? 'null');
      }
    } catch (error) {
      throw Unwritable.within(error, value, index);
    }
    trail.leave(layout, value);
    return text === '' ? '[]' : `${text}]`;
  };
}
