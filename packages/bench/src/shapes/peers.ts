// Each peer turns parsed data into checked values, or throws.
import * as z from 'zod';
import { fail } from '../peers/pipeline.js';
import { type Candidates, textOf } from './shape.js';

export type Check<Value = unknown> = (data: unknown) => Value;
export type JsonSchema = Record<string, unknown>;

export const ZOD = 'Compiled zod';

/** Compiled zod, unless code generation is off. `z.compile` leaves what it can't compile to the interpreter. */
export function zod<Value>(schema: z.ZodType<Value>): Check<Value> {
  const compiled = z.config().jitless ? schema : z.compile(schema);
  return (data) => {
    const result = compiled.safeParse(data);
    return result.success ? result.data : fail(result.error);
  };
}

/** `closed` has Fastify remove unknown keys. zod's own patterns replace formats, so that all peers run the same checks. */
export function jsonSchemaOf(schema: z.ZodType, closed = true): JsonSchema {
  const { $schema: _, ...rest } = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: closed ? 'output' : 'input',
    override({ jsonSchema }) {
      if (jsonSchema.pattern) delete jsonSchema.format;
    },
  });
  // Ajv, as Fastify sets it up, can't refer to the root.
  const text = JSON.stringify(rest);
  if (!text.includes('"$ref":"#"')) return rest;
  return JSON.parse(`{"$ref":"#","definitions":{"root":${text}}}`.replaceAll('"#"', '"#/definitions/root"'));
}

interface Validate {
  (data: unknown): boolean;
  readonly errors: readonly { instancePath: string; message: string }[];
}

const compilers = new Map<string, (route: never) => unknown>();

/** Ajv as Fastify sets it up. */
export async function ajv(schema: JsonSchema, customOptions: object = {}): Promise<Validate> {
  const { default: AjvCompiler } = await import('@fastify/ajv-compiler');
  const key = JSON.stringify(customOptions);
  const compile = compilers.get(key) ?? AjvCompiler()({}, { customOptions });
  compilers.set(key, compile);
  return compile({ schema } as never) as Validate;
}

export async function fastify(schema: JsonSchema, options?: object): Promise<Check> {
  const validate = await ajv(schema, options);
  return (data) => (validate(data) ? data : fail(validate.errors));
}

/** It only checks, and keeps unknown keys. */
async function typebox(schema: JsonSchema): Promise<Check> {
  const validator = (await import('typebox/schema')).Compile(schema);
  return (data) => (validator.Check(data) ? data : fail(undefined));
}

export interface JsonPeerOptions<Wire> {
  /** The conversion that a handler writes by hand. */
  readonly finish?: (value: Wire) => unknown;
  readonly closed?: boolean;
  /** The key that tells a union's options apart. */
  readonly tag?: string;
}

/** The three JSON peers for a schema of what is on the wire. */
export async function jsonPeers<Wire>(
  wire: z.ZodType<Wire>,
  { finish = (value) => value, closed = true, tag }: JsonPeerOptions<Wire> = {},
): Promise<Candidates> {
  const { default: secure } = await import('secure-json-parse');
  const schema = jsonSchemaOf(wire, closed);
  const discriminator = `"type":"object","discriminator":{"propertyName":"${tag}"},"oneOf":`;
  const byZod = zod(wire);
  const byAjv = await (tag
    ? fastify(JSON.parse(JSON.stringify(schema).replace('"oneOf":', discriminator)), { discriminator: true })
    : fastify(schema));
  const byTypebox = await typebox(jsonSchemaOf(wire, false));
  return {
    [ZOD]: (request) => finish(byZod(JSON.parse(textOf(request)))),
    Fastify: (request) => finish(byAjv(secure.parse(textOf(request))) as Wire),
    TypeBox: (request) => finish(byTypebox(JSON.parse(textOf(request))) as Wire),
  };
}
