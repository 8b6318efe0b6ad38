import {
  absentInput,
  anything,
  defOf,
  fieldOf,
  hasToJson,
  isList,
  isNone,
  isPlainObject,
  itemShape,
  offText,
  rethrowing,
  type Shape,
  tryRun,
} from '@reqbind/core/internal';
import { isKeyed, type KeyedValue, keyShapeOf, membersOf, shapeFitting } from '../schemas/members.js';

/** The path to a value that didn't come back, such as `.items[0]`. */
type Difference = string | undefined;

function isSameScalar(given: unknown, read: unknown): boolean {
  if (given instanceof Date) return read instanceof Date && given.getTime() === read.getTime();
  if (given instanceof Uint8Array)
    return read instanceof Uint8Array && given.length === read.length && given.every((byte, at) => byte === read[at]);
  if (given instanceof Blob) return read instanceof Blob && given.size === read.size;
  return given === read;
}

/** What an instance shows of its private state. */
const shown = (value: object): string => (hasToJson(value) ? JSON.stringify(value) : String(value));

/** A missing item is sent as a blank or as `[null]`, and either may be read as text that only seems to be its default. */
function isDefaultOf({ schema }: Shape, read: unknown): boolean {
  if (read === undefined || read instanceof Date) return true;
  const [first, second] = [0, 1].map(() => {
    const made = tryRun(schema, undefined, { async: false });
    return made.status === 'passed' ? made.value : undefined;
  });
  if (read === null) return isNone(first);
  const isFirst = (value: unknown): boolean => difference(anything(), first, value) === undefined;
  // One that is new each time, such as a UUID, can't be compared.
  return isFirst(read) || (!isFirst(second) && read !== '');
}

function inItems(shape: Shape, given: unknown[] | Set<unknown>, read: unknown): Difference {
  if (!isList(read) || given instanceof Set !== read instanceof Set) return '';
  const [left, right] = [[...given], [...read]];
  // Only a tuple's last items may be left out.
  const optionalUpTo = shape.kind === 'list' ? shape.items().length : 0;
  if (left.length !== right.length && Math.max(left.length, right.length) > optionalUpTo) return '';
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const item = shape.kind === 'list' ? itemShape(shape, index) : undefined;
    const isMissing = index < left.length && left[index] === undefined;
    if (isMissing && !isDefaultOf(item ?? anything(), right[index])) return `[${index}]`;
    const found = difference(item ?? anything(), left[index], right[index]);
    if (found !== undefined) return `[${index}]${found}`;
  }
  return undefined;
}

function inMembers(shape: Shape, given: object, read: unknown, isShared: IsShared): Difference {
  if (!isKeyed(read) || given instanceof Map !== read instanceof Map) return '';
  const members = membersOf(shape, given);
  const keys = read instanceof Map ? [...read.keys()] : Object.keys(read);
  const matched = new Set<unknown>();
  for (const [index, member] of members.entries()) {
    const isSameKey = (one: unknown): boolean => difference(keyShapeOf(shape), member.key, one) === undefined;
    const byValue = read instanceof Map && !read.has(member.key);
    const key = !byValue ? member.key : isSameKey(keys[index]) ? keys[index] : keys.find(isSameKey);
    if (read instanceof Map && !read.has(key)) return `.${String(member.key)}`;
    matched.add(key);
    if (member.value === undefined && isShared(member)) continue;
    const found = difference(
      member.shape,
      member.value,
      read instanceof Map ? read.get(key) : fieldOf(read, key as string),
    );
    if (found !== undefined) return `.${String(member.key)}${found}`;
  }
  if (keys.every((key) => matched.has(key))) return undefined;
  // Another option of a union may have read it, and added fields of its own.
  const isForeign = ({ key }: KeyedValue): boolean =>
    shape.kind === 'object' && !shape.rest() && !shape.fields().some((one) => one.key === key);
  const added = [...membersOf(shape, read), ...membersOf(anything(), read).filter(isForeign)].find(
    (one) => !matched.has(one.key) && !isShared(one) && difference(one.shape, undefined, one.value) !== undefined,
  );
  return added && `.${String(added.key)}`;
}

/** Whether another argument may have put a member there, as in a record that takes all parameters. */
export type IsShared = (member: KeyedValue) => boolean;

const standsForAbsence = (shape: Shape, read: unknown): boolean =>
  read === undefined || shape.hasDefault || read === absentInput(shape);

function plainDifference(declared: Shape, given: unknown, read: unknown, isShared: IsShared): Difference {
  if (given === undefined) return standsForAbsence(declared, read) ? undefined : '';
  if (isSameScalar(given, read)) return undefined;
  const shape = shapeFitting(declared, given);
  if (isList(given)) return inItems(shape, given, read);
  const isData = shape.kind === 'object' || shape.kind === 'dictionary' || isPlainObject(given) || given instanceof Map;
  if (isData) return isKeyed(given) ? inMembers(shape, given, read, isShared) : '';
  const areInstances = typeof given === 'object' && given !== null && !isNone(read) && shape.kind === 'opaque';
  if (!areInstances || given.constructor !== read.constructor || shown(given) !== shown(read as object)) return '';
  return difference(anything(), { ...given }, { ...(read as object) });
}

/** Where `read`, the output of an input copy, isn't the input that was given. */
export function difference(shape: Shape, given: unknown, read: unknown, isShared: IsShared = () => false): Difference {
  const found = plainDifference(shape, given, read, isShared);
  if (found === undefined) return undefined;
  const fitting = shapeFitting(shape, given);
  const { layers, kind, schema } = fitting;
  if (kind !== 'raw' && !offText(fitting) && !layers.some((layer) => defOf(layer).coerce)) return found;
  // A preprocessor, z.stringbool() or z.coerce takes many inputs for one value.
  const made = rethrowing(tryRun(schema, given, { async: false }));
  if (made.status !== 'passed') return found;
  return plainDifference(anything(), made.value, read, isShared) === undefined ? undefined : found;
}
