import type { ObjectBuilder } from '../conversion/object-builder.js';
import { appendStep } from '../problem/names.js';
import type { SentValues } from '../request/fields.js';
import type { Spelling } from '../request/spelling.js';
import { type Field, isRequired } from '../schema/shape.js';
import { fieldOf } from '../support/field-of.js';
import { copyData, hasFields } from '../support/plain-data.js';
import { type Namer, Reading } from '../validation/reading.js';
import { type Entry, NO_ENTRIES, spellingOf } from './entries.js';
import { emptyInput, type FormOrigin } from './form-reading.js';
import { INDEX_NAMER } from './list-reader.js';
import { type Place, recordText } from './place.js';
import { type Filled, LoneEntry, UNUSUAL } from './slot-scan.js';
import { OBJECT, ROWS, type Slot, VALUE } from './slots.js';

/** Gives the general parser's entries, which are needed only for what is unusual and to explain an error. */
export interface EntrySource {
  readonly entries: readonly Entry[];
}

const NOTHING: Filled = [];
const HERE: readonly string[] = [];

/** A place within one form. */
class Visit implements FormOrigin {
  indexes: string[] | undefined = undefined;
  private known: readonly Entry[] | undefined = undefined;

  constructor(
    private readonly outer: EntrySource,
    private readonly step: string | number,
    readonly level: number,
    readonly base: unknown,
  ) {}

  get entries(): readonly Entry[] {
    const { outer, level, step } = this;
    this.known ??= level === 0 ? outer.entries : outer.entries.filter(({ steps }) => steps[level - 1] === String(step));
    return this.known;
  }
}

/**
 * Makes a model's input of its filled slots: the fast path beside the readers of objects and lists. It never
 * gives up, as converters have run by then. It hands a place with anything unusual to that place's general reader.
 */
export class SlotReader {
  readonly reading: Reading = new Reading(true);

  constructor(
    /** The source of the slots' plain values, and how it spells them. */
    private readonly rank: number,
    private readonly spelling: Spelling,
  ) {}

  read(root: Slot, filled: Filled, source: EntrySource, target: unknown, place: Place | undefined): unknown {
    return this.container(root, filled, new Visit(source, '', 0, target), place);
  }

  private container(slot: Slot, sent: Filled[number], visit: Visit, place: Place | undefined): unknown {
    const { base } = visit;
    if (sent !== UNUSUAL) {
      if (slot.kind === OBJECT && (base === undefined || (slot.takesTarget && hasFields(base))))
        return this.object(slot, sent as Filled | undefined, visit, place);
      if (slot.kind === ROWS && (base === undefined || (slot.takesTarget && Array.isArray(base))))
        return this.rows(slot, sent as Filled | undefined, visit, place);
    }
    const isSent = sent !== undefined && slot.isWritable;
    return slot.general(isSent ? visit.entries : NO_ENTRIES, visit.level, base, place, this.reading);
  }

  private object(slot: Slot, sent: Filled | undefined, visit: Visit, place: Place | undefined): unknown {
    const { reading } = this;
    const { members, shape } = slot;
    const base = visit.base as Record<string, unknown> | undefined;
    if (!sent && !base && !isRequired(shape)) return emptyInput(shape, undefined);
    const filled = sent ?? NOTHING;
    const inputs: unknown[] = new Array(members.length);
    const { sets } = reading;
    for (let position = 0; position < members.length; position++) {
      const member = members[position] as Slot;
      const { key, convert } = member;
      const held = base && (Object.hasOwn(base, key) ? base[key] : fieldOf(base, key));
      const own = sent && filled[position];
      const mark = sent && (filled[position + members.length] as LoneEntry | typeof UNUSUAL | undefined);
      if (convert && own !== UNUSUAL && (held === undefined || (member.takesTarget && isPlainValue(held, member)))) {
        // A marker counts only where nothing else is sent.
        if (typeof own === 'string' || Array.isArray(own) || (own instanceof LoneEntry && own.steps.length === 0)) {
          const isLone = own instanceof LoneEntry;
          const values = isLone ? own.values : (own as SentValues);
          inputs[position] = convert(values, isLone ? spellingOf(own) : this.spelling);
          reading.sets++;
          if (place && member.isEchoed) echo(place, member, values);
          continue;
        }
        if (own === undefined && mark === undefined && !member.isList) {
          inputs[position] = held === undefined ? member.empty : copyData(held);
          continue;
        }
      }
      const below = place?.field(member.field as Field);
      inputs[position] =
        member.kind === VALUE && own !== UNUSUAL && mark !== UNUSUAL
          ? member.general(this.entriesOf(own, mark), 0, held, below, reading)
          : this.container(member, mark ? UNUSUAL : own, new Visit(visit, member.step, visit.level + 1, held), below);
    }
    if (!base && reading.sets === sets && !isRequired(shape)) return emptyInput(shape, undefined);
    const input = (slot.build as ObjectBuilder)(inputs);
    reading.note(input, slot.namer as Namer<FormOrigin>, visit);
    return input;
  }

  private rows(slot: Slot, sent: Filled = NOTHING, visit: Visit, place: Place | undefined): unknown {
    const { reading } = this;
    const row = slot.members[0] as Slot;
    const held = (visit.base ?? NOTHING) as readonly unknown[];
    const items: unknown[] = [];
    const setsBefore = reading.sets;
    for (let index = 0; index < sent.length || index < held.length; index++) {
      const own = index < sent.length ? sent[index] : undefined;
      const isHeld = index < held.length;
      if (!own && !isHeld) continue;
      const { sets } = reading;
      const below = new Visit(visit, index, visit.level + 1, isHeld ? held[index] : undefined);
      const item = this.container(row, own, below, place?.index(String(index), items.length));
      if (!isHeld && reading.sets === sets) continue;
      if (index !== items.length) (visit.indexes ??= [])[items.length] = String(index);
      items.push(item);
    }
    if (!visit.base && reading.sets === setsBefore) return emptyInput(slot.shape, undefined);
    reading.note(items, INDEX_NAMER, visit);
    return items;
  }

  private entriesOf(own: Filled[number], mark: LoneEntry | undefined): readonly Entry[] {
    if (own === undefined) return mark ? [mark] : NO_ENTRIES;
    const entry = own instanceof LoneEntry ? own : new LoneEntry(HERE, own as SentValues, this.rank, '');
    return mark ? [entry, mark] : [entry];
  }
}

/** Whether a target's value has no members that a guard or an access could hold for. */
const isPlainValue = (held: unknown, { isList }: Slot): boolean =>
  typeof held !== 'object' || held instanceof Date || (isList && Array.isArray(held));

function echo({ submitted, name }: Place, slot: Slot, values: SentValues): void {
  if (!submitted) return;
  const own = name === '' ? slot.errorName : appendStep(name, slot.errorStep);
  if (typeof values === 'string' && !slot.isList && own !== '__proto__') submitted[own] = values;
  else recordText(submitted, own, values, slot.shape, slot.isList);
}
