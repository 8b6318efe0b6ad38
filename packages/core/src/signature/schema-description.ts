import { requestShape } from '../arguments/resolution/request-shape.js';
import { schemaConverter } from '../conversion/converter.js';
import { isSimpleType } from '../conversion/simple-type.js';
import { isFillable } from '../conversion/unfillable.js';
import { jsonNameOf } from '../json/wire-names.js';
import { isReadOnly, isWriteOnly } from '../schema/access.js';
import type { Access } from '../schema/annotations.js';
import { isCodec, isWrittenAsResult, outputShape } from '../schema/codec.js';
import { absentInput, childrenOf, refusesAbsence, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import type { Schema } from '../schema/zod.js';
import { ignore } from '../support/quietly.js';
import { type SentAs, sentAs } from '../writing/sent-as.js';
import type { Settings } from './settings.js';
import { standaloneReader } from './standalone-reader.js';

/** A field of an object, with its names on the wire. */
export interface FieldDescription {
  readonly key: string;
  readonly schema: Schema;
  readonly jsonName: string;
  readonly paramName: string;
  readonly access: Access | undefined;
}

/** How a signature's binder sees a schema's input, with wrappers looked through. */
export interface SchemaDescription {
  /** Later releases may add kinds. `'raw'` takes any value, and `'opaque'` only what a converter makes. */
  readonly kind: Shape['kind'];
  /** Whether it binds from the values of one name. */
  readonly simple: boolean;
  /** Whether a converter of the user's reads it from text. */
  readonly converted: boolean;
  /** Whether a request can give a value of it. None can for `z.instanceof(URL)` without a converter. */
  readonly fillable: boolean;
  /** Whether it is missing if it isn't sent. */
  readonly required: boolean;
  readonly nullable: boolean;
  readonly hasDefault: boolean;
  /** Whether a `.catch()` stands in for a bad value. */
  readonly catches: boolean;
  /** Its access as a field or as a record's value. */
  readonly access: Access | undefined;
  /** The schema and those that it wraps, outermost first. Of a pipe, that is its input. */
  readonly layers: readonly Schema[];
  readonly datePattern: string | undefined;
  /** An object's fields. */
  readonly fields: readonly FieldDescription[];
  /** A union's options, a list's items, or a dictionary's key and value. */
  readonly children: readonly Schema[];
  /** After a one-way transform, the schema of what `toJson` writes. */
  readonly written: Schema | undefined;
  /** Whether a codec encodes its output before `toJson` writes it. */
  readonly encoded: boolean;
  /** How an endpoint sends a reply of this schema. */
  readonly sentAs: SentAs;
}

const accessOf = (member: Shape): Access | undefined =>
  isReadOnly(member) ? 'read-only' : isWriteOnly(member) ? 'write-only' : undefined;

export function inspect(schema: Schema, settings: Settings): SchemaDescription {
  const shape = shapeOf(schema);
  return {
    kind: shape.kind,
    simple: isSimpleType(schema, settings),
    converted: schemaConverter(shape, settings.converters) !== undefined,
    fillable: isFillable(shape, settings.converters),
    required: refusesAbsence(shape),
    nullable: shape.nullable,
    hasDefault: shape.hasDefault,
    catches: shape.catches,
    access: accessOf(shape),
    layers: [...shape.layers],
    datePattern: shape.annotations.datePattern,
    fields: (shape.kind === 'object' ? shape.fields() : []).map((field) => ({
      key: field.key,
      schema: field.shape.schema,
      jsonName: jsonNameOf(field, settings),
      paramName: settings.paramNames.nameOf(field),
      access: accessOf(field.shape),
    })),
    children: shape.kind === 'object' ? [] : childrenOf(shape).map((child) => child.schema),
    written: isWrittenAsResult(shape) ? outputShape(shape)?.schema : undefined,
    encoded: isCodec(shape),
    sentAs: sentAs(shape),
  };
}

/** What a schema makes of some JSON. */
export type JsonResult = { readonly ok: true; readonly value: unknown } | { readonly ok: false };

export function readJson(schema: Schema, text: string, settings: Settings): JsonResult | undefined {
  try {
    const shape = requestShape(shapeOf(schema), settings, 'document');
    const read = standaloneReader(
      shape,
      settings,
      text !== '',
      1,
    )(text === '' ? { value: absentInput(shape) } : { json: text });
    if (!(read instanceof Promise)) return 'errors' in read ? { ok: false } : { ok: true, value: read.value };
    read.catch(ignore);
  } catch {
    // This says nothing of the text: JSON can't bind to the schema, or its own code threw.
  }
  return undefined;
}
