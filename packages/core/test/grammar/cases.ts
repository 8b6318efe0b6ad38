// The way in: `cases()` is a fast-check arbitrary of schemas, which shrinks by cutting parts out of them.
import fc from 'fast-check';
import { COLLECTIONS } from './collections.js';
import { Dice } from './dice.js';
import { LEAVES, PLAIN_STRING } from './leaves.js';
import type { Node } from './node.js';
import { OBJECTS } from './objects.js';
import { type ChildOptions, CONVERTED, FAMILIES, type Family, type Rule } from './rule.js';
import { UNIONS } from './unions.js';
import { WRAPPERS } from './wrappers.js';

export interface CaseOptions {
  /** The families to build from; all by default. */
  readonly only?: readonly Family[];
  readonly without?: readonly Family[];
  /** The most levels of nesting. */
  readonly depth?: number;
  /** How many values to try for each schema. */
  readonly rolls?: number;
  /** The chance that an object has a read-only `role`, and that it has a write-only `password`. */
  readonly accessChance?: number;
  /** Whether every object has a plain string `note`. */
  readonly notes?: boolean;
  /** What every schema has to satisfy. */
  readonly where?: (node: Node) => boolean;
}

/** The choices that made a node. Those that are missing are made, by the seed, as it grows. */
interface Plan {
  readonly seed: number;
  rule?: Rule;
  readonly kids: Plan[];
  readonly dropped: readonly number[];
  droppable?: number;
}

const planOf = (seed: number, rule?: Rule): Plan => ({ seed, rule, kids: [], dropped: [] });

const BRANCHES = [...WRAPPERS, ...OBJECTS, ...COLLECTIONS, ...UNIONS];

function weighted(rules: Rule[], dice: Dice): Rule {
  let left = (dice.below(1e6) / 1e6) * rules.reduce((sum, { weight }) => sum + weight, 0);
  for (const rule of rules) {
    left -= rule.weight;
    if (left < 0) return rule;
  }
  return PLAIN_STRING;
}

function grow(plan: Plan, options: CaseOptions, level: number, { rule, raw }: ChildOptions): Node {
  const { only = FAMILIES, without = [], depth = 4, accessChance = 0.12, notes = false } = options;
  const allows = (...families: Family[]) =>
    families.every((one) => only.includes(one) && !without.includes(one) && !(raw && CONVERTED.includes(one)));
  const isAllowed = ({ families }: Rule) => allows(...families);
  const [seeds, dice] = [new Dice(~plan.seed), new Dice(plan.seed)];
  const rules = seeds.chance(0.05 + level / depth) ? LEAVES : BRANCHES;
  const drawn = weighted(rules.filter(isAllowed), seeds);
  plan.rule ??= rule ?? drawn;
  let count = 0;
  return (rule ?? (isAllowed(plan.rule) ? plan.rule : PLAIN_STRING)).grow({
    dice,
    id: plan.seed % 997,
    notes,
    accessChance,
    allows,
    child(asked = {}) {
      const seed = seeds.nextSeed();
      plan.kids[count] ??= planOf(seed);
      return grow(plan.kids[count++], options, level + 1, { ...asked, raw: raw || asked.raw });
    },
    keep(items, least) {
      plan.droppable = items.length;
      const kept = items.filter((_, at) => !plan.dropped.includes(at));
      return kept.length < least ? items : kept;
    },
  });
}

function* simpler(plan: Plan): Generator<Plan> {
  yield* plan.kids;
  if (plan.rule !== PLAIN_STRING) yield planOf(plan.seed, PLAIN_STRING);
  for (let at = 0; at < (plan.droppable ?? 0); at++)
    if (!plan.dropped.includes(at)) yield { ...plan, dropped: [...plan.dropped, at] };
  for (const [at, kid] of plan.kids.entries())
    for (const smaller of simpler(kid)) yield { ...plan, kids: plan.kids.with(at, smaller) };
}

/** A schema, and dice for its data. */
export class Case {
  constructor(
    readonly node: Node,
    readonly seed: number,
    readonly count: number,
  ) {}

  /** One for each value to try. */
  get rolls(): Dice[] {
    const seeds = new Dice(this.seed);
    return Array.from({ length: this.count }, () => new Dice(seeds.nextSeed()));
  }

  [fc.toStringMethod](): string {
    return this.node.source;
  }
}

// A smaller schema gets other data, so it takes more tries to meet the fault again.
const SHRINKING_ROLLS = 40;

class Cases extends fc.Arbitrary<Case> {
  constructor(readonly options: CaseOptions) {
    super();
  }

  #valueOf(plan: Plan, seed: number, rolls: number): fc.Value<Case> {
    return new fc.Value(new Case(grow(plan, this.options, 0, {}), seed, rolls), plan);
  }

  generate(random: fc.Random): fc.Value<Case> {
    const seed = () => random.nextInt(0, 2 ** 31 - 1);
    return this.#valueOf(planOf(seed()), seed(), this.options.rolls ?? 6);
  }

  canShrinkWithoutContext(_value: unknown): _value is Case {
    return false;
  }

  shrink({ node, seed }: Case, plan: unknown): fc.Stream<fc.Value<Case>> {
    return new fc.Stream(simpler(plan as Plan))
      .map((smaller) => this.#valueOf(smaller, seed, SHRINKING_ROLLS))
      .filter(({ value }) => value.node.source.length < node.source.length);
  }
}

export const cases = (options: CaseOptions = {}): fc.Arbitrary<Case> =>
  new Cases(options).filter(({ node }) => options.where?.(node) ?? true);
