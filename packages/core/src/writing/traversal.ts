import { isDataObject } from '../json/data.js';
import { fieldOf, isList, isNone } from '../support/plain-data.js';
import { checkOption, isPartialRecord } from './documented.js';
import {
  ANY,
  ANY_CHILD,
  ANY_DICTIONARY,
  ANY_LIST,
  type Child,
  itemAt,
  type Layout,
  type LayoutOf,
  ruleOf,
} from './layout.js';
import type { OutputFilter } from './output-filter.js';
import { selectOption } from './union-option.js';
import { entryStep, NO_OPTION, Unwritable } from './unwritable.js';
import {
  contentOf,
  dictionaryKeysOf,
  entriesHolderOf,
  hasEntries,
  hasReadableFields,
  hasToJson,
  isInstance,
  isScalar,
  itemsOf,
  jsonOf,
  scalarOf,
  standsForScalar,
  valueAt,
  WITHHELD,
} from './values.js';
import type { WriteState } from './write-state.js';

// The one walk over a value and its layout. It decides what may leave: a member is left out if its layout doesn't declare
// it, if it is write-only there, or if the OutputFilter hides it. A subclass puts the rest together, as JSON text
// (writers.ts), as a copy for a pipe's input side (copy.ts) or as a copy for a codec's encoder (encode.ts).
//
// It is not enough to copy the value once by its layout and to hide write-only fields by name afterwards. An encoder may
// rename a field or put it into a string, and a name that one option hides may be a readable field of another.

/** An undeclared item or entry is left out, unless the value needn't fit. */
export const childToWrite = (child: Child | undefined, filter: OutputFilter): Child | undefined =>
  child && !child.refused ? child : filter.mustFit ? undefined : (child ?? ANY_CHILD);

/** A key that is no field's is left out, unless there is a catchall or a transform may have added it. */
function otherChildOf(object: LayoutOf<'object'>, key: string): Child | undefined {
  const child = object.entry?.(key);
  if (object.transformed) return child ?? ANY_CHILD;
  return child?.refused ? undefined : child;
}

/** Whether `null` is written as it is, and not by an option that may encode it or have made it of something else. */
const isNullOfUnion = ({ shape, mayBe }: Layout): boolean => Boolean(shape?.nullable) && mayBe(null);

/** Refuses a scalar that an option's codec would decode, or that may hold members, as a JSON column's text does. */
function checkScalar(layout: Layout, scalar: unknown): void {
  if (layout.kind === 'scalar' || layout.kind === 'any') return;
  if (layout.kind === 'codec') throw new Unwritable(NO_OPTION);
  if (layout.kind === 'union') for (const option of layout.options()) checkScalar(option, scalar);
  else if ('output' in layout) checkScalar(layout.output, scalar);
  // An id may stand for a relation that wasn't loaded.
  else if (scalar instanceof Uint8Array || (typeof scalar === 'string' && /[^\w-]/.test(scalar)))
    throw new Unwritable('it is text or bytes, and its schema has an object or a list');
}

/** Gives the filter for a key that is no field's. An instance's may be an ORM's own, such as `_doc` with all the columns. */
function entryFilters(layout: Layout, value: object, outer: OutputFilter): (key: unknown) => OutputFilter | undefined {
  const ofInstance = isInstance(value);
  const filter = ofInstance ? outer.with([ruleOf(layout)]) : outer;
  return (key) =>
    key === 'toJSON' && hasToJson(value) ? undefined : filter.below({ to: 'other key', key, ofInstance });
}

export type NoneOf = (layout: Layout, none: null | undefined, filter: OutputFilter) => unknown;

export abstract class Traversal<Made> {
  /** A copy keeps entries that are `undefined`, and has placeholders for hidden fields. JSON text has neither. */
  protected abstract readonly makesCopy: boolean;

  /** Is called for each value, and calls `walk` unless it has a shorter way. */
  abstract visit(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState): Made;
  /** Takes the value of a pipe or a codec back to its input side, and goes on by that. */
  protected abstract byInputSide(
    layout: LayoutOf<'pipe' | 'codec'>,
    value: unknown,
    filter: OutputFilter,
    state: WriteState,
  ): Made;
  /** The keys to consider, in the order of the result. */
  protected abstract keysOf(layout: LayoutOf<'object'>, value: object): Iterable<string>;
  /** What takes the position of a hidden field, or of a hidden item of a tuple. */
  protected abstract placeholder(hidden: unknown): Made;
  protected abstract makeScalar(layout: Layout, value: unknown, filter: OutputFilter): Made;
  protected abstract makeObject(layout: LayoutOf<'object'>, fields: [string, Made][]): Made;
  protected abstract makeList(layout: LayoutOf<'list'>, items: Made[], value: unknown): Made;
  protected abstract makeDictionary(layout: LayoutOf<'dictionary'>, entries: [Made, Made][], value: object): Made;

