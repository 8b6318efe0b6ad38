import { dateTimeFormat, type SignatureDescription } from '@reqbind/core';
import { $ZodArray, $ZodDate, type $ZodType, toJSONSchema } from 'zod/v4/core';
import { bigintSchema, checksOf, sizeBounds } from './bounds.js';
import { type Components, type Json, LOCAL_REF, type Local } from './components.js';

/** Where a value travels, which decides its field names and what is required. */
export type Wire = 'Request' | 'Response' | 'Form';

/** Marks a node of zod's output with the position of the schemas that made it, innermost first. */
const SOURCES = 'x-reqbind-';
const EXAMPLE_DATE = new Date('2024-02-29T10:20:30Z');

const SUBSCHEMA_LISTS = ['anyOf', 'oneOf', 'allOf', 'prefixItems'];
const SUBSCHEMAS = ['items', 'additionalProperties', 'propertyNames', 'not'];

const isJson = (value: unknown): value is Json => typeof value === 'object' && value !== null;

/** Turns zod's JSON Schema for an input into that of the wire: its names, and the types that JSON lacks. */
class Conversion {
  readonly locals = new Map<string, Local>();
  readonly #sources: $ZodType[] = [];
  /** The schemas that are, or are becoming, locals. */
  readonly #keys = new Map<$ZodType, string>();
  readonly #underway = new Set<$ZodType>();

  constructor(
    readonly about: SignatureDescription,
    readonly wire: Wire,
  ) {}

