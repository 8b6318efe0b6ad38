import type { SignatureDescription } from '@reqbind/core';
import type { Json } from '../components.js';
import { both, either, listOrNone, NOTHING, sameJson, sentences, withValuesWhere } from '../schema/json-schema.js';
import { othersOf } from '../schema/members.js';
import type { WireSchemas } from '../schema/wire-schemas.js';
import { type Schema, schemasWithin } from '../schema/zod.js';

export type Input = SignatureDescription['inputs'][number];

/** One name of a query string, a form or the headers. */
export interface FormField {
  readonly name: string;
  readonly schema: Json;
  readonly required: boolean;
  /** `'deep'` is sent as `name[key]=value`, `'spread'` as its own keys, and `'json'` as JSON text. */
  readonly sentAs: 'value' | 'list' | 'deep' | 'spread' | 'json';
  readonly holdsFile: boolean;
  /** What OpenAPI can't say of it, for its description. */
  readonly hint?: string | undefined;
  /** The schema that it was made of. */
  readonly source?: Schema | undefined;
}

export const holdsFile = (about: SignatureDescription, root: Schema): boolean =>
  schemasWithin(about, root).some((schema) => about.inspect(schema).kind === 'file');

/** Whether it is sent as one text or one file. */
function isOneValue(about: SignatureDescription, schema: Schema): boolean {
  const { simple, kind, converted, children } = about.inspect(schema);
  return converted || (simple && kind !== 'list' && children.every((child) => isOneValue(about, child)));
}

/** Whether `deepObject` can send it, which OpenAPI defines for one level only. */
function isFlat(about: SignatureDescription, schema: Schema): boolean {
  const { kind, fields } = about.inspect(schema);
  const members = [...fields.map((field) => field.schema), othersOf({ about }, schema) ?? []].flat();
  return (kind === 'object' || kind === 'dictionary') && members.every((member) => isOneValue(about, member));
}

/** A client sends nothing for an empty list or object, and then a required one is missing. */
function nonEmpty(schemas: WireSchemas, json: Json): Json {
  const whole = schemas.resolve(json);
  const { type, minItems, required, additionalProperties = false, anyOf } = whole;
  if (Array.isArray(anyOf)) return { ...whole, anyOf: anyOf.map((option) => nonEmpty(schemas, option)) };
  if (type === 'array' ? minItems : type !== 'object' || required) return json;
  const shown = Array.isArray(whole.examples) ? whole.examples.filter((one) => Object.keys(one).length > 0) : [];
  const least = type === 'array' ? { minItems: 1 } : { minProperties: 1, additionalProperties };
  return { ...whole, ...least, examples: listOrNone(shown) };
}

const NOT_NULL = { not: { type: 'null' } };

const LONE_BLANK = { maxItems: 1, contains: { type: 'string', pattern: '^\\s*$' } };

/** A lone blank is an empty list, which a list that needs an item refuses. */
function withoutLoneBlank(schemas: WireSchemas, json: Json, around: readonly unknown[] = []): Json {
  const whole = schemas.resolve(json);
  const { minItems, prefixItems, items, anyOf } = whole;
  if (Array.isArray(anyOf) && !around.includes(anyOf)) {
    const options = anyOf.map((option) => withoutLoneBlank(schemas, option, [...around, anyOf]));
    return sameJson(options, anyOf) ? json : { ...whole, anyOf: options };
  }
  if (minItems !== 1) return json;
  const { type, minLength, format } = schemas.resolve((Array.isArray(prefixItems) ? prefixItems[0] : items) || {});
  return !minLength && !format && (type === 'string' || type === undefined) ? { ...json, not: LONE_BLANK } : json;
}

/** Keys that the binder refuses under `params.unknownKeys`. */
function closed(schemas: WireSchemas, json: Json): Json {
  const whole = schemas.resolve(json);
  const isOpen = whole.type === 'object' && whole.additionalProperties === undefined;
  return isOpen && schemas.about.options.refusesUnknownParams ? { ...whole, additionalProperties: false } : json;
}