  /** What to take for a member that is `null` or `undefined`, where that isn't the value itself. */
  protected abstract readonly noneOf: NoneOf | undefined;

  /** Is called when a value fits a container or a union, before the walk goes on into it. */
  protected prepare(_layout: Layout): void {}

  protected walk(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState): Made {
    switch (layout.kind) {
      case 'any':
        return this.any(value, filter, state);
      case 'object':
        if (!(layout.transformed ? isDataObject(value) : hasReadableFields(value))) break;
        if (standsForScalar(layout, value as object, state))
          return this.misfit(layout, jsonOf(value, state), filter, state);
        return this.object(layout, value as object, filter, state);
      case 'list': {
        // An ORM's collection stands for its items under z.array(), but what a transform gave is taken as it is.
        const items = filter.mustFit || isList(value) ? itemsOf(value, state) : undefined;
        if (!items) break;
        return this.#list(layout, value, items, filter, state);
      }
      case 'dictionary':
        if (!hasEntries(value, state)) break;
        return this.#dictionary(layout, value, filter, state);
      case 'union': {
        if (value === undefined || (value === null && isNullOfUnion(layout))) break;
        const selected = selectOption(layout, value, filter.madeBy === 'transform', state);
        // Bytes may be a JSON column's, so no scalar option takes them for an id.
        const isBytes = value instanceof Uint8Array && selected?.option.kind === 'scalar' && !selected.option.is(value);
        if (!selected || isBytes) return this.misfit(layout, value, filter, state, NO_OPTION);
        if (this.noneOf && !this.makesCopy && filter.mustFit) checkOption(layout, selected.option, value, state);
        this.prepare(layout);
        return this.visit(selected.option, value, filter.with(selected.rules), state);
      }
      case 'filtered':
        return this.visit(
          layout.input,
          value,
          filter.with(layout.rules, layout.transformed ? 'transform' : undefined),
          state,
        );
      case 'pipe':
      case 'codec': {
        state.enter(layout, value);
        const made = this.byInputSide(layout, value, filter, state);
        state.leave(layout, value);
        return made;
      }
    }
    return this.misfit(layout, value, filter, state);
  }

  /**
   * A value for which the layout has no members. A scalar is written whatever its type, and an id object by its
   * `toJSON`. Any other object is refused: a row under `z.string()` would otherwise leave with all its columns.
   */
  protected misfit(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState, reason?: string): Made {
    // The one way to write an undescribed object where the schema doesn't say z.unknown().
    if (!filter.mustFit && !isScalar(value)) return this.any(value, filter.with([ruleOf(layout)]), state);
    const scalar = scalarOf(value, reason);
    if (filter.madeBy !== 'transform' && !isNone(scalar) && scalar !== WITHHELD) checkScalar(layout, scalar);
    return this.makeScalar(layout, scalar, filter);
  }

  /** Takes a value by what it is, as JSON.stringify does. */
  protected any(value: unknown, filter: OutputFilter, state: WriteState): Made {
    if (isScalar(value)) return this.makeScalar(ANY, value, filter);
    if (!hasToJson(value)) {
      if (isList(value)) return this.visit(ANY_LIST, value, filter, state);
      const held = this.makesCopy ? undefined : contentOf(value as object);
      if (held !== undefined) return this.any(held, filter, state);
      return this.#dictionary(ANY_DICTIONARY, value as object, filter, state);
    }
    try {
      state.enter(ANY, value);
      const made = this.any(value.toJSON(), filter, state);
      state.leave(ANY, value);
      return made;
    } catch (error) {
      throw Unwritable.within(error, value);
    }
  }

