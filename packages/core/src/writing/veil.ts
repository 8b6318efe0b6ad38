import { choose } from './fit.js';
import { type Choice, NONE } from './grades.js';
import { bareShape } from './layers.js';
import {
  ALWAYS,
  ANY,
  type Guard,
  guardBy,
  itemAt,
  type Layout,
  type LayoutOf,
  type Member,
  WHERE_RESHAPED,
  WHERE_UNNAMED,
} from './layout.js';
import { secretsOf } from './secrets.js';
import type { Trail } from './trail.js';

/**
 * Why a value needn't fit the layout that it is written by: a transform has `'reshaped'` it, or it is a
 * copy that holds only what may be written, `'sifted'` by a pipe's output side.
 */
export type Slack = 'reshaped' | 'sifted' | undefined;

/** Adds a guard that has something to hide, once. That bounds their number by the schema's size. */
function add(guards: Guard[], guard: Guard): boolean {
  const { layout, strength, secrets } = guard;
  if (!layout.secretive && !secrets) return false;
  if (guards.some((one) => one.layout === layout && one.secrets === secrets && one.strength >= strength)) return false;
  guards.push(guard);
  return true;
}

/** The guards that a union's options put on a value: the better one fits, the more it is believed. */
export function optionGuards(union: LayoutOf<'union'>, { at, fits }: Choice): Guard[] {
  const options = union.options();
  if (at === undefined) return options.map((option) => guardBy(option));
  const chosen = fits[at];
  if (!chosen) {
    // Only a pipe can have given another option's value this discriminator.
    const piped = options.filter(
      (option, index) => index !== at && 'guards' in option && option.output !== option.input,
    );
    return [
      guardBy(options[at] as Layout),
      ...piped.map((option) => ({ ...guardBy(option), strength: WHERE_UNNAMED })),
    ];
  }
  return fits.map(({ grade }, index) => ({
    layout: options[index] as Layout,
    strength: grade >= chosen.grade ? ALWAYS : grade > NONE ? WHERE_UNNAMED : WHERE_RESHAPED,
    secrets: undefined,
  }));
}

/** The guards that one with options or sides stands for. */
function partsOf({ layout, strength, secrets }: Guard, value: unknown, trail: Trail): Guard[] | undefined {
  const weakened = (part: Guard): Guard => ({ ...part, strength: Math.min(part.strength, strength) });
  if (layout.kind === 'union') {
    const parts = optionGuards(layout, choose(layout, value, trail));
    return parts.map((part) => weakened(part.strength === ALWAYS ? { ...part, secrets } : part));
  }
  if (!('guards' in layout)) return undefined;
  const front = layout.kind === 'guarded' ? layout.input : layout.output;
  return [{ layout: front, strength, secrets }, ...layout.guards.map(weakened)];
}

/** The step to a map's key, which may be an object with secrets of its own. */
const KEY = Symbol('key');

/** All that has a say about a value besides the layout that it is written by. Each member is asked of it. */
export class Veil {
  static readonly CLEAR: Veil = new Veil([], undefined);
  static readonly SIFTED: Veil = new Veil([], 'sifted');

  private constructor(
    readonly guards: readonly Guard[],
    readonly slack: Slack,
  ) {}

  with(more: readonly Guard[], slack: Slack = this.slack): Veil {
    const guards = [...this.guards];
    for (const guard of more) add(guards, guard);
    return guards.length === this.guards.length && slack === this.slack ? this : new Veil(guards, slack);
  }

  /** The veil to ask about this value's members, with unions decided and pipes taken apart. */
  over(value: unknown, trail: Trail): Veil {
    if (this.guards.length === 0) return this;
    const all = [...this.guards];
    const plain: Guard[] = [];
    for (const guard of all) {
      const parts = partsOf(guard, value, trail);
      if (parts) for (const part of parts) add(all, part);
      else plain.push(guard);
    }
    return new Veil(plain, this.slack);
  }

  /** The veil over a member, or undefined if it stays in. `named` if it is written as a declared field. */
  member(key: unknown, named: boolean): Veil | undefined {
    return this.guards.length === 0 ? this : this.step(key, named, undefined);
  }

  item(index: number): Veil | undefined {
    return this.guards.length === 0 ? this : this.step(undefined, false, index);
  }

  key(): Veil | undefined {
    return this.member(KEY, true);
  }

  private step(key: unknown, named: boolean, index: number | undefined): Veil | undefined {
    const needed = named ? ALWAYS : this.slack === 'reshaped' ? WHERE_RESHAPED : WHERE_UNNAMED;
    const guards: Guard[] = [];
    for (const { layout, strength, secrets: moved } of this.guards) {
      const alike =
        index === undefined ? layout.kind === 'object' || layout.kind === 'dictionary' : layout.kind === 'list';
      // A value of another structure than its guard's may hold the secrets anywhere.
      const secrets = moved ?? (alike || !layout.shape ? undefined : secretsOf(bareShape(layout.shape)));
      const field = layout.kind === 'object' ? layout.field(key) : undefined;
      const member = alike ? (field ?? unnamedAt(layout, key, index)) : undefined;
      const stray = !member && !named && strength === ALWAYS;
      const suspect = !field && (secrets?.names.has(key) || (secrets?.nameless && stray));
      if ((member?.hidden || suspect) && strength >= needed) return undefined;
      add(guards, { layout: member?.layout ?? ANY, strength, secrets });
    }
    return new Veil(guards, this.slack);
  }
}

function unnamedAt(layout: Layout, key: unknown, index: number | undefined): Member | undefined {
  if (layout.kind === 'list') return itemAt(layout, index as number);
  if (key === KEY) return layout.kind === 'dictionary' ? { layout: layout.key(), hidden: false } : undefined;
  return 'entry' in layout ? layout.entry?.(key) : undefined;
}
