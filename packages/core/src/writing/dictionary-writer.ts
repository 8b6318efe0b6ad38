import { once } from '../support/memo.js';
import type { Layout, LayoutOf, Member } from './layout.js';
import { placeOr } from './places.js';
import { quote } from './scalars.js';
import type { Trail } from './trail.js';
import { entryStep, Unwritable } from './unwritable.js';
import { dictionaryKeysOf, isDictionary, valueAt } from './values.js';
import type { Veil } from './veil.js';
import type { Writer, Writing } from './writer.js';

/** Adds an object's or a map's entries to `text`, which is empty or an object that isn't closed yet. */
export type EntriesWriter = (text: string, value: object, veil: Veil, trail: Trail) => string;

export function entriesWriter(
  { writerOf }: Writing,
  keys: () => Layout,
  placeOf: (key: unknown, veil: Veil) => Member | undefined,
): EntriesWriter {
  const keyWriter = once(() => writerOf(keys()));
  // Nearly always, all entries have the same place.
  let last: { readonly member: Member; readonly write: Writer } | undefined;
  return (start, value, veil, trail) => {
    const writeKey = keyWriter();
    const keyVeil = veil.key();
    let text = start;
    let position = -1;
    for (const key of dictionaryKeysOf(value)) {
      position++;
      const member = placeOf(key, veil);
      const inner = member && !member.hidden && veil.member(key, false);
      if (!member || !inner || !keyVeil) continue;
      if (last?.member !== member) last = { member, write: writerOf(member.layout) };
      try {
        const written = last.write(valueAt(value, key), inner, trail);
        if (written === undefined) continue;
        const name = writeKey(key, keyVeil, trail) ?? 'null';
        text += `${text === '' ? '{' : ','}${name[0] === '"' ? name : quote(name)}:${written}`;
      } catch (error) {
        throw Unwritable.within(error, value, entryStep(key, position));
      }
    }
    return text;
  };
}

export function dictionaryWriter(
  layout: LayoutOf<'dictionary'>,
  writing: Writing,
  isAlike: (value: unknown) => value is object = isDictionary,
): Writer {
  const writeEntries = entriesWriter(writing, layout.key, (key, veil) => placeOr(layout.entry(key), veil));
  const writeUnfit = writing.unfitWriter(layout, 'it is neither a plain object nor a map');
  return (value, veil, trail) => {
    if (!isAlike(value)) return writeUnfit(value, veil, trail);
    trail.enter(layout, value);
    const text = writeEntries('', value, veil.over(value, trail), trail);
    trail.leave(layout, value);
    return text === '' ? '{}' : `${text}}`;
  };
}
