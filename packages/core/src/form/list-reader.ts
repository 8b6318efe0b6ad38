import type { Namer } from '../checking/reading.js';
import { toSet } from '../checking/sets.js';
import { sentReader } from '../conversion/sent.js';
import type { SentReader } from '../conversion/sent-reading.js';
import { isSimple } from '../conversion/simple-type.js';
import { mismatchOf } from '../conversion/text.js';
import { mayWrite } from '../guards/may-write.js';
import { indexStep } from '../problem/names.js';
import { listOf, type Sent } from '../request/fields.js';
import { AS_PARAM, IN_FORM } from '../request/spelling.js';
import { Outline } from '../schema/outline.js';
import { absentInput, itemShape, type Shape, type ShapeOf } from '../schema/shape.js';
import { sizeCapOf } from '../schema/size-cap.js';
import { expected, isRejected, type Rejected } from '../schema/stand-ins/rejected.js';
import { copyData, isList, isNone } from '../support/plain-data.js';
import { type Entry, FORM, groupByStep, NO_ENTRIES, type Own, ownValues, PATH, spellingOf } from './entries.js';
import { emptyInput, type FormOrigin, type FormReader, type FormReaderOf, type FormSettings } from './form-reading.js';
import { outlinesAt } from './outline-at.js';
import { checkNamesAreWhole, checkRowsAreInPlace } from './parser-losses.js';
import { rowsOf } from './rows.js';

const BAD_INDEX = expected('a list index: 0, 1, 2 and so on');
const UNEVEN_ROWS = expected('an index for each row, as "[]" doesn\'t show which values belong together');

const INDEX_NAMER: Namer<FormOrigin> = {
  step: (key, { indexes }) => indexStep(indexes?.[key as number] ?? String(key)),
};

const isIndex = (step: string): boolean => /^\d+$/.test(step);
const withoutZeros = (step: string): string => (step[0] === '0' && isIndex(step) ? step.replace(/^0+(?=.)/, '') : step);

// As text, so that an index of any size costs only its length.
const byNumber = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

/** The values of `v` and of `v[]`, which together replace the list. */
export function wholeList(entries: readonly Entry[], level: number, appended: readonly Entry[]): Own | undefined {
  const plain = ownValues(entries, level, true);
  const bracketed = plain?.rank === PATH ? undefined : ownValues(appended, level + 1, true);
  if (!bracketed || (plain && appended.every(({ marker }) => marker))) return plain;
  return {
    values: plain ? [...listOf(plain.values), ...listOf(bracketed.values)] : bracketed.values,
    rank: FORM,
    spelling: bracketed.rank === FORM || plain?.rank === FORM ? IN_FORM : AS_PARAM,
  };
}

