import { afterRun, type Payload } from '../schema/zod.js';

/** A deferred value once it is converted. The reading that converted it has the names for its errors. */
export interface Expansion<Reading> {
  readonly input: unknown;
  readonly reading: Reading;
}

const UNCHECKED = Symbol('unchecked');

/**
 * Stands in a union's input for a value of a document, which is converted for each option only when
 * zod comes to it. Once it has passed only the output is kept, so a long list never holds all its
 * items as all their options would have them.
 */
export class Deferred<Reading = unknown> {
  private output: unknown = UNCHECKED;
  private unsettled: { expansion: Expansion<Reading>; result: Payload | Promise<Payload> } | undefined = undefined;

  constructor(
    private readonly value: unknown,
    private readonly convert: (value: unknown, reading: Reading) => unknown,
    private readonly readings: { open(): Reading },
  ) {}

  expand(reading: Reading = this.readings.open()): Expansion<Reading> {
    return this.unsettled?.expansion ?? { input: this.convert(this.value, reading), reading };
  }

  /** Checks the value with `check`, unless it has been checked for another outer option already. */
  run(check: (input: unknown) => Payload | Promise<Payload>): Payload | Promise<Payload> {
    if (this.output !== UNCHECKED) return { value: this.output, issues: [] };
    if (!this.unsettled) {
      const expansion = this.expand();
      this.unsettled = { expansion, result: check(expansion.input) };
    }
    return afterRun(this.unsettled.result, (result) => {
      if (result.issues.length > 0) return result;
      this.output = result.value;
      this.unsettled = undefined;
      return result;
    });
  }
}
