import type { Json } from '../components.js';
import { intersectionSchema } from './intersections.js';
import { either, orNull } from './json-schema.js';
import { listSchema } from './lists.js';
import { objectSchema } from './objects.js';
import { pipeSchema } from './pipes.js';
import type { Place } from './place.js';
import { scalarSchema } from './scalars.js';
import { unionSchema } from './unions.js';
import { defaultOf, exampleOf, strayOutput } from './values.js';
import { defOf, type Schema } from './zod.js';

/** The JSON Schema of a schema's outermost layer, without its `.meta()`. */
export function layerSchema(place: Place, schema: Schema): Json {
  const { kind, converted, layers } = place.about.inspect(schema);
  const def = defOf(schema);
  const isText = place.wire === 'Form' || (place.wire === 'Request' && kind === 'opaque');
  if (converted && isText && !place.raw && !(layers[1] && place.about.inspect(layers[1]).converted))
    return { type: 'string' };

  switch (def.type) {
    case 'nullable':
      // A form has no null: a value that may be null is simply left out.
      return place.wire === 'Form' ? place.of(def.innerType) : orNull(place.of(def.innerType));
    case 'optional':
      // A patch has only what was sent.
      return def.patch ? withDefault(place.of(def.innerType), undefined) : place.of(def.innerType);
    case 'default':
      return withFallback(place, def.innerType, () => def.defaultValue);
    case 'catch':
      return withFallback(place, def.innerType, def.catchValue);
    case 'prefault': {
      const value = place.wire === 'Response' ? undefined : steady(() => def.defaultValue);
      return withDefault(place.of(def.innerType), exampleOf(place, def.innerType, value, false));
    }
    case 'success':
      return place.wire === 'Response' ? { type: 'boolean' } : place.of(def.innerType);
    case 'promise':
      return place.of(def.innerType);
    case 'pipe':
      return pipeSchema(place, schema);
    case 'object':
    case 'record':
    case 'map':
      return objectSchema(place, schema);
    case 'array':
    case 'set':
    case 'tuple':
      return listSchema(place, schema);
    case 'union':
      return unionSchema(place, schema);
    case 'intersection':
      return intersectionSchema(place, schema);
    default:
      // `.readonly()` freezes a value, which is not what OpenAPI's `readOnly` means.
      return layers[1] ? place.of(layers[1]) : scalarSchema(place, schema);
  }
}

const withDefault = (json: Json, value: unknown): Json => ({ ...json, default: value });

/** The value, unless it is made anew for each request, as an id or the time is. */
function steady(make: () => unknown): unknown {
  try {
    const [one, other] = [make(), make()];
    const isNow = one instanceof Date && Math.abs(one.getTime() - Date.now()) < 1000;
    return isNow || (typeof one !== 'object' && one !== other) ? undefined : one;
  } catch {
    // A catch callback that reads the error has no value of its own.
    return undefined;
  }
}

/** zod doesn't check a fallback, so a request may be unable to send it, and a response may hold it all the same. */
function withFallback(place: Place, inner: Schema, make: () => unknown): Json {
  const json = place.of(inner);
  const value = steady(make);
  if (place.wire !== 'Response') return withDefault(json, defaultOf(place, inner, value));
  const stray = strayOutput(place, inner, value);
  return stray === undefined ? json : either([json, { const: stray }]);
}