/** Reads `tags=a&tags=b` and `tags[]=a`, which replace the list; `rows[1].qty`, which edits a row; and `rows[].qty`, which adds one. */
export function listReader(shape: ShapeOf<'list'>, settings: FormSettings, readerOf: FormReaderOf): FormReader {
  const leading = shape.items().map(readerOf);
  const element = shape.element();
  const readElement = element && readerOf(element);
  const mismatch = mismatchOf(shape);
  const simple = isSimple(shape, settings.converters);
  const readWhole: SentReader = simple
    ? sentReader(shape, settings, { source: 'param', split: settings.splitLists })
    : (values: Sent | Sent[]): unknown =>
        values !== '' ? mismatch.of(values) : shape.hasDefault ? undefined : shape.isSet ? new Set() : [];
  const takesTexts =
    !simple && element?.kind === 'union' && element.options.some((option) => isSimple(option, settings.converters));
  const tupleLength = shape.items().length;
  const outline = Outline.of(shape);
  const leadsToA = ({ steps }: Entry, level: number, ...kinds: Shape['kind'][]): boolean =>
    outlinesAt(Outline.ofInput(shape), steps, level, settings.paramNames).some((inner) => inner.takes(...kinds));
  const cap = shape.catches || shape.isSet ? Infinity : sizeCapOf(shape);

  return (entries, level, base, place, reading) => {
    if (entries.length === 0 && isNone(base)) return emptyInput(shape, base);
    const groups = groupByStep(entries, level, withoutZeros) as Map<string, Entry[]>;
    const appended = groups.get('') ?? NO_ENTRIES;
    if (appended.length > 0) groups.delete('');
    const setsBefore = reading.sets;

    let items: unknown[] = [];
    let held: unknown[] = Array.isArray(base) || base instanceof Set ? [...base] : [];
    const sentWhole = wholeList(entries, level, appended);
    // For `z.array(z.string().or(Address))`, `v=a&v=b` gives two items, though the list isn't simple.
    const asItems =
      takesTexts &&
      sentWhole &&
      (appended.length > 0 || Array.isArray(sentWhole.values)) &&
      groups.size === 0 &&
      isNone(base);
    const whole = asItems ? undefined : sentWhole;
    if (entries.some(({ reshaped }) => reshaped)) {
      if (whole && !simple) checkNamesAreWhole(entries.filter(({ steps }) => (steps[level] ?? '') === ''));
      const placed = Math.max(held.length, tupleLength);
      checkRowsAreInPlace(entries, level, placed, (entry) => leadsToA(entry, level, 'list', 'boolean'));
    }
    const input = whole && readWhole(whole.values, spellingOf(whole));
    if (whole && mayWrite(outline, place?.guard, base ?? [], input ?? [])) {
      reading.sets++;
      place?.record(reading.submitted, whole.values, shape, true);
      if (isRejected(input) || whole.rank === PATH || groups.size === 0) return input;
      items = [...((input as Iterable<unknown> | undefined) ?? [])];
      held = [];
    } else if (!isNone(base) && !isList(base) && reading.sets === setsBefore && groups.size + appended.length === 0)
      return copyData(base);

    const indexes = items.map((_, index) => String(index));
    const add = (index: string, sent: readonly Entry[], old: unknown, always: boolean): void => {
      // zod won't look at a list that is past its bound, though a form that is shown again needs all rows.
      if (items.length > cap && !always && !place?.isEchoed) return;
      const { sets } = reading;
      const read = leading[items.length] ?? readElement;
      // A tuple's extra items are left for zod to count.
      if (!read) reading.sets += sent.length;
      const item = read?.(sent, level + 1, old, place?.index(index, items.length), reading);
      if (!always && reading.sets === sets) return;
      items.push(item);
      indexes.push(index);
    };
    const refuse = (index: string, why: Rejected): void => {
      if (!mayWrite(outline, place?.guard)) return;
      reading.sets++;
      items.push(why.of(index));
      indexes.push(index);
    };

    // The target's items, and a tuple's, keep their positions. Later ones close up.
    const fixed = items.length > 0 ? 0 : Math.max(held.length, tupleLength);
    for (let index = 0; index < fixed; index++) {
      add(String(index), groups.get(String(index)) ?? NO_ENTRIES, held[index], true);
      groups.delete(String(index));
    }
    const numbered = [...groups.keys()].filter(isIndex).sort(byNumber);
    for (const index of numbered) add(index, groups.get(index) as Entry[], undefined, false);
    if (asItems) {
      const steps = [...(entries[0] as Entry).steps.slice(0, level), ''];
      for (const values of listOf(sentWhole.values))
        add(String(items.length), [{ steps, values, rank: sentWhole.rank, marker: '' }], undefined, false);
    }
    if (appended.length > 0) {
      const rows = rowsOf(
        appended.filter((entry) => entry.steps.length > level + 1),
        (column) =>
          column.steps.includes('', level + 1) ||
          (!leadsToA(column, level, 'opaque') && leadsToA(column, level, 'list')),
        (column) => !leadsToA(column, level, 'opaque') && leadsToA(column, level, 'boolean'),
      );
      if (!rows) refuse('', UNEVEN_ROWS);
      for (const row of rows ?? []) add(String(items.length), row, undefined, false);
    }
    if (numbered.length < groups.size) for (const step of groups.keys()) if (!isIndex(step)) refuse(step, BAD_INDEX);

    if (isNone(base) && reading.sets === setsBefore)
      return tupleLength > 0 ? absentInput(shape) : emptyInput(shape, base);
    // A tuple's optional items stay away unless the target has them.
    const mayStayAway = (): boolean => isList(base) || itemShape(shape, items.length - 1)?.optional === true;
    while (items.length > held.length && items.length <= tupleLength && items.at(-1) === undefined && mayStayAway())
      items.pop();
    const list = shape.isSet ? toSet(items) : items;
    reading.note(list, INDEX_NAMER, { base, entries, level, indexes });
    return list;
  };
}
