import { isDataObject } from '../json/data.js';
import { listOf } from '../request/fields.js';
import type { Shape } from '../schema/shape.js';
import { isRejected, type Rejected } from '../stand-ins/rejected.js';
import { fieldOf } from '../support/field-of.js';
import { type Entry, groupByStep, ownValues } from './entries.js';
import { emptyInput, type FormReader } from './form-reading.js';
import { mayReplace } from './replace.js';

/** For `z.unknown()` and `z.preprocess()`: the text as it was sent, in the objects and lists that its paths spell. */
export function rawReader(shape: Shape, many: boolean): FormReader {
  return (entries, level, base, place, reading) => {
    let malformed: Rejected | undefined;
    const read = (sent: readonly Entry[], depth: number, held: unknown, at: typeof place, all: boolean): unknown => {
      const own = ownValues(sent, depth, all);
      const groups = groupByStep(sent, depth) as Map<string, Entry[]>;
      const appended = ownValues(groups.get('') ?? [], depth + 1, true);
      const values = appended ? [...listOf(own?.values), ...listOf(appended.values)] : own?.values;
      if (values !== undefined) {
        if (!mayReplace(undefined, held ?? values, at?.guard) || !mayReplace(undefined, values, at?.guard)) return held;
        reading.sets++;
        at?.record(values, shape, Array.isArray(values));
        malformed ??= listOf(values).find(isRejected);
        return Array.isArray(values) ? [...values] : values;
      }
      const { sets } = reading;
      const isList = !isDataObject(held) && [...groups.keys()].every((step) => /^(0|[1-9]\d{0,8})$/.test(step));
      const members: Record<string, unknown> = isDataObject(held) || Array.isArray(held) ? { ...held } : {};
      for (const [step, group] of groups) {
        if (step === '__proto__') continue;
        const value = read(group, depth + 1, fieldOf(members, step), isList ? at?.index(step) : at?.key(step), false);
        if (value !== undefined) members[step] = value;
      }
      if (reading.sets === sets) return held;
      return isList ? Object.values(members) : members;
    };
    const input = read(entries, level, base, place, many);
    return malformed ?? (input === undefined ? emptyInput(shape, undefined) : input);
  };
}
