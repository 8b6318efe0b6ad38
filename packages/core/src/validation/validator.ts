import { Runner, UNDECIDED } from '../checking/runner.js';
import { asValue, type Outcome, type Settled } from '../outcome/outcome.js';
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

  /** The schema's output, or what is wrong with the input. It is pending only if `async`. */
  validate(input: unknown, async: boolean, reading?: Reading): Outcome {
    if (typeof input === 'function' && this.refusedBy && isRejected(input)) {
      return report([{ code: 'invalid_type', input, inst: this.refusedBy }], input, this.subject);
    }
    const output = this.runner.accept(input, async);
    return output === UNDECIDED ? this.#interpret(input, async, reading) : asValue(output);
  }

  #interpret(input: unknown, async: boolean, reading: Reading | undefined): Outcome {
    const outcome = ({ value, issues }: Payload): Settled =>
      issues.length === 0 ? asValue(value) : report(issues, input, this.subject, reading);
    const result = this.runner.run(input, async, this.subject.errorLimit);
    return result instanceof Promise ? new Pending(result.then(outcome)) : outcome(result);
  }
}