/** The schema without `null`, in the options of its unions too. It is the same object if it names none. */
function withoutNull(schemas: WireSchemas, json: Json, seen = new Map<unknown, Json>()): Json {
  if (json.$ref !== undefined) {
    if (seen.has(json.$ref)) return { ...json, ...seen.get(json.$ref) };
    seen.set(json.$ref, {});
  }
  const whole = schemas.resolve(json);
  const { anyOf, oneOf, discriminator: _, ...beside } = whole;
  const options = (anyOf ?? oneOf ?? []) as Json[];
  const others = options.map((option) => withoutNull(schemas, option, seen));
  const isListed = Array.isArray(whole.enum) && whole.enum.includes(null);
  if (whole.type !== 'null' && !isListed && sameJson(others, options)) return json;
  // Named options that hold each other would be copied for each way to them.
  seen.set(json.$ref, NOT_NULL);
  if (whole.type === 'null') return NOTHING;
  const rest = anyOf ? { ...either(others), ...beside } : { ...whole, ...NOT_NULL };
  return withValuesWhere(rest, (value) => value !== null);
}

/** The schema of a value that is sent as JSON text. For null it is left out. */
export function jsonText(schemas: WireSchemas, source: Schema): Json {
  const json = schemas.of(source, 'Request');
  const others = withoutNull(schemas, json);
  if (others !== json || !schemas.about.inspect(source).nullable) return others;
  return withValuesWhere({ ...json, ...NOT_NULL }, (value) => value !== null);
}

/** The options of a union, and of those within it, that are sent as text. */
function simpleOptions(about: SignatureDescription, union: Schema, seen: Set<Schema> = new Set()): Schema[] {
  if (seen.has(union)) return [];
  seen.add(union);
  return about.inspect(union).children.flatMap((option) => {
    const { simple, kind } = about.inspect(option);
    return simple || kind === 'bytes' ? [option] : kind === 'union' ? simpleOptions(about, option, seen) : [];
  });
}

/** How a value of this schema is sent under one name. */
export function formField(schemas: WireSchemas, name: string, source: Schema, required: boolean): FormField {
  const { about } = schemas;
  const { simple, kind, converted, children, catches } = about.inspect(source);
  const field = { name, required, source, holdsFile: holdsFile(about, source) };
  const inForm = (): Json => {
    const json = withoutLoneBlank(schemas, schemas.of(source, 'Form'));
    return required ? nonEmpty(schemas, json) : json;
  };
  if (simple && kind === 'list' && !converted && !children.every((item) => isOneValue(about, item))) {
    const { minItems, maxItems, description } = schemas.resolve(inForm());
    const schema = { type: 'array', items: { type: 'string' }, minItems, maxItems, description };
    return { ...field, schema, sentAs: 'list', hint: 'Each value is a list, with commas between its items.' };
  }
  if (simple || kind === 'bytes')
    return { ...field, schema: inForm(), sentAs: kind === 'list' && !converted ? 'list' : 'value' };
  if (isFlat(about, source)) return { ...field, schema: closed(schemas, inForm()), sentAs: 'deep' };
  // JSON can't hold a file, and a .catch() would swallow it.
  if (field.holdsFile || catches) {
    const hint = `Send each value under its path, as in ${name}[0][key] or ${name}[key][key].`;
    return { ...field, schema: inForm(), sentAs: 'deep', hint };
  }
  const texts = kind === 'union' ? simpleOptions(about, source) : [];
  if (texts.length === 0) return { ...field, schema: jsonText(schemas, source), sentAs: 'json' };
  const contentSchema = schemas.of(source, 'Request');
  const asJson = { type: 'string', pattern: '^[\\[{]', contentMediaType: 'application/json', contentSchema };
  const schema = either([...texts.map((option) => schemas.of(option, 'Form')), asJson]);
  return { ...field, schema, sentAs: 'value', hint: 'An object or a list of them is sent as JSON text.' };
}

/** One field for each name, as several arguments may read the same. It has to satisfy them all. */
export function distinctFields(fields: readonly FormField[], fold = (name: string): string => name): FormField[] {
  const byName = new Map<string, FormField>();
  for (const field of fields) {
    const earlier = byName.get(fold(field.name));
    byName.set(fold(field.name), earlier ? shared(earlier, field) : field);
  }
  return [...byName.values()];
}

function shared(one: FormField, other: FormField): FormField {
  const required = one.required || other.required;
  if (sameJson(one.schema, other.schema)) return { ...one, required };
  const description = sentences(one.schema.description, other.schema.description);
  if (one.schema.type !== other.schema.type) {
    // Any value is text too, so the other type says more.
    const narrower = other.schema.type === 'string' ? one : other;
    return { ...narrower, required, schema: { ...narrower.schema, description } };
  }
  const checksOf = ({ schema }: FormField): Json => ({ ...schema, description: undefined, default: undefined });
  return { ...one, required, schema: { type: one.schema.type, ...both([one, other].map(checksOf)), description } };
}
