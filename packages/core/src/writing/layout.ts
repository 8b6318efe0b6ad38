import type { Field, Shape } from '../schema/shape.js';
import type { Def } from '../schema/zod.js';
import type { Secrets } from './secrets.js';

/** A place in an object, a list or a dictionary. */
export interface Member {
  readonly layout: Layout;
  /** Whether it is write-only, or declared never to be there. */
  readonly hidden: boolean;
  /** Set where a record's key schema refuses the key. It is undeclared, but its secrets are known if a transform adds it. */
  readonly refused?: true;
}

export interface NamedMember extends Field, Member {}

/** How far a guard is believed. Each strength hides all that the one before it does. */
export const WHERE_RESHAPED = 0;
export const WHERE_UNNAMED = 1;
export const ALWAYS = 2;

/** Another description of a value than the one it is written by. What it calls write-only stays in. */
export interface Guard {
  readonly layout: Layout;
  readonly strength: number;
  /** What a transform may have moved away from where `layout` has it. */
  readonly secrets: Secrets | undefined;
}

/** One pipe of a codec, to be run backward. */
export interface Stage {
  readonly def: Def;
  readonly output: Layout;
  /** Whether zod can run the output side backward, which a transform in it prevents. */
  readonly reversible: boolean;
}

/** Children are functions, as a schema may contain itself. */
type Structure =
  /** `admits` is the test of a `z.custom()`. */
  | { readonly kind: 'any'; readonly admits?: (value: unknown) => boolean }
  | { readonly kind: 'scalar'; readonly is: (value: unknown) => boolean }
  | {
      readonly kind: 'list';
      readonly isSet: boolean;
      readonly items: () => readonly Member[];
      readonly element: () => Member | undefined;
    }
  | {
      readonly kind: 'dictionary';
      readonly isMap: boolean;
      readonly key: () => Layout;
      readonly entry: (key: unknown) => Member | undefined;
    }
  | {
      readonly kind: 'object';
      /** Whether a transform may have added keys. */
      readonly open: boolean;
      readonly fields: () => readonly NamedMember[];
      readonly field: (key: unknown) => NamedMember | undefined;
      /** The place of a key that is no field's. Undefined where there can be none. */
      readonly entry: ((key: unknown) => Member | undefined) | undefined;
    }
  | {
      readonly kind: 'union';
      readonly options: () => readonly Layout[];
      /** The position of the option that an object's discriminator names. */
      readonly tagged?: (value: object) => number | undefined;
      /** After a transform, what each option is written by. */
      readonly opened?: () => readonly Layout[];
    }
  /** Written by `input`, under the guards. `reshaped` if a transform may have made anything of it. */
  | ({ readonly kind: 'guarded'; readonly reshaped: boolean } & Sides)
  /** Cut down to what `output` declares, and then written by `input`, so that it binds again. */
  | ({ readonly kind: 'pipe' } & Sides)
  /** Encoded, and then written by `input`. */
  | ({ readonly kind: 'codec'; readonly stages: readonly Stage[] } & Sides);

interface Sides {
  readonly input: Layout;
  /** What a value has to fit. */
  readonly output: Layout;
  readonly guards: readonly Guard[];
}

/** A schema's output, as a `Shape` is its input. */
export type Layout = Structure & {
  /** What it was made from. */
  readonly shape: Shape | undefined;
  /** Whether anything in it is write-only. */
  readonly secretive: boolean;
  /** Whether `null` and `undefined` fit. */
  readonly nullish: boolean;
};

export type LayoutOf<Kind extends Layout['kind']> = Layout & { readonly kind: Kind };

const UNDESCRIBED = { shape: undefined, secretive: false, nullish: true };

export const ANY: Layout = { ...UNDESCRIBED, kind: 'any' };

export const ANY_MEMBER: Member = { layout: ANY, hidden: false };

export const ANY_LIST: LayoutOf<'list'> = {
  ...UNDESCRIBED,
  kind: 'list',
  isSet: false,
  items: () => [],
  element: () => ANY_MEMBER,
};

export const ANY_DICTIONARY: LayoutOf<'dictionary'> = {
  ...UNDESCRIBED,
  kind: 'dictionary',
  isMap: false,
  key: () => ANY,
  entry: () => ANY_MEMBER,
};

/** The layout for a value that fits it, and anything for another. */
export function orAnything(layout: Layout): Layout {
  const options = [layout, ANY];
  return { shape: layout.shape, secretive: layout.secretive, nullish: true, kind: 'union', options: () => options };
}

export const guardBy = (layout: Layout, secrets?: Secrets): Guard => ({ layout, strength: ALWAYS, secrets });

export const itemAt = (list: LayoutOf<'list'>, index: number): Member | undefined =>
  list.items()[index] ?? list.element();
