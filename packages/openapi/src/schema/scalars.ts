import { $ZodNumber, $ZodString, registry, toJSONSchema } from 'zod/v4/core';
import type { Json } from '../components.js';
import { rangeOf } from './bounds.js';
import { dateSchema } from './dates.js';
import { distinct, NOTHING } from './json-schema.js';
import type { Place } from './place.js';
import { checksOf, defOf, type Schema } from './zod.js';

const BASE64 = '^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$';

/** The JSON Schema of a schema with no other in it. */
export function scalarSchema(place: Place, schema: Schema): Json {
  const { kind } = place.about.inspect(schema);
  switch (kind) {
    case 'enum':
      return enumSchema(place, [...(schema._zod.values ?? [])]);
    case 'bigint':
      return bigintSchema(place, schema);
    case 'date':
      return dateSchema(place, schema);
    case 'bytes':
      // In a request, empty text is no value.
      return {
        type: 'string',
        contentEncoding: 'base64',
        pattern: BASE64,
        minLength: place.wire === 'Response' ? undefined : 1,
      };
    case 'file':
      return fileSchema(schema);
    case 'string':
    case 'number':
    case 'integer':
      return place.wire === 'Response' ? writtenSchema(schema, kind) : readSchema(place, schema);
    default:
      // Whatever a form sends to a schema that takes anything is text.
      return place.wire === 'Form' && kind === 'raw' ? { type: 'string' } : zodsOwn(schema);
  }
}

function zodsOwn(schema: Schema): Json {
  const { $schema: _, ...json } = toJSONSchema(schema, { io: 'input', unrepresentable: 'any', metadata: registry() });
  return json;
}

/** zod's own, which doesn't show that `.trim().min(1)` refuses blank text. */
function readSchema({ about }: Place, schema: Schema): Json {
  const json = zodsOwn(schema);
  if (!json.minLength || json.pattern || !checksOf(schema).some(({ check }) => check === 'overwrite')) return json;
  const blank = JSON.stringify(' '.repeat(Number(json.minLength)));
  return about.readJson(schema, blank)?.ok === false ? { ...json, pattern: '\\S' } : json;
}

/** Only the checks after the last overwrite hold for the output, and JSON Schema has no flags for a pattern. */
function writtenSchema(schema: Schema, kind: string): Json {
  const whole = zodsOwn(schema);
  const checks = checksOf(schema);
  const start = checks.findLastIndex(({ check }) => check === 'overwrite') + 1;
  const holds = (at: number): boolean => at >= start && !/[ims]/.test(checks[at]?.pattern?.flags ?? '');
  if (checks.every((_, at) => holds(at))) return whole;
  const kept = (defOf(schema).checks ?? []).filter((_, at) => holds(at)) as never;
  if (kind !== 'string') return zodsOwn(new $ZodNumber({ type: 'number', checks: kept }));
  const format = defOf(schema).format === undefined ? undefined : whole.format;
  return { ...zodsOwn(new $ZodString({ type: 'string', checks: kept })), ...(format !== undefined && { format }) };
}

export function enumSchema({ about, wire }: Place, all: readonly unknown[]): Json {
  const onWire = (value: unknown): unknown => {
    if (typeof value !== 'bigint') return value;
    return wire === 'Response' && about.options.quotesBigints ? String(value) : Number(value);
  };
  const values = distinct(
    all.filter((value) => value !== undefined && (value !== null || wire !== 'Form')).map(onWire),
  );
  const types = distinct(values.map((value) => (value === null ? 'null' : typeof value)));
  if (values.length === 0) return NOTHING;
  if (values.length > 1) return { type: types.length === 1 ? types[0] : undefined, enum: values };
  return values[0] === null ? { type: 'null' } : { type: types[0], const: values[0] };
}

function bigintSchema({ about, wire }: Place, schema: Schema): Json {
  const format = defOf(schema).format === 'uint64' ? 'uint64' : 'int64';
  if (wire === 'Response' && about.options.quotesBigints) return { type: 'string', format, pattern: '^-?\\d+$' };
  const exact = (value: unknown): number | undefined =>
    Number.isSafeInteger(Number(value)) ? Number(value) : undefined;
  const { first, last } = rangeOf(schema);
  return {
    type: 'integer',
    format,
    minimum: exact(first ?? (format === 'uint64' ? 0 : undefined)),
    maximum: exact(last),
    multipleOf: exact(checksOf(schema).find(({ check }) => check === 'multiple_of')?.value),
  };
}

function fileSchema(schema: Schema): Json {
  const json = zodsOwn(schema);
  // zod lists several MIME types as options, and a multipart encoding takes them as one list.
  const contentMediaType = Array.isArray(json.anyOf)
    ? json.anyOf.map((option) => option.contentMediaType).join(', ')
    : json.contentMediaType;
  return { type: 'string', format: 'binary', ...json, anyOf: undefined, contentEncoding: undefined, contentMediaType };
}
