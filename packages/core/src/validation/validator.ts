import { Runner, UNDECIDED } from '../checking/runner.js';
import { Pending } from '../outcome/pending.js';
import { shapeOf } from '../schema/shape-of.js';
import type { Payload, Schema } from '../schema/zod.js';
import { isRejected } from '../stand-ins/rejected.js';
import type { Reading } from './reading.js';
import { report, type Subject } from './report.js';

/** Validates the input of one schema. */
export class Validator {
  readonly runner: Runner;
  /** Unless a catch is in the way, the schema that would refuse a Rejected, so that zod needn't be asked. */
  private readonly refusedBy: Schema | undefined;

  constructor(
    schema: Schema,
    readonly subject: Subject,
  ) {
    this.runner = new Runner(schema);
    const { catches, layers } = shapeOf(schema);
    this.refusedBy = catches ? undefined : layers.at(-1);
  }

  /** The schema's output or a Failure; a Pending of either only if `async`. */
  validate(input: unknown, async: boolean, reading?: Reading): unknown {
    if (typeof input === 'function' && this.refusedBy && isRejected(input)) {
      return report([{ code: 'invalid_type', input, inst: this.refusedBy }], input, this.subject);
    }
    const output = this.runner.accept(input, async);
    return output === UNDECIDED ? this.#interpret(input, async, reading) : output;
  }

  #interpret(input: unknown, async: boolean, reading: Reading | undefined): unknown {
    const outcome = ({ value, issues }: Payload): unknown =>
      issues.length === 0 ? value : report(issues, input, this.subject, reading);
    const result = this.runner.run(input, async, this.subject.errorLimit);
    return result instanceof Promise ? new Pending(result.then(outcome)) : outcome(result);
  }
}
