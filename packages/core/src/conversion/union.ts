import { costOf } from '../checking/union-check.js';
import { WithUnknownKeys } from '../checking/unknown-keys.js';
import { Enclosed } from '../guards/enclosed.js';
import { mayCatch, refusesAbsence, type Shape } from '../schema/shape.js';
import { type Candidate, Choice, COMPLETE } from '../schema/stand-ins/choice.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected, type Rejected } from '../schema/stand-ins/rejected.js';
import { lookThrough } from '../schema/stand-ins/stand-in.js';
import { fieldOf, hasFields } from '../support/plain-data.js';

/** What one option made of a value. */
export interface Attempt {
  readonly input: unknown;
  /** How many of the sent keys it knew. */
  readonly knownKeys: number;
  readonly conversions: number;
}

/** Whether conversion alone shows that this option can't pass: `"x"` for `z.int()`, or `kind=dog` for a `kind: z.literal('cat')`. */
function isRuledOut(shape: Shape, given: unknown): boolean {
  const input = given instanceof Choice ? given : lookThrough(given);
  if (input === undefined || input === null) return shape.kind !== 'raw';
  if (mayCatch(shape)) return false;
  if (isRejected(input)) return true;
  if (shape.kind !== 'object' || !hasFields(input)) return false;
  return shape.fields().some(({ key, shape: field }) => {
    if (field.kind !== 'enum' || field.values.length !== 1 || field.catches) return false;
    const tag = fieldOf(input, key);
    return isRejected(tag) && tag.code !== 'missing';
  });
}

/** How many sent keys an object knows, plus COMPLETE if it has all that it requires; -1 for any other value. */
function keyScoreOf(shape: Shape, { input, knownKeys }: Attempt): number {
  let opened = input;
  while (opened instanceof Deferred || opened instanceof Enclosed || opened instanceof WithUnknownKeys)
    opened = opened.inner();
  if (opened instanceof Choice) return opened.chosen.fit;
  const object = opened instanceof FromTarget ? (opened.made ?? opened.value) : opened;
  if (shape.kind === 'union' && hasFields(object)) return knownKeys + COMPLETE;
  if (shape.kind !== 'object' || !hasFields(object)) return -1;
  const lacks = shape.fields().some(({ key, shape: field }) => {
    const member = refusesAbsence(field) ? fieldOf(object, key) : null;
    return member === undefined || (isRejected(member) && member.code === 'missing');
  });
  return knownKeys + (lacks ? 0 : COMPLETE);
}

/**
 * The input of a union: its options in the order in which to try them. An option without an attempt is out.
 * 1. Complete objects that know most of the sent keys. For `{ a }` or `{ a, b }`, `{"a":1,"b":2}` keeps its `b`.
 * 2. The fewest conversions. For `z.int()` or `z.string()`, JSON's `"1"` stays a string.
 * 3. The order of the options. For the same union, `?n=1` becomes a number.
 */
export function choose(
  options: readonly Shape[],
  attempts: readonly (Attempt | undefined)[],
  mismatch: Rejected,
): Choice | Rejected {
  const candidates: (Candidate & { fit: number })[] = [];
  let bestFit = -1;
  for (let position = 0; position < options.length; position++) {
    const [shape, attempt] = [options[position] as Shape, attempts[position]];
    if (!attempt || isRuledOut(shape, attempt.input)) continue;
    const fit = keyScoreOf(shape, attempt);
    bestFit = Math.max(bestFit, fit);
    candidates.push({ shape, position, fit, input: attempt.input, conversions: costOf(attempt.conversions) });
  }
  if (candidates.length === 0) {
    // A limit or a charset is the cause whatever the option.
    const cause = attempts
      .map((attempt) => attempt?.input)
      .find((input) => isRejected(input) && input.code !== 'type_mismatch');
    return (cause as Rejected | undefined) ?? mismatch;
  }
  // A record or a list has no structure to compare, and so keeps its place.
  for (const candidate of candidates) if (candidate.fit < 0) candidate.fit = bestFit;
  if (candidates.length > 1) candidates.sort((a, b) => b.fit - a.fit || a.conversions - b.conversions);
  return new Choice(candidates as [Candidate & { fit: number }], mismatch);
}
