// zod gives one input to both sides of an intersection, so it is converted once, by a shape that is merged from both.
// Each side then runs as zod would run it. For `z.object({ a: z.int() }).and(z.looseObject({ b: z.date() }))` the
// merged shape is an object with `a` and `b`. Its `a` is merged in turn: from `z.int()`, which declares it, and from
// the loose object's `z.unknown()`, which only takes it. The side that declares a value decides how it converts.
import { $ZodIntersection } from 'zod/v4/core';
import { identityOf, once } from '../support/memo.js';
import { mergeAnnotations } from './annotations.js';
import { checkedKey } from './keys.js';
import {
  fieldShape,
  isUnchecked,
  itemShape,
  judgesNull,
  type MergedFrom,
  optionsWithin,
  type Shape,
  type ShapeOf,
  type Structure,
  type Wrapping,
} from './shape.js';
import { tagOf } from './tag.js';
import { uncompiled } from './zod.js';

const known = new WeakMap<Shape, Map<string, Shape>>();

const distinct = (shapes: readonly Shape[]): Shape[] => [...new Set(shapes)];

const allMerged = ({ declaring, taking }: MergedFrom): Shape[] => [...declaring, ...taking];

const takesAnything = (shape: Shape): boolean => shape.kind !== 'union' && judgesNull(shape);

const takesContainer = (shape: Shape): boolean =>
  optionsWithin(shape).some(({ kind }) => kind === 'object' || kind === 'dictionary' || kind === 'list');

/**
 * The shape of a value that these sides declare and those take. It keeps what any of them would keep.
 * `anything` is the shape of `z.unknown()`, which is passed in to avoid a circle of imports.
 */
export function merged(declaringSides: readonly Shape[], takingSides: readonly Shape[], anything: Shape): Shape {
  // Flat and without repeats, so that a recursive schema comes back to sides that have been merged already.
  const declaring = distinct(declaringSides.flatMap((shape) => shape.mergedFrom?.declaring ?? shape));
  const others = [...declaringSides.flatMap((shape) => shape.mergedFrom?.taking ?? []), ...takingSides];
  const taking = distinct(others.flatMap((shape) => (shape.mergedFrom ? allMerged(shape.mergedFrom) : shape))).filter(
    (shape) =>
      declaring.some(takesContainer) && !declaring.includes(shape) && (takesAnything(shape) || takesContainer(shape)),
  );
  const first = declaring[0] as Shape;
  if (declaring.length === 1 && taking.length === 0) return first;

  const made = known.get(first) ?? new Map<string, Shape>();
  const identity = `${identityOf(declaring)};${identityOf(taking)}`;
  if (!made.has(identity)) {
    const mergedFrom = { declaring, taking };
    known.set(
      first,
      made.set(identity, { ...mergedStructure(mergedFrom, anything), ...wrappingOf(declaring), mergedFrom } as Shape),
    );
  }
  return made.get(identity) as Shape;
}

function wrappingOf(declaring: readonly Shape[]): Wrapping {
  const { schema, layers, optional, nullable, hasDefault, catches, annotations, sides } = declaring[0] as Shape;
  if (declaring.length === 1) return { schema, layers, optional, nullable, hasDefault, catches, annotations, sides };
  const both = declaring
    .map((side) => side.schema)
    .reduce((left, right) => uncompiled(() => new $ZodIntersection({ type: 'intersection', left, right })));
  return {
    schema: both,
    layers: [both],
    sides: declaring,
    optional: declaring.every((side) => side.optional),
    nullable:
      declaring.some((side) => side.nullable) &&
      declaring.every((side) => side.nullable || judgesNull(side) || side.catches),
    hasDefault: declaring.every((side) => side.hasDefault),
    catches: declaring.every((side) => side.catches),
    annotations: declaring.map((side) => side.annotations).reduce((inner, outer) => mergeAnnotations(inner, outer)),
  };
}