  protected object(
    layout: LayoutOf<'object'>,
    value: object,
    outer: OutputFilter,
    state: WriteState,
    keysOf = this.keysOf,
  ): Made {
    const filter = this.#enter(layout, value, outer, state);
    const entryFilter = layout.entry || layout.transformed ? entryFilters(layout, value, filter) : undefined;
    const holder = entryFilter ? entriesHolderOf(value, state) : value;
    const fields: [string, Made][] = [];
    let key: string | undefined;
    try {
      for (key of keysOf.call(this, layout, holder)) {
        const field = layout.field(key);
        const child = field ?? otherChildOf(layout, key);
        if (!child) continue;
        const inner = child.hidden ? undefined : field ? filter.below({ to: 'field', key }) : entryFilter?.(key);
        // The getter of a hidden field is called only for a placeholder.
        if (!inner && !this.makesCopy) continue;
        const owner = field ? value : holder;
        const item = inner ? this.#member(child, fieldOf(owner, key), inner) : fieldOf(owner, key);
        if (item === undefined && !Object.hasOwn(owner, key)) continue;
        if (this.#isWritten(inner, item, state)) fields.push([key, this.visit(child.layout, item, inner, state)]);
        else if (field && item !== undefined) {
          const placeholder = this.placeholder(item);
          if (placeholder !== undefined) fields.push([key, placeholder]);
        }
      }
    } catch (error) {
      throw Unwritable.within(error, value, key);
    }
    state.leave(layout, value);
    return this.makeObject(layout, fields);
  }

  #list(
    layout: LayoutOf<'list'>,
    value: unknown,
    items: Iterable<unknown>,
    outer: OutputFilter,
    state: WriteState,
  ): Made {
    const filter = this.#enter(layout, value, outer, state);
    const made: Made[] = [];
    let index = -1;
    try {
      for (const item of items) {
        const child = childToWrite(itemAt(layout, ++index), filter);
        if (!child) break;
        const inner = child.hidden ? undefined : filter.below({ to: 'item', index });
        if (this.#isWritten(inner, item, state))
          made.push(this.visit(child.layout, this.#member(child, item, inner), inner, state));
        else if (index < layout.items().length) made.push(this.placeholder(item));
      }
    } catch (error) {
      throw Unwritable.within(error, value, index);
    }
    state.leave(layout, value);
    return this.makeList(layout, made, value);
  }

  #dictionary(layout: LayoutOf<'dictionary'>, value: object, outer: OutputFilter, state: WriteState): Made {
    const filter = this.#enter(layout, value, outer, state);
    // No rule hides a key as a whole.
    const keyFilter = filter.below({ to: 'key' }) as OutputFilter;
    const entries: [Made, Made][] = [];
    const entryFilter = entryFilters(layout, value, filter);
    let position = -1;
    const holder = entriesHolderOf(value, state);
    for (const key of dictionaryKeysOf(holder)) {
      position++;
      const child = childToWrite(layout.entry(key), filter);
      if (!child) continue;
      const inner = child.hidden ? undefined : entryFilter(key);
      try {
        const item = inner && valueAt(holder, key);
        if (!this.#isWritten(inner, item, state)) continue;
        if (this.noneOf && isNone(item) && !child.layout.mayBe(item) && isPartialRecord(layout)) continue;
        const made = this.visit(child.layout, this.#member(child, item, inner), inner, state);
        if (made !== undefined || this.makesCopy) entries.push([this.key(layout.key(), key, keyFilter, state), made]);
      } catch (error) {
        throw Unwritable.within(error, value, entryStep(key, position));
      }
    }
    state.leave(layout, value);
    return this.makeDictionary(layout, entries, value);
  }

  protected key(layout: Layout, key: unknown, filter: OutputFilter, state: WriteState): Made {
    return this.visit(layout, key, filter, state);
  }

  #member({ layout }: Child, item: unknown, filter: OutputFilter): unknown {
    return this.noneOf && isNone(item) ? this.noneOf(layout, item, filter) : item;
  }

  #enter(layout: Layout, value: unknown, filter: OutputFilter, state: WriteState): OutputFilter {
    state.enter(layout, value);
    this.prepare(layout);
    return filter.resolvedFor(value, state);
  }

  /** A member isn't if it is hidden, or was hidden from the copy that is now copied again. Those are counted. */
  #isWritten(inner: OutputFilter | undefined, item: unknown, state: WriteState): inner is OutputFilter {
    if (inner && !(this.makesCopy && item === WITHHELD)) return true;
    state.withheld++;
    return false;
  }
}
