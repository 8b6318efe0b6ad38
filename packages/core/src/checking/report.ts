import { Failure } from '../problem/failure.js';
import { appendStep, indexStep, keyStep, shortened } from '../problem/names.js';
import type { ErrorCode, ErrorSource, FieldError } from '../problem/problem.js';
import type { Shape } from '../schema/shape.js';
import { Deferred } from '../schema/stand-ins/deferred.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { isRejected } from '../schema/stand-ins/rejected.js';
import { StandIn } from '../schema/stand-ins/stand-in.js';
import type { Issue, Schema } from '../schema/zod.js';
import { memberOf } from '../support/plain-data.js';
import { TRUNCATED } from './container-check.js';
import { type FormatCheck, failsFormat, isMismatch, issueFor, MISSING, REQUIRED, reasonOf } from './issues.js';
import type { Reading } from './reading.js';
import { sentPosition } from './sets.js';
import { markedKeysOf, unmarked } from './unknown-keys.js';
import { type CheckOptions, type Worded, worded } from './wording.js';

/** What is being validated, as errors name it. */
export interface Subject {
  readonly source: ErrorSource;
  readonly name: string;
  readonly errorLimit: number;
}

export const PLUS_HINT = 'A "+" that is not sent as %2B arrives as a space.';

const NO_PATH: readonly unknown[] = [];

/** zod's issues for a converted input, as errors under their wire names. */
export function report(
  issues: readonly Issue[],
  input: unknown,
  subject: Subject,
  options: CheckOptions,
  reading?: Reading,
): Failure {
  const errors = new ErrorList(input, subject, options, reading);
  errors.addAll(issues, NO_PATH);
  return new Failure(errors.errors, 400, errors.truncated);
}

/** The failure of a value that has to be sent and wasn't, whatever its schema would make of none. */
export function missing(shape: Shape, subject: Subject, options: CheckOptions): Failure {
  return report([issueFor(shape.layers.at(-1) as Schema, MISSING)], undefined, subject, options);
}

class ErrorList {
  readonly errors: FieldError[] = [];
  truncated = false;
  #listed: Set<string> | undefined;

  constructor(
    readonly input: unknown,
    readonly subject: Subject,
    readonly options: CheckOptions,
    readonly reading: Reading | undefined,
  ) {}

  addAll(issues: readonly Issue[], prefix: readonly unknown[]): void {
    if (issues.length > 1) this.#listed ??= new Set();
    for (const issue of issues) {
      const path = prefix.length === 0 ? (issue.path ?? NO_PATH) : [...prefix, ...(issue.path ?? NO_PATH)];
      if (issue.code === TRUNCATED || this.#isFull()) this.truncated = true;
      else if (issue.code === 'unrecognized_keys') this.#addUnknownKeys(issue, path);
      else if (issue.code === 'invalid_element') this.addAll(issue.issues as Issue[], [...path, issue.key]);
      else if (issue.code === 'invalid_key') this.addAll(issue.issues as Issue[], path);
      else this.#addIssue(issue, path);
    }
  }

  // One past the limit, so that the problem can tell that there were more.
  #isFull(): boolean {
    return this.errors.length > this.subject.errorLimit;
  }

  #addIssue(issue: Issue, path: readonly unknown[]): void {
    const tagged = typeof issue.discriminator === 'string';
    const input = tagged ? memberOf(issue.input, issue.discriminator) : issue.input;
    const reason = reasonOf(issue);
    const { options } = this;
    if (reason) {
      // A message of the user's is about the type, and would hide a limit or a charset.
      const isAsItIs = reason.code === 'too_large' || reason.code === 'malformed';
      this.#add(
        path,
        reason.code,
        isAsItIs ? { message: reason.message, isStock: true } : worded(issue, options, reason.message),
      );
    } else if (!isMismatch(issue)) this.#add(path, 'constraint', worded(issue, options), this.#plusHint(issue));
    else if (input === undefined) this.#add(path, 'missing', worded(issue, options, REQUIRED));
    else this.#add(path, 'type_mismatch', worded(issue, options));
  }

  #plusHint({ code, input, inst }: Issue): string | undefined {
    if (
      code !== 'invalid_format' ||
      this.subject.source !== 'param' ||
      typeof input !== 'string' ||
      !input.includes(' ')
    )
      return undefined;
    const isFormat = (inst as FormatCheck | undefined)?._zod.def.check === 'string_format';
    return isFormat && !failsFormat(inst, input.replaceAll(' ', '+')) ? PLUS_HINT : undefined;
  }

  #addUnknownKeys(issue: Issue, path: readonly unknown[]): void {
    for (const marked of markedKeysOf(issue)) {
      if (this.#isFull()) return;
      this.#add(
        [...path, marked],
        'unknown_key',
        worded({ ...issue, keys: [shortened(unmarked(marked))] }, this.options),
      );
    }
  }

  #add(path: readonly unknown[], code: ErrorCode, { message, isStock }: Worded, cause?: string): void {
    let { name } = this.subject;
    let hint = cause;
    let { input: container, reading } = this as { input: unknown; reading: Reading | undefined };
    for (const key of path) {
      while (container instanceof StandIn && !isRejected(container)) {
        if (container instanceof Deferred) ({ input: container, reading } = (container as Deferred<Reading>).expand());
        else container = (container instanceof FromTarget && container.made) || container.inner();
      }
      const note = reading?.noteOf(container);
      const sentKey = container instanceof Set ? sentPosition(container, key as number) : key;
      name = appendStep(name, note ? note.namer.step(sentKey, note.origin) : plainStep(sentKey));
      if (code === 'missing' || code === 'unknown_key') hint = note?.namer.hint?.(String(key), note.origin);
      container = inputAt(container, key);
    }
    // One fault can have two issues: a record refuses a bad key and its value, and each side of an intersection a bad field.
    if (code !== 'constraint') {
      if (this.#listed?.has(code + name)) return;
      this.#listed?.add(code + name);
    }
    this.errors.push({ in: this.subject.source, name, code, message: withHint(message, isStock ? hint : undefined) });
  }
}

/** A stock message with its cause. */
export function withHint(message: string, hint: string | undefined): string {
  if (hint === undefined) return message;
  return `${message}${message.endsWith('.') ? '' : '.'} ${hint}`;
}

const plainStep = (key: unknown): string => (typeof key === 'number' ? indexStep(key) : keyStep(String(key)));

function inputAt(container: unknown, key: unknown): unknown {
  if (container instanceof Map) return container.get(key);
  if (container instanceof Set) {
    let index = 0;
    for (const item of container) if (index++ === key) return item;
  }
  return typeof container === 'object' && container !== null && !isRejected(container)
    ? (container as Record<PropertyKey, unknown>)[key as PropertyKey]
    : undefined;
}
