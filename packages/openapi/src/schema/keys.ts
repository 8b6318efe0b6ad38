import type { Json } from '../components.js';
import { either } from './json-schema.js';
import type { Place } from './place.js';
import { scalarSchema } from './scalars.js';
import { coreOf, type Schema } from './zod.js';

/** Digits that are sure to be read exactly. */
const WHOLE = '(?:0|[1-9]\\d{0,14})';

/** The JSON Schema of a record's or a map's keys, which are strings whatever they stand for. */
export function keySchema(place: Place, key: Schema): Json {
  const { about } = place;
  const isWritten = place.wire === 'Response';
  const { kind, children, converted, written } = about.inspect(key);
  if (converted || (isWritten && written)) return { type: 'string' };
  switch (kind) {
    case 'enum':
      return { type: 'string', enum: [...(key._zod.values ?? [])].map(String) };
    case 'union':
      return either(children.map((option) => keySchema(place, option)));
    case 'boolean':
      return { type: 'string', enum: ['true', 'false'] };
    case 'integer':
    case 'bigint':
    case 'number': {
      if (isWritten) return { type: 'string', pattern: kind === 'number' ? undefined : '^-?\\d+$' };
      const { minimum, exclusiveMinimum } = scalarSchema(place, coreOf(about, key));
      const sign = Number(minimum ?? exclusiveMinimum) >= 0 ? '' : '-?';
      const zero = Number(minimum) > 0 || Number(exclusiveMinimum) >= 0 ? '(?!0(?:\\.0+)?$)' : '';
      return { type: 'string', pattern: `^${zero}${sign}${WHOLE}${kind === 'number' ? '(?:\\.\\d+)?' : ''}$` };
    }
    case 'string':
    case 'date': {
      const json = place.of(key, { datePattern: undefined });
      return json.type === 'number' ? { type: 'string', pattern: '^-?\\d+(?:\\.\\d+)?$' } : json;
    }
    default:
      return { type: 'string' };
  }
}
