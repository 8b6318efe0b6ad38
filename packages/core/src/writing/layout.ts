import { expectedKeysOf } from '../schema/keys.js';
import type { Field, Shape } from '../schema/shape.js';
import type { Def } from '../schema/zod.js';
import { oncePer } from '../support/memo.js';
import type { WriteOnlyNames } from './write-only-names.js';

// A Layout describes a schema's output, as a Shape describes its input. The examples in this folder use:
//
//   const User = z.object({ id: z.number(), password: jsonProperty(z.string(), { access: 'write-only' }) });
//   const Login = z.object({ id: z.number(), password: z.string() });
//   const Team = z.object({ name: z.string() });

/** What a container declares for one of its fields, items or entries. */
export interface Child {
  readonly layout: Layout;
  /** Whether it is write-only, or declared never to be there. */
  readonly hidden: boolean;
  /** Set where a record's key schema refuses the key. It is undeclared, but may be hidden if a transform adds it. */
  readonly refused?: true;
}

export interface FieldChild extends Field, Child {}

// The strengths of a HidingRule, weakest first. union-option.ts says which option gets which, with examples.

/** Hides only what a transform has put outside the declared fields, such as the `password` that it adds. */
export const HIDES_NON_FIELDS_AFTER_TRANSFORM = 0;
/** Hides all but declared fields: the `password` under `z.unknown()`, a record or a catchall, but not `Login`'s. */
export const HIDES_NON_FIELDS = 1;
/** Hides even a field that the writing layout declares as readable, such as `Login`'s `password`. */
export const HIDES_ALL = 2;

/** Says that what is write-only in `layout` is left out of a value that is written by another layout. */
export interface HidingRule {
  readonly layout: Layout;
  readonly strength: number;
  /** Set where a transform or a codec may have moved the write-only fields, which are then known only by name. */
  readonly hiddenNames: WriteOnlyNames | undefined;
}

/** One pipe of a codec, to be run backward. */
export interface Stage {
  readonly def: Def;
  readonly output: Layout;
  /** Whether zod can run the output side backward, which a transform in it prevents. */
  readonly reversible: boolean;
  /** Whether `null` is its own output, and not that of a `.nullable()` around it. */
  readonly encodesNull: boolean;
}

/** Children are functions, as a schema may contain itself. */
type LayoutKinds =
  /** `z.unknown()`, or `z.custom()` with its test as `admits`. */
  | { readonly kind: 'any'; readonly admits?: (value: unknown) => boolean }
  /** Whatever has no members in JSON: `z.string()`, `z.date()`, an enum. */
  | { readonly kind: 'scalar'; readonly is: (value: unknown) => boolean }
  /** An array, a set or a tuple. `items` are a tuple's own, and `element` stands for all others. */
  | {
      readonly kind: 'list';
      readonly isSet: boolean;
      readonly items: () => readonly Child[];
      readonly element: () => Child | undefined;
    }
  /** A record or a map. */
  | {
      readonly kind: 'dictionary';
      readonly isMap: boolean;
      readonly key: () => Layout;
      readonly entry: (key: unknown) => Child | undefined;
    }
  | {
      readonly kind: 'object';
      /** Whether a transform may have added keys, as in `User.transform((user) => ({ ...user, age: 1 }))`. */
      readonly transformed: boolean;
      readonly fields: () => readonly FieldChild[];
      /** Finds a hidden field by its wire names too. */
      readonly field: (key: unknown) => FieldChild | undefined;
      /** What a catchall declares for a key that is no field's. */
      readonly entry: ((key: unknown) => Child | undefined) | undefined;
    }
  | {
      readonly kind: 'union';
      readonly options: () => readonly Layout[];
      /** The position of the option that an object's discriminator names. */
      readonly tagged?: (value: object) => number | undefined;
      /** What each option is written by in `z.union([...]).transform(...)`, which may have added keys. */
      readonly transformedOptions?: () => readonly Layout[];
    }
  /**
   * Written by `input` under the rules, as `z.array(Login).and(z.array(User))` is. It is `transformed` if a transform
   * may have made anything of it, as in `User.transform((user) => [user])`.
   */
  | ({ readonly kind: 'filtered'; readonly transformed: boolean } & Sides)
  /**
   * `Login.pipe(User)`: cut down to what `output` declares, and then written by `input`, so that it binds again. An
   * intersection with a codec has its sides as `parts`, each of which takes the value back for itself.
   */
  | ({ readonly kind: 'pipe'; readonly parts?: readonly Layout[] } & Sides)
  /** `z.codec(z.string(), User, ...)`, or a pipe to a schema with one: encoded, and then written by `input`. */
  | ({ readonly kind: 'codec'; readonly stages: readonly Stage[] } & Sides);

interface Sides {
  readonly input: Layout;
  /** What a value has to fit. */
  readonly output: Layout;
  readonly rules: readonly HidingRule[];
}

export type Layout = LayoutKinds & {
  /** What it was made from. */
  readonly shape: Shape | undefined;
  /** Whether anything in it is write-only. */
  readonly holdsWriteOnly: boolean;
  /** Whether `null` and `undefined` fit. */
  readonly nullish: boolean;
  /** Whether the schema could have given this one of the two. */
  readonly mayBe: (none: null | undefined) => boolean;
};

export type LayoutOf<Kind extends Layout['kind']> = Layout & { readonly kind: Kind };

const UNDESCRIBED = { shape: undefined, holdsWriteOnly: false, nullish: true, mayBe: () => true };

export const ANY: Layout = { ...UNDESCRIBED, kind: 'any' };

export const ANY_CHILD: Child = { layout: ANY, hidden: false };

export const ANY_LIST: LayoutOf<'list'> = {
  ...UNDESCRIBED,
  kind: 'list',
  isSet: false,
  items: () => [],
  element: () => ANY_CHILD,
};

export const ANY_DICTIONARY: LayoutOf<'dictionary'> = {
  ...UNDESCRIBED,
  kind: 'dictionary',
  isMap: false,
  key: () => ANY,
  entry: () => ANY_CHILD,
};

/** The layout for a value that fits it, and anything for another. */
export function orAnything(layout: Layout): Layout {
  const { shape, holdsWriteOnly } = layout;
  const options = [layout, ANY];
  return { ...UNDESCRIBED, shape, holdsWriteOnly, kind: 'union', options: () => options };
}

export const ruleOf = (layout: Layout, hiddenNames?: WriteOnlyNames): HidingRule => ({
  layout,
  strength: HIDES_ALL,
  hiddenNames,
});

export const itemAt = (list: LayoutOf<'list'>, index: number): Child | undefined =>
  list.items()[index] ?? list.element();

/** Whether no option has members or a codec, so that all write a string or a number alike. */
export const isOfScalars = (union: LayoutOf<'union'>): boolean =>
  union
    .options()
    .every((one) => (one.kind === 'union' ? isOfScalars(one) : one.kind === 'scalar' || one.kind === 'any'));

/** Whether a member is written, and has to have a value. */
export const isNeeded = (child: Child | undefined): boolean =>
  Boolean(child && !child.hidden && !child.layout.mayBe(undefined));

/** The keys that a record is always written with. */
export const neededKeysOf: (layout: LayoutOf<'dictionary'>) => readonly string[] = oncePer(({ shape, entry }) => {
  const keys = shape?.kind === 'dictionary' ? expectedKeysOf(shape).map(String) : [];
  return [...new Set(keys)].filter((key) => isNeeded(entry(key)));
});
