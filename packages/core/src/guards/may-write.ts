// Decides what a request may change. Two things lock a member: the schema makes it read-only, or a `FieldGuard` keeps
// it out. A form's readers ask before they set a value, and `restoreLocked` asks after the user's code has made one.
import { encoderOf, isCodec } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { type Field, optionsWithin, type Shape } from '../schema/shape.js';
import { lookThrough } from '../schema/stand-ins/stand-in.js';
import { oncePer } from '../support/memo.js';
import { hasFields, isList, isNone, keyText, memberOf } from '../support/plain-data.js';
import { unlessItThrows } from '../support/quietly.js';
import type { FieldGuard } from './field-guard.js';

/**
 * Whether a request may write the whole of one place, taking `held` away and putting `sent` there. It may only if it
 * could set each member of both. So with `disallowedFields: ['owner.role']`, `owner=` clears a target's `{ name: 'Al' }`,
 * and is ignored for `{ name: 'Al', role: 'admin' }`. With neither value, this asks about one that has no members.
 */
export const mayWrite = (
  outline: Outline,
  guard: FieldGuard | undefined,
  held?: unknown,
  ...sent: unknown[]
): boolean =>
  maySetAll(outline, guard, held, false) && (!guard || sent.every((one) => maySetAll(outline, guard, one, false)));

/** A row may be removed with its read-only fields, such as its `id`, as that sets none of them. One with a guarded field can't be. */
export const mayRemoveRow = (outline: Outline, guard: FieldGuard | undefined, row: unknown): boolean =>
  maySetAll(outline, guard, row, true);

/** Whether no request can change anything at a place. Under `allowedFields: ['a.b']`, `a` is locked unless it `hasMembers`. */
export const isLocked = (outline: Outline, guard: FieldGuard | undefined, hasMembers: boolean): boolean =>
  outline.isReadOnly || (guard !== undefined && (hasMembers ? guard.permitsNothing : !guard.permits));

/** The keys of a value's members: the fields that its outline declares, and all others where those are kept. */
export function keysOf(outline: Outline, value: unknown): unknown[] {
  if (value instanceof Map) return [...value.keys()];
  if (!hasFields(value)) return [];
  const others = outline.keepsOtherKeys || outline.fields.length === 0 ? Object.keys(value) : [];
  return [...new Set([...outline.fields.map(({ key }) => key), ...others])];
}

function movesMembers(input: Outline, both: Outline): boolean {
  const isOnlyInInput = ({ key }: Field): boolean => both.fieldsAt(key).length === input.fieldsAt(key).length;
  if (input.fields.length > 0) return input.fields.some(isOnlyInInput);
  return input.takes('dictionary', 'list') && both.fields.length > 0;
}

/** Whether a codec's output may have the members of its input, or of its rows, under other names, as `{ boxed: { kind } }` has `{ kind }`. */
function mayMoveMembers(codec: Shape): boolean {
  const [input, both] = [Outline.ofInput(codec), Outline.of(codec)];
  return movesMembers(input, both) || movesMembers(input.item(0), both.item(0));
}

const reshapingCodecsOf = oncePer(({ outputs, shapes }: Outline): Shape[] =>
  outputs ? shapes.flatMap(optionsWithin).filter(isCodec).filter(mayMoveMembers) : [],
);

/** A field that is locked as a codec takes it goes with the codec's output, whatever that calls it. */
const maySetInputs = (outline: Outline, guard: FieldGuard | undefined, output: unknown, inRow: boolean): boolean =>
  reshapingCodecsOf(outline).every((codec) => {
    // It may throw for another option's value or for an input. If it throws for its own output, no form can keep that.
    const input = unlessItThrows(() => encoderOf(codec)?.(output));
    return isNone(input) || input === output || maySetAll(Outline.ofInput(codec), guard, input, inRow);
  });

function maySetAll(outline: Outline, guard: FieldGuard | undefined, input: unknown, inRow: boolean): boolean {
  if (guard?.denied) return false;
  if (!guard && (inRow || !outline.holdsReadOnly)) return true;
  const value = lookThrough(input);
  if (!isNone(value) && !maySetInputs(outline, guard, value, inRow)) return false;
  if (isList(value)) {
    if (!guard) return true;
    const items = [...value];
    if (items.length === 0) return guard.permits || guard.index(0).permits;
    return items.every((item, index) => mayRemoveRow(outline.item(index), guard.index(index), item));
  }
  const present = keysOf(outline, value).filter((key) => !isNone(memberOf(value, key)));
  if (present.length === 0) return !guard || guard.permits;
  return present.every((key) => {
    const name = keyText(key);
    const member = outline.member(name);
    if (!inRow && member.isReadOnly) return false;
    return maySetAll(member, guard?.member(outline.fieldsAt(name), name), memberOf(value, key), inRow);
  });
}
