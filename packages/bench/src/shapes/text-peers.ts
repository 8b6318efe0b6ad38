// What the shapes of queries and forms share.
import fastQuerystring from 'fast-querystring';
import { requestParam } from 'reqbind';
import * as z from 'zod';
import { mapValues, type Values } from '../data.js';
import { queryString, toArray } from '../peers/pipeline.js';
import type { RawRequest } from '../requests.js';
import { fastify, jsonSchemaOf, ZOD, zod } from './peers.js';
import { boundAll, type Candidate, type Candidates, textOf } from './shape.js';

/** The types that each candidate declares in its own way. */
export interface Kit {
  int(): z.ZodNumber | z.ZodCoercedNumber;
  number(): z.ZodType;
  boolean(): z.ZodType;
  date(): z.ZodType;
  list(item: z.ZodType): z.ZodType;
}

export type Model = (kit: Kit) => z.ZodObject;

/** reqbind's. */
export const plain: Kit = {
  int: () => z.int(),
  number: () => z.number(),
  boolean: () => z.boolean(),
  date: () => z.date(),
  list: (item) => z.array(item),
};

/** zod's, for text. */
export const coercing: Kit = {
  int: () => z.coerce.number().int(),
  number: () => z.coerce.number(),
  boolean: () => z.stringbool(),
  date: () => z.coerce.date(),
  list: (item) => z.preprocess(toArray, z.array(item)),
};

/** Those that JSON Schema has. */
export const onWire: Kit = { ...plain, date: () => z.iso.datetime() };

export const parseQuery = (request: RawRequest): Values => fastQuerystring.parse(queryString(request));
export const parseFlatForm = (request: RawRequest): Values => fastQuerystring.parse(textOf(request));

/** zod and Fastify. `finish` is the conversion that Fastify leaves to the handler. */
export async function textPeers(
  model: Model,
  parse: Candidate,
  finish = (value: Values): Values => value,
): Promise<Candidates> {
  const byZod = zod(model(coercing));
  const withZod: Candidate = (request) => byZod(parse(request));
  // Ajv can't do without generated code.
  if (z.config().jitless) return { zod: withZod };
  const byAjv = await fastify(jsonSchemaOf(model(onWire)));
  return { [ZOD]: withZod, Fastify: (request) => finish(byAjv(parse(request)) as Values) };
}

/** Binds each field as a parameter of its own. */
export const params = (model: Model): Candidate =>
  boundAll(mapValues(model(plain).shape, (field) => requestParam(field)));
