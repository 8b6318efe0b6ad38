// Everything outside this folder checks an input through a Runner, in two steps:
//
// 1. `accept` runs zod's compiled code (compiled.ts). It gives an output or an Undecided, and never an issue.
//    Where a function of the user's may give a promise, that code logs their results (logged-checks.ts).
// 2. `explain` has zod's interpreter run the checked copy (checked-copy.ts). It takes any input, and alone refuses one.
//
// So leaving out the first step changes no result. It is left out for input that holds a stand-in.

import { $ZodAsyncError, config } from 'zod/v4/core';
import { type Tried, tryRun } from '../schema/try-run.js';
import { type Issue, type RunResult, run, type Schema } from '../schema/zod.js';
import { needsAsync } from '../support/pending.js';
import { hasCallbacks, mayGivePromise } from './callbacks.js';
import { checkedCopy, copyForPrimitives } from './checked-copy.js';
import { compiledFor } from './compiled.js';
import { contextFor, type LoggedResult } from './context.js';
import { type LoggedChecks, loggedChecksFor } from './logged-checks.js';
import { outputSchema } from './output-check.js';
import { isPatch } from './partial-copy.js';
import { plainCopy } from './plain-copy.js';
import type { Compiled } from './recursion.js';
import { sideEffectFreeChecks } from './side-effect-free.js';
import { type CheckOptions, errorMapFor } from './wording.js';

/** What `accept` gives for input that it refuses or can't judge. */
export class Undecided {
  /** `logged` has to be given to `explain`. */
  constructor(readonly logged?: readonly LoggedResult[]) {}
}

export const UNDECIDED: Undecided = new Undecided();

/** Checks that can pass an input without stand-ins, and leave any other to `explain`. */
export interface Acceptor {
  /** Whether `accept` can give an output at all. `async` says that the caller can wait for a promise. */
  mayAccept(async: boolean): boolean;
  /** The output, or an Undecided. */
  accept(input: unknown, async: boolean): unknown;
}

// Beyond this, zod overflows the stack while it gathers issues.
const MOST_ISSUES = 5000;

/** Runs one schema. Its compiled code and its copies are made on first use, and all runners of a schema share them. */
export class Runner implements Acceptor {
  readonly #schema: Schema;
  readonly #mayGivePromise: boolean;
  readonly #alwaysLogs: boolean;
  /** `null` where the schema has none. */
  #compiled: Compiled | null | undefined;
  #logged: LoggedChecks | null | undefined;
  #copy: Schema | undefined;
  #copyForPrimitives: Schema | undefined;

  constructor(schema: Schema, alwaysLogs = false) {
    this.#schema = schema;
    // This visits every part, and so throws at the declaration for one that is no schema.
    this.#mayGivePromise = mayGivePromise(schema);
    this.#alwaysLogs = alwaysLogs;
  }

  mayAccept(async: boolean): boolean {
    return this.logs(async) || this.#compiledFor(async) !== null;
  }

  /** Whether `accept` runs logged checks, after which `explain` calls no function of the user's again. */
  logs(async: boolean): boolean {
    if (this.#logged === null || !(this.#alwaysLogs || this.#compiledFor(async) === null)) return false;
    this.#logged ??= (config().jitless ? undefined : loggedChecksFor(this.#schema)) ?? null;
    return this.#logged !== null;
  }

  #compiledFor(async: boolean): Compiled | null {
    // zod's compiled code drops a promise that the user's code returns, and its rejection would end the process.
    if (async && this.#mayGivePromise) return null;
    if (this.#compiled === undefined) {
      // What these checks refuse is checked again, and a patch's functions are to run only once.
      const mustLog = hasCallbacks(this.#schema) && isPatch(this.#schema);
      this.#compiled = (mustLog ? undefined : compiledFor(this.#schema)) ?? null;
    }
    return this.#compiled;
  }

  accept(input: unknown, async: boolean): unknown {
    try {
      if (!this.logs(async)) {
        const compiled = this.#compiledFor(async);
        return compiled ? orUndecided(compiled(input)) : UNDECIDED;
      }
      const logged: LoggedResult[] = [];
      const output = (this.#logged as LoggedChecks)(input, contextFor(this.#modeFor(async), 0), logged);
      return typeof output === 'symbol' ? new Undecided(logged) : output;
    } catch (error) {
      throw withAdvice(error);
    }
  }

  /** A runner whose checks leave a `.catch()` to `explain`, where zod's own compiled code would catch. */
  withoutCatching(): Runner | undefined {
    const runner = new Runner(this.#schema, true);
    return runner.logs(false) ? runner : undefined;
  }

  /** Checks that have called no function of the user's when they refuse, so that a caller may try them on anything. */
  sideEffectFree(): Acceptor | undefined {
    const check = sideEffectFreeChecks(this.#schema);
    return check && { mayAccept: () => true, accept: (input) => orUndecided(check(input)) };
  }

  /** The output or the issues of a converted input; a promise of them only if `async`. */
  explain(input: unknown, options: CheckOptions, errorLimit: number, logged?: readonly LoggedResult[]): RunResult {
    this.#copy ??= checkedCopy(this.#schema);
    this.#copyForPrimitives ??= copyForPrimitives(this.#schema);
    return this.#interpret(
      typeof input === 'object' || logged?.length ? this.#copy : this.#copyForPrimitives,
      input,
      options,
      errorLimit,
      logged && [...logged].reverse(),
    );
  }

  /** As `explain`, for a value of the host's own code, which holds no stand-in and may contain itself. */
  explainHostValue(value: unknown, options: CheckOptions, errorLimit: number): RunResult {
    return this.#interpret(plainCopy(this.#schema), value, options, errorLimit);
  }

  /** Where a value lacks the types of the schema's output. It runs no check such as `.min()`, and changes nothing. */
  checkOutput(value: unknown): Issue[] {
    const result = run(outputSchema(this.#schema), { value, issues: [] }, { skipChecks: true });
    return result instanceof Promise ? [] : result.issues.filter(({ code }) => code !== 'unrecognized_keys');
  }

  /** With `async` unset zod passes a promise up, where with `false` its objects would trip on it. */
  #modeFor(async: boolean): boolean | undefined {
    return this.#mayGivePromise ? async || undefined : false;
  }

  #interpret(
    copy: Schema,
    value: unknown,
    { async, language }: CheckOptions,
    errorLimit: number,
    logged?: LoggedResult[],
  ): RunResult {
    const errorMap = language && errorMapFor(language);
    const context = contextFor(this.#modeFor(async), Math.min(errorLimit, MOST_ISSUES), errorMap, logged);
    let result: RunResult;
    try {
      result = run(copy, { value, issues: [] }, context);
    } catch (error) {
      throw withAdvice(error);
    }
    if (!async && result instanceof Promise) throw needsAsync(result);
    return result;
  }
}

const orUndecided = (output: unknown): unknown => (typeof output === 'symbol' ? UNDECIDED : output);

const withAdvice = (error: unknown): unknown => (error instanceof $ZodAsyncError ? needsAsync() : error);

/** Tries a converted input, which may hold stand-ins. */
export const tryInput = (schema: Schema, input: unknown): Tried =>
  tryRun(checkedCopy(schema), input, contextFor(undefined, 0));

/** Whether the value has the type of the schema's output, whatever its checks and members would say. */
export const hasOutputType = (schema: Schema, value: unknown): boolean =>
  new Runner(schema).checkOutput(value).every(({ path }) => path?.length);

/** Whether the value and all its members have the types of the schema's output. */
export const hasOutputTypes = (schema: Schema, value: unknown): boolean =>
  new Runner(schema).checkOutput(value).length === 0;
