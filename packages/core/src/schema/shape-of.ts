import { $ZodIntersection } from 'zod/v4/core';
import { once, oncePer } from '../support/memo.js';
import { type Annotations, mergeAnnotations, ownAnnotations } from './annotations.js';
import type { Field, Shape, ShapeOf, Structure, Tag, Wrapping } from './shape.js';
import { notASchema } from './subschemas.js';
import { type Def, defOf, isSchema, lazyInner, lineage, type Schema } from './zod.js';

/** What a schema takes as its input. */
export const shapeOf: (schema: Schema) => Shape = oncePer(describe);

export const isPreprocess = (def: Def): boolean => def.type === 'pipe' && defOf(def.in).type === 'transform';

/** Whether the schema is a bare `z.string()`, `z.number()`, `z.int()` or `z.boolean()`. */
export function isUnchecked({ schema }: Shape): boolean {
  const { type, checks, format } = defOf(schema);
  return (
    ['string', 'number', 'boolean'].includes(type) && !checks?.length && (format === undefined || format === 'safeint')
  );
}

const WRAPPERS = new Set([
  'optional',
  'nullable',
  'default',
  'prefault',
  'catch',
  'readonly',
  'nonoptional',
  'success',
]);

function wrapped(schema: Schema): Schema | undefined {
  const def = defOf(schema);
  if (WRAPPERS.has(def.type)) return def.innerType;
  if (def.type === 'lazy') return lazyInner(schema);
  return def.type === 'pipe' && !isPreprocess(def) ? def.in : undefined;
}

function describe(schema: Schema): Shape {
  if (!isSchema(schema)) throw notASchema();
  const inner = wrapped(schema);
  const base = inner ? shapeOf(inner) : unwrapped(schema);
  const { type } = defOf(schema);
  const shape: Shape = {
    ...base,
    schema,
    layers: [schema, ...base.layers],
    optional: type === 'optional' || (base.optional && type !== 'nonoptional'),
    nullable: type === 'nullable' || base.nullable,
    hasDefault: type === 'default' || type === 'prefault' || base.hasDefault,
    catches: type === 'catch' || base.catches,
    annotations: mergeAnnotations(base.annotations, ownAnnotations(schema)),
  };
  return withDatePattern(shape, ownAnnotations(schema)?.datePattern);
}

/** A pattern on a list or a union is for the dates in it. */
function withDatePattern(shape: Shape, datePattern: string | undefined): Shape {
  if (datePattern === undefined) return shape;
  const pass = (child: Shape): Shape => withDatePattern(child, child.annotations.datePattern ?? datePattern);
  const annotations = { ...shape.annotations, datePattern };
  if (shape.kind === 'union') return { ...shape, annotations, options: shape.options.map(pass) };
  if (shape.kind !== 'list') return shape.kind === 'date' ? { ...shape, annotations } : shape;
  const element = once(() => shape.element() && pass(shape.element() as Shape));
  return { ...shape, annotations, items: once(() => shape.items().map(pass)), element };
}

type Core = Structure & Partial<Wrapping>;

function unwrapped(schema: Schema): Shape {
  const none: Annotations = {};
  const bare = { schema, layers: [], optional: false, nullable: false, hasDefault: false, catches: false };
  return { ...bare, annotations: none, ...structureOf(schema, defOf(schema)) };
}

const later = (schema: Schema | null | undefined) => (): Shape | undefined => (schema ? shapeOf(schema) : undefined);

function structureOf(schema: Schema, def: Def): Core {
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return { kind: 'string' };
    case 'number': {
      const formats = [def.format, ...(def.checks ?? []).map((check) => check._zod.def.format)];
      return { kind: formats.some((format) => format?.includes('int')) ? 'integer' : 'number' };
    }
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
      return { kind: def.type };
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
    case 'void':
    case 'never':
      return enumOf([...(schema._zod.values ?? (def.type === 'void' ? [undefined] : []))]);
    case 'any':
    case 'unknown':
      return { kind: 'raw', optional: true };
    case 'transform':
      return { kind: 'raw' };
    case 'pipe': {
      const { optional, hasDefault, annotations } = shapeOf(def.out);
      return { kind: 'raw', inner: () => shapeOf(def.out), optional, hasDefault, annotations };
    }
    case 'array':
    case 'set':
      return { kind: 'list', isSet: def.type === 'set', items: () => [], element: later(def.element ?? def.valueType) };
    case 'tuple':
      return { kind: 'list', isSet: false, items: once(() => def.items.map(shapeOf)), element: later(def.rest) };
    case 'record':
    case 'map':
      return {
        kind: 'dictionary',
        isMap: def.type === 'map',
        exhaustive: def.type === 'record' && !def.partial && def.keyType._zod.values !== undefined,
        key: () => shapeOf(def.keyType),
        value: () => shapeOf(def.valueType),
      };
    case 'object': {
      const strict = def.catchall !== undefined && defOf(def.catchall).type === 'never';
      const fields = once(() => Object.entries(def.shape).map(([key, field]) => ({ key, shape: shapeOf(field) })));
      return { kind: 'object', fields, strict, rest: later(strict ? undefined : def.catchall) };
    }
    case 'union':
      return unionOf(def.options.map(shapeOf), def.discriminator);
    case 'intersection':
      return intersectionOf(shapeOf(def.left), shapeOf(def.right));
    default:
      return instanceOf(schema) ?? { kind: 'opaque', type: def.type };
  }
}

