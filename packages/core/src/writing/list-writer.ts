import { once } from '../support/memo.js';
import { ANY_MEMBER, type Member, type OutlineOf } from './outline.js';
import { listedItems } from './places.js';
import { Refusal } from './refusal.js';
import type { Writer, Writing } from './writer.js';

export function listWriter(outline: OutlineOf<'list'>, writing: Writing): Writer {
  const writerAt = (member: Member | undefined): Writer | undefined =>
    member && !member.hidden ? writing.writerOf(member.outline) : undefined;
  const writers = once(() => ({
    leading: outline.items().map(writerAt),
    further: writerAt(outline.element()),
    furtherWithSlack: writerAt(outline.element() ?? ANY_MEMBER),
  }));
  const writeUnfit = writing.unfitWriter(outline, 'it is an object, and its schema has a list');

  return (value, outer, trail) => {
    const items = listedItems(value, outer, trail);
    if (!items) return writeUnfit(value, outer, trail);
    trail.enter(outline, value);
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
      throw Refusal.within(error, value, index);
    }
    trail.leave(outline, value);
    return text === '' ? '[]' : `${text}]`;
  };
}
