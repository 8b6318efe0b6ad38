import { isDataObject } from '../json/data.js';
import { indexByWireName, jsonNameOf } from '../json/wire-names.js';
import { fieldOf } from '../support/field-of.js';
import { once } from '../support/memo.js';
import { type EntriesWriter, entriesWriter } from './dictionary-writer.js';
import { ANY, type LayoutOf, type NamedMember } from './layout.js';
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

/** The fields that are written, each with its quoted wire name and a colon. */
export const namedFields = (
  layout: LayoutOf<'object'>,
  { settings }: Writing,
): (NamedMember & { readonly name: string })[] =>
  layout
    .fields()
    .flatMap((field) => (field.hidden ? [] : { ...field, name: `${quote(jsonNameOf(field, settings))}:` }));

/** The writer of the keys that are no field's, where an object may have any. Throws if two fields share a wire name. */
export function othersWriter(layout: LayoutOf<'object'>, writing: Writing): EntriesWriter | undefined {
  const names = indexByWireName(layout.fields(), (field) => [jsonNameOf(field, writing.settings)]);
  if (!layout.entry && !layout.open) return undefined;
  const isTaken = (key: unknown): boolean => names.has(key as string) || layout.field(key) !== undefined;
  return entriesWriter(
    writing,
    () => ANY,
    (key) => (isTaken(key) ? undefined : otherAt(layout, key)),
  );
}

export function objectWriter(layout: LayoutOf<'object'>, writing: Writing): Writer {
  const slotsOf = once((): Slot[] =>
    namedFields(layout, writing).map(({ key, name, layout: inner }) => ({
      key,
      first: `{${name}`,
      later: `,${name}`,
      write: writing.writerOf(inner),
    })),
  );
  const writeOthers = othersWriter(layout, writing);
  const writeUnfit = writing.unfitWriter(layout);
  const isAlike = layout.open ? isDataObject : hasReadableFields;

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