function enumOf(all: readonly unknown[]): Core {
  const values = [...new Set(all)].filter((value) => value !== null && value !== undefined);
  return { kind: 'enum', values, nullable: all.includes(null), optional: all.includes(undefined) };
}

function instanceOf(schema: Schema): Core | undefined {
  const Class = lineage(schema).find((one) => one._zod.bag.Class)?._zod.bag.Class as typeof Uint8Array | undefined;
  if (Class === Uint8Array) return { kind: 'bytes', from: (bytes) => bytes };
  if (Class?.prototype instanceof Uint8Array) return { kind: 'bytes', from: (bytes) => Class.from(bytes) };
  if ((Class as unknown) === File || (Class as unknown) === Blob) return { kind: 'file' };
  if ((Class as unknown) === Date) return { kind: 'date' };
  return Class && { kind: 'opaque', type: `instance of ${Class.name}` };
}

function unionOf(all: readonly Shape[], discriminator: string | undefined): Core {
  const wrapping = {
    optional: all.some((option) => option.optional),
    nullable: all.some((option) => option.nullable),
    hasDefault: all.some((option) => option.hasDefault),
  };
  const options = all.filter((option) => option.kind !== 'enum' || option.values.length > 0);
  // As one enum, a value in another letter case is matched against all the options at once.
  if (options.every((option) => option.kind === 'enum' && !option.catches)) {
    return { ...enumOf(options.flatMap((option) => (option as ShapeOf<'enum'>).values)), ...wrapping };
  }
  const tag = once(() => (discriminator === undefined ? undefined : tagOf(options, discriminator)));
  return { kind: 'union', options, tag, ...wrapping };
}

/** The objects that a shape may turn out to be. */
export function objectsOf(shape: Shape): ShapeOf<'object'>[] {
  if (shape.kind === 'union') return shape.options.flatMap(objectsOf);
  return shape.kind === 'object' ? [shape] : [];
}

function tagOf(options: readonly Shape[], key: string): Tag | undefined {
  const optionOf = new Map<unknown, Shape>();
  const fields: Field[] = [];
  for (const option of options) {
    for (const field of objectsOf(option).flatMap((object) => object.fields())) {
      if (field.key !== key || field.shape.kind !== 'enum') continue;
      fields.push(field);
      for (const value of field.shape.values) optionOf.set(value, option);
      if (field.shape.optional || field.shape.hasDefault) optionOf.set(undefined, option);
      if (field.shape.nullable) optionOf.set(null, option);
    }
  }
  const first = fields[0];
  return first && { key, fields, optionOf, shape: { ...first.shape, catches: false, ...enumOf([...optionOf.keys()]) } };
}

const both = (left: Shape, right: Shape): Shape =>
  left === right
    ? left
    : shapeOf(new $ZodIntersection({ type: 'intersection', left: left.schema, right: right.schema }));

function intersectionOf(left: Shape, right: Shape): Core {
  const wrapping = {
    optional: left.optional && right.optional,
    nullable: left.nullable && right.nullable,
    hasDefault: left.hasDefault && right.hasDefault,
    annotations: mergeAnnotations(left.annotations, right.annotations),
  };
  const union = [left, right].find((side) => side.kind === 'union');
  if (union) {
    const options = union.options.map((option) => (union === left ? both(option, right) : both(left, option)));
    return {
      kind: 'union',
      options,
      tag: once(() => union.tag() && tagOf(options, (union.tag() as Tag).key)),
      ...wrapping,
    };
  }
  const objects = [left, right].filter((side) => side.kind === 'object');
  if (objects.length === 0) return { ...(left.kind === 'raw' ? right : left), layers: [], ...wrapping };
  const fields = once(() => {
    const byKey = new Map<string, Shape>();
    for (const { key, shape } of objects.flatMap((object) => object.fields())) {
      byKey.set(key, both(byKey.get(key) ?? shape, shape));
    }
    return [...byKey].map(([key, shape]) => ({ key, shape }));
  });
  const restOf = (side: Shape): Shape | undefined =>
    side.kind === 'object' ? side.rest() : side.kind === 'dictionary' ? side.value() : undefined;
  const strict = objects.length === 2 && objects.every((object) => object.strict);
  return { kind: 'object', fields, strict, rest: () => restOf(left) ?? restOf(right), ...wrapping };
}
