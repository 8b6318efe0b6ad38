// The user's code can make any value of what was sent: a codec, a preprocess, an overwrite, a converter or a `.catch()`.
// So what it has made is compared with the target straight away, before any other code of the user's sees it. Restoring
// once, on the final output, would be too late: a later transform could make `isAdmin: true` of a forged `role`.
// form/target.ts tells how the target and the guard get here.

import type { Outline } from '../schema/outline.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { StandIn, sentOf } from '../schema/stand-ins/stand-in.js';
import {
  copyData,
  hasFields,
  isList,
  isNone,
  isPlainObject,
  isSameData,
  keyText,
  memberOf,
} from '../support/plain-data.js';
import { Enclosed, type Enclosure, mayBeRemade } from './enclosed.js';
import { isLocked, keysOf, mayRemoveRow, mayWrite } from './may-write.js';
import { movesItems, rowOrigins } from './row-origins.js';

// The user's code may make a value that contains itself.
const DEEPEST = 500;

export interface RestoreOptions {
  /** Whether a schema still has to check the value. If not, it is an output, and can hold no stand-in. */
  readonly unchecked: boolean;
  /** Whether the code got the target's rows with their locked members, and not a text of the request's. */
  readonly followsRows?: boolean;
  /** Whether this locked field of the value stays, where there is no target to take it from. */
  readonly trusts?: (field: Outline, depth: number, key: string) => boolean;
}

type RestoreMember = (member: unknown, outline: Outline, preserved: Enclosure, key: string) => unknown;

const hasMembers = (value: unknown): boolean => isList(value) || value instanceof Map || hasFields(value);

const listedItems = (list: unknown): unknown[] => (isList(list) ? [...list] : []);

const copyOfHeld = (held: unknown, { unchecked }: RestoreOptions): unknown =>
  unchecked && held !== undefined ? new FromTarget(copyData(held)) : copyData(held);

/**
 * The value with each locked member as the target has it. If `role` is guarded and the target's is `'user'`,
 * `{ name: 'Bo', role: 'admin' }` becomes `{ name: 'Bo', role: 'user' }`. Without a target, `role` is left out.
 */
export function restoreLocked(
  value: unknown,
  outline: Outline,
  preserved: Enclosure,
  options: RestoreOptions,
  depth = 0,
): unknown {
  const { held, guard, sentNames } = preserved;
  if (!guard && !outline.holdsReadOnly && !sentNames) return value;
  if (depth > DEEPEST) throw new TypeError("A value that contains itself can't be guarded.");
  const replacesHeld = isList(held)
    ? !isList(value) && outline.takes('list')
    : isList(value) && outline.takes('object', 'dictionary');
  // Text in place of an object, or a list in place of one, takes all its members away.
  if (hasMembers(held) && (replacesHeld || !hasMembers(value)) && !mayWrite(outline, guard, held))
    return copyOfHeld(held, options);
  if (!hasMembers(value)) return value;
  const restoreMember: RestoreMember = (made, inner, below, key) => {
    if (isLocked(inner, below.guard, hasMembers(made ?? below.held)))
      return isNone(held) && options.trusts?.(inner, depth, key) ? made : copyOfHeld(below.held, options);
    // An overwrite that doubles `price` mustn't double the target's again when only `name` is sent.
    const isIgnored = isLocked(inner, below.wholeGuard, hasMembers(below.held));
    const isUnsent = sentNames && (!below.sentNames || isIgnored) && below.held !== undefined;
    if (isUnsent && isSameData(made, below.baseline)) return copyOfHeld(below.held, options);
    const member = restoreLocked(made, inner, below, options, depth + 1);
    // The member's own schema may have a codec too.
    const isRemadeAgain =
      options.unchecked && !isNone(member) && !(member instanceof StandIn) && inner.shapes.some(mayBeRemade);
    return isRemadeAgain ? new Enclosed(member, below) : member;
  };
  return isList(value)
    ? restoreItems(value, outline, preserved, options, restoreMember)
    : restoreFields(value as object, outline, preserved, options, restoreMember);
}

function restoreItems(
  list: unknown[] | Set<unknown>,
  outline: Outline,
  { held, guard, wholeGuard, sentNames, baseline }: Enclosure,
  options: RestoreOptions,
  restoreMember: RestoreMember,
): unknown {
  const [made, heldItems, baseItems] = [listedItems(list), listedItems(held), listedItems(baseline)];
  const origins = options.followsRows ? rowOrigins(made, heldItems, outline, guard) : made.map((_, index) => index);
  const inPlace = !movesItems(baseItems, heldItems);
  const items = made.map((item, index) => {
    const origin = origins[index] ?? heldItems.length;
    const below = {
      held: heldItems[origin],
      baseline: inPlace ? baseItems[origin] : undefined,
      guard: guard?.index(origin),
      wholeGuard: wholeGuard?.index(origin),
      sentNames: sentNames?.get(String(origin)),
    };
    return restoreMember(item, outline.item(index), below, String(origin));
  });
  // A dropped row with a guarded member comes back, and so do those before it, which keep it in its place.
  const present = new Set(origins);
  const dropped = [...heldItems.keys()].filter((index) => !present.has(index));
  const last = dropped.findLastIndex((at) => !mayRemoveRow(outline.item(at), guard?.index(at), heldItems[at]));
  for (const index of dropped.slice(0, last + 1)) items.push(copyOfHeld(heldItems[index], options));
  if (items.every((item, index) => Object.is(item, made[index]))) return list;
  const kept = items.filter((item, index) => item !== undefined || made[index] === undefined);
  return list instanceof Set ? new Set(kept) : kept;
}

function restoreFields(
  value: object,
  outline: Outline,
  { held, guard, wholeGuard, sentNames, baseline }: Enclosure,
  { unchecked }: RestoreOptions,
  restoreMember: RestoreMember,
): unknown {
  const ownKeys = value instanceof Map ? [] : Object.keys(value);
  const isOpenInstance = outline.isOpen && outline.fields.length === 0 && hasFields(value) && !isPlainObject(value);
  let changed = false;
  const members = [...new Set([...ownKeys, ...keysOf(outline, value), ...keysOf(outline, held)])].flatMap((key) => {
    const name = keyText(key);
    const fields = outline.fieldsAt(name);
    // The record after a preprocess may still trim `' role'` to `'role'`.
    const isNewKey = guard && unchecked && fields.length === 0 && memberOf(held, key) === undefined;
    const below = {
      held: memberOf(held, key),
      baseline: memberOf(baseline, key),
      guard: isNewKey ? guard.key(name, keyText(outline.outputKeyOf(key))) : guard?.member(fields, name),
      wholeGuard: wholeGuard?.member(fields, name),
      sentNames: sentNames?.get(name),
    };
    const made = memberOf(value, key);
    const member = restoreMember(made, outline.member(name), below, name);
    // A copy would lose the class of a `z.instanceof(Money)`, so an instance stays if it has the target's value already.
    changed ||= !Object.is(member, made) && !(isOpenInstance && isSameData(sentOf(member), made));
    return member === undefined || name === '__proto__' ? [] : [[key, member] as const];
  });
  if (!changed) return value;
  return value instanceof Map ? new Map(members) : Object.fromEntries(members);
}
