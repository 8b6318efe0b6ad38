// A `Shape` says what a schema takes as its input, so that nothing else has to know zod's wrappers. That of
// `z.int().nullable().default(1)` is `{ kind: 'integer', nullable: true, hasDefault: true }`. `shapeOf` makes it.
import { oncePer, reachable } from '../support/memo.js';
import type { Annotations } from './annotations.js';
import { type Def, defOf, type Schema } from './zod.js';

/** What the wrappers around a schema say. */
export interface Wrapping {
  /** The schema as the user wrote it. */
  readonly schema: Schema;
  /** That schema and those it wraps, outermost first. */
  readonly layers: readonly Schema[];
  readonly optional: boolean;
  readonly nullable: boolean;
  readonly hasDefault: boolean;
  readonly catches: boolean;
  readonly annotations: Annotations;
  /** Set on a shape that stands for no schema of the user's, but for several that meet in an intersection. */
  readonly mergedFrom?: MergedFrom | undefined;
  /** The sides that declare it, if it is an intersection. */
  readonly sides?: readonly Shape[] | undefined;
}

/** The shapes that all get one value in an intersection. merged-shape.ts has an example. */
export interface MergedFrom {
  /** Those that declare it. */
  readonly declaring: readonly Shape[];
  /** Those that only take it among other keys, as a record or a loose object does. */
  readonly taking: readonly Shape[];
}

export interface Field {
  readonly key: string;
  readonly shape: Shape;
}

/** How a discriminated union picks its option: `key` is `'type'` for `z.discriminatedUnion('type', [Cat, Dog])`. */
export interface Tag {
  readonly key: string;
  /** The discriminator as each option declares it. */
  readonly fields: readonly Field[];
  /** An enum of all its values. */
  readonly shape: Shape;
  readonly optionOf: ReadonlyMap<unknown, Shape>;
  /** Whether all options are tried where the discriminator names none. */
  readonly fallsBack: boolean;
}

/** Children are functions, as a schema may contain itself. */
export type Structure =
  | { readonly kind: 'string' | 'integer' | 'number' | 'bigint' | 'boolean' | 'date' | 'file' }
  | { readonly kind: 'enum'; readonly values: readonly unknown[] }
  | { readonly kind: 'bytes'; readonly from: (bytes: Uint8Array) => Uint8Array }
  /** Takes the value unconverted: `z.unknown()`, or `z.preprocess()` in front of `inner`. */
  | { readonly kind: 'raw'; readonly inner?: () => Shape }
  /** Nothing on the wire has this type, unless a converter makes it. */
  | { readonly kind: 'opaque'; readonly type: string }
  | {
      readonly kind: 'list';
      readonly isSet: boolean;
      /** A tuple's leading items. */
      readonly items: () => readonly Shape[];
      /** All further items. */
      readonly element: () => Shape | undefined;
    }
  | {
      readonly kind: 'dictionary';
      readonly isMap: boolean;
      /** Whether every value of an enum key has to be there. */
      readonly exhaustive: boolean;
      /** Whether a key that doesn't fit is kept, with its value as it is. */
      readonly loose: boolean;
      /** Whether it is a record of a deep patch. */
      readonly partial: boolean;
      readonly key: () => Shape;
      readonly value: () => Shape;
    }
  | {
      readonly kind: 'object';
      readonly fields: () => readonly Field[];
      readonly strict: boolean;
      /** Whether it is a patch, which has only the fields that were sent. */
      readonly partial: boolean;
      /** The values of other keys, where they are kept. */
      readonly rest: () => Shape | undefined;
      /** In place of `rest`, where that depends on the key. */
      readonly restAt?: ((key: string) => Shape | undefined) | undefined;
    }
  | { readonly kind: 'union'; readonly options: readonly Shape[]; readonly tag: () => Tag | undefined };

/** The input side of a schema, with wrappers looked through. */
export type Shape = Wrapping & Structure;

export type ShapeOf<Kind extends Shape['kind']> = Shape & { readonly kind: Kind };

export function childrenOf(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case 'list':
      return [...shape.items(), shape.element() ?? []].flat();
    case 'dictionary':
      return [shape.key(), shape.value()];
    case 'object':
      return [...shape.fields().map((field) => field.shape), shape.rest() ?? []].flat();
    case 'union':
      return shape.options;
    case 'raw':
      return shape.inner ? [shape.inner()] : [];
    default:
      return [];
  }
}

/** The shape and all within it, each once. */
export const shapesWithin: (root: Shape) => readonly Shape[] = oncePer((root) => reachable(root, childrenOf));

export const objectsWithin = (root: Shape): ShapeOf<'object'>[] =>
  shapesWithin(root).filter((shape) => shape.kind === 'object');

export const someShape = (root: Shape, test: (shape: Shape) => boolean): boolean => shapesWithin(root).some(test);

export const itemShape = (list: ShapeOf<'list'>, index: number): Shape | undefined =>
  list.items()[index] ?? list.element();

