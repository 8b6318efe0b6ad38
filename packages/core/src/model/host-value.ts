import type { Subject } from '../checking/report.js';
import { Validator } from '../checking/validator.js';
import type { CheckOptions } from '../checking/wording.js';
import { JsonDocument, type JsonReader, type JsonReaderOf } from '../json/json-reading.js';
import { unlessMistaken } from '../problem/definition-error.js';
import { Failure } from '../problem/failure.js';
import type { Outcome } from '../problem/outcome.js';
import { holdsCodec, isOneWay } from '../schema/codec.js';
import { Outline } from '../schema/outline.js';
import { absentInput, nullInput, type Shape, someShape } from '../schema/shape.js';
import { FromTarget } from '../schema/stand-ins/from-target.js';
import { someSchema } from '../schema/subschemas.js';
import { changesValue } from '../schema/zod.js';
import { once } from '../support/memo.js';
import { andThen } from '../support/pending.js';
import { isNone } from '../support/plain-data.js';
import { unlessItThrows } from '../support/quietly.js';
import { encodeInstances } from './encode-instances.js';
import { FoundMarks } from './instance-marks.js';

export interface HostSettings {
  readonly hostReaderOf: JsonReaderOf;
}

/** Checks a value of the host's. `isOutput` says that a schema has made it, as one has a model's attribute. */
export type HostValueChecker = (value: unknown, isOutput: boolean, options: CheckOptions) => Outcome;

/** A value that contains itself, or whose encoder is async, stays as it is. */
function withInstancesAsInputs(value: unknown, shape: Shape): unknown {
  const place = { path: [], outlines: [Outline.of(shape)], boundBy: [] };
  return unlessItThrows(() => encodeInstances(value, place, new FoundMarks()).value) ?? value;
}

/**
 * Checks a value that the host holds: as it is, and as its schema's output, in the order that its origin
 * suggests; else converted as JSON is, since a session store makes text of dates.
 */
export function hostValueChecker(shape: Shape, settings: HostSettings, subject: Subject): HostValueChecker {
  const validator = new Validator(shape.schema, subject);
  const differs = someSchema(shape.schema, changesValue) && !someShape(shape, isOneWay);
  const convert: JsonReader | undefined = unlessMistaken(() => settings.hostReaderOf(shape));
  const orElse = (outcome: Outcome, retry: (failure: Failure) => Outcome): Outcome =>
    andThen(outcome, (result) => (result instanceof Failure ? retry(result) : result));

  return (value, isOutput, options) => {
    if (isNone(value)) return validator.validate(value === null ? nullInput(shape) : absentInput(shape), options);
    // A model's attribute may have an instance in one field, and in another what is still to be converted.
    const input = once(() => (isOutput && holdsCodec(shape.schema) ? withInstancesAsInputs(value, shape) : value));
    const asInput = (): Outcome => validator.validateAsItIs(input(), options);
    const asOutput = (): Outcome => validator.validate(new FromTarget(value), options);
    const [first, second] = differs && isOutput ? [asOutput, asInput] : [asInput, differs ? asOutput : undefined];
    return orElse(
      orElse(first(), (failure) => (second ? second() : failure)),
      (failure) => {
        const reading = new JsonDocument('given').open();
        return convert ? validator.validate(convert(input(), reading), options, reading) : failure;
      },
    );
  };
}
