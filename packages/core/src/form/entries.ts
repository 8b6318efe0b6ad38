import type { Embedded } from '../json/embedded.js';
import { tooLarge } from '../problem/failure.js';
import type { Limits } from '../problem/limits.js';
import { shortened } from '../problem/names.js';
import { type Fields, listOf, type Sent, type SentValues } from '../request/fields.js';
import type { Reshaped } from '../request/parsed-form.js';
import { IN_FORM, IN_PATH, IN_QUERY, type Spelling } from '../request/spelling.js';
import { parsePath } from '../support/form-path.js';
import { once } from '../support/memo.js';
import { jsonStartingWith } from '../support/quietly.js';

/** Where a value was sent. For a single value, a higher rank hides a lower. */
export const QUERY = 0;
export const FORM = 1;
export const PATH = 2;

/** One name of a form, as the steps of its path, with its values. */
export interface Entry {
  readonly steps: readonly string[];
  readonly values: SentValues;
  readonly rank: number;
  /** `_field` resets the field, and `!field` is its value unless another was sent. */
  readonly marker: '' | '_' | '!';
  /** How its values were sent, where its rank doesn't say. */
  readonly spelling?: Spelling | undefined;
  /** Where each of its values stood among the pairs that were sent, if it is a column of `rows[].name`. */
  readonly order?: readonly number[] | undefined;
  readonly reshaped?: Reshaped | undefined;
  /** In place of `values`: a value within JSON text. */
  readonly json?: Embedded | undefined;
  /** The entry for each of its values, once they have been shared out among rows. */
  rows?: Entry[];
}

export const NO_ENTRIES: readonly Entry[] = [];

export interface EntrySelection {
  /** Takes only this name and the paths below it. */
  readonly prefix: string | undefined;
  /** Whether a name's first step is a field's, and so no marker even if it starts like one. */
  readonly isField: (step: string) => boolean;
}

/** What a request knows of its names beyond their values. */
export interface NameDetails {
  spellingOf?(name: string): Spelling;
  reshapedOf?(name: string): Reshaped | undefined;
  namesInOrder?(): readonly string[] | undefined;
}

function positionsOf(names: readonly string[] | undefined): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  names?.forEach((name, position) => void (positions.get(name)?.push(position) ?? positions.set(name, [position])));
  return positions;
}

/**
 * An entry for each pair, in the order sent. `Fields` has lost that order between two spellings of one path, as in
 * `o.tags=1&o[tags]=2&o.tags=3`, and has put names like `7` first. A column of rows stays whole.
 */
function inOrderSent(byName: ReadonlyMap<string, Entry>, names: readonly string[]): Entry[] {
  const counts = new Map<Entry, number>();
  const entries: Entry[] = [];
  for (const name of names) {
    const entry = byName.get(name);
    if (!entry) continue;
    const count = counts.get(entry) ?? 0;
    counts.set(entry, count + 1);
    if (Array.isArray(entry.values) && !entry.order) entries.push({ ...entry, values: entry.values[count] as Sent });
    else if (count === 0) entries.push(entry);
  }
  return entries;
}

export function addEntries(
  entries: Entry[],
  fields: Fields,
  rank: number,
  limits: Limits,
  selection: EntrySelection,
  details: NameDetails = {},
): void {
  const namesInOrder = once(() => details.namesInOrder?.());
  const positions = once(() => positionsOf(namesInOrder()));
  const byName = new Map<string, Entry>();
  let isInOrder = true;
  const { prefix, isField } = selection;
  for (const name in fields) {
    const first = name[0];
    let marker: Entry['marker'] = '';
    if ((first === '_' || first === '!') && rank !== PATH) {
      const literal = prefix === undefined ? isField(parsePath(name, 1)[0] as string) : isUnder(name, prefix);
      if (!literal) marker = first;
    }
    const path = marker ? name.slice(1) : name;
    if (prefix === undefined ? path === '' : !isUnder(path, prefix)) continue;
    const steps = parsePath(path, limits.depth, prefix?.length);
    if (steps.length > limits.depth) throw tooLarge(limits, 'depth', 'param', shortened(name));
    const order = steps.slice(0, -1).includes('') ? positions().get(name) : undefined;
    const [spelling, reshaped] = [details.spellingOf?.(name), details.reshapedOf?.(name)];
    const values = fields[name] as SentValues;
    byName.set(name, { steps, values, rank, marker, spelling, order, reshaped });
    if (Array.isArray(values) || /^\d+$/.test(name)) isInOrder = false;
  }
  const names = isInOrder || byName.size === 1 ? undefined : namesInOrder();
  for (const entry of names ? inOrderSent(byName, names) : byName.values()) entries.push(entry);
}

export const isUnder = (name: string, prefix: string): boolean =>
  name.startsWith(prefix) &&
  (name.length === prefix.length || name[prefix.length] === '.' || name[prefix.length] === '[');

/** What was sent for a field itself, as opposed to the fields below it. */
export interface Own {
  readonly values: SentValues;
  readonly rank: number;
  readonly spelling?: Spelling | undefined;
}

const SPELLINGS = [IN_QUERY, IN_FORM, IN_PATH];

export const spellingOf = (own: Own): Spelling => own.spelling ?? (SPELLINGS[own.rank] as Spelling);

function endsAt(entries: readonly Entry[], level: number): boolean {
  for (const entry of entries) if (entry.steps.length === level) return true;
  return false;
}

/** The values that end at `level`: all of them for a list, else those of the highest rank. */
export function ownValues(entries: readonly Entry[], level: number, many: boolean): Own | undefined {
  if (entries.length === 0) return undefined;
  const first = entries[0] as Entry;
  if (entries.length === 1) return first.steps.length === level && first.marker !== '_' ? first : undefined;
  if (!endsAt(entries, level)) return undefined;
  const marker = entries.some((entry) => entry.marker === '' && (many || entry.steps.length === level)) ? '' : '!';
  let own = entries.filter((entry) => entry.steps.length === level && entry.marker === marker);
  const rank = own.reduce((highest, entry) => Math.max(highest, entry.rank), QUERY);
  if (!many || rank === PATH) own = own.filter((entry) => entry.rank === rank);
  return own.length > 1 ? { values: own.flatMap((entry) => listOf(entry.values)), rank } : own[0];
}

export const isJsonText = ({ steps, values }: Entry, level: number): boolean =>
  steps.length === level && typeof values === 'string' && jsonStartingWith(/^\s*[[{]/, values) !== undefined;

export const hasReset = (entries: readonly Entry[], level: number): boolean =>
  entries.some((entry) => entry.marker === '_' && entry.steps.length === level);

/** The entries below `level` by their next step, in the order sent. */
export function groupByStep(
  entries: readonly Entry[],
  level: number,
  keyOf: (step: string) => unknown = (step) => step,
): Map<unknown, Entry[]> {
  const groups = new Map<unknown, Entry[]>();
  for (const entry of entries) {
    if (entry.steps.length <= level) continue;
    const key = keyOf(entry.steps[level] as string);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}
