import { holdsWriteOnly, isWriteOnly } from '../schema/access.js';
import { isPipe, pipesOf } from '../schema/codec.js';
import { isRequired, type Shape, type ShapeOf } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import { tryRun } from '../schema/try-run.js';
import { defOf } from '../schema/zod.js';
import { once, oncePer } from '../support/memo.js';
import { fieldOf } from '../support/plain-data.js';
import { entryFinder } from './entries.js';
import { bareShape, coreOf, isNever, noneTest, withoutRawSides, writtenOptionsOf } from './layers.js';
import type { Child, FieldChild, Layout, LayoutOf } from './layout.js';
import { withSides } from './sides.js';
import { ownNamesOf } from './write-only-names.js';

/** What a schema gives as its output. */
export const layoutOf: (shape: Shape) => Layout = oncePer((shape: Shape) => {
  const last = shape.layers.map(defOf).find((def) => def.type === 'success' || isPipe(def));
  if (last?.type === 'success') return { ...basicsOf(shape), kind: 'scalar', is: ofType('boolean') };
  return withSides(shape, { layoutOf, structureOf });
});

const basicsOf = (shape: Shape): Pick<Layout, 'shape' | 'holdsWriteOnly' | 'nullish' | 'mayBe'> => ({
  shape,
  holdsWriteOnly: holdsWriteOnly(bareShape(shape)),
  nullish: !isRequired(shape),
  mayBe: noneTest(shape),
});

const childOf = (shape: Shape): Child => ({ layout: layoutOf(shape), hidden: isWriteOnly(shape) });

const ofType = (type: string) => (value: unknown) => typeof value === type;

/** The layout of the shape without its pipes. It is `transformed` if a transform has had the value since. */
function structureOf(given: Shape, transformed: boolean): Layout {
  const shape = withoutRawSides(given);
  const basics = basicsOf(shape);
  const scalar = (is: (value: unknown) => boolean): Layout => ({ ...basics, kind: 'scalar', is });
  const within = (inner: Layout): Layout => ({
    ...inner,
    nullish: inner.nullish || basics.nullish,
    mayBe: basics.mayBe,
    ...(transformed && inner.kind === 'union' && { transformedOptions: inner.options }),
  });
  const options = writtenOptionsOf(shape);
  if (options.length > 0 || shape.kind === 'union') {
    const union = { ...basics, kind: 'union', options: once(() => options.map(layoutOf)) } as const;
    if (transformed)
      return { ...union, transformedOptions: once(() => options.map((option) => structureOf(option, true))) };
    const tagged = shape.kind === 'union' && tagReader(shape);
    return tagged ? { ...union, tagged } : union;
  }
  switch (shape.kind) {
    case 'object': {
      const fields = once(() =>
        shape.fields().map((field) => {
          const { layout, hidden } = childOf(field.shape);
          // A transform may fill a key that its input rules out by z.never().optional().
          return { ...field, layout, hidden: hidden || (!transformed && isNever(field.shape)) };
        }),
      );
      // A row may have a write-only field under a wire name, as a column's is.
      const byKey = once(
        () =>
          new Map<unknown, FieldChild>([
            ...fields().flatMap((field) =>
              (field.hidden ? ownNamesOf(field.shape) : []).map((name) => [name, field] as const),
            ),
            ...fields().map((field) => [field.key, field] as const),
          ]),
      );
      const rest = shape.rest();
      const entry = rest && entryFinder(shape, childOf);
      return { ...basics, kind: 'object', transformed, fields, field: (key) => byKey().get(key), entry };
    }
    case 'list': {
      const element = once(() => shape.element() && childOf(shape.element() as Shape));
      return { ...basics, kind: 'list', isSet: shape.isSet, items: once(() => shape.items().map(childOf)), element };
    }
    case 'dictionary': {
      const entry = entryFinder(shape, (values) => ({
        layout: layoutOf(values),
        hidden: isWriteOnly(values) || isWriteOnly(shape.key()) || (!transformed && isNever(values)),
      }));
      return { ...basics, kind: 'dictionary', isMap: shape.isMap, key: once(() => layoutOf(shape.key())), entry };
    }
    case 'raw':
      return shape.inner ? within(layoutOf(shape.inner())) : { ...basics, kind: 'any', nullish: true };
    case 'opaque': {
      const core = coreOf(shape);
      if (shape.type === 'promise' && defOf(core).innerType) return within(layoutOf(shapeOf(defOf(core).innerType)));
      if (shape.type === 'custom' || shape.type.startsWith('instance of'))
        return { ...basics, kind: 'any', admits: (value) => tryRun(core, value).status === 'passed' };
      // Symbols, functions, and whatever a later zod adds.
      return scalar(ofType(shape.type));
    }
    case 'enum':
      return scalar((value) => shape.values.includes(value));
    case 'integer':
      return scalar(Number.isInteger);
    case 'date':
      return scalar((value) => value instanceof Date);
    case 'bytes':
      return scalar((value) => value instanceof Uint8Array);
    case 'file':
      return scalar((value) => value instanceof Blob);
    default:
      return scalar(ofType(shape.kind));
  }
}

function tagReader(shape: ShapeOf<'union'>): LayoutOf<'union'>['tagged'] {
  const tag = shape.tag();
  // A piped discriminator, such as z.literal('a').transform(() => 'b'), no longer names its option in the output.
  if (!tag || tag.fields.some((field) => pipesOf(field.shape).length > 0)) return undefined;
  const positions = new Map<unknown, number>();
  for (const [value, option] of tag.optionOf) {
    const position = shape.options.findIndex(({ schema }) => schema === option.schema);
    // Several options may do without the discriminator.
    if (position >= 0 && value !== undefined) positions.set(value, position);
  }
  return (value) => positions.get(fieldOf(value, tag.key));
}