export const fieldShape = (shape: Shape, key: unknown): Shape | undefined =>
  shape.kind === 'object' ? fieldShapesOf(shape).get(key) : undefined;

const fieldShapesOf = oncePer(
  (object: ShapeOf<'object'>) => new Map<unknown, Shape>(object.fields().map(({ key, shape }) => [key, shape])),
);

/** The shape of the values under keys that are no fields, where those are kept. */
export const otherMembersOf = (shape: Shape): Shape | undefined =>
  shape.kind === 'object' ? shape.rest() : shape.kind === 'dictionary' ? shape.value() : undefined;

/** The shape of a container's member: a list's by its position, and any other's by its key. */
export function memberShape(shape: Shape, key: unknown): Shape | undefined {
  if (shape.kind === 'list') return typeof key === 'number' ? itemShape(shape, key) : undefined;
  return fieldShape(shape, key) ?? otherMembersOf(shape);
}

export const isRequired = (shape: Shape): boolean => !(shape.optional || shape.nullable || shape.hasDefault);

/** Whether it is an error to send nothing: a `.catch()` replaces even a required value. */
export const refusesAbsence = (shape: Shape): boolean => isRequired(shape) && !shape.catches;

/** The input for a value that wasn't sent. zod then applies the default, or finds it missing. */
export const absentInput = (shape: Shape): null | undefined =>
  shape.nullable && !shape.optional && !shape.hasDefault ? null : undefined;

/** The input for JSON `null` and for blank text. */
export const nullInput = (shape: Shape): null | undefined => (shape.nullable ? null : undefined);

/** Whether a `.catch()` may replace the value as a whole, as in `z.union([Pet, z.int().catch(0)])`. */
export const mayCatch = (shape: Shape): boolean => optionsWithin(shape).some(({ catches }) => catches);

/** Whether JSON's `null` is left for the schema to judge, though it isn't nullable, as for `z.unknown()`. */
export const judgesNull = (shape: Shape): boolean =>
  shape.kind === 'union'
    ? optionsWithin(shape).some((one) => one !== shape && (one.catches || takesAnyType(one)))
    : takesAnyType(shape);

const takesAnyType = (shape: Shape): boolean =>
  shape.kind === 'raw' || (shape.kind === 'opaque' && shape.type === 'custom');

/** The layers of the shape, and of all sides that meet in it. */
export const allLayersOf = (shape: Shape): readonly Schema[] => [
  ...shape.layers,
  ...(shape.sides ?? []).flatMap(allLayersOf),
];

export const allPipesOf = (shape: Shape): Def[] =>
  allLayersOf(shape)
    .map(defOf)
    .filter(({ type }) => type === 'pipe');

/** Compiles each shape once. One that contains itself gets a forwarding function while it is being compiled. */
export function perShape<Compiled extends (...args: never[]) => unknown>(
  compile: (shape: Shape) => Compiled,
): (shape: Shape) => Compiled {
  const known = new WeakMap<Shape, Compiled>();
  let underway: Shape[] | undefined;
  return (shape) => {
    const found = known.get(shape);
    if (found) return found;
    const outermost = underway === undefined;
    const batch = underway ?? [];
    underway = batch;
    batch.push(shape);
    known.set(shape, ((...args) => compiled(...args)) as Compiled);
    let compiled: Compiled;
    try {
      compiled = compile(shape);
    } catch (error) {
      // What was compiled on the way may forward to a function that will never exist.
      for (const abandoned of batch) known.delete(abandoned);
      throw error;
    } finally {
      if (outermost) underway = undefined;
    }
    known.set(shape, compiled);
    return compiled;
  };
}

/** The objects that a shape may turn out to be. */
export function objectsOf(shape: Shape): ShapeOf<'object'>[] {
  if (shape.kind === 'union') return shape.options.flatMap(objectsOf);
  return shape.kind === 'object' ? [shape] : [];
}

/** A structure, and what it is without any wrapper: `z.literal(null)` is nullable, and `z.unknown()` optional. */
export type Unwrapped = Structure & Partial<Wrapping>;

export function enumOf(all: readonly unknown[]): Unwrapped {
  const values = [...new Set(all)].filter((value) => value !== null && value !== undefined);
  return { kind: 'enum', values, nullable: all.includes(null), optional: all.includes(undefined) };
}

/** Whether the schema is a bare `z.string()`, `z.number()`, `z.int()` or `z.boolean()`. */
export function isUnchecked({ schema }: Shape): boolean {
  const { type, checks, format } = defOf(schema);
  return (
    ['string', 'number', 'boolean'].includes(type) && !checks?.length && (format === undefined || format === 'safeint')
  );
}

/** The shape and, of a union, all its options at any depth. Each is there once, however many unions share it. */
export const optionsWithin: (shape: Shape) => readonly Shape[] = oncePer((shape) =>
  reachable(shape, (one) => (one.kind === 'union' ? one.options : [])),
);
