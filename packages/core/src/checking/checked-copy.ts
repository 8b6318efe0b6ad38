import { $ZodLazy, $ZodOptional } from 'zod/v4/core';
import { DefinitionError } from '../problem/definition-error.js';
import { shapeOf } from '../schema/shape-of.js';
import {
  afterRun,
  type Def,
  defOf,
  derive,
  intercept,
  lazyInner,
  type Payload,
  type RunContext,
  run,
  type Schema,
} from '../schema/zod.js';
import { Choice } from '../stand-ins/choice.js';
import { Deferred } from '../stand-ins/deferred.js';
import { isRejected } from '../stand-ins/rejected.js';
import { sideOf } from './intersection-sides.js';
import { IssueCap } from './issue-cap.js';

const copies = new WeakMap<Schema, Schema>();
const underway = new Set<Schema>();

/**
 * The schema as reqbind runs it. Every check is still the user's and zod's; the copy differs in
 * that `z.coerce` doesn't convert a second time, a list stops after too many issues, a union takes
 * the options that conversion left it, and nothing lets an unconverted value through.
 */
export function checkedCopy(schema: Schema): Schema {
  const known = copies.get(schema);
  if (known) return known;
  // A schema that contains itself has no copy yet.
  if (underway.has(schema)) return new $ZodLazy({ type: 'lazy', getter: () => checkedCopy(schema) });
  underway.add(schema);
  try {
    const copy = copyOf(schema, defOf(schema));
    copies.set(schema, copy);
    return copy;
  } finally {
    underway.delete(schema);
  }
}

const mapFields = (def: Def, map: (field: Schema) => Schema): object => ({
  shape: Object.fromEntries(Object.entries(def.shape).map(([key, field]) => [key, map(field)])),
});

function copyOf(schema: Schema, def: Def): Schema {
  const cap = new IssueCap();
  switch (def.type) {
    case 'object': {
      const fields = mapFields(def, checkedCopy);
      if (!def.catchall) return derive(schema, fields);
      return cap.container(derive(schema, Object.assign(fields, { catchall: cap.item(checkedCopy(def.catchall)) })));
    }
    case 'array':
      return cap.container(derive(schema, { element: cap.item(checkedCopy(def.element)) }));
    case 'set':
      return cap.container(derive(schema, { valueType: cap.setItem(checkedCopy(def.valueType)) }));
    case 'tuple': {
      const rest = def.rest && cap.item(checkedCopy(def.rest));
      return cap.container(derive(schema, { items: def.items.map(checkedCopy), rest }));
    }
    case 'record':
    case 'map': {
      const keyType = def.mode === 'loose' ? checkedCopy(def.keyType) : cap.key(checkedCopy(def.keyType));
      return cap.container(derive(schema, { keyType, valueType: cap.item(checkedCopy(def.valueType)) }));
    }
    case 'union':
      return unionCopy(schema, def);
    case 'intersection': {
      const [one, other] = [shapeOf(def.left), shapeOf(def.right)];
      const left = sideOf(checkedCopy(def.left), one, other, other.kind === 'dictionary');
      return choosing(derive(schema, { left, right: sideOf(checkedCopy(def.right), other, one, true) }));
    }
    case 'lazy': {
      const inner = checkedCopy(lazyInner(schema));
      return def.checks?.length ? derive(schema, { getter: () => inner, _cachedInner: inner }) : inner;
    }
    case 'pipe':
      return derive(schema, { in: checkedCopy(def.in) });
    case 'any':
    case 'unknown':
    case 'custom':
    case 'transform':
      return refusingRejected(schema);
    default: {
      if (def.coerce) return derive(schema, { coerce: false });
      const innerType = def.innerType && checkedCopy(def.innerType);
      return innerType === def.innerType ? schema : derive(schema, { innerType });
    }
  }
}

function unionCopy(schema: Schema, def: Def): Schema {
  const options = def.options.map(checkedCopy);
  if (def.discriminator !== undefined) return choosing(derive(schema, { options }));
  // As the only option of the union, so that the union's own refinements still run after it.
  return derive(schema, { options: [choosing(derive(schema, { options, checks: [] }))] });
}

function choosing(union: Schema): Schema {
  const plain = refusingRejected(union);
  const check = (value: unknown, context: RunContext): Payload | Promise<Payload> => {
    if (value instanceof Deferred) return value.run((input) => check(input, context));
    return value instanceof Choice
      ? value.run(union, checkedCopy, context)
      : run(plain, { value, issues: [] }, context);
  };
  return intercept(union, (payload, context) =>
    afterRun(check(payload.value, context), ({ value, issues }) => {
      payload.value = value;
      // Copies, as the result may be shared and zod writes each container's key into the path.
      for (const issue of issues) payload.issues.push({ ...issue, path: [...(issue.path ?? [])] });
      return payload;
    }),
  );
}

function refusingRejected(schema: Schema): Schema {
  return intercept(schema, (payload, context) => {
    const input = payload.value;
    if (isRejected(input)) {
      payload.issues.push({ code: 'invalid_type', input, inst: schema });
      return payload;
    }
    if (input !== undefined || defOf(schema).type !== 'custom') return run(schema, payload, context);
    // z.custom() has no issue of its own for a missing value.
    return afterRun(run(schema, payload, context), (result) => {
      for (const issue of result.issues) issue.code = 'invalid_type';
      return result;
    });
  });
}

/** The object schema with every field optional, for a PATCH. */
export function partialCopy(schema: Schema): Schema {
  const { kind, layers } = shapeOf(schema);
  const def = defOf(schema);
  if (kind !== 'object' || layers.some((layer) => defOf(layer).type === 'pipe')) {
    throw new DefinitionError('partial needs an object schema with no transform of the whole.');
  }
  if (def.checks?.some((check) => check._zod.def.check === 'custom')) {
    throw new DefinitionError(
      'partial would run a refinement of the whole object on some of its fields. Use the object without it.',
    );
  }
  if (def.type === 'lazy') return partialCopy(lazyInner(schema));
  if (def.type === 'intersection')
    return derive(schema, { left: partialCopy(def.left), right: partialCopy(def.right) });
  if (def.type !== 'object') return derive(schema, { innerType: partialCopy(def.innerType) });
  return derive(
    schema,
    mapFields(def, (innerType) => new $ZodOptional({ type: 'optional', innerType })),
  );
}
