import { $ZodUnknown } from 'zod/v4/core';
import { once, oncePer } from '../support/memo.js';
import { ownBytesAs } from '../support/own-bytes.js';
import { mergeAnnotations, ownAnnotations } from './annotations.js';
import { merged } from './merged-shape.js';
import { enumOf, type Shape, type ShapeOf, type Unwrapped } from './shape.js';
import { notASchema } from './subschemas.js';
import { tagOf } from './tag.js';
import { classOf, type Def, defOf, isSchema, lazyInner, type Schema } from './zod.js';
import { proveZod } from './zod-proof.js';

/** What a schema takes as its input. */
export const shapeOf: (schema: Schema) => Shape = oncePer(newShape);

/** The shape of `z.unknown()`. */
export const anything: () => Shape = once(() => shapeOf(new $ZodUnknown({ type: 'unknown' })));

export const isPreprocess = (def: Def): boolean => def.type === 'pipe' && defOf(def.in).type === 'transform';

export const WRAPPERS: ReadonlySet<string> = new Set([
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

function newShape(schema: Schema): Shape {
  if (!isSchema(schema)) throw notASchema();
  proveZod(schema);
  const inner = wrapped(schema);
  const base = inner ? shapeOf(inner) : unwrapped(schema);
  const { type } = defOf(schema);
  const shape: Shape = {
    ...base,
    mergedFrom: undefined,
    schema,
    layers: [schema, ...base.layers],
    optional: type === 'optional' || (base.optional && type !== 'nonoptional'),
    nullable: type === 'nullable' || base.nullable,
    hasDefault: type === 'default' || type === 'prefault' || base.hasDefault,
    catches: type === 'catch' || base.catches,
    annotations: mergeAnnotations(base.annotations, ownAnnotations(schema)),
  };
  return withDatePattern(shape, (type === 'intersection' ? shape.annotations : ownAnnotations(schema))?.datePattern);
}

/** A pattern on a list or a union is for the dates in it, as in `dateTimeFormat(z.array(z.date()), 'dd.MM.yyyy')`. */
function withDatePattern(shape: Shape, datePattern: string | undefined): Shape {
  if (datePattern === undefined) return shape;
  const pass = (child: Shape): Shape => withDatePattern(child, child.annotations.datePattern ?? datePattern);
  const annotations = { ...shape.annotations, datePattern };
  if (shape.kind === 'union') return { ...shape, annotations, options: shape.options.map(pass) };
  if (shape.kind !== 'list') return shape.kind === 'date' ? { ...shape, annotations } : shape;
  const element = once(() => shape.element() && pass(shape.element() as Shape));
  return { ...shape, annotations, items: once(() => shape.items().map(pass)), element };
}

function unwrapped(schema: Schema): Shape {
  const bare = { schema, layers: [], optional: false, nullable: false, hasDefault: false, catches: false };
  return { ...bare, annotations: {}, ...structureOf(schema, defOf(schema)) };
}

const shapeIfAny = (schema: Schema | null | undefined) => (): Shape | undefined =>
  schema ? shapeOf(schema) : undefined;

function structureOf(schema: Schema, def: Def): Unwrapped {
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
    // Only z.preprocess() comes here, since any other pipe takes what its first half takes.
    case 'pipe': {
      const { optional, hasDefault, annotations } = shapeOf(def.out);
      return { kind: 'raw', inner: () => shapeOf(def.out), optional, hasDefault, annotations };
    }
    case 'array':
    case 'set':
      return {
        kind: 'list',
        isSet: def.type === 'set',
        items: () => [],
        element: shapeIfAny(def.element ?? def.valueType),
      };
    case 'tuple':
      return { kind: 'list', isSet: false, items: once(() => def.items.map(shapeOf)), element: shapeIfAny(def.rest) };
    case 'record':
    case 'map':
      return {
        kind: 'dictionary',
        isMap: def.type === 'map',
        exhaustive: def.type === 'record' && !def.partial && def.keyType._zod.values !== undefined,
        loose: def.mode === 'loose',
        partial: def.patch === true,
        key: () => shapeOf(def.keyType),
        value: () => shapeOf(def.valueType),
      };
    case 'object': {
      const strict = def.catchall !== undefined && defOf(def.catchall).type === 'never';
      const fields = once(() => Object.entries(def.shape).map(([key, field]) => ({ key, shape: shapeOf(field) })));
      return {
        kind: 'object',
        fields,
        strict,
        partial: def.patch === true,
        rest: shapeIfAny(strict ? undefined : def.catchall),
      };
    }
    case 'union':
      return unionOf(def.options.map(shapeOf), def);
    case 'intersection': {
      const both = merged([shapeOf(def.left), shapeOf(def.right)], [], anything());
      // `Pet.and(Pet)` has one side, whose pipes would be lost with its layers.
      return { ...both, schema, layers: [], catches: false, sides: both.mergedFrom ? both.sides : [both] };
    }
    default:
      return instanceOf(schema) ?? { kind: 'opaque', type: def.type };
  }
}

function instanceOf(schema: Schema): Unwrapped | undefined {
  const Class = classOf(schema) as typeof Uint8Array | undefined;
  if (Class === Uint8Array || Class?.prototype instanceof Uint8Array)
    return { kind: 'bytes', from: (bytes) => ownBytesAs(Class, bytes) };
  if ((Class as unknown) === File || (Class as unknown) === Blob) return { kind: 'file' };
  if ((Class as unknown) === Date) return { kind: 'date' };
  return Class && { kind: 'opaque', type: `instance of ${Class.name}` };
}

function unionOf(all: readonly Shape[], { discriminator, unionFallback = false }: Def): Unwrapped {
  const wrapping = {
    optional: all.some((option) => option.optional),
    nullable: all.some((option) => option.nullable),
    hasDefault: all.some((option) => option.hasDefault),
  };
  const options = all.filter((option) => option.kind !== 'enum' || option.values.length > 0 || option.catches);
  // `z.union([z.literal('a'), z.literal('B')])` is one enum, so `b` is matched against all the options at once.
  if (options.every((option) => option.kind === 'enum' && !option.catches)) {
    return { ...enumOf(options.flatMap((option) => (option as ShapeOf<'enum'>).values)), ...wrapping };
  }
  const tag = once(() => (discriminator === undefined ? undefined : tagOf(options, discriminator, unionFallback)));
  return { kind: 'union', options, tag, ...wrapping };
}
