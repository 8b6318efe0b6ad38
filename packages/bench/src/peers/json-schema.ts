import AjvCompiler from '@fastify/ajv-compiler';
import fastQuerystring from 'fast-querystring';
import secureJson from 'secure-json-parse';
import T, { type TProperties, type TSchema } from 'typebox';
import { Compile } from 'typebox/compile';
import { mapValues } from '../data.js';
import type { Binders } from '../workloads.js';
import {
  binders,
  type Check,
  COUNTRIES,
  fail,
  ORDERS,
  type SchemaName,
  SHIPPING,
  SID,
  SKU,
  SORTS,
  STATUSES,
  ZIP,
} from './pipeline.js';

export const jsonSchemas = ((): Record<SchemaName, TSchema> => {
  const object = (properties: TProperties): TSchema => T.Object(properties, { additionalProperties: false });
  const text = (minLength: number, maxLength: number): TSchema => T.String({ minLength, maxLength });
  const match = (pattern: RegExp): TSchema => T.String({ pattern: pattern.source });
  const int = (minimum: number, maximum?: number, more?: object): TSchema =>
    T.Integer({ minimum, ...(maximum && { maximum }), ...more });
  const list = (items: TSchema, minItems: number, maxItems: number): TSchema => T.Array(items, { minItems, maxItems });
  const oneOf = (values: string[]): TSchema => T.Enum(values, { type: 'string' });
  const price = T.Number({ minimum: 0 });
  const person = { name: text(1, 80), email: T.String({ format: 'email' }), age: int(18, 120) };
  const address = object({ street: text(1, 120), city: text(1, 80), zip: match(ZIP), country: oneOf(COUNTRIES) });
  const items = list(object({ sku: match(SKU), qty: int(1, 99), price }), 1, 50);
  return {
    user: T.Object({ userId: int(1) }),
    search: T.Object({
      q: text(1, 100),
      page: int(1, 10000, { default: 1 }),
      size: int(1, 100, { default: 20 }),
      active: T.Boolean(),
      sort: oneOf(SORTS),
      ids: list(int(1), 1, 20),
    }),
    project: T.Object({ projectId: int(1) }),
    listing: T.Object({ limit: int(1, 200), order: oneOf(ORDERS) }),
    headers: T.Object({ 'x-request-id': T.String({ format: 'uuid' }), 'x-api-version': int(1, 5) }),
    cookies: T.Object({ sid: match(SID) }),
    order: object({ customer: object(person), address, items, gift: T.Boolean(), note: T.Optional(text(0, 500)) }),
    products: list(
      object({
        id: int(1),
        sku: match(SKU),
        name: text(1, 80),
        price,
        status: oneOf(STATUSES),
        tags: list(text(1, 20), 0, 10),
        stock: object({ qty: int(0), tracked: T.Boolean() }),
      }),
      1,
      1000,
    ),
    checkout: object({
      ...person,
      phone: text(7, 20),
      shipping: oneOf(SHIPPING),
      note: text(0, 500),
      deliverOn: T.String({ format: 'date' }),
      newsletter: T.Optional(oneOf(['on'])),
      address,
      items,
    }),
  };
})();

// JSON Schema has no Date and no checkbox, so the handler finishes those two.
const finishCheckout =
  (check: Check): Check =>
  (raw) => {
    const form = check(raw);
    form.deliverOn = new Date(form.deliverOn as string);
    form.newsletter = form.newsletter === 'on';
    return form;
  };
const fromPointer = ({
  instancePath,
  message,
}: {
  instancePath: string;
  message?: string;
}): { name: unknown; message: unknown } => ({ name: instancePath.split('/')[1], message });

export function fastify(): Binders {
  const compile = (schema: TSchema, customOptions: object) => AjvCompiler()({}, { customOptions })({ schema } as never);
  const check = mapValues(jsonSchemas, (schema): Check => {
    const validate = compile(schema, {});
    return (raw) => (validate(raw) ? (raw as ReturnType<Check>) : fail(validate.errors));
  });
  const validateAll = compile(jsonSchemas.search, { allErrors: true });
  return binders({
    parseQuery: fastQuerystring.parse,
    parseJson: (text) => secureJson.parse(text),
    check: { ...check, checkout: finishCheckout(check.checkout) },
    errors: (raw) => (validateAll(raw) ? [] : (validateAll.errors ?? []).map(fromPointer)),
  });
}

// Only Check is compiled; Default and Convert interpret the schema, so they run only where needed.
export function typebox(): Binders {
  const validators = mapValues(jsonSchemas, (schema) => Compile(schema));
  const convert = (name: SchemaName, raw: unknown): unknown => {
    if (name === 'order' || name === 'products') return raw;
    return validators[name].Convert(name === 'search' ? validators.search.Default(raw) : raw);
  };
  const check = mapValues(
    validators,
    (validator, name): Check =>
      (raw) => {
        const value = convert(name, raw);
        return validator.Check(value) ? (value as ReturnType<Check>) : fail(validator.Errors(value));
      },
  );
  return binders({
    parseQuery: fastQuerystring.parse,
    parseJson: JSON.parse,
    check: { ...check, checkout: finishCheckout(check.checkout) },
    errors: (raw) => validators.search.Errors(convert('search', raw)).map(fromPointer),
  });
}
