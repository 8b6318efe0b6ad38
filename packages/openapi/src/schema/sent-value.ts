import { $ZodUnknown } from 'zod/v4/core';
import { itemsOf, othersOf } from './members.js';
import { inPlace, nameOf, type Place } from './place.js';
import { coreOf, type Schema, sidesOf } from './zod.js';

export interface Sending extends Omit<Place, 'of'> {
  /** Whether write-only fields are kept. */
  readonly secrets: boolean;
}

const ANYTHING = new $ZodUnknown({ type: 'unknown' });

function unfit(): never {
  throw new TypeError("The value doesn't fit its schema.");
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** A schema's input, or its JSON, as data of the wire. It throws for a value of another type. */
export function sentValue(around: Sending, given: Schema, value: unknown): unknown {
  const { about, wire } = around;
  const schema = (wire === 'Response' && about.inspect(given).written) || given;
  const { kind, converted, nullable, children, datePattern } = about.inspect(schema);
  const sending = { ...around, datePattern: around.raw ? undefined : (datePattern ?? around.datePattern) };
  const written = (by: Schema, scalar = value): unknown => JSON.parse(about.toJson(by, scalar));
  if (value === undefined) return undefined;
  if (value === null && wire === 'Form') return undefined;
  if (value === null && kind !== 'raw') return nullable ? null : unfit();
  if (wire === 'Form' && about.options.trims && typeof value === 'string' && /^$|^\s|\s$/.test(value)) unfit();
  if (converted && wire !== 'Response' && (wire === 'Form' || kind === 'opaque'))
    return typeof value === 'string' ? value : unfit();

  switch (kind) {
    case 'object':
    case 'dictionary':
      return sentMembers({ ...sending, datePattern: undefined }, schema, value);
    case 'list': {
      const { leading, rest } = itemsOf(sending, schema);
      const items = Array.isArray(value) || value instanceof Set ? [...value] : unfit();
      const sent = items.map((item, at) => sentValue(sending, leading[at] ?? rest ?? unfit(), item) ?? null);
      // Text has no null, and a lone value is split.
      const isLost = sent.includes(null) || (sent.length === 1 && /^\s*$|,/.test(String(sent[0])));
      return wire === 'Form' && isLost ? unfit() : sent;
    }
    case 'union':
      return sentOption(sending, children, value);
    case 'enum': {
      if (sidesOf(about, schema).some((side) => coreOf(about, side)._zod.values?.has(value as never) === false))
        unfit();
      return typeof value === 'bigint' ? sentBigint(sending, value) : value;
    }
    case 'bigint':
      return sentBigint(sending, value);
    case 'date': {
      const date = inPlace(sending, coreOf(about, schema));
      if (value instanceof Date) return written(date);
      const read = about.readJson(date, JSON.stringify(value));
      const isIso = typeof value === 'string' && /^\d{4}-\d\d-\d\d(T.*(Z|[+-]\d\d:\d\d))?$/.test(value);
      return written(date, read?.ok ? read.value : isIso ? new Date(value) : unfit());
    }
    case 'bytes':
      return value instanceof Uint8Array || typeof value === 'string' ? written(ANYTHING) : unfit();
    case 'integer':
      return Number.isSafeInteger(value) ? value : unfit();
    case 'string':
    case 'number':
    case 'boolean':
      return typeof value === kind ? written(ANYTHING) : unfit();
    default:
      return children[0] ? sentValue({ ...sending, raw: wire !== 'Response' }, children[0], value) : written(ANYTHING);
  }
}

function sentBigint({ about, wire }: Sending, value: unknown): unknown {
  const digits = typeof value === 'number' && !Number.isSafeInteger(value) ? '' : String(value);
  if (typeof value === 'object' || !/^-?\d+$/.test(digits)) unfit();
  if (wire === 'Response' && about.options.quotesBigints) return digits;
  // The document is JSON data, which can't hold a larger one exactly.
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : unfit();
}

/** By the option that keeps the most of the value. */
function sentOption(sending: Sending, options: readonly Schema[], value: unknown): unknown {
  const sent = options.flatMap((option) => {
    try {
      return [sentValue(sending, option, value)];
    } catch {
      return [];
    }
  });
  const sizeOf = (json: unknown): number => (isRecord(json) ? Object.keys(json).length : 0);
  return sent.length > 0 ? sent.reduce((best, one) => (sizeOf(one) > sizeOf(best) ? one : best)) : unfit();
}

function sentMembers(sending: Sending, schema: Schema, value: unknown): unknown {
  const { about, wire, secrets } = sending;
  const { fields, children } = about.inspect(schema);
  const given = new Map<unknown, unknown>(
    value instanceof Map ? value : isRecord(value) ? Object.entries(value) : unfit(),
  );
  const isKept = (member: Schema): boolean => {
    const { access } = about.inspect(member);
    return access === 'write-only' ? secrets : access === undefined || wire === 'Response';
  };
  const members = new Map<string, unknown>();
  for (const field of fields) {
    const names = [field.key, field.jsonName, field.paramName];
    const name = names.find((one) => given.has(one) && (one === field.key || !fields.some(({ key }) => key === one)));
    const member = given.get(name);
    given.delete(name);
    if (!isKept(field.schema)) continue;
    if (member === undefined && about.inspect(field.schema).required && !field.access) unfit();
    members.set(nameOf(sending, field), sentValue(sending, field.schema, member));
  }
  const others = othersOf(sending, schema);
  for (const [key, member] of others && isKept(others) ? given : []) {
    const name = String(typeof key === 'object' ? sentValue(sending, children[0] ?? ANYTHING, key) : key);
    if (!members.has(name)) members.set(name, sentValue(sending, others as Schema, member));
  }
  return Object.fromEntries([...members].filter(([, member]) => member !== undefined));
}
