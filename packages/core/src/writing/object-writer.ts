import { isDataObject } from '../json/data.js';
import { indexByWireName, jsonNameOf } from '../json/wire-names.js';
import { fieldOf } from '../support/field-of.js';
import { once } from '../support/memo.js';
import { entriesWriter } from './dictionary-writer.js';
import { ANY, type LayoutOf } from './layout.js';
import { otherAt } from './places.js';
import { quote } from './scalars.js';
import { Unwritable } from './unwritable.js';
import { hasReadableFields } from './values.js';
import type { Writer, Writing } from './writer.js';

interface Slot {
  readonly key: string;
  /** The quoted wire name, as the first member and as a later one. */
  readonly first: string;
  readonly later: string;
  readonly write: Writer;
}

export function objectWriter(layout: LayoutOf<'object'>, writing: Writing): Writer {
  const { settings, writerOf } = writing;
  const { open, entry } = layout;
  const names = indexByWireName(layout.fields(), (field) => [jsonNameOf(field, settings)]);
  const slotsOf = once((): Slot[] =>
    layout.fields().flatMap((field) => {
      const name = `${quote(jsonNameOf(field, settings))}:`;
      return field.hidden
        ? []
        : { key: field.key, first: `{${name}`, later: `,${name}`, write: writerOf(field.layout) };
    }),
  );
  const isTaken = (key: unknown): boolean => names.has(key as string) || layout.field(key) !== undefined;
  const writeOthers =
    (entry || open) &&
    entriesWriter(
      writing,
      () => ANY,
      (key) => (isTaken(key) ? undefined : otherAt(layout, key)),
    );
  const writeUnfit = writing.unfitWriter(layout);
  const isAlike = open ? isDataObject : hasReadableFields;

  return (value, outer, trail) => {
    if (!isAlike(value)) {
      if (outer.slack || typeof value !== 'object' || value === null) return writeUnfit(value, outer, trail);
      throw new Unwritable('it is a collection, a date or a promise, and its schema has an object');
    }
    trail.enter(layout, value);
    const veil = outer.over(value, trail);
    const slots = slotsOf();
    let text = '';
    let index = 0;
    try {
      for (; index < slots.length; index++) {
        const slot = slots[index] as Slot;
        const inner = veil.member(slot.key, true);
        const written = inner && slot.write(fieldOf(value, slot.key), inner, trail);
        if (written !== undefined) text += (text === '' ? slot.first : slot.later) + written;
      }
    } catch (error) {
      throw Unwritable.within(error, value, slots[index]?.key);
    }
    if (writeOthers) text = writeOthers(text, value, veil, trail);
    trail.leave(layout, value);
    return text === '' ? '{}' : `${text}}`;
  };
}
