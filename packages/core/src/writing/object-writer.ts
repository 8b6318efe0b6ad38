import { isDataObject } from '../json/data.js';
import { indexByWireName, jsonNameOf } from '../json/wire-names.js';
import { fieldOf } from '../support/field-of.js';
import { once } from '../support/memo.js';
import { entriesWriter } from './dictionary-writer.js';
import { ANY, type OutlineOf } from './outline.js';
import { otherAt } from './places.js';
import { Refusal } from './refusal.js';
import { quote } from './scalars.js';
import { hasFields } from './values.js';
import type { Writer, Writing } from './writer.js';

interface Slot {
  readonly key: string;
  /** The quoted wire name, as the first member and as a later one. */
  readonly first: string;
  readonly later: string;
  readonly write: Writer;
}

export function objectWriter(outline: OutlineOf<'object'>, writing: Writing): Writer {
  const { settings, writerOf } = writing;
  const { open, entry } = outline;
  const names = indexByWireName(outline.fields(), (field) => [jsonNameOf(field, settings)]);
  const slotsOf = once((): Slot[] =>
    outline.fields().flatMap((field) => {
      const name = `${quote(jsonNameOf(field, settings))}:`;
      return field.hidden
        ? []
        : { key: field.key, first: `{${name}`, later: `,${name}`, write: writerOf(field.outline) };
    }),
  );
  const isTaken = (key: unknown): boolean => names.has(key as string) || outline.field(key) !== undefined;
  const writeOthers =
    (entry || open) &&
    entriesWriter(
      writing,
      () => ANY,
      (key) => (isTaken(key) ? undefined : otherAt(outline, key)),
    );
  const writeUnfit = writing.unfitWriter(outline);
  const isAlike = open ? isDataObject : hasFields;

  return (value, outer, trail) => {
    if (!isAlike(value)) {
      if (outer.slack || typeof value !== 'object' || value === null) return writeUnfit(value, outer, trail);
      throw new Refusal('it is a collection, a date or a promise, and its schema has an object');
    }
    trail.enter(outline, value);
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
      throw Refusal.within(error, value, slots[index]?.key);
    }
    if (writeOthers) text = writeOthers(text, value, veil, trail);
    trail.leave(outline, value);
    return text === '' ? '{}' : `${text}}`;
  };
}
