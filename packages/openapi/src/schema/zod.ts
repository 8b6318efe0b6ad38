import type { SignatureDescription } from '@reqbind/core';
import { $ZodIntersection, type $ZodType } from 'zod/v4/core';

export type Schema = $ZodType;

export interface CheckDef {
  readonly check: string;
  readonly format?: string;
  readonly pattern?: RegExp;
  readonly value?: unknown;
  readonly inclusive?: boolean;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly size?: number;
  readonly length?: number;
}

/** What the document reads of a schema's definition. Each field is there only for some values of `type`. */
export interface Def {
  readonly type: string;
  readonly checks?: readonly { readonly _zod: { readonly def: CheckDef } }[];
  readonly format?: string;
  readonly innerType: Schema;
  readonly in: Schema;
  readonly out: Schema;
  readonly reverseTransform?: unknown;
  readonly element?: Schema;
  readonly items?: readonly Schema[];
  readonly rest?: Schema | null;
  readonly keyType: Schema;
  readonly valueType: Schema;
  readonly mode?: string;
  readonly partial?: boolean;
  /** Marks the objects and fields of a partial body. */
  readonly patch?: boolean;
  readonly catchall?: Schema;
  readonly options: readonly Schema[];
  readonly discriminator?: string;
  readonly inclusive?: boolean;
  readonly left: Schema;
  readonly right: Schema;
  readonly defaultValue?: unknown;
  readonly catchValue: (context?: unknown) => unknown;
}

export const isSchema = (value: unknown): value is Schema =>
  typeof value === 'object' && value !== null && '_zod' in value;

export const defOf = (schema: Schema): Def => schema._zod.def as unknown as Def;

export const checksOf = (schema: Schema): CheckDef[] => (defOf(schema).checks ?? []).map((check) => check._zod.def);

/** The schema within all wrappers, on the input side of all pipes. */
export const coreOf = (about: SignatureDescription, schema: Schema): Schema =>
  about.inspect(schema).layers.at(-1) as Schema;

/** The sides of an intersection at any depth, or the schema itself. */
export function sidesOf(about: SignatureDescription, schema: Schema): Schema[] {
  const { type, left, right } = defOf(coreOf(about, schema));
  return type === 'intersection' ? [...new Set([left, right].flatMap((side) => sidesOf(about, side)))] : [schema];
}

const intersections = new WeakMap<Schema, WeakMap<Schema, Schema>>();

/** The intersection of the schemas. The same ones give the same, so that a recursive schema comes back to it. */
export const allOf = (schemas: readonly Schema[]): Schema =>
  [...new Set(schemas)].reduce((left, right) => {
    const known = intersections.get(left) ?? new WeakMap<Schema, Schema>();
    if (!known.has(right))
      intersections.set(left, known.set(right, new $ZodIntersection({ type: 'intersection', left, right })));
    return known.get(right) as Schema;
  });

/** The schema and all that it takes as input; with `outputs`, the far ends of its pipes too. */
export function schemasWithin(about: SignatureDescription, root: Schema, outputs = false): Schema[] {
  const seen = new Set<Schema>([root]);
  for (const schema of seen) {
    const { children, fields, layers } = about.inspect(schema);
    const ends = layers.map(defOf).flatMap((def) => (outputs && def.type === 'pipe' ? [def.out] : []));
    const others = sidesOf(about, schema).flatMap((side) => [side, defOf(coreOf(about, side)).catchall ?? side]);
    for (const one of [...children, ...fields.map((field) => field.schema), ...ends, ...others]) seen.add(one);
  }
  return [...seen];
}

export const isPiped = (about: SignatureDescription, schema: Schema): boolean =>
  about.inspect(schema).layers.some((layer) => defOf(layer).type === 'pipe');

/** Whether it takes any value and gives it back, as `z.unknown()` does. */
export const isAnything = (about: SignatureDescription, schema: Schema): boolean =>
  ['any', 'unknown'].includes(defOf(coreOf(about, schema)).type) && !isPiped(about, schema);
