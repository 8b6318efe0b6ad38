import { ascii, escapedAt, pairEnd, values } from '../request/ascii.js';
import { type Fields, type Sent, type SentValues, withValue } from '../request/fields.js';
import { type NameTable, START } from '../request/name-table.js';
import { type Entry, PATH } from './entries.js';
import { OBJECT, ROWS, type Slot, VALUE } from './slots.js';

const BANG = 33;
const QUOTE = 34;
const PERCENT = 37;
const AMPERSAND = 38;
const APOSTROPHE = 39;
const DOT = 46;
const EQUALS = 61;
const OPEN = 91;
const CLOSE = 93;
const UNDERSCORE = 95;

/** In a slot: what was sent for it is left to the general parser and reader. */
export const UNUSUAL: unique symbol = Symbol('unusual');

/** In a slot: values that aren't plain ones of the main source. Its steps start below the slot. */
export class LoneEntry implements Entry {
  constructor(
    readonly steps: readonly string[],
    public values: SentValues,
    readonly rank: number,
    readonly marker: Entry['marker'],
  ) {}
}

/** What was sent for a list by index, or for an object by position, with each field's marker after all fields. */
export type Filled = (SentValues | LoneEntry | Filled | typeof UNUSUAL | undefined)[];

const HERE: readonly string[] = [];
const APPENDED: readonly string[] = [''];

export const unfilled = (object: Slot): Filled => new Array(object.members.length * 2);

const codeAt = (at: number): number => ascii[at] as number;

/** The character at this place, or the one that is escaped there. */
const meantAt = (at: number): number => (codeAt(at) === PERCENT ? escapedAt(at) : codeAt(at));

/** The place after the bare or escaped character at this one. */
const past = (at: number): number => at + (codeAt(at) === PERCENT ? 3 : 1);

function addLone(filled: Filled, at: number, entry: LoneEntry, mayRepeat: boolean): void {
  const known = filled[at];
  if (known === undefined) filled[at] = entry;
  else if (
    mayRepeat &&
    known instanceof LoneEntry &&
    known.steps === entry.steps &&
    known.rank === entry.rank &&
    known.marker === entry.marker
  )
    known.values = withValue(known.values, entry.values as Sent);
  else filled[at] = UNUSUAL;
}

/** Sorts the pairs of a query or a form into a model's slots: the fast path beside `parseFields` and `addEntries`. */
export class SlotScan {
  constructor(
    private readonly root: Slot,
    private readonly table: NameTable,
    private readonly depth: number,
  ) {}

  /** Adds the pairs of the text in `ascii`. Returns false if it can't tell which field a name is for. */
  addPairs(top: Filled, text: string, rank: number, isMain: boolean): boolean {
    const { root, table } = this;
    for (let start = 0, end = 0, before = 0; start < text.length; before = start, start = end + 1) {
      let at = start;
      let code = codeAt(at);
      let marker: Entry['marker'] = '';
      if (meantAt(at) === BANG) {
        marker = '!';
        at = past(at);
      }
      // The object whose field comes next, and the last field that the name has led to.
      let object = root;
      let filled = top;
      let owner: Filled | undefined;
      let position = -1;
      let slot: Slot | undefined;
      let inBrackets = false;
      let isUsual = false;
      let steps = HERE;
      for (;;) {
        const first = at;
        let state = START;
        for (code = codeAt(at); code > CLOSE || isInName(code); code = codeAt(++at)) state = table.after(state, code);
        const bracket = meantAt(at);
        if (at === first || (inBrackets ? bracket !== CLOSE : bracket !== OPEN && code !== DOT && !endsName(code)))
          break;
        if (inBrackets) {
          at = past(at);
          code = codeAt(at);
        }

        let next: Slot;
        let index: number;
        if (object.kind === ROWS) {
          index = indexAt(first, object.lastIndex);
          if (index < 0) break;
          next = object.members[0] as Slot;
        } else {
          const known = table.positionAt(state);
          index = known < 0 ? -1 : (object.positions[known] as number);
          if (index < 0 && first === start && codeAt(start) === UNDERSCORE) {
            marker = '_';
            at = start + 1;
            continue;
          }
          if (index < 0) {
            isUsual = true;
            break;
          }
          next = object.members[index] as Slot;
          owner = filled;
          position = index;
        }

        const opens = meantAt(at) === OPEN;
        const after = past(at);
        if (next.kind === VALUE) {
          if (opens && next.isList && marker === '' && meantAt(after) === CLOSE) {
            steps = APPENDED;
            at = past(after);
            code = codeAt(at);
          }
          isUsual = endsName(code);
          if (isUsual) slot = next;
          break;
        }
        if ((next.kind !== OBJECT && next.kind !== ROWS) || !(opens || code === DOT) || filled[index] === UNUSUAL)
          break;
        filled[index] ??= next.kind === ROWS ? [] : unfilled(next);
        filled = filled[index] as Filled;
        object = next;
        inBrackets = opens;
        at = after;
      }

      if (!slot) {
        end = pairEnd(at);
        // A name has no more steps than characters.
        if (end - start > this.depth && nameEnd(at, end) - start > this.depth) return false;
        if (isUsual || end === start) continue;
        if (!owner) return false;
        owner[position] = UNUSUAL;
        continue;
      }

      const value = values.after(text, at);
      end = values.end;
      const known = filled[position];
      if (known === undefined && isMain && marker === '' && steps === HERE) {
        filled[position] = value;
        continue;
      }
      // The general parser keeps the spellings of a path apart, which may change the order of its values.
      const mayRepeat = object === root || text.startsWith(text.slice(start, at + 1), before);
      if (marker !== '')
        addLone(filled, position + object.members.length, new LoneEntry(HERE, value, rank, marker), mayRepeat);
      else if (!isMain || steps !== HERE) addLone(filled, position, new LoneEntry(steps, value, rank, ''), mayRepeat);
      else if (!mayRepeat || known === UNUSUAL || known instanceof LoneEntry) filled[position] = UNUSUAL;
      else filled[position] = withValue(known as SentValues, value);
    }
    return true;
  }

  /** Adds path variables. Returns false if a name may be a path. */
  addVariables(top: Filled, variables: Fields): boolean {
    const { members } = this.root;
    for (const name in variables) {
      if (name.includes('.') || name.includes('[')) return false;
      const position = members.findIndex(({ step }) => step === name);
      if (position < 0) continue;
      if (members[position]?.kind !== VALUE) top[position] = UNUSUAL;
      else addLone(top, position, new LoneEntry(HERE, variables[name] as SentValues, PATH, ''), false);
    }
    return true;
  }
}

const endsName = (code: number): boolean => code === EQUALS || code === AMPERSAND;

/** Whether a character up to `]` is part of a step however the name goes on. */
const isInName = (code: number): boolean =>
  code > DOT
    ? code !== EQUALS && code !== OPEN && code !== CLOSE
    : code !== DOT && code !== AMPERSAND && code !== PERCENT && code !== QUOTE && code !== APOSTROPHE;

function nameEnd(from: number, end: number): number {
  let at = from;
  while (at < end && codeAt(at) !== EQUALS) at++;
  return at;
}

/** The step that starts here as an index up to `last` without leading zeros, or -1. */
function indexAt(from: number, last: number): number {
  let index = 0;
  for (let at = from, code = codeAt(at); code > CLOSE || isInName(code); code = codeAt(++at)) {
    if (code < 48 || code > 57 || (index === 0 && at > from)) return -1;
    index = index * 10 + code - 48;
    if (index > last) return -1;
  }
  return index;
}
