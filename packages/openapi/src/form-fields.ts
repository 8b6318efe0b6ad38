import type { SignatureDescription } from '@reqbind/core';
import type { $ZodType } from 'zod/v4/core';
import type { Json } from './components.js';
import { isDemanded, type WireSchemas } from './wire-schema.js';

export type Input = SignatureDescription['inputs'][number];

/** One name of a query string or a form. */
export interface FormField {
  readonly name: string;
  readonly schema: Json;
  readonly required: boolean;
  /** `'deep'` is sent as `name[key]=value`, `'spread'` as its own keys, and `'json'` as JSON text. */
  readonly sentAs: 'value' | 'list' | 'deep' | 'spread' | 'json';
  readonly holdsFile: boolean;
}

export function holdsFile(about: SignatureDescription, root: $ZodType): boolean {
  const seen = new Set<$ZodType>([root]);
  for (const schema of seen) {
    const { kind, children, fields } = about.inspect(schema);
    if (kind === 'file') return true;
    for (const child of [...children, ...fields.map((field) => field.schema)]) seen.add(child);
  }
  return false;
}

/** A form has no null: a value that may be null is simply left out. */
function withoutNull(json: Json): Json {
  const { anyOf, ...beside } = json;
  const options = Array.isArray(anyOf) ? anyOf.filter((option) => option.type !== 'null') : [];
  const types = Array.isArray(json.type) ? json.type.filter((type) => type !== 'null') : [];
  const plain =
    options.length === 1 ? { ...options[0], ...beside } : types.length === 1 ? { ...json, type: types[0] } : json;
  return plain.default === null ? { ...plain, default: undefined } : plain;
}

export function formField(schemas: WireSchemas, name: string, schema: $ZodType, required: boolean): FormField {
  const { simple, kind, converted } = schemas.about.inspect(schema);
  const sentAs = !simple ? 'deep' : kind === 'list' && !converted ? 'list' : 'value';
  return {
    name,
    required,
    sentAs,
    schema: withoutNull(schemas.of(schema, 'Form')),
    holdsFile: holdsFile(schemas.about, schema),
  };
}

/** The fields of an object that a form sets, nested objects under their dotted paths. */
export function formFields(schemas: WireSchemas, input: Pick<Input, 'schema' | 'required' | 'allows'>): FormField[] {
  const { about } = schemas;
  const allows = input.allows ?? ((): boolean => true);
  const walk = (
    schema: $ZodType,
    path: readonly string[],
    required: boolean,
    within: readonly $ZodType[],
  ): FormField[] => {
    const { kind, simple, fields, children } = about.inspect(schema);
    const recurs = fields.some((field) => within.includes(field.schema));
    if (!simple && (kind === 'union' || kind === 'raw') && !within.includes(schema)) {
      return mergeOptions(children.map((option) => walk(option, path, required, [...within, schema])));
    }
    if (!simple && kind === 'object' && !recurs) {
      const ancestors = [
        ...within,
        ...fields.map((field) => field.schema).filter((field) => !about.inspect(field).simple),
      ];
      return fields
        .filter(({ access }) => access !== 'read-only')
        .flatMap((field) => {
          const own = walk(
            field.schema,
            [...path, field.paramName],
            required && isDemanded(about, field.schema, 'Form'),
            ancestors,
          );
          return field.access ? own.map((one) => ({ ...one, schema: { ...one.schema, writeOnly: true } })) : own;
        });
    }
    if (path.length === 0) return [{ ...formField(schemas, 'params', schema, false), sentAs: 'spread' }];
    const below = children
      .flatMap((child) => about.inspect(child).fields)
      .map(({ paramName }) => [...path, 0, paramName]);
    return [path, [...path, 0], ...below].some(allows) ? [formField(schemas, path.join('.'), schema, required)] : [];
  };
  return walk(input.schema, [], input.required, []);
}

/** The fields of all options of a union, each required only if every option requires it. */
function mergeOptions(options: readonly FormField[][]): FormField[] {
  const names = [...new Set(options.flat().map(({ name }) => name))];
  return names.map((name) => {
    const found = options.flatMap((fields) => fields.filter((field) => field.name === name));
    const distinct = [...new Map(found.map(({ schema }) => [JSON.stringify(schema), schema])).values()];
    return {
      ...(found[0] as FormField),
      schema: distinct.length === 1 ? (distinct[0] as Json) : { anyOf: distinct },
      required: found.length === options.length && found.every(({ required }) => required),
    };
  });
}

/** One field for each name: a handler and its providers may read the same. */
export function distinctFields<Field extends { name: string; required: boolean }>(fields: readonly Field[]): Field[] {
  const byName = new Map<string, Field>();
  for (const field of fields)
    byName.set(field.name, { ...field, required: field.required || (byName.get(field.name)?.required ?? false) });
  return [...byName.values()];
}
