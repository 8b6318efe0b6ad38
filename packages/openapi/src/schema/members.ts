import type { Field, Place } from './place.js';
import { allOf, coreOf, type Def, defOf, isAnything, type Schema, sidesOf } from './zod.js';

// The schemas of a container's members.

export const isStrict = ({ catchall }: Def): boolean => catchall !== undefined && defOf(catchall).type === 'never';

/** The schema of the values that a side takes under keys that are none of its fields. */
const restOf = (def: Def): Schema | undefined => def.valueType ?? (isStrict(def) ? undefined : def.catchall);

/** The same for an object or a dictionary, over all sides of an intersection. */
export function othersOf({ about }: Pick<Place, 'about'>, schema: Schema): Schema | undefined {
  const rests = sidesOf(about, schema).flatMap((side) => restOf(defOf(coreOf(about, side))) ?? []);
  return rests.length > 0 ? allOf(rests) : undefined;
}

/** What a request's field has to satisfy: in an intersection, also the sides that only take it among other keys. */
export function wholeField({ about }: Pick<Place, 'about'>, object: Schema, { key, schema }: Field): Schema {
  const takesKey = ({ keyType }: Def): boolean =>
    !keyType || about.readJson(keyType, JSON.stringify(key))?.ok !== false;
  const rests = sidesOf(about, object)
    .filter((side) => !about.inspect(side).fields.some((field) => field.key === key))
    .map((side) => defOf(coreOf(about, side)))
    .flatMap((def) => (takesKey(def) && restOf(def)) || []);
  return allOf([schema, ...rests.filter((rest) => !isAnything(about, rest))]);
}

/** The schemas of a list's leading items and of all others, over all sides of an intersection. */
export function itemsOf({ about }: Pick<Place, 'about'>, schema: Schema): { leading: Schema[]; rest?: Schema } {
  const defs = sidesOf(about, schema)
    .filter((side) => about.inspect(side).kind === 'list')
    .map((side) => defOf(coreOf(about, side)));
  const rests = defs.map((def) => def.element ?? def.valueType ?? def.rest ?? undefined);
  const at = (index: number): (Schema | undefined)[] => defs.map((def, side) => def.items?.[index] ?? rests[side]);
  const isTaken = (all: (Schema | undefined)[]): all is Schema[] => all.every((one) => one !== undefined);
  const length = Math.max(0, ...defs.map((def) => def.items?.length ?? 0));
  const leading = Array.from({ length }, (_, index) => at(index)).filter(isTaken);
  return { leading: leading.map(allOf), ...(defs.length > 0 && isTaken(rests) && { rest: allOf(rests) }) };
}
