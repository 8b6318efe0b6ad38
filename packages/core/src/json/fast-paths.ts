// Which fast paths of document.ts a schema may take. None may change a result, nor how often a function of the user's
// runs. What compiled checks refuse is checked again by the interpreter, so a schema with a refinement, a transform
// or a converter has to come to them in the same way whether a generated reader or `JSON.parse` has read the text.
// The exception is an option of a union that loses: its `error` function and its converter may not be asked.
// The order of the calls is kept too, except that a converter may come before the checks of earlier fields, or after.

import { isPatch } from '../checking/partial-copy.js';
import { holdsRecursion } from '../checking/recursion.js';
import type { Acceptor, Runner } from '../checking/runner.js';
import { isSimple } from '../conversion/simple-type.js';
import { type Shape, someShape } from '../schema/shape.js';
import { writtenOutSize } from '../schema/subschemas.js';
import { hasConverter, mayCallUser, readsAsIs } from './as-is.js';
import type { Mode } from './generated/program.js';
import type { JsonSettings } from './json-reading.js';

/** Past this, a converted copy of the whole document costs more memory than compiled checks save time. */
export const LONGEST_EAGER_TEXT: number = 512 * 1024;

/** What a generated reader gives for a text that it hasn't tried, or has given up on. */
export const NOT_READ: unique symbol = Symbol('not read');

/** The checks that may accept parsed data, for each fast path that the schema can take. */
export interface FastPaths {
  /** For the data as it is. */
  readonly asParsed: Acceptor | undefined;
  /** For a copy of it that is converted at once. */
  readonly converted: Acceptor | undefined;
}

/** Each option of `z.union([A, B])` converts it in its own way. */
const needsStandIn = (shape: Shape): boolean => shape.kind === 'union' && !shape.tag() && !isSimple(shape, []);

const NO_PATHS: FastPaths = { asParsed: undefined, converted: undefined };

/** The log has nothing of converters, which the general path would call again. */
const unlessLogged = (runner: Runner): Acceptor => ({
  mayAccept: (async) => !runner.logs(async) && runner.mayAccept(async),
  accept: (input, async) => runner.accept(input, async),
});

/** A `.catch()` gets what was sent, and mustn't take a `"3"` that would convert. */
const runnerFor = (shape: Shape, runner: Runner): Runner | undefined =>
  someShape(shape, ({ catches }) => catches) ? runner.withoutCatching() : runner;

export const fastPathsOf = (shape: Shape, settings: JsonSettings, runner: Runner): FastPaths =>
  pathsWith(runnerFor(shape, runner), shape, settings);

function pathsWith(runner: Runner | undefined, shape: Shape, settings: JsonSettings): FastPaths {
  const converts = hasConverter(shape, settings);
  // Only the interpreter calls a converter just once for a patch or a recursive schema, whether it passes or not.
  if (!runner || (converts && (isPatch(shape.schema) || holdsRecursion(shape.schema)))) return NO_PATHS;
  const compiled = runner.mayAccept(false) ? runner : undefined;
  return {
    asParsed: readsAsIs(shape, settings) ? (compiled ?? (converts ? undefined : runner.sideEffectFree())) : undefined,
    converted: someShape(shape, needsStandIn) ? undefined : compiled && (converts ? unlessLogged(runner) : runner),
  };
}

/** How far a generated reader may go, and what checks the input that it gives. */
export interface GeneratedPath {
  readonly mode: Mode;
  readonly checks: Acceptor;
  /** Whether the path without it is no more than `JSON.parse` and compiled checks, which may be faster. */
  readonly competesWithParse: boolean;
}

/** The reader of a larger schema holds up a request while it is generated, and takes thousands to overtake `JSON.parse`. */
const MOST_GENERATED = 300;

export function generatedPathOf(
  shape: Shape,
  settings: JsonSettings,
  given: Runner,
  async: boolean,
): GeneratedPath | undefined {
  const runner = runnerFor(shape, given);
  if (!runner) return undefined;
  const { asParsed, converted } = pathsWith(runner, shape, settings);
  const competesWithParse = asParsed === runner;
  if (competesWithParse && writtenOutSize(shape.schema) > MOST_GENERATED) return undefined;
  // After logged checks no function runs again, so nobody can tell which path has converted their input.
  if (!mayCallUser(shape, settings) || (runner.logs(async) && !hasConverter(shape, settings)))
    return runner.mayAccept(async) ? { mode: 'free', checks: runner, competesWithParse } : undefined;
  if (competesWithParse || converted)
    return { mode: competesWithParse ? 'as parsed' : 'converted', checks: runner, competesWithParse };
  // Without the reader only the interpreter runs, and so makes each default once.
  const checks = hasConverter(shape, settings) ? undefined : runner.sideEffectFree();
  return checks && { mode: 'free', checks, competesWithParse };
}
