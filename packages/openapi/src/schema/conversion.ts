import type { SignatureDescription } from '@reqbind/core';
import { globalRegistry } from 'zod/v4/core';
import { type Json, LOCAL_REF, type Local } from '../components.js';
import { layerSchema } from './layers.js';
import type { Place, Surroundings, Wire } from './place.js';
import { exampleOf } from './values.js';
import { checksOf, type Schema } from './zod.js';

const metaOf = (schema: Schema): Json => globalRegistry.get(schema) ?? {};

/** Turns a schema into the JSON Schema of one wire. Those that are named or contain themselves become locals. */
export class Conversion {
  readonly locals = new Map<string, Local>();
  /** For each schema and surroundings that are underway or local: the local's key, once it needs one. */
  readonly #visits = new Map<Schema, Map<string, { key?: string }>>();
  #keyCount = 0;

  constructor(
    readonly about: SignatureDescription,
    readonly wire: Wire,
  ) {}

  convert(schema: Schema, around: Surroundings = {}): Json {
    const { about, wire } = this;
    const surroundings = { ...around, datePattern: around.datePattern ?? about.inspect(schema).datePattern };
    const visits = this.#visits.get(schema) ?? new Map<string, { key?: string }>();
    const signature = JSON.stringify([surroundings.datePattern, surroundings.raw ?? false, surroundings.veiled ?? []]);
    const earlier = visits.get(signature);
    if (earlier) {
      earlier.key ??= LOCAL_REF + this.#keyCount++;
      return { $ref: earlier.key };
    }
    const { id, ...meta } = metaOf(schema);
    const visit: { key?: string } = id === undefined ? {} : { key: LOCAL_REF + this.#keyCount++ };
    this.#visits.set(schema, visits.set(signature, visit));

    const of: Place['of'] = (inner, changes) => this.convert(inner, { ...surroundings, ...changes });
    const place: Place = { ...surroundings, about, wire, of };
    const original = namedOriginalOf(schema);
    const own = Object.entries(meta).filter(([key, value]) => !original || metaOf(original)[key] !== value);
    const json = {
      ...(original ? of(original) : layerSchema(place, schema)),
      ...notesOf(place, schema, Object.fromEntries(own)),
    };
    if (visit.key === undefined) {
      visits.delete(signature);
      return json;
    }
    this.locals.set(visit.key, { name: String(id ?? 'Schema'), json });
    return { $ref: visit.key };
  }
}

/** What `.meta()` adds, with its values as they are sent. */
function notesOf(place: Place, schema: Schema, meta: Json): Json {
  const notes = { ...meta };
  for (const key of ['example', 'default']) if (key in meta) notes[key] = exampleOf(place, schema, meta[key]);
  if (Array.isArray(meta.examples)) {
    const examples = meta.examples.map((one) => exampleOf(place, schema, one)).filter((one) => one !== undefined);
    notes.examples = examples.length > 0 ? examples : undefined;
  }
  return Object.fromEntries(Object.entries(notes).filter(([, value]) => value !== undefined));
}

/** The parts of a definition that a copy may have anew without a change on the wire. */
const INCIDENTAL = /^(checks|shape|defaultValue|error|reqbind|_.*)$/;

/** The named schema that this one is a copy of, as after `.describe()`, `.refine()` or an annotation. */
function namedOriginalOf(schema: Schema): Schema | undefined {
  const countOf = (one: Schema): number => checksOf(one).filter(({ check }) => check !== 'custom').length;
  const own = schema._zod.def as unknown as Json;
  for (let original = schema._zod.parent; original; original = original._zod.parent) {
    if (metaOf(original).id === undefined) continue;
    const other = original._zod.def as unknown as Json;
    const isSame = Object.keys(own).every((key) => INCIDENTAL.test(key) || own[key] === other[key]);
    return isSame && countOf(schema) === countOf(original) ? original : undefined;
  }
  return undefined;
}
