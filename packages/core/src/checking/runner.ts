import * as core from 'zod/v4/core';
import { needsAsync } from '../outcome/pending.js';
import { type Shape, someShape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { defOf, type Payload, run, type Schema } from '../schema/zod.js';
import { oncePer } from '../support/memo.js';
import { checkedCopy } from './checked-copy.js';

/** What the compiled checks return for input that they refuse or can't judge. */
export const UNDECIDED: symbol = Symbol.for('zod.compile.invalid');

// Beyond this, zod overflows the stack while it gathers issues.
const MOST_ISSUES = 5000;

/** Runs one schema: by zod's compiled code where that is sound, and by its interpreter for the issues. */
export class Runner {
  readonly #schema: Schema;
  readonly #compiled: ((input: unknown) => unknown) | undefined;
  readonly #callsUser: boolean;
  /** Whether the compiled code refuses all that conversion puts in the place of a value. */
  readonly #refusesMarks: boolean;

  constructor(schema: Schema) {
    const shape = shapeOf(schema);
    this.#schema = checkedCopy(schema);
    this.#callsUser = someShape(shape, callsUser);
    this.#refusesMarks = !someShape(shape, takesMarks);
    this.#compiled = core.config().jitless || someShape(shape, isOpenIntersection) ? undefined : compile(this.#schema);
  }

  /** The output for plain data, or UNDECIDED. */
  acceptData(input: unknown, async: boolean): unknown {
    // Compiled code drops a promise that the user's code returns, and its rejection would end the process.
    if (this.#compiled === undefined || (async && this.#callsUser)) return UNDECIDED;
    try {
      return this.#compiled(input);
    } catch (error) {
      throw explained(error);
    }
  }

  /** The output for converted input, or UNDECIDED. */
  accept(input: unknown, async: boolean): unknown {
    return this.#refusesMarks ? this.acceptData(input, async) : UNDECIDED;
  }

  /** The output or the issues; a promise of them only if `async`. */
  run(input: unknown, async: boolean, errorLimit: number): Payload | Promise<Payload> {
    // With `async` unset zod passes a promise up, where with `false` its objects would trip on it.
    const mode = this.#callsUser ? async || undefined : false;
    const context = { async: mode, reportInput: true, issueLimit: Math.min(errorLimit, MOST_ISSUES) };
    let result: Payload | Promise<Payload>;
    try {
      result = run(this.#schema, { value: input, issues: [] }, context);
    } catch (error) {
      throw explained(error);
    }
    if (!async && result instanceof Promise) throw needsAsync(result);
    return result;
  }
}

const explained = (error: unknown): unknown => (error instanceof core.$ZodAsyncError ? needsAsync() : error);

// z.compile() is this function plus a second validator and a fallback, neither of which is needed here.
const compile = oncePer((schema: Schema): ((input: unknown) => unknown) | undefined => {
  try {
    return core.compileFn(schema);
  } catch {
    // Recursive or async, or the runtime forbids generated code.
    return undefined;
  }
});

const BUILT_IN_CHECKS =
  /^(less_than|greater_than|multiple_of|\w+_format|(min|max)_(size|length)|\w+_equals|mime_type|overwrite)$/;

function callsUser(shape: Shape): boolean {
  return shape.layers.map(defOf).some((def) => {
    if (def.type === 'intersection') return [def.left, def.right].some((side) => someShape(shapeOf(side), callsUser));
    if (def.type === 'union' && shape.kind === 'enum' && def.options.map(shapeOf).some(callsUser)) return true;
    if (def.type === 'pipe' || def.type === 'transform' || def.type === 'custom' || def.type === 'promise') return true;
    return def.checks?.some((check) => !BUILT_IN_CHECKS.test(check._zod.def.check ?? ''));
  });
}

// Compiled code would show both sides all keys.
const isOpenIntersection = (shape: Shape): boolean =>
  shape.kind === 'object' &&
  shape.rest() !== undefined &&
  shape.layers.some((layer) => defOf(layer).type === 'intersection');

const takesMarks = (shape: Shape): boolean =>
  shape.kind === 'raw' ||
  (shape.kind === 'union' && !shape.tag()) ||
  shape.layers.some((layer) => defOf(layer).type === 'custom');
