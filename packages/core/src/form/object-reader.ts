import type { Namer } from '../checking/reading.js';
import { frozenKeyRefusal } from '../conversion/dictionary.js';
import { objectBuilder } from '../conversion/object-builder.js';
import { mismatchOf } from '../conversion/text.js';
import { indexByWireName } from '../json/wire-names.js';
import { defining } from '../problem/definition-error.js';
import { keyStep, shortened } from '../problem/names.js';
import { isReadOnly } from '../schema/access.js';
import { changesKeys, outputKeyOf } from '../schema/keys.js';
import type { ParamNames } from '../schema/param-names.js';
import { type Field, isRequired, type Shape, type ShapeOf } from '../schema/shape.js';
import { targetKeys } from '../schema/stand-ins/from-target.js';
import { copyData, fieldOf, hasFields, isFrozenKey, isNone } from '../support/plain-data.js';
import { mergedSides } from '../writing/layers.js';
import { type Entry, groupByStep, NO_ENTRIES } from './entries.js';
import { emptyInput, type FormOrigin, type FormReader, type FormReaderOf } from './form-reading.js';

/** Names an object's fields in errors, and hints at a name that was nearly right. */
export function formFieldNamer(fields: readonly Field[], names: ParamNames): Namer<FormOrigin> {
  const fieldFor = (key: unknown): Field | undefined => fields.find((field) => field.key === key);
  return {
    step: (key) => {
      const field = fieldFor(key);
      return field ? names.errorStepOf(field) : keyStep(String(key));
    },
    hint(key, { entries, level }) {
      const field = fieldFor(key);
      const name = field && names.nameOf(field);
      const sent = entries.map((entry) => entry.steps[level]);
      if (name === undefined || sent.includes(name)) return undefined;
      if (sent.includes(key)) return `Found ${JSON.stringify(key)}; this field is sent as ${JSON.stringify(name)}.`;
      const found = sent.find((step) => step?.length === name.length && step.toLowerCase() === name.toLowerCase());
      return found && `Found ${JSON.stringify(shortened(found))}; names are case-sensitive.`;
    },
  };
}

export const leadsTo = (entry: Entry, level: number, steps: readonly string[]): boolean =>
  steps.every((step, offset) => entry.steps[level + offset] === step);

/** Finds the position of the field whose steps an entry has from `level` on, or -1. */
function fieldFinder(paths: readonly (readonly string[])[]): (entry: Entry, level: number) => number {
  const positions = new Map(paths.map((steps, position) => [steps.length === 1 ? steps[0] : null, position]));
  const compound = paths.filter((steps) => steps.length > 1);
  return (entry, level) => {
    const long = compound.find((steps) => leadsTo(entry, level, steps));
    return long ? paths.indexOf(long) : (positions.get(entry.steps[level]) ?? -1);
  };
}

/** A key in brackets is one key, so `filter[team.name]` is for the field whose name has those two steps. */
function withKeySpelledOut(entry: Entry, level: number, paths: ReadonlyMap<string, readonly string[]>): Entry {
  const own = paths.get(entry.steps[level] as string);
  return own ? { ...entry, steps: entry.steps.toSpliced(level, 1, ...own) } : entry;
}

export function objectReader(shape: ShapeOf<'object'>, names: ParamNames, readerOf: FormReaderOf): FormReader {
  const { partial } = shape;
  const fields = shape.fields();
  indexByWireName(fields, (field) => [names.stepsOf(field).join('.')]);
  const members = fields.map((field) => ({
    field,
    steps: names.stepsOf(field),
    writable: !isReadOnly(field.shape),
    read: defining(`field "${field.key}"`, () => readerOf(field.shape)),
    blank: partial ? mismatchOf(field.shape) : undefined,
  }));
  const positionOf = fieldFinder(members.map(({ steps }) => steps));
  const paths = new Map(
    members.filter(({ steps }) => steps.length > 1).map(({ field, steps }) => [names.nameOf(field), steps]),
  );
  const ownKeys = new Set([...fields.map(({ key }) => key), '__proto__']);
  const restShape = shape.rest();
  const readRest = restShape && readerOf(restShape);
  const build = objectBuilder(shape);
  const namer = formFieldNamer(fields, names);
  const required = isRequired(shape);
  // In `User.and(z.record(z.string().toLowerCase(), Value))`, the other keys are for a record that changes them.
  const rekeying = mergedSides(shape).filter(changesKeys);

  return (entries, level, base, place, reading) => {
    if (isNone(base) && entries.length === 0 && !required) return emptyInput(shape, base);
    if (!isNone(base) && !hasFields(base)) return copyData(base);
    const groups: (Entry[] | undefined)[] = new Array(members.length);
    const others: Entry[] = [];
    for (const sent of entries) {
      const entry = paths.size > 0 ? withKeySpelledOut(sent, level, paths) : sent;
      const position = positionOf(entry, level);
      if (position < 0) others.push(entry);
      else if (groups[position]) groups[position].push(entry);
      else groups[position] = [entry];
    }

    const inputs: unknown[] = new Array(members.length);
    const setsBefore = reading.sets;
    let knownKeys = 0;
    for (let position = 0; position < members.length; position++) {
      const { field, steps, writable, read, blank } = members[position] as (typeof members)[number];
      const held = isNone(base) ? undefined : fieldOf(base, field.key);
      const sent = writable ? groups[position] : undefined;
      const { sets } = reading;
      const value = read(sent ?? NO_ENTRIES, level + steps.length, held, place?.field(field), reading);
      if (held !== undefined || sent?.some(({ json }) => !json || json.value !== undefined)) knownKeys++;
      if (partial && reading.sets === sets) continue;
      inputs[position] = value === undefined ? blank?.of('') : value;
    }
    const input = build(inputs);
    if (readRest) {
      const heldKeys = new Map<string, string>();
      const sent = groupByStep(others, level) as Map<string, Entry[]>;
      for (const key of new Set([...Object.keys(base ?? {}), ...sent.keys()])) {
        if (ownKeys.has(key)) continue;
        const { sets } = reading;
        const held = isNone(base) ? undefined : fieldOf(base, key);
        const rest = shape.restAt?.(key) ?? (restShape as Shape);
        const own = (!isReadOnly(rest) && sent.get(key)) || NO_ENTRIES;
        const isHeldKey = held !== undefined && !reading.baseIsInput;
        const below = place?.key(key, isHeldKey ? key : String(outputKeyOf(rekeying, key)));
        const value = (rest === restShape ? readRest : readerOf(rest))(own, level + 1, held, below, reading);
        if (value === undefined || (held === undefined && reading.sets === sets)) continue;
        if (isFrozenKey(key)) return frozenKeyRefusal(key);
        input[key] = value;
        if (isHeldKey && rekeying.length > 0) heldKeys.set(key, key);
      }
      if (heldKeys.size > 0) targetKeys.set(input, heldKeys);
    }
    if (isNone(base) && !required && reading.sets === setsBefore) return emptyInput(shape, base);
    reading.knownKeys = knownKeys;
    reading.note(input, namer, { base, entries, level });
    return input;
  };
}