  convert(schema: $ZodType, datePattern?: string): Json {
    // zod doesn't look into sets and maps, so a cycle through one ends here.
    if (this.#underway.has(schema) || this.#keys.has(schema)) return { $ref: this.#keyOf(schema) };
    this.#underway.add(schema);
    // In a list, so that a named or recursive root is a definition like any other.
    const { items, $defs = {} } = toJSONSchema(new $ZodArray({ type: 'array', element: schema }), {
      io: 'input',
      unrepresentable: 'any',
      override: ({ zodSchema, jsonSchema }) => {
        const position = this.#sources.push(zodSchema) - 1;
        Object.assign(jsonSchema, { [SOURCES + position]: position });
      },
    });
    const definitions = Object.entries($defs).map(([id, json]) => {
      const source = this.#sourcesOf(json).at(-1) as $ZodType;
      return { id, json, isNew: !this.#keys.has(source), key: this.#keyOf(source) };
    });
    const scope = new Map(
      definitions.map(({ id, key }) => [`#/$defs/${id.replaceAll('~', '~0').replaceAll('/', '~1')}`, key]),
    );
    for (const { id, json, key } of definitions.filter(({ isNew }) => isNew)) {
      this.locals.set(key, { name: id.startsWith('__schema') ? 'Schema' : id, json: this.#node(json, scope) });
    }
    const json = this.#node(items as Json, scope, datePattern);
    this.#underway.delete(schema);
    const key = this.#keys.get(schema);
    if (key === undefined || json.$ref === key) return json;
    this.locals.set(key, { name: 'Schema', json });
    return { $ref: key };
  }

  #keyOf(schema: $ZodType): string {
    if (!this.#keys.has(schema)) this.#keys.set(schema, LOCAL_REF + this.#keys.size);
    return this.#keys.get(schema) as string;
  }

  #sourcesOf(json: Json): $ZodType[] {
    const positions = Object.entries(json).flatMap(([key, value]) =>
      key.startsWith(SOURCES) ? (value as number) : [],
    );
    return positions.sort((a, b) => a - b).map((position) => this.#sources[position] as $ZodType);
  }

  #node(given: Json, scope: ReadonlyMap<string, string>, outerPattern?: string): Json {
    const entries = Object.entries(given);
    const sources = this.#sourcesOf(given);
    const json = Object.fromEntries(entries.filter(([key]) => !key.startsWith(SOURCES) && key !== 'id'));
    const datePattern =
      sources.map((source) => this.about.inspect(source).datePattern).findLast(Boolean) ?? outerPattern;
    const inner = (node: unknown): unknown => (isJson(node) ? this.#node(node, scope, datePattern) : node);
    if (typeof json.$ref === 'string') json.$ref = scope.get(json.$ref) ?? json.$ref;
    for (const key of SUBSCHEMA_LISTS) if (Array.isArray(json[key])) json[key] = json[key].map(inner);
    for (const key of SUBSCHEMAS) if (key in json) json[key] = inner(json[key]);
    if (isJson(json.properties)) {
      json.properties = Object.fromEntries(Object.entries(json.properties).map(([key, node]) => [key, inner(node)]));
    }
    return this.#adapt(json, sources, datePattern);
  }

  #adapt(json: Json, sources: readonly $ZodType[], datePattern: string | undefined): Json {
    const ofType = (...types: string[]): $ZodType | undefined =>
      sources.findLast((source) => types.includes(source._zod.def.type));
    const outermost = sources.at(-1);
    if (!outermost) return json;
    const { kind, converted, written } = this.about.inspect(outermost);
    const notes = {
      title: json.title,
      description: json.description,
      examples: json.examples,
      deprecated: json.deprecated,
    };
    if (this.wire === 'Response' && written) return { ...this.convert(written), ...notes };
    if (converted && (this.wire === 'Form' || kind === 'opaque')) return { type: 'string', ...notes };

    if (json.format === 'binary') {
      // zod lists several MIME types as options, and a multipart encoding takes them as one list.
      const types = Array.isArray(json.anyOf)
        ? json.anyOf.map((option) => option.contentMediaType).join(', ')
        : json.contentMediaType;
      return { ...json, anyOf: undefined, contentEncoding: undefined, contentMediaType: types };
    }
    const defaulted = ofType('default');
    if (defaulted) json.default = this.#defaultOf(defaulted, json.default);
    const object = ofType('object', 'intersection');
    if (object && isJson(json.properties)) {
      const closed = this.wire === 'Request' && this.about.options.refusesUnknownKeys;
      return {
        ...(closed && { additionalProperties: false }),
        ...json,
        ...this.#fields(json.properties, json.required, object),
      };
    }
    const union = ofType('union');
    if (union && Array.isArray(json.oneOf)) return { ...json, discriminator: this.#discriminator(json.oneOf, union) };
    const untyped =
      json.type === undefined && json.$ref === undefined ? ofType('date', 'bigint', 'set', 'map', 'custom') : undefined;
    return untyped ? { ...this.#beyondJson(untyped, datePattern), ...json } : json;
  }

  #defaultOf(schema: $ZodType, fallback: unknown): unknown {
    const { defaultValue } = schema._zod.def as { defaultValue?: unknown };
    if (this.about.inspect(schema).written) return fallback;
    if (typeof defaultValue === 'number' && !Number.isFinite(defaultValue)) return undefined;
    const text = this.about.toJson(schema, defaultValue);
    return typeof defaultValue === 'bigint' && !Number.isSafeInteger(Number(text)) ? undefined : JSON.parse(text);
  }

  #fields(properties: Json, required: unknown, object: $ZodType): Json {
    const fields = this.about.inspect(object).fields.filter(({ key }) => Object.hasOwn(properties, key));
    const nameOf = (field: (typeof fields)[number]): string =>
      this.wire === 'Form' ? field.paramName : field.jsonName;
    const isRequired = ({ key, schema, access }: (typeof fields)[number]): boolean =>
      Array.isArray(required) &&
      required.includes(key) &&
      (this.wire === 'Response'
        ? access !== 'write-only'
        : access !== 'read-only' && isDemanded(this.about, schema, this.wire));
    const flags = { 'read-only': { readOnly: true }, 'write-only': { writeOnly: true } };
    const names = fields.filter(isRequired).map(nameOf);
    return {
      properties: Object.fromEntries(
        fields.map((field) => [
          nameOf(field),
          { ...(properties[field.key] as Json), ...(field.access && flags[field.access]) },
        ]),
      ),
      required: names.length > 0 ? names : undefined,
    };
  }

  /** OpenAPI's discriminator can only point at named schemas. */
  #discriminator(options: readonly Json[], union: $ZodType): Json | undefined {
    const { discriminator } = union._zod.def as { discriminator?: string };
    const tags = this.about
      .inspect(union)
      .children.map((option) => this.about.inspect(option).fields.find(({ key }) => key === discriminator));
    if (!options.every(({ $ref }) => $ref) || tags.length !== options.length || !tags.every((tag) => tag !== undefined))
      return undefined;
    const mapping = tags.flatMap((tag, index) =>
      Array.from(tag.schema._zod.values ?? [], (value) => [String(value), options[index]?.$ref]),
    );
    return {
      propertyName: this.wire === 'Form' ? tags[0]?.paramName : tags[0]?.jsonName,
      mapping: Object.fromEntries(mapping),
    };
  }

  #beyondJson(schema: $ZodType, datePattern: string | undefined): Json {
    const { kind, children } = this.about.inspect(schema);
    const [first, second] = children as [$ZodType, $ZodType];
    switch (kind) {
      case 'bigint':
        return this.wire === 'Response' && this.about.options.quotesBigints
          ? { type: 'string', format: 'int64', pattern: '^-?\\d+$' }
          : bigintSchema(schema);
      case 'date': {
        if (datePattern === undefined) return { type: 'string', format: 'date-time' };
        if (datePattern === 'yyyy-MM-dd') return { type: 'string', format: 'date' };
        const example = JSON.parse(
          this.about.toJson(dateTimeFormat(new $ZodDate({ type: 'date' }), datePattern), EXAMPLE_DATE),
        );
        if (typeof example === 'number') {
          const unit = datePattern === 'epoch-seconds' ? 'seconds' : 'milliseconds';
          return { type: 'number', description: `A date as ${unit} since 1970`, examples: [example] };
        }
        return { type: 'string', description: `A date as ${datePattern}`, examples: [example] };
      }
      case 'list':
        return {
          type: 'array',
          items: this.convert(first, datePattern),
          uniqueItems: true,
          ...sizeBounds(schema, 'minItems', 'maxItems'),
        };
      case 'dictionary': {
        const key = this.convert(first);
        const propertyNames =
          key.type === 'integer' ? { pattern: '^-?\\d+$' } : key.type === 'string' ? key : undefined;
        return {
          type: 'object',
          propertyNames,
          additionalProperties: this.convert(second),
          ...sizeBounds(schema, 'minProperties', 'maxProperties'),
        };
      }
      case 'file':
        return { type: 'string', format: 'binary' };
      case 'bytes':
        return { type: 'string', contentEncoding: 'base64' };
      default:
        return {};
    }
  }
}

/** Whether a request has to send this field. In a form, an unsent boolean is false and an unsent list empty. */
export function isDemanded(about: SignatureDescription, schema: $ZodType, wire: Wire): boolean {
  const { required, kind } = about.inspect(schema);
  if (wire !== 'Form' || !required) return required;
  const needsItems = checksOf(schema).some(({ minimum }) => minimum !== undefined && minimum > 0);
  return kind === 'list' ? needsItems : kind !== 'boolean' && kind !== 'dictionary';
}

/** Writes the schemas of one operation. */
export class WireSchemas {
  constructor(
    readonly about: SignatureDescription,
    private readonly components: Components,
  ) {}

  of(schema: $ZodType, wire: Wire): Json {
    const conversion = new Conversion(this.about, wire);
    return this.components.add(conversion.convert(schema), conversion.locals, wire);
  }

  /** The schema itself, where `of` gave a reference to it. */
  resolve(json: Json): Json {
    const { $ref, ...beside } = json;
    return typeof $ref === 'string'
      ? { ...this.components.schemas.get($ref.split('/').at(-1) as string), ...beside }
      : json;
  }
}
