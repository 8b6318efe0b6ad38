import { CLOSE_BRACE, CLOSE_BRACKET, COLON, OPEN_BRACE, OPEN_BRACKET } from '../support/char-codes.js';
import { oncePer } from '../support/memo.js';
import { fieldOf, isList, isNone } from '../support/plain-data.js';
import { documentedNone, isPartialRecord, leastMembersOf } from './documented.js';
import { mergedSides } from './layers.js';
import { ANY, ANY_DICTIONARY, ANY_LIST, type Child, isOfScalars, type Layout, type LayoutOf } from './layout.js';
import { layoutOf } from './layout-of.js';
import { OutputFilter } from './output-filter.js';
import { isPlainNumber } from './scalars.js';
import { Label, TextBuffer } from './text-buffer.js';
import { childToWrite } from './traversal.js';
import { selectOption } from './union-option.js';
import { Unwritable } from './unwritable.js';
import { hasReadableFields, hasToJson, isObject, standsForScalar, valueAt } from './values.js';
import type { WriteState } from './write-state.js';

// The fast path beside the three loops of traversal.ts. It runs only where no hiding rule applies, names only the fields
// that may be written, and hands any unusual value to the general writer. It generates no code: V8 would have to
// optimise that for each schema, which took longer than writing a route's first thousand replies.

/** For tests: with `false`, the general writer writes everything. */
export const plainWriting: { isOn: boolean } = { isOn: true };

/** Whether a value that isn't `null` or `undefined` is sure to be read back without a fault, apart from its members. */
export type MemberCheck = (value: unknown) => boolean;

/** What this file needs of writers.ts. */
export interface GeneralWriter {
  readonly validates: boolean;
  checkOf(layout: Layout): MemberCheck | undefined;
  /** The quoted wire name of each field that isn't hidden, by its key. There are none if a member's schema has a mistake. */
  namesOf(layout: Layout): ReadonlyMap<string, string> | undefined;
  write(layout: Layout, value: unknown, state: WriteState): string | undefined;
  /** The text of an object with only the keys that are no field's. */
  writeOtherKeys(layout: LayoutOf<'object'>, value: object, state: WriteState): string;
}

const [STRING, NUMBER, BOOLEAN, NULL] = [1, 2, 4, 8];
const TYPES: Partial<Record<string, number>> = { string: STRING, number: NUMBER, integer: NUMBER, boolean: BOOLEAN };

/** The types of primitive that the layout is likely to get, and writes as any scalar. */
function usualTypes(layout: Layout): number {
  if (layout.kind === 'any') return STRING | NUMBER | BOOLEAN | NULL;
  if (layout.kind === 'union')
    return isOfScalars(layout) ? layout.options().reduce((types, one) => types | usualTypes(one), 0) & ~NULL : 0;
  const { shape } = layout;
  if (layout.kind !== 'scalar' || !shape) return 0;
  const kinds = shape.kind === 'enum' ? shape.values.map((value) => typeof value) : [shape.kind];
  return kinds.reduce((types, kind) => types | (TYPES[kind] ?? 0), NULL);
}

/** Whether it is a record whose keys are written as they are, and whose values all have one layout. */
function hasPlainEntries(layout: Layout): boolean {
  const { kind, shape } = layout;
  if (layout === ANY_DICTIONARY) return true;
  if (kind !== 'dictionary' || shape?.kind !== 'dictionary') return false;
  return !shape.loose && mergedSides(shape)[0] === shape && (usualTypes(layout.key()) & ~NULL) !== 0;
}

/** How a field, an item or a record's value is written. */
interface MemberPlan {
  readonly layout: Layout;
  readonly types: number;
  readonly check: MemberCheck | undefined;
  /** These are empty unless it is a field. */
  readonly key: string;
  readonly label: Label;
  /** Is looked up when a value first needs it, as a schema may contain itself. */
  container: ContainerPlan | null | undefined;
}

