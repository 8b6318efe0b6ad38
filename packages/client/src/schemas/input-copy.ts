import {
  anything,
  changesValue,
  type Def,
  defOf,
  derive,
  flagsOf,
  isOverwrite,
  isPreprocess,
  isReadOnly,
  isThenable,
  mapSubschemas,
  offText,
  ownAnnotations,
  type Payload,
  refusesAbsence,
  rewriting,
  type Schema,
  shapeOf,
  someSchema,
  tryRun,
  uncompiled,
} from '@reqbind/core/internal';
import { $ZodCheck, $ZodOptional, $ZodPipe } from 'zod/v4/core';

type Checks = NonNullable<Def['checks']>;

const isRefinement = (check: Checks[number]): boolean => check._zod.def.check === 'custom';

/** A form reads `z.stringbool()` as a checkbox, so it has to stay what it is. */
const isSwitch = ({ type }: Def, schema: Schema): boolean => type === 'pipe' && offText(shapeOf(schema)) !== undefined;

export const optional = (innerType: Schema): Schema =>
  uncompiled(() => new $ZodOptional({ type: 'optional', innerType }));

/** Whether zod takes the value. What only a promise could tell counts as taken. */
export function accepts(schema: Schema, value: unknown): boolean {
  const { status } = tryRun(schema, value, { async: true });
  return status === 'passed' || status === 'pending';
}

/** zod's own checks, as far as they see the input. */
function inputChecks({ checks = [] }: Def): Checks {
  const changed = checks.findIndex(isOverwrite);
  return checks.slice(0, changed < 0 ? undefined : changed).filter((check) => !isRefinement(check));
}

/** Stands in for `schema`, with its annotations and its converter, and gives the output of `inner` as it is. */
export function passingOn(
  schema: Schema,
  inner: Schema,
  annotations: object | undefined = ownAnnotations(schema),
): Schema {
  const out = schema._zod.optout === 'optional' ? optional(anything().schema) : anything().schema;
  const pipe = uncompiled(() => new $ZodPipe({ type: 'pipe', in: inner, out, reqbind: annotations } as never));
  pipe._zod.parent = schema;
  return pipe;
}

/** The user's code has a say in which option wins, so there it runs, for its verdict alone. */
function asOption(option: Schema, copy: Schema): Schema {
  if (!someSchema(option, (def) => changesValue(def) || (def.checks ?? []).some(isRefinement))) return copy;
  // The copy's output would be preprocessed or decoded twice.
  if (someSchema(option, (def, one) => isPreprocess(def) || isSwitch(def, one))) return copy;
  const verdict = new $ZodCheck({ check: 'custom' });
  Object.assign(verdict._zod, {
    check({ value, issues }: Payload): void {
      if (!accepts(option, value)) issues.push({ code: 'custom', input: value, continue: true });
    },
  });
  return derive(copy, { checks: [...(defOf(copy).checks ?? []), verdict] });
}

/** A preprocessor is the only reader of its raw value, so it has to run. An async one is passed over. */
function synchronous(step: Schema): Schema {
  const preprocess = defOf(step).transform as (value: unknown, payload: Payload) => unknown;
  const transform = (value: unknown, payload: Payload): unknown => {
    const result = preprocess(value, payload);
    if (!isThenable(result)) return result;
    result.then(undefined, () => {});
    return value;
  };
  return derive(step, { transform });
}

/** Equals no value that was given. */
const REPLACED = Symbol('replaced by .catch()');

/** The schema that is read from the wire as this one is, and gives the input that it was read as. */
export const inputCopy: (schema: Schema) => Schema = rewriting((schema, again) => {
  const def = defOf(schema);
  if (isPreprocess(def)) return derive(schema, { in: synchronous(def.in), out: again(def.out), checks: [] });
  if (isSwitch(def, schema)) return derive(schema, { checks: inputChecks(def) });
  if (def.type === 'pipe') return passingOn(schema, again(def.in));
  if (def.type === 'success') return passingOn(schema, again(def.innerType));
  if (def.type === 'transform') return passingOn(schema, anything().schema);
  const parts = mapSubschemas(schema, again);
  const copy = (changes: object = {}): Schema => derive(schema, { ...parts, checks: inputChecks(def), ...changes });
  switch (def.type) {
    case 'default':
      // A default is an output, which may be no input.
      return someSchema(def.innerType, changesValue) ? copy({ defaultValue: undefined }) : copy();
    case 'catch':
      // A value that is wrong in itself may be sent. A right one is caught only for how it was sent, as text for a z.custom() is.
      return copy({ catchValue: ({ value }: Payload) => (accepts(again(def.innerType), value) ? REPLACED : value) });
    case 'union':
      return def.discriminator === undefined
        ? copy({ options: def.options.map((option) => asOption(option, again(option))) })
        : copy();
    case 'object': {
      const fields = Object.entries(def.shape).map(([key, field]) => {
        const shape = shapeOf(field);
        if (!isReadOnly(shape)) return [key, again(field)];
        // A form's target may supply it, and the output of a pipe may be what declares the access.
        const unsent = refusesAbsence(shape) ? optional(again(field)) : again(field);
        return [key, derive(unsent, { reqbind: { ...shape.annotations, access: 'read-only' } })];
      });
      return copy({ shape: Object.fromEntries(fields) });
    }
    default:
      return copy();
  }
});

/** An input copy as `toJson` has to see it to write a request: what is read-only is hidden, and nothing else is. */
export const writingCopy: (copy: Schema) => Schema = rewriting((schema, again) => {
  const def = defOf(schema);
  const own = ownAnnotations(schema);
  const reqbind = { ...own, access: own?.access === 'read-only' ? 'write-only' : undefined };
  if (isPreprocess(def)) {
    const { access: _, ...names } = shapeOf(schema).annotations;
    return derive(anything().schema, {
      reqbind: { ...names, ...(isReadOnly(shapeOf(schema)) && { access: 'write-only' }) },
    });
  }
  const metaFlags = { writeOnly: flagsOf(schema).readOnly };
  return derive(schema, { ...mapSubschemas(schema, again), ...(own && { reqbind }), metaFlags });
});
