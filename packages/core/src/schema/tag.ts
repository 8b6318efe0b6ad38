import { enumOf, type Field, objectsOf, type Shape, type Tag } from './shape.js';
import type { Schema } from './zod.js';

/** How a discriminator picks among the options; none if some option's values can't be listed. `picks` narrows those. */
export function tagOf(
  options: readonly Shape[],
  key: string,
  fallsBack: boolean,
  picks: (value: unknown, position: number) => boolean = () => true,
): Tag | undefined {
  const optionOf = new Map<unknown, Shape>();
  const fields: Field[] = [];
  for (const [position, option] of options.entries()) {
    const own = objectsOf(option).flatMap((object) => object.fields().filter((field) => field.key === key));
    if (own.length === 0) return undefined;
    for (const field of own) {
      const { shape } = field;
      if (shape.kind !== 'enum') return undefined;
      fields.push(field);
      for (const value of shape.values) if (picks(value, position)) optionOf.set(value, option);
      if (shape.optional || shape.hasDefault || shape.catches) optionOf.set(undefined, option);
      if (shape.nullable) optionOf.set(null, option);
    }
  }
  const first = fields[0]?.shape;
  if (!first) return undefined;
  // Without the wrappers of the first option's, which say nothing of the others.
  const layers = first.layers.slice(-1);
  const bare = { ...first, schema: layers[0] as Schema, layers, mergedFrom: undefined, catches: false };
  return { key, fields, optionOf, fallsBack, shape: { ...bare, ...enumOf([...optionOf.keys()]) } as Shape };
}