interface ContainerPlan {
  readonly layout: Layout;
  readonly kind: Layout['kind'];
  /** An object's fields, or a tuple's own items. A hidden item has none. */
  readonly members: readonly (MemberPlan | undefined)[];
  /** For a list's further items, or a record's values. */
  readonly others: MemberPlan | undefined;
  /** Whether it is an object that keeps other keys. */
  readonly isOpen: boolean;
}

const { hasOwnProperty: hasOwn } = Object.prototype;
const buffer = new TextBuffer();

function isUsualValue({ kind, layout }: ContainerPlan, value: object, state: WriteState): boolean {
  if (kind === 'list') return isList(value);
  if (kind === 'object') return hasReadableFields(value) && !standsForScalar(layout as never, value, state);
  return kind === 'dictionary' && Object.getPrototypeOf(value) === Object.prototype && !hasToJson(value);
}

/** Adds what comes before a member's value. */
function addLead({ label }: MemberPlan, count: number, key: string | undefined): TextBuffer {
  buffer.addLabel(label, count === 0);
  if (key === undefined) return buffer;
  buffer.addQuoted(key);
  buffer.addByte(COLON);
  return buffer;
}

export class PlainWriter {
  constructor(private readonly general: GeneralWriter) {}

  /** The text of a container, or `undefined` if the general writer has to write it. */
  write(layout: Layout, value: unknown, state: WriteState): string | undefined {
    if (!plainWriting.isOn || !isObject(value)) return undefined;
    const plan = this.planOf(layout);
    return plan && isUsualValue(plan, value, state) ? buffer.collect(() => this.add(plan, value, state)) : undefined;
  }

  private readonly planOf = oncePer((layout: Layout): ContainerPlan | null => {
    const { kind, shape } = layout;
    // A union's option is written in its place, unless another has something to hide.
    const isPlainUnion = kind === 'union' && !layout.holdsWriteOnly && !this.general.validates;
    const isPlain =
      kind === 'list' || (kind === 'object' && !layout.transformed) || isPlainUnion || hasPlainEntries(layout);
    if (!isPlain || (this.general.validates && (leastMembersOf(layout) > 0 || isPartialRecord(layout)))) return null;
    const names = this.general.namesOf(layout);
    if (!names) return null;
    const itemPlan = (child: Child | undefined): MemberPlan | undefined =>
      child && !child.hidden ? this.memberPlan(child.layout) : undefined;
    if (kind === 'list')
      return { layout, kind, members: layout.items().map(itemPlan), others: itemPlan(layout.element()), isOpen: false };
    const fields = kind === 'object' ? layout.fields().filter(({ hidden }) => !hidden) : [];
    const members = fields.map((field) => this.memberPlan(field.layout, field.key, names.get(field.key)));
    const values = shape?.kind === 'dictionary' ? layoutOf(shape.value()) : ANY;
    const others = kind === 'dictionary' ? this.memberPlan(values) : undefined;
    return { layout, kind, members, others, isOpen: kind === 'object' && layout.entry !== undefined };
  });

  private memberPlan(layout: Layout, key = '', name?: string): MemberPlan {
    // Validation looks at how a union's scalar is spelt.
    const types = this.general.validates && layout.kind === 'union' ? 0 : usualTypes(layout);
    const label = new Label(name === undefined ? '' : `${name}:`);
    return { layout, types, check: this.general.checkOf(layout), key, label, container: undefined };
  }

  private add(plan: ContainerPlan, value: object, state: WriteState): void {
    const hasItems = plan.kind === 'list';
    state.enter(plan.layout, value);
    buffer.addByte(hasItems ? OPEN_BRACKET : OPEN_BRACE);
    if (hasItems) this.addItems(plan, value as unknown[], state);
    else if (plan.kind === 'object') this.addFields(plan, value, state);
    else this.addEntries(plan, value, state);
    buffer.addByte(hasItems ? CLOSE_BRACKET : CLOSE_BRACE);
    state.leave(plan.layout, value);
  }

