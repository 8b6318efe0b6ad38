import { refusesAbsence, type Shape } from '../schema/shape.js';
import { type Candidate, Choice, chosenInput } from '../stand-ins/choice.js';
import { isRejected, type Rejected } from '../stand-ins/rejected.js';
import { type Reading, SLIGHT } from '../validation/reading.js';

interface Attempt extends Candidate {
  /** How much of an object's structure the value has: higher is better. */
  fit: number;
  /** 0 if the value fits as it is, else SLIGHT or 1. */
  readonly converted: number;
  readonly sets: number;
}

const COMPLETE = 2 ** 32;

/** Whether conversion alone shows that this option isn't meant. */
function isRuledOut({ shape, input }: Candidate): boolean {
  if (input === undefined || input === null) return shape.kind !== 'raw';
  if (isRejected(input)) return !shape.catches;
  if (shape.kind !== 'object' || typeof input !== 'object') return false;
  return shape.fields().some(({ key, shape: field }) => {
    return field.kind === 'enum' && field.values.length === 1 && !field.catches && isRejected(Reflect.get(input, key));
  });
}

function fitOf({ shape, input }: Candidate, knownKeys: number): number {
  const object = chosenInput(input);
  if (shape.kind === 'union' && typeof object === 'object') return knownKeys + COMPLETE;
  if (shape.kind !== 'object' || typeof object !== 'object') return -1;
  const lacks = shape.fields().some(({ key, shape: field }) => {
    return refusesAbsence(field) && Reflect.get(object as object, key) === undefined;
  });
  return knownKeys + (lacks ? 0 : COMPLETE);
}

/** The input of a union of simple values: its options in their order, as far as they converted. */
export function chooseSimple(candidates: readonly Candidate[], mismatch: Rejected): unknown {
  const [first, ...rest] = candidates.filter((candidate) => !isRuledOut(candidate));
  if (first) return new Choice([first, ...rest], rest.length > 0 ? mismatch : undefined);
  // A limit or a charset is the cause whatever the option.
  return candidates.find(({ input }) => isRejected(input) && input.code !== 'type_mismatch')?.input ?? mismatch;
}

interface Remembered {
  readonly input: unknown;
  readonly best: Attempt | undefined;
}

/**
 * The input of a union that may hold objects. Those that know most of the sent keys come first, so
 * that nothing is dropped needlessly; then options that the value fits as it is; then their order.
 * With a `key` for the value, it is converted once however many outer options contain it.
 */
export function choose(
  union: Shape & { readonly options: readonly Shape[] },
  mismatch: Rejected,
  reading: Reading,
  key: unknown,
  read: (option: number) => unknown,
): unknown {
  let memo: Map<unknown, unknown> | undefined;
  if (key !== undefined) {
    reading.choices ??= new Map();
    memo = reading.choices.get(union.options) ?? new Map();
    reading.choices.set(union.options, memo);
  }
  const { conversions, sets } = reading;
  const { input, best } =
    (memo?.get(key) as Remembered | undefined) ?? attemptAll(union.options, mismatch, reading, read);
  memo?.set(key, { input, best });
  reading.conversions = conversions + (best?.converted ?? 0);
  reading.sets = sets + (best?.sets ?? 0);
  reading.knownKeys = Math.max(best?.fit ?? 0, 0) % COMPLETE;
  return input;
}

function attemptAll(
  options: readonly Shape[],
  mismatch: Rejected,
  reading: Reading,
  read: (option: number) => unknown,
): Remembered {
  const all = options.map((shape, index): Attempt => {
    const { conversions, sets } = reading;
    reading.knownKeys = 0;
    const input = read(index);
    const changes = reading.conversions - conversions;
    const fit = input === null ? -1 : fitOf({ shape, input }, reading.knownKeys);
    return {
      shape,
      input,
      fit,
      converted: Math.floor(changes) > 0 ? 1 : Math.sign(changes) * SLIGHT,
      sets: reading.sets - sets,
    };
  });
  const attempts = all.filter((attempt) => !isRuledOut(attempt));
  // A record or a list has no structure to compare, and so keeps its place.
  const bestFit = Math.max(...attempts.map(({ fit }) => fit));
  for (const attempt of attempts) if (attempt.fit < 0) attempt.fit = bestFit;
  const [best, ...rest] = attempts.sort((a, b) => b.fit - a.fit || a.converted - b.converted);
  if (!best) return { input: chooseSimple(all, mismatch), best: all.find(({ sets }) => sets > 0) };
  const meant = rest[0] === undefined || rest[0].fit < best.fit;
  return { input: new Choice([best, ...rest], meant ? undefined : mismatch), best };
}
