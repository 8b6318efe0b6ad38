import { withoutUnfillable } from '../conversion/unfillable.js';
import { GeneratedReader } from '../json/generated/generated-reader.js';
import { isRequired, objectsOf, optionsWithin, type Shape } from '../schema/shape.js';
import { anything, shapeOf } from '../schema/shape-of.js';
import { mapSubschemas, rewriting } from '../schema/subschemas.js';
import { defOf, derive, type Schema } from '../schema/zod.js';
import { extendSettings, type Settings } from '../signature/settings.js';
import { standaloneReader } from '../signature/standalone-reader.js';
import { oncePer } from '../support/memo.js';
import { isNone, isPlainObject } from '../support/plain-data.js';
import { WriteState } from '../writing/write-state.js';
import { jsonWriters } from '../writing/writers.js';
import { isCheckedByMembers, memberCheckOf } from './member-checks.js';
import { validationCopy } from './reply-copy.js';

// `replies.validate` reads what was written as the client does, but with no conversion that the document doesn't show.
// What that reader would still forgive, such as a missing nullable field, the writer refuses (writing/documented.ts).

const readingOf = oncePer((settings: Settings) => extendSettings(settings, { json: { coerce: false } }));
const writersOf = oncePer((settings: Settings) => jsonWriters(settings, true));
const checkingWritersOf = oncePer((settings: Settings) => jsonWriters(settings, true, memberCheckOf));

/** A `z.instanceof(URL)` is written by its `toJSON`, of which the document says nothing. */
const withoutClasses = rewriting((schema, again) => {
  const shape = shapeOf(schema);
  const def = defOf(schema);
  if (shape.kind === 'opaque' && shape.type !== 'custom' && shape.layers.length === 1)
    return derive(anything().schema, { reqbind: shape.annotations });
  return derive(schema, def.reverseTransform ? { in: again(def.in) } : mapSubschemas(schema, again));
});

type SentBody = { readonly json: string } | { readonly value: unknown };

/**
 * Gives `result` if what was written fits the shape, or else throws a `TypeError` that starts with `subject`. That is
 * JSON text if `isJson`, and else a value that is sent as it is: text, bytes or a header's. Only an async check waits.
 */
export function replyValidator(
  shape: Shape,
  settings: Settings,
  subject: string,
  isJson: boolean,
): <Result>(written: SentBody, result: Result) => Result | Promise<Result> {
  const fillable = withoutUnfillable(validationCopy(shape.schema), settings.converters);
  const copy: Schema = isJson ? withoutClasses(fillable) : validationCopy(shape.schema);
  const read = standaloneReader(shapeOf(copy), readingOf(settings), isJson, 5, GeneratedReader);
  const takesNull = !isRequired(shape) || optionsWithin(shapeOf(copy)).some(({ kind }) => kind === 'raw');
  return (written, result) => {
    // In a request, this document counts as no body.
    if (takesNull && 'json' in written && written.json === 'null') return result;
    const blob = 'value' in written && written.value instanceof Blob && written.value;
    const judge = (outcome: Awaited<ReturnType<typeof read>>): typeof result => {
      if ('value' in outcome) return result;
      // A message of the user's own may repeat the value, which says nothing of a file's content.
      const faults = outcome.errors.map(
        ({ name, code, message }) => `${name || 'the value'} (${blob ? `${code}: ${message}` : code})`,
      );
      throw new TypeError(`${subject} doesn't fit its schema: ${faults.join(', ')}.`);
    };
    // The client gets a File of any Blob.
    const outcome = read(blob ? { value: new File([blob], '', { type: blob.type }) } : written);
    return outcome instanceof Promise ? outcome.then(judge) : judge(outcome);
  };
}

/** Writes a body or an event as JSON, and validates that. */
export function validatingJsonWriter(
  shape: Shape,
  settings: Settings,
  subject: string,
): (value: unknown) => string | Promise<string> {
  const checksMembers = isCheckedByMembers(shape, settings);
  const write = (checksMembers ? checkingWritersOf : writersOf)(settings)(shape);
  const check = checksMembers ? memberCheckOf(shape) : () => false;
  const validate = replyValidator(shape, settings, subject, true);
  return (value) => {
    const state = new WriteState();
    const json = write(value, subject, state) ?? 'null';
    const isChecked = !state.hasUnchecked && !isNone(value) && (!check || check(value));
    return isChecked ? json : validate({ json }, json);
  };
}

/** Whether a bare body is `{ status, body }` in place of `reply(status, body)`, which optional fields wouldn't show. */
export function isReplyLiteral(shape: Shape, returned: unknown): boolean {
  if (!isPlainObject(returned) || typeof returned.status !== 'number') return false;
  const keys = Object.keys(returned);
  if (!keys.every((key) => key === 'status' || key === 'body' || key === 'headers')) return false;
  if (optionsWithin(shape).some(({ kind }) => kind === 'raw' || kind === 'dictionary')) return false;
  const telling = keys.includes('body') ? 'body' : 'status';
  return !objectsOf(shape).some((object) => object.rest() || object.fields().some(({ key }) => key === telling));
}
