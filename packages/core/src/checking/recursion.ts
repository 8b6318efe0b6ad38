import { $ZodLazy } from 'zod/v4/core';
import { objectsOf, optionsWithin, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { isRecursive, schemasWithin, someSchema, withParts } from '../schema/subschemas.js';
import { CONTAINERS, defOf, isPlainUnion, lazyInner, type Payload, type Schema, uncompiled } from '../schema/zod.js';
import { oncePer } from '../support/memo.js';

/** Gives the output, or a symbol. */
export type Compiled = (input: unknown) => unknown;

/** The symbol that reqbind's own compiled checks give. */
export const REFUSED: symbol = Symbol('refused');

/** Whether the schema, or one within it, contains itself. */
export const holdsRecursion: (schema: Schema) => boolean = oncePer((schema) => schemasWithin(schema).some(isRecursive));

function descendsTwice(union: Shape): boolean {
  const descends = (shape: Shape): boolean => holdsRecursion(shape.schema);
  const listed = optionsWithin(union).flatMap((one) => (one.kind === 'union' ? one.options.filter(descends) : []));
  // As `Tree` is in `z.union([Tree, Tree])`.
  if (new Set(listed).size < listed.length) return true;
  const options = listed.filter(({ kind }) => kind !== 'union');
  const keyed = options.filter(({ kind }) => kind !== 'list');
  if (options.length - keyed.length > 1) return true;
  if (keyed.length <= 1) return false;
  if (keyed.some((option) => option.kind !== 'object' || option.rest())) return true;
  const fields = keyed.flatMap(objectsOf).flatMap((object) => object.fields().filter(({ shape }) => descends(shape)));
  return new Set(fields.map(({ key }) => key)).size < fields.length;
}

/**
 * Whether two options of a plain union may descend into one value, which doubles the time at each level. Both options of
 * `Node = z.union([z.object({ next: Node, a }), z.object({ next: Node, b })])` check `next`, for one.
 */
export const hasAmbiguousUnion = (root: Schema): boolean =>
  someSchema(root, (def, schema) => isPlainUnion(def) && isRecursive(schema) && descendsTwice(shapeOf(schema)));

/** A schema that zod's compiler can't look into, and which runs compiled code. */
export function callTo(schema: Schema, compiled: () => Compiled): Schema {
  const run = (payload: Payload): Payload => {
    payload.value = compiled()(payload.value);
    if (typeof payload.value === 'symbol') payload.issues.push({ code: 'custom', message: '' });
    return payload;
  };
  const inner = { _zod: Object.create(schema._zod, { def: { value: { type: 'never' } }, run: { value: run } }) };
  const lazy = uncompiled(() => new $ZodLazy({ type: 'lazy', getter: () => inner as Schema }));
  // zod works these out from the definition, for the object or the union around it.
  for (const key of ['optin', 'optout', 'values', 'propValues'] as const)
    Object.defineProperty(lazy._zod, key, { get: () => schema._zod[key] });
  return lazy;
}

/**
 * Compiles a schema that has cycles or `z.lazy()`, which zod's compiler refuses or leaves to the interpreter.
 * Each container in a cycle becomes a function that the others call. There is none where that could take too long.
 */
export function compileInParts(root: Schema, compile: (schema: Schema) => Compiled): Compiled | undefined {
  if (hasAmbiguousUnion(root)) return undefined;

  const parts = new Map<Schema, { compiled?: Compiled }>();
  const cut = (schema: Schema, around: readonly Schema[]): Schema => {
    const { type, checks } = defOf(schema);
    if (!holdsRecursion(schema) && !someSchema(schema, (def) => def.type === 'lazy')) return schema;
    if (type === 'lazy' && !checks?.length) return cut(lazyInner(schema), around);
    // An array is cheaper within its object's function.
    const isInline = !CONTAINERS.has(type) || !isRecursive(schema) || (type === 'array' && !around.includes(schema));
    if (isInline) return opened(schema, around);
    const part = parts.get(schema) ?? {};
    parts.set(schema, part);
    return callTo(schema, () => part.compiled as Compiled);
  };
  const opened = (schema: Schema, around: readonly Schema[]): Schema =>
    withParts(schema, (one) => cut(one, [...around, schema]));

  const whole = compile(cut(root, []));
  for (const [schema, part] of parts) part.compiled = compile(opened(schema, []));
  return parts.get(root)?.compiled ?? whole;
}
