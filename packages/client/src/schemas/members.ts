import {
  absentInput,
  anything,
  fieldOf,
  hasFields,
  isList,
  isReadOnly,
  isScalar,
  oncePer,
  type Shape,
  type ShapeOf,
} from '@reqbind/core/internal';
import { accepts } from './input-copy.js';

/** One value within an object, a record or a map. */
export interface KeyedValue {
  readonly key: unknown;
  readonly value: unknown;
  readonly shape: Shape;
  /** Set for an object's own field. */
  readonly field?: { readonly key: string; readonly shape: Shape };
}

export const isKeyed = (value: unknown): value is object => value instanceof Map || hasFields(value);

function hasKindOf({ kind }: Shape, value: unknown): boolean {
  if (kind === 'list') return isList(value);
  return kind === 'object' || kind === 'dictionary' ? isKeyed(value) : isScalar(value);
}

/** The shape itself, or of a union the option that takes the value with the most of its members. */
export function shapeFitting(shape: Shape, value: unknown): Shape {
  if (shape.kind !== 'union') return shape;
  const tag = shape.tag();
  const tagged = tag && hasFields(value) ? tag.optionOf.get(fieldOf(value, tag.key)) : undefined;
  if (tagged) return shapeFitting(tagged, value);
  let [best, bestScore] = [anything(), 0];
  for (const option of shape.options) {
    const inner = shapeFitting(option, value);
    const fields = inner.kind === 'object' && hasFields(value) ? inner.fields() : [];
    const lacking = fields.filter(({ key }) => fieldOf(value as object, key) === undefined);
    // Of `{ a, b: nullable }` and `{ a }`, a value without `b` is the second, though the binder would take it for either.
    const isWhole = lacking.every((field) => absentInput(field.shape) !== null);
    const fit = hasKindOf(inner, value) ? 1 + fields.length - lacking.length + (isWhole ? 0.5 : 0) : 0;
    const score = fit + (accepts(option.schema, value) ? 2 ** 32 : 0);
    if (score > bestScore) [best, bestScore] = [inner, score];
  }
  return best;
}

const entriesOf = (value: object): [unknown, unknown][] => (value instanceof Map ? [...value] : Object.entries(value));

const layoutOf = oncePer((shape: ShapeOf<'object'>) => ({
  keys: new Set<unknown>(shape.fields().map(({ key }) => key)),
  settable: shape.fields().filter((field) => !isReadOnly(field.shape)),
}));

/** The shape of a value that is no field's, if there is a place for it. */
function entryShape(shape: Shape, key: unknown): Shape | undefined {
  if (shape.kind === 'object') return shape.restAt ? shape.restAt(String(key)) : shape.rest();
  if (shape.kind !== 'dictionary') return anything();
  // z.looseRecord() passes on the value of a key that doesn't fit. As in zod, digits are tried as a number too.
  const isDeclared = !shape.loose || [key, Number(key)].some((one) => accepts(shape.key().schema, one));
  return isDeclared ? shape.value() : anything();
}

/** The members that a request can set: those that the shape has a place for, and that aren't read-only. */
export function membersOf(shape: Shape, value: object): KeyedValue[] {
  const layout = shape.kind === 'object' ? layoutOf(shape) : undefined;
  const members: KeyedValue[] =
    layout?.settable.map((field) => ({
      key: field.key,
      value: fieldOf(value, field.key),
      shape: field.shape,
      field,
    })) ?? [];
  for (const [key, item] of entriesOf(value)) {
    const rest = layout?.keys.has(key) ? undefined : entryShape(shape, key);
    if (rest && !isReadOnly(rest)) members.push({ key, value: item, shape: rest });
  }
  return members;
}

export const keyShapeOf = (shape: Shape): Shape => (shape.kind === 'dictionary' ? shape.key() : anything());
