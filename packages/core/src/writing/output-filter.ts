import { compareOptions } from './fit.js';
import { bareShape } from './layers.js';
import {
  ANY,
  type Child,
  HIDES_ALL,
  HIDES_NON_FIELDS,
  HIDES_NON_FIELDS_AFTER_TRANSFORM,
  type HidingRule,
  itemAt,
  type Layout,
} from './layout.js';
import { rulesOfOptions } from './union-option.js';
import { writeOnlyNamesOf } from './write-only-names.js';
import type { WriteState } from './write-state.js';

// A value is written by one layout, but others may describe it too: the other options of a union (union-option.ts), and
// the other sides of a pipe or an intersection (sides.ts). Each becomes a HidingRule, and an OutputFilter carries the
// rules down the value. In step with the value, each rule goes from its layout to that layout's child:
//
//   z.union([z.object({ owner: z.unknown() }), z.object({ owner: User })])   { owner: { id: 1, password: 'x' } }
//
// The first option writes, with the second as a rule. At `owner` that becomes a rule of User, which hides `password`.

/**
 * What made the value. A schema's `'output'` has to fit its layout. What a `'transform'` gave may be anything, and a
 * `'copy'` (copy.ts) holds only what may be written, so both are written as they are where they don't fit.
 */
export type MadeBy = 'output' | 'transform' | 'copy';

/**
 * The way from a container to something in it: by a declared `'field'`, or by an `'other key'` of a catchall or a record.
 * A map's `'key'` may be an object with write-only fields of its own.
 */
type PathStep =
  | { readonly to: 'field' | 'other key'; readonly key: unknown; readonly ofInstance?: boolean }
  | { readonly to: 'item'; readonly index: number }
  | { readonly to: 'key' };

/** The hiding rules that hold for one value. */
export class OutputFilter {
  static readonly NONE: OutputFilter = new OutputFilter([], 'output');
  static readonly OF_COPY: OutputFilter = new OutputFilter([], 'copy');

  private constructor(
    readonly rules: readonly HidingRule[],
    readonly madeBy: MadeBy,
  ) {}

  get mustFit(): boolean {
    return this.madeBy === 'output';
  }

  with(more: readonly HidingRule[], madeBy: MadeBy = this.madeBy): OutputFilter {
    const rules = [...this.rules];
    for (const rule of more) add(rules, rule);
    return rules.length === this.rules.length && madeBy === this.madeBy ? this : new OutputFilter(rules, madeBy);
  }

  /** The filter to call `below` on for this container: a rule of a union or a pipe is replaced by those of its parts. */
  resolvedFor(value: unknown, state: WriteState): OutputFilter {
    if (this.rules.length === 0) return this;
    const queue = [...this.rules];
    const resolved: HidingRule[] = [];
    for (const rule of queue) {
      const parts = rulesWithin(rule, value, state);
      if (parts) for (const part of parts) add(queue, part);
      else resolved.push(rule);
    }
    return new OutputFilter(resolved, this.madeBy);
  }

  /** The filter for what the step leads to, or `undefined` if a rule hides that. */
  below(step: PathStep): OutputFilter | undefined {
    if (this.rules.length === 0) return this;
    const forNonFields = this.madeBy === 'transform' ? HIDES_NON_FIELDS_AFTER_TRANSFORM : HIDES_NON_FIELDS;
    const needed = step.to === 'field' ? HIDES_ALL : forNonFields;
    const rules: HidingRule[] = [];
    for (const rule of this.rules) {
      const { hides, next } = follow(rule, step);
      if (hides && rule.strength >= needed) return undefined;
      add(rules, next);
    }
    return new OutputFilter(rules, this.madeBy);
  }
}

/** Adds a rule that has something to hide, once. That bounds their number by the schema's size. */
function add(rules: HidingRule[], rule: HidingRule): void {
  const { layout, strength, hiddenNames } = rule;
  if (!layout.holdsWriteOnly && !hiddenNames) return;
  if (!rules.some((one) => one.layout === layout && one.hiddenNames === hiddenNames && one.strength >= strength))
    rules.push(rule);
}

/** The rules that one with options or sides stands for. None is stronger than the whole. */
function rulesWithin(
  { layout, strength, hiddenNames }: HidingRule,
  value: unknown,
  state: WriteState,
): HidingRule[] | undefined {
  const capped = (part: HidingRule): HidingRule => ({ ...part, strength: Math.min(part.strength, strength) });
  if (layout.kind === 'union') {
    const parts = rulesOfOptions(layout, compareOptions(layout, value, state));
    return parts.map((part) => capped(part.strength === HIDES_ALL ? { ...part, hiddenNames } : part));
  }
  if (!('rules' in layout)) return undefined;
  const ofValue = layout.kind === 'filtered' ? layout.input : layout.output;
  return [{ layout: ofValue, strength, hiddenNames }, ...layout.rules.map(capped)];
}

/** Whether the rule takes what the step leads to for write-only, and the rule that holds there. */
function follow(
  { layout, strength, hiddenNames: known }: HidingRule,
  step: PathStep,
): { hides: boolean; next: HidingRule } {
  // A value of another structure than the rule's, such as [user] for User, may hold the write-only fields anywhere.
  // So may an ORM's instance, which has its columns once more under a key of its own, such as `_doc`.
  const isAlike =
    step.to === 'item'
      ? layout.kind === 'list'
      : (layout.kind === 'object' || layout.kind === 'dictionary') && !(step.to === 'other key' && step.ofInstance);
  const hiddenNames = known ?? (isAlike || !layout.shape ? undefined : writeOnlyNamesOf(bareShape(layout.shape)));
  const field = layout.kind === 'object' && 'key' in step ? layout.field(step.key) : undefined;
  const child = field ?? nonFieldAt(layout, step);
  // The rule's own field only shares the name, as in User.extend({ rules: z.object({ password: z.boolean() }) }).
  const hasHiddenName = !field && 'key' in step && hiddenNames?.names.has(step.key);
  // After z.object({}).catchall(writeOnlyString).transform(...), anything undeclared may be one of those strings.
  const isUndeclared = !child && (step.to === 'other key' || step.to === 'item') && strength === HIDES_ALL;
  return {
    hides: Boolean(child?.hidden || hasHiddenName || (isUndeclared && hiddenNames?.nameless)),
    next: { layout: child?.layout ?? ANY, strength, hiddenNames },
  };
}

function nonFieldAt(layout: Layout, step: PathStep): Child | undefined {
  if (step.to === 'item') return layout.kind === 'list' ? itemAt(layout, step.index) : undefined;
  if (step.to === 'key') return layout.kind === 'dictionary' ? { layout: layout.key(), hidden: false } : undefined;
  return 'entry' in layout ? layout.entry?.(step.key) : undefined;
}
