import type { ConversionSettings } from '../conversion/text.js';
import type { Shape } from '../schema/shape.js';
import type { Deferred } from '../stand-ins/deferred.js';
import { Reading } from '../validation/reading.js';
import type { NameSettings } from './wire-names.js';

export interface JsonSettings extends ConversionSettings, NameSettings {
  readonly caseInsensitive: boolean;
  readonly coerce: boolean;
}

/**
 * Where data came from. `'parsed'` is `JSON.parse` with the text still at hand, and `'given'` another
 * parser's result, which is all there is. In `'untyped'` data every value is text.
 */
export type Provenance = 'exact' | 'parsed' | 'given' | 'untyped';

/** Thrown where `JSON.parse` may have lost what matters, to have the text read exactly. */
export const READ_EXACTLY: symbol = Symbol('read exactly');

/** Opens the readings of deferred values. */
export class Scope {
  constructor(
    private readonly provenance: Provenance,
    /** Within a union whose options overlap: what each inner union has deferred, for all options to share. */
    readonly shared?: Map<unknown, Map<unknown, Deferred<JsonReading>>>,
  ) {}

  open(): JsonReading {
    return new JsonReading(this.provenance, this);
  }
}

export class JsonReading extends Reading {
  constructor(
    readonly provenance: Provenance,
    public scope: Scope = new Scope(provenance),
  ) {
    super();
  }

  /** Called before relying on the order of keys or the digits of a number. */
  needExactness(): void {
    if (this.provenance === 'parsed') throw READ_EXACTLY;
  }
}

/** Converts a value that was sent, `null` included, to a shape's input. */
export type JsonReader = (value: unknown, reading: JsonReading) => unknown;

export type JsonReaderOf = (shape: Shape) => JsonReader;