  private addFields({ members, isOpen, layout }: ContainerPlan, value: object, state: WriteState): void {
    let count = 0;
    let at = 0;
    try {
      // Most rows start with the fields in the schema's order, and `for…in` reads those without looking a key up.
      for (const key in value) {
        if (at === members.length || key !== (members[at] as MemberPlan).key || !hasOwn.call(value, key)) break;
        if (this.addMember(members[at] as MemberPlan, (value as Record<string, unknown>)[key], count, state)) count++;
        at++;
      }
      for (; at < members.length; at++) {
        const field = members[at] as MemberPlan;
        if (this.addMember(field, fieldOf(value, field.key), count, state)) count++;
      }
    } catch (error) {
      throw Unwritable.within(error, value, members[at]?.key);
    }
    if (!isOpen) return;
    // The general writer enters the object for itself.
    state.leave(layout, value);
    const others = this.general.writeOtherKeys(layout as LayoutOf<'object'>, value, state).slice(1, -1);
    state.enter(layout, value);
    if (others !== '') buffer.addText(count > 0 ? `,${others}` : others);
  }

  private addItems({ members, others }: ContainerPlan, value: unknown[] | Set<unknown>, state: WriteState): void {
    const items = Array.isArray(value) ? value : [...value];
    let at = 0;
    try {
      for (; at < items.length && (others || at < members.length); at++) {
        const member = at < members.length ? members[at] : others;
        if (member && this.addMember(member, items[at], at, state)) continue;
        // The schema may refuse this null, unless it only keeps the position of a write-only item.
        if (member) state.hasUnchecked = true;
        buffer.addAscii(at > 0 ? ',null' : 'null');
      }
    } catch (error) {
      throw Unwritable.within(error, value, at);
    }
  }

  private addEntries({ layout, others }: ContainerPlan, value: object, state: WriteState): void {
    let count = 0;
    for (const key of Object.keys(value)) {
      const child = childToWrite((layout as LayoutOf<'dictionary'>).entry(key), OutputFilter.NONE);
      if (!child || child.hidden) continue;
      if (child.layout !== others?.layout) throw new Error('A record has values of more than one schema.');
      try {
        if (this.addMember(others, valueAt(value, key), count, state, key)) count++;
      } catch (error) {
        throw Unwritable.within(error, value, key);
      }
    }
  }

  private planFor(member: MemberPlan, item: object, state: WriteState): ContainerPlan | undefined {
    const { layout } = member;
    if (member.container === undefined) member.container = this.planOf(layout);
    let plan = member.container;
    if (plan?.kind === 'union') {
      const selected = selectOption(layout as LayoutOf<'union'>, item, false, state);
      plan = selected ? this.planOf(selected.option) : null;
    } else if (!plan && layout.kind === 'any' && !hasToJson(item))
      plan = this.planOf(isList(item) ? ANY_LIST : ANY_DICTIONARY);
    return plan && isUsualValue(plan, item, state) ? plan : undefined;
  }

  /** Adds a member after `count` others, and tells whether it has any text. `key` is for a record's. */
  private addMember(member: MemberPlan, item: unknown, count: number, state: WriteState, key?: string): boolean {
    const { types, check } = member;
    if (check && !isNone(item) && !check(item)) state.hasUnchecked = true;
    if (typeof item === 'string' && types & STRING) addLead(member, count, key).addQuoted(item);
    else if (typeof item === 'number' && types & NUMBER && isPlainNumber(item))
      addLead(member, count, key).addNumber(item);
    else if (typeof item === 'boolean' && types & BOOLEAN)
      addLead(member, count, key).addAscii(item ? 'true' : 'false');
    else return this.addOther(member, item, count, state, key);
    return true;
  }

  private addOther(member: MemberPlan, given: unknown, count: number, state: WriteState, key?: string): boolean {
    const item = isNone(given) && this.general.validates ? documentedNone(member.layout, given) : given;
    if (item === undefined) return false;
    const plan = isObject(item) ? this.planFor(member, item, state) : undefined;
    if (plan) {
      addLead(member, count, key);
      this.add(plan, item as object, state);
    } else if (item === null && member.types & NULL) addLead(member, count, key).addAscii('null');
    else {
      const text = this.general.write(member.layout, item, state);
      if (text === undefined) return false;
      addLead(member, count, key).addText(text);
    }
    return true;
  }
}
