import type { SignatureDescription } from '@reqbind/core';
import type { Components, Json } from '../components.js';
import { Conversion } from './conversion.js';
import type { Surroundings, Wire } from './place.js';
import type { Schema } from './zod.js';

/** Writes the schemas of one operation. */
export class WireSchemas {
  constructor(
    readonly about: SignatureDescription,
    readonly components: Components,
  ) {}

  of(schema: Schema, wire: Wire, surroundings?: Surroundings): Json {
    const conversion = new Conversion(this.about, wire);
    return this.components.add(conversion.convert(schema, surroundings), conversion.locals, wire);
  }

  /** The schema itself, where `of` gave a reference to it. */
  resolve(json: Json): Json {
    const { $ref, ...beside } = json;
    if (typeof $ref !== 'string') return json;
    return { ...this.resolve(this.components.schemas.get($ref.split('/').at(-1) as string) ?? {}), ...beside };
  }
}
