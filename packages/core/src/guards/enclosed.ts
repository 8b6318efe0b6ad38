import { isOneWay } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { allLayersOf, type Shape } from '../schema/shape.js';
import { StandIn, sentOf } from '../schema/stand-ins/stand-in.js';
import { type Def, defOf, isOverwrite } from '../schema/zod.js';
import { oncePer } from '../support/memo.js';
import type { FieldGuard } from './field-guard.js';

/** The names that a form has sent below a place, each with those below it. */
export type SentNames = ReadonlyMap<string, SentNames>;

/** What the user's code mustn't change at one place, when it makes a new value there. */
export interface Enclosure {
  /** The target's value. */
  readonly held?: unknown;
  /** That value as its codec takes it, for a `.catch()` or an overwrite on the codec's input side. */
  readonly heldInput?: unknown;
  readonly guard?: FieldGuard | undefined;
  /**
   * After a pipe, `guard` has only the disallowed fields. This one has the allowed fields too. It is for the fallback of
   * a `.catch()`, which mustn't change a target's `role` under `allowedFields: ['name']`.
   */
  readonly wholeGuard?: FieldGuard | undefined;
  readonly sentNames?: SentNames | undefined;
  /** What the same code makes of the target alone. An unsent member that equals it owes nothing to the request. */
  readonly baseline?: unknown;
}

/** What holds for the value that a pipe or an overwrite has made. Without a baseline, no member counts as unsent. */
export const afterRemaking = ({ held, guard, wholeGuard = guard, sentNames, baseline }: Enclosure): Enclosure => ({
  held,
  guard: guard?.onlyDenying,
  wholeGuard,
  baseline,
  sentNames: baseline === undefined ? undefined : sentNames,
});

/** Stands for an input that a pipe or a `.catch()` may replace, and tells them what to preserve. See form/target.ts. */
export class Enclosed extends StandIn {
  constructor(
    readonly input: unknown,
    readonly enclosure: Enclosure,
  ) {
    super();
  }

  sent(): unknown {
    return sentOf(this.input);
  }

  inner(): unknown {
    return this.input;
  }
}

/**
 * Whether a pipe, an overwrite or a `.catch()` at this very place can make a value with members. That is so for
 * `z.codec(z.string(), User)`, and not for `z.string().trim()` or for an object that only has such a codec as a field.
 */
export const mayBeRemade: (shape: Shape) => boolean = oncePer((shape) => {
  const isRemaking = ({ type, checks }: Def): boolean =>
    type === 'pipe' || type === 'catch' || (checks?.some(isOverwrite) ?? false);
  const remakes = (one: Shape): boolean =>
    allLayersOf(one).map(defOf).some(isRemaking) || (one.kind === 'union' && one.options.some(remakes));
  const transforms = (one: Shape): boolean => isOneWay(one) || (one.kind === 'union' && one.options.some(transforms));
  return remakes(shape) && (transforms(shape) || Outline.of(shape).takes('object', 'dictionary', 'list'));
});
