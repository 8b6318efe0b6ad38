/** Another structure, another literal, or a required field that is missing. */
export const NONE = 0;
/** A field holds `null` or a scalar of another type. Too doubtful to write by, but its secrets are kept. */
export const NEAR = 1;
/** Not what zod would give, but it can be written: an id object for a string, an iterable for a list. */
export const LOOSE = 2;
export const EXACT = 3;

/** How well a value fits a layout. Checks such as `.min()` play no part. */
export interface Fit {
  readonly grade: number;
  /** How many declared fields it has, or a list's first item has. */
  readonly rank: number;
  /** How many declared fields it has at all depths. */
  readonly named: number;
  /** How many of its members would be left out as undeclared. */
  readonly dropped: number;
}

/** Adds up the fit of a value from those of its members. */
export class Tally implements Fit {
  rank = 0;
  named = 0;
  dropped = 0;

  constructor(public grade: number) {}

  /** Tells whether it is worth going on. */
  add(member: Fit): boolean {
    if (member.grade < this.grade) this.grade = member.grade;
    this.named += member.named;
    this.dropped += member.dropped;
    return this.grade > NONE;
  }
}

/** The fit of a value without members, by its grade. */
export const GRADED: readonly [Fit, Fit, Fit, Fit] = [
  new Tally(NONE),
  new Tally(NEAR),
  new Tally(LOOSE),
  new Tally(EXACT),
];

export interface Choice {
  /** The position of the option to write by, if there is one. */
  readonly at: number | undefined;
  readonly fit: Fit;
  /** Those of all options, and none where a discriminator has decided. */
  readonly fits: readonly Fit[];
}

/** The first option of the best grade and rank, unless another has a name for something that it would lose. */
export function bestOf(fits: readonly Fit[]): Choice {
  let fit = GRADED[NONE];
  for (const one of fits) if (one.grade > fit.grade || (one.grade === fit.grade && one.rank > fit.rank)) fit = one;
  if (fit.grade < LOOSE) return { at: undefined, fit, fits };
  const { grade } = fit;
  for (const one of fits) if (one.grade >= LOOSE && one.named > fit.named && one.dropped < fit.dropped) fit = one;
  return { at: fits.indexOf(fit), fit: fit.grade === grade ? fit : { ...fit, grade }, fits };
}
