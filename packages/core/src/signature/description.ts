import { schemaConverter } from '../conversion/converter.js';
import { isSimple } from '../conversion/simple-type.js';
import { jsonNameOf } from '../json/wire-names.js';
import type { UriTemplate } from '../request/uri-template.js';
import type { Demand, InputDescription, SecurityRequirement } from '../resolution/demand.js';
import { isReadOnly, isWriteOnly } from '../schema/access.js';
import type { Access } from '../schema/annotations.js';
import { isOneWay, outputShape } from '../schema/codec.js';
import { childrenOf, refusesAbsence, type Shape } from '../schema/shape.js';
import { shapeOf } from '../schema/shape-of.js';
import type { Schema } from '../schema/zod.js';
import { type SentAs, sentAs } from '../writing/sent-as.js';
import { type Settings, writeJson } from './settings.js';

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
  /** Whether it is missing if it isn't sent. */
  readonly required: boolean;
  readonly datePattern: string | undefined;
  /** An object's fields. */
  readonly fields: readonly FieldDescription[];
  /** A union's options, a list's items, or a dictionary's key and value. */
  readonly children: readonly Schema[];
  /** After a one-way transform, the schema of what `toJson` writes. */
  readonly written: Schema | undefined;
  /** How an endpoint sends a reply of this schema. */
  readonly sentAs: SentAs;
}

/** A read-only account of what a signature reads, its providers included, for tools such as `reqbind/openapi`. */
export interface SignatureDescription {
  /** The `path` option with only its variables' names, such as `/owners/{id}`. */
  readonly path: string | undefined;
  /** The regular expressions that `path` gives its variables. */
  readonly pathPatterns: Readonly<Record<string, string>>;
  readonly inputs: readonly InputDescription[];
  /** Whether a bad value refuses the request, as it does unless a `bindingResult` takes it. */
  readonly refusesValues: boolean;
  /** Whether it takes the body's bytes, whatever their type. */
  readonly takesRawBody: boolean;
  /** For each resolver that has any, its security requirements. Those of all resolvers apply. */
  readonly security: readonly (readonly SecurityRequirement[])[];
  /** The statuses that its resolvers may refuse with. */
  readonly refuses: readonly number[];
  /** The status that stands in place of 400, and the schema of a problem's body unless that is RFC 9457's. */
  readonly problems: { readonly status: number; readonly schema: Schema | undefined };
  /** The binder's options that change what is on the wire. */
  readonly options: {
    readonly refusesUnknownKeys: boolean;
    readonly refusesUnknownParams: boolean;
    readonly quotesBigints: boolean;
    readonly trims: boolean;
    /** The keys of `locales`. */
    readonly languages: readonly string[];
  };
  inspect(schema: Schema): SchemaDescription;
  /** As the binder's `toJson`. */
  toJson(schema: Schema, value: unknown): string;
}

export function describe(
  { inputs, refusesValues, takesRawBody, security, refuses }: Demand,
  template: UriTemplate | undefined,
  settings: Settings,
): SignatureDescription {
  const patterns = (template?.variables ?? []).flatMap(({ name, pattern }) =>
    pattern === undefined ? [] : [[name, pattern]],
  );
  return {
    path: template?.plain,
    pathPatterns: Object.fromEntries(patterns),
    inputs: inputs.map((input) => ({ ...input, ...(input.mediaTypes && { mediaTypes: [...input.mediaTypes] }) })),
    refusesValues,
    takesRawBody,
    security: [...security],
    refuses: [...refuses],
    problems: { status: settings.problems.status, schema: settings.problems.schema },
    options: {
      refusesUnknownKeys: settings.refusesUnknownKeys,
      refusesUnknownParams: settings.refusesUnknownParams,
      quotesBigints: settings.quotesBigints,
      trims: settings.trims,
      languages: settings.languages.keys,
    },
    toJson: (schema, value) => writeJson(settings, schema, value),
    inspect(schema) {
      const shape = shapeOf(schema);
      return {
        kind: shape.kind,
        simple: isSimple(shape, settings.converters),
        converted: schemaConverter(shape, settings.converters) !== undefined,
        required: refusesAbsence(shape),
        datePattern: shape.annotations.datePattern,
        fields: (shape.kind === 'object' ? shape.fields() : []).map((field) => ({
          key: field.key,
          schema: field.shape.schema,
          jsonName: jsonNameOf(field, settings),
          paramName: settings.paramNames.nameOf(field),
          access: isReadOnly(field.shape) ? 'read-only' : isWriteOnly(field.shape) ? 'write-only' : undefined,
        })),
        children: shape.kind === 'object' ? [] : childrenOf(shape).map((child) => child.schema),
        sentAs: sentAs(shape),
        written: isOneWay(shape) ? outputShape(shape)?.schema : undefined,
      };
    },
  };
}
