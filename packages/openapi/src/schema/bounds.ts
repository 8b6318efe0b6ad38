import { checksOf, type Schema } from './zod.js';

export interface Sizes {
  readonly least: number | undefined;
  readonly most: number | undefined;
}

/** The tightest bounds on the size of a collection that all these schemas take. */
export function sizesOf(schemas: readonly Schema[]): Sizes {
  const checks = schemas.flatMap(checksOf);
  const all = (bound: 'minimum' | 'maximum'): number[] =>
    checks.flatMap((check) => check[bound] ?? check.size ?? check.length ?? []);
  const [lower, upper] = [all('minimum'), all('maximum')];
  return {
    least: lower.length > 0 ? Math.max(...lower) : undefined,
    most: upper.length > 0 ? Math.min(...upper) : undefined,
  };
}

/** The first and the last value of a bigint, or of a date in milliseconds. */
export function rangeOf(schema: Schema): { first: bigint | undefined; last: bigint | undefined } {
  const boundsOf = (name: string, step: bigint): bigint[] =>
    checksOf(schema)
      .filter(({ check }) => check === name)
      .map(({ value, inclusive }) => BigInt((value as bigint | Date).valueOf()) + (inclusive ? 0n : step))
      .sort((one, other) => Number(one - other));
  return { first: boundsOf('greater_than', 1n).at(-1), last: boundsOf('less_than', -1n)[0] };
}
