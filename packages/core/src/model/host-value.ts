import { NO_ENTRIES } from '../form/entries.js';
import type { FormReaderOf } from '../form/form-reading.js';
import { type JsonReader, type JsonReaderOf, JsonReading } from '../json/json-reading.js';
import type { Outcome } from '../outcome/outcome.js';
import { andThen } from '../outcome/pending.js';
import { DefinitionError } from '../problem/definition-error.js';
import { Failure } from '../problem/failure.js';
import { encoderOf, isOneWay } from '../schema/codec.js';
import { absentInput, nullInput, type Shape, someShape } from '../schema/shape.js';
import { Reading } from '../validation/reading.js';
import type { Subject } from '../validation/report.js';
import { Validator } from '../validation/validator.js';

export interface HostSettings {
  readonly formReaderOf: FormReaderOf;
  readonly hostReaderOf: JsonReaderOf;
}

/** A reader, unless the schema has a type that only the host's own code can make. */
function ifConvertible<Reader>(compile: () => Reader): Reader | undefined {
  try {
    return compile();
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

/**
 * Checks a value that the host holds: as it is; else as a codec's output; else converted as JSON is,
 * since a session store makes text of dates.
 */
export function hostValueChecker(
  shape: Shape,
  settings: HostSettings,
  subject: Subject,
): (value: unknown, async: boolean) => Outcome {
  const validator = new Validator(shape.schema, subject);
  const reversible = someShape(shape, (one) => encoderOf(one) !== undefined) && !someShape(shape, isOneWay);
  const encode = reversible ? ifConvertible(() => settings.formReaderOf(shape)) : undefined;
  const convert: JsonReader | undefined = ifConvertible(() => settings.hostReaderOf(shape));
  const orElse = (outcome: Outcome, retry: (failure: Failure) => Outcome): Outcome =>
    andThen(outcome, (result) => (result instanceof Failure ? retry(result) : result));

  return (value, async) => {
    if (value === undefined || value === null)
      return validator.validate(value === null ? nullInput(shape) : absentInput(shape), async);
    const asOutput = orElse(validator.validate(value, async), (failure) =>
      encode ? validator.validate(encode(NO_ENTRIES, 0, value, undefined, new Reading(true)), async) : failure,
    );
    return orElse(asOutput, (failure) => {
      const reading = new JsonReading('given');
      return convert ? validator.validate(convert(value, reading), async, reading) : failure;
    });
  };
}
