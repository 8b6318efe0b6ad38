import { takesMany } from '../conversion/sent.js';
import { mismatchOf } from '../conversion/text.js';
import { choose } from '../conversion/union.js';
import { isRequired, nullInput, type ShapeOf } from '../schema/shape.js';
import { type Entry, ownValues } from './entries.js';
import { emptyInput, type FormReader, type FormReaderOf, type FormSettings, isNone } from './form-reading.js';

export function unionReader(shape: ShapeOf<'union'>, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const readers = shape.options.map(readerOf);
  const many = shape.options.map((option) => takesMany(option, settings));
  const mismatch = mismatchOf(shape);
  return (entries, level, base, place, reading) => {
    if (entries.length === 0 && isNone(base) && (level > 0 || !isRequired(shape))) return emptyInput(shape, base);
    const own = ownValues(entries, level, true);
    const repeated = Array.isArray(own?.values) && many.includes(true);
    const setsBefore = reading.sets;
    let blanks = 0;
    const input = choose(
      shape,
      mismatch,
      reading,
      memoKey(entries, level) ?? (typeof base === 'object' ? base : undefined),
      (option) => {
        if (repeated && !many[option]) return undefined;
        const { sets } = reading;
        const value = (readers[option] as FormReader)(entries, level, base, place, reading);
        if (reading.sets > sets && isNone(value)) blanks++;
        // An option that took nothing of the form has nothing to offer, unless the form is for the whole.
        return reading.sets > sets || level === 0 || (!isNone(base) && !own) ? value : undefined;
      },
    );
    if (input === mismatch && blanks > 0) return nullInput(shape);
    if (reading.sets > setsBefore) return input;
    if (isNone(base)) return level === 0 && isRequired(shape) ? input : emptyInput(shape, base);
    return input === mismatch ? base : input;
  };
}

const memoKeys = new WeakMap<Entry, object[]>();

/** Stands for a path in the form: every option of an outer union reaches it with the same first entry. */
function memoKey([first]: readonly Entry[], level: number): object | undefined {
  if (!first) return undefined;
  const keys = memoKeys.get(first) ?? [];
  memoKeys.set(first, keys);
  keys[level] ??= {};
  return keys[level];
}