function mergedStructure({ declaring, taking }: MergedFrom, anything: Shape): Structure {
  const all = allMerged({ declaring, taking });
  const union = all.find((side) => side.kind === 'union');
  // `(A | B) & C` is read as `(A & C) | (B & C)`.
  if (union) {
    const narrowed = (sides: readonly Shape[], option: Shape): Shape[] =>
      sides.map((side) => (side === union ? option : side));
    const options = union.options.map((option) =>
      merged(narrowed(declaring, option), narrowed(taking, option), anything),
    );
    const tag = once(() => {
      const own = declaring.includes(union) ? union.tag() : undefined;
      // In `z.object({ kind: Kind }).and(Pet)`, each merged option's `kind` has all the values of `Kind`.
      return (
        own && tagOf(options, own.key, own.fallsBack, (value, at) => own.optionOf.get(value) === union.options[at])
      );
    });
    return { kind: 'union', options, tag };
  }
  // The side that gives the merged shape its kind: the object in `z.unknown().and(Pet)`.
  const lead =
    declaring.find(({ kind }) => kind === 'object') ??
    declaring.find((side) => !judgesNull(side)) ??
    (declaring[0] as Shape);
  const member = (pick: (side: Shape) => Shape | undefined, key?: string): Shape | undefined => {
    const declares = (side: Shape): boolean => key === undefined || fieldShape(side, key) !== undefined;
    const picked = (sides: readonly Shape[]): Shape[] => sides.flatMap((side) => pick(side) ?? []);
    const ofDeclaring = picked(declaring.filter(declares));
    const raw = all.some(takesAnything) ? [anything] : [];
    const ofAll = [...picked(all), ...raw];
    const leading = ofDeclaring.length > 0 ? ofDeclaring : picked(all.filter(declares));
    return ofAll.length === 0 ? undefined : merged(leading.length > 0 ? leading : ofAll, ofAll, anything);
  };
  if (lead.kind === 'list') return mergedList(lead, all, member);
  const keyed = all.filter(({ kind }) => kind === 'object' || kind === 'dictionary');
  if (lead.kind === 'dictionary' && (keyed.length === 1 || lead.isMap || lead.key().kind !== 'string'))
    return { ...lead, value: once(() => member((side) => restOf(side, anything)) as Shape) };
  return lead.kind === 'object' || lead.kind === 'dictionary' ? mergedObject(all, member, anything) : lead;
}

/** The merged shape of what `pick` finds in each side. With a `key`, the sides that have it as a field declare it. */
type MergeMember = (pick: (side: Shape) => Shape | undefined, key?: string) => Shape | undefined;

/** What a side makes of a key that is none of its fields. */
function restOf(side: Shape, anything: Shape, key?: string): Shape | undefined {
  if (side.kind === 'object') return key !== undefined && side.restAt ? side.restAt(key) : side.rest();
  if (side.kind !== 'dictionary') return undefined;
  if (key === undefined || side.isMap || checkedKey(side, key)) return side.value();
  return side.loose ? anything : undefined;
}

function mergedObject(sides: readonly Shape[], member: MergeMember, anything: Shape): Structure {
  const objects = sides.filter((side) => side.kind === 'object');
  const fields = once(() =>
    [...new Set(objects.flatMap((object) => object.fields().map(({ key }) => key)))].map((key) => ({
      key,
      shape: member((side) => fieldShape(side, key) ?? restOf(side, anything, key), key) as Shape,
    })),
  );
  // As with `z.record(z.string().startsWith('x-'), z.int())` for a side.
  const dependsOnKey = sides.some((side) =>
    side.kind === 'object' ? side.restAt : side.kind === 'dictionary' && !isUnchecked(side.key()),
  );
  return {
    kind: 'object',
    fields,
    // Unknown keys then stay in the input, so that zod can report those that neither side takes.
    strict: objects.some((object) => object.strict),
    partial: objects.some((object) => object.partial),
    rest: once(() => member((side) => restOf(side, anything))),
    restAt: dependsOnKey ? (key) => member((side) => restOf(side, anything, key)) ?? anything : undefined,
  };
}

function mergedList(lead: ShapeOf<'list'>, sides: readonly Shape[], member: MergeMember): Structure {
  const items = once(() => {
    const length = Math.max(...sides.map((side) => (side.kind === 'list' ? side.items().length : 0)));
    return Array.from(
      { length },
      (_, index) => member((side) => (side.kind === 'list' ? itemShape(side, index) : undefined)) as Shape,
    );
  });
  const element = once(() => member((side) => (side.kind === 'list' ? side.element() : undefined)));
  return { kind: 'list', isSet: lead.isSet, items, element };
}
